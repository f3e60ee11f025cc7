// Reads the string's own code units. Flash's grammar and numbers differ from a JSON library's.
#include "builtins/text/json/parser.h"

#include <algorithm>
#include <array>

#include "builtins/nesting.h"
#include "builtins/text/json/escapes.h"
#include "vm/errors.h"
#include "vm/objects/array.h"
#include "vm/runtime.h"
#include "vm/text/number_text.h"

namespace avm2::builtins {
namespace {

using vm::String;
using vm::Value;

constexpr std::uint32_t kDigitsThatFitAnInt = 9;

[[noreturn]] void fail() { vm::throw_error(vm::kSyntaxError, vm::ErrorCode::JsonSyntax); }

// An array or object whose end is still to come.
struct Unfinished {
  vm::Object* container = nullptr;
  vm::Key name;  // Of the member that is being read.
  bool is_array = false;
  bool has_parts = false;
};

template <class Unit>
class Parser {
 public:
  Parser(String& text, std::span<const Unit> units) : text_(text), units_(units) {}

  Value document() {
    const Value result = read_nested<Unfinished>(*this);
    skip_spaces();
    if (position_ != units_.size()) fail();
    return result;
  }

  Value start(Nesting<Unfinished>& nesting) {
    if (accept_mark('"')) return string();
    if (accept('{')) return nesting.open({.container = vm::new_object()});
    if (accept('[')) return nesting.open({.container = vm::Array::create(), .is_array = true});
    if (peek() == 't') return word("true", Value::boolean(true));
    if (peek() == 'f') return word("false", Value::boolean(false));
    if (peek() == 'n') return word("null", Value::null());
    return number();
  }

  bool has_part(Unfinished& level) {
    if (accept_mark(level.is_array ? ']' : '}')) return false;
    if (std::exchange(level.has_parts, true)) expect_mark(',');
    if (level.is_array) return true;
    expect_mark('"');
    level.name = vm::Key::of(key());
    expect_mark(':');
    return true;
  }

  static void store(const Unfinished& level, Value part) {
    if (level.is_array) {
      static_cast<vm::Array*>(level.container)->dense.push_back(part);
    } else {
      level.container->set_dynamic(level.name, part);
    }
  }

  static Value finish(const Unfinished& level) { return level.container; }

 private:
  // NUL at the end, which is wrong wherever it stands.
  [[nodiscard]] char16_t peek() const { return position_ < units_.size() ? units_[position_] : 0; }

  bool accept(char16_t unit) {
    if (peek() != unit) return false;
    ++position_;
    return true;
  }

  void skip_spaces() {
    while (peek() == ' ' || peek() == '\n' || peek() == '\t' || peek() == '\r') ++position_;
  }

  bool accept_mark(char mark) {
    skip_spaces();
    return accept(mark);
  }

  void expect_mark(char mark) {
    if (!accept_mark(mark)) fail();
  }

  Value word(std::string_view spelling, Value meaning) {
    for (const char letter : spelling) {
      if (!accept(letter)) fail();
    }
    return meaning;
  }

  // At least one. Their value, which wraps around if they are many.
  std::uint32_t digits() {
    const std::uint32_t start = position_;
    std::uint32_t whole = 0;
    for (; peek() >= '0' && peek() <= '9'; ++position_) whole = whole * 10 + (peek() - '0');
    if (position_ == start) fail();
    return whole;
  }

  // Flash allows leading zeros.
  Value number() {
    const std::uint32_t start = position_;
    const double sign = accept('-') ? -1 : 1;
    const std::uint32_t whole = digits();
    const std::uint32_t end_of_whole = position_;
    if (accept('.')) digits();
    if (accept('e') || accept('E')) {
      if (!accept('+')) accept('-');
      digits();
    }
    if (position_ == end_of_whole && position_ - start <= kDigitsThatFitAnInt) return Value::number(sign * whole);
    return Value::number(vm::parse_float(*text_.substring(start, position_)));
  }

  // Passes over characters that stand for themselves, and returns where they began.
  std::uint32_t skip_plain() {
    const auto end = std::find_if(units_.begin() + position_, units_.end(), needs_json_escape);
    return std::exchange(position_, static_cast<std::uint32_t>(end - units_.begin()));
  }

  String* string() {
    const std::uint32_t start = skip_plain();
    return accept('"') ? text_.substring(start, position_ - 1) : escaped_string(start);
  }

  String* escaped_string(std::uint32_t start) {
    vm::StringBuilder result;
    result.append(text_, start, position_);
    while (!accept('"')) {
      if (!accept('\\')) fail();
      result.append(escape());
      start = skip_plain();
      result.append(text_, start, position_);
    }
    return result.finish();
  }

  char16_t escape() {
    for (const JsonEscape known : kJsonEscapes) {
      if (accept(known.letter)) return known.unit;
    }
    if (accept('/')) return '/';
    if (!accept('u')) fail();
    int unit = 0;
    for (int i = 0; i < 4; ++i, ++position_) {
      if (vm::digit_value(peek()) >= 16) fail();
      unit = unit * 16 + vm::digit_value(peek());
    }
    return static_cast<char16_t>(unit);
  }

  // Keys repeat, so recent ones are reused without allocating.
  String& key() {
    const std::uint32_t start = skip_plain();
    if (!accept('"')) return *escaped_string(start);
    const std::span<const Unit> spelling = units_.subspan(start, position_ - 1 - start);
    std::size_t hash = 0;
    for (const Unit unit : spelling) hash = hash * 31 + unit;

    String*& recent = recent_keys_[hash % recent_keys_.size()];
    const auto is_same = [&](auto units) {
      return std::equal(units.begin(), units.end(), spelling.begin(), spelling.end());
    };
    if (recent == nullptr || !recent->visit(is_same)) {
      recent = text_.substring(start, position_ - 1);
      // The program's own copy compares by address. Interning every key would keep data alive for good.
      if (const auto* symbol = vm::runtime().find_symbol(*recent)) recent = vm::runtime().string(*symbol);
    }
    return *recent;
  }

  String& text_;
  std::span<const Unit> units_;
  std::uint32_t position_ = 0;
  std::array<String*, 128> recent_keys_{};
};

}  // namespace

Value parse_json(String& text) {
  return text.visit([&](auto units) { return Parser(text, units).document(); });
}

}  // namespace avm2::builtins
