// Walks a value, letting toJSON and the replacer change each part before it is written.
#include "builtins/text/json/writer.h"

#include <algorithm>
#include <cmath>
#include <unordered_map>
#include <unordered_set>
#include <vector>

#include "builtins/checks.h"
#include "builtins/collections/sequence.h"
#include "builtins/members.h"
#include "builtins/nesting.h"
#include "builtins/text/json/escapes.h"
#include "builtins/text/json/members.h"
#include "vm/conversions.h"
#include "vm/errors.h"
#include "vm/objects/array.h"
#include "vm/objects/properties.h"
#include "vm/text/number_text.h"

namespace avm2::builtins {
namespace {

using vm::Kind;
using vm::Object;
using vm::String;
using vm::Value;

bool has_json_form(Value value) {
  return !value.is_undefined() && vm::cast<vm::Function>(value) == nullptr && vm::cast<vm::Namespace>(value) == nullptr;
}

// Of an array or a vector.
std::optional<std::uint32_t> element_count(Object& object) {
  switch (object.shape->kind) {
    case Kind::Array:
      return static_cast<vm::Array&>(object).length();
    case Kind::VectorInt:
      return static_cast<vm::IntVector&>(object).elements.size();
    case Kind::VectorUint:
      return static_cast<vm::UintVector&>(object).elements.size();
    case Kind::VectorNumber:
      return static_cast<vm::NumberVector&>(object).elements.size();
    case Kind::VectorFloat:
      return static_cast<vm::FloatVector&>(object).elements.size();
    case Kind::VectorObject:
      return static_cast<vm::ObjectVector&>(object).elements.size();
    default:
      return std::nullopt;
  }
}

// An array, vector or object whose end is still to be written.
struct Unfinished {
  Object* object = nullptr;
  std::optional<std::uint32_t> count;  // Of elements.
  std::span<String* const> names;      // Of the members that are still to come before the dynamic ones.
  std::uint32_t cursor = 0;
};

class Writer {
 public:
  explicit Writer(const JsonStyle& style) : style_(style) {}

  String* document(Value root) {
    Object* holder = vm::new_object();
    holder->set_dynamic(vm::Key::of(*String::empty()), root);
    const Value replaced = replace(*holder, String::empty(), root);
    if (!has_json_form(replaced)) return nullptr;
    write_nested<Unfinished>(*this, replaced);
    return out_.finish();
  }

  void start(Value value, Nesting<Unfinished>& nesting) {
    if (const auto* text = vm::cast<String>(value)) {
      write_string(*text);
    } else if (value.is_boolean() || (value.is_number_or_float() && std::isfinite(vm::to_number(value)))) {
      out_.append(*vm::to_string(value));
    } else if (auto* object = vm::cast<Object>(value); object != nullptr && has_json_form(value)) {
      nesting.open(start_container(*object));
    } else {
      out_.append("null");
    }
  }

  Value next_part(Unfinished& level) {
    const Value part = level.count ? next_element(level, *level.count) : next_member(level);
    if (!part.is_hole()) return part;
    open_.erase(level.object);
    if (!std::exchange(is_empty_, false)) start_line();
    out_.append(level.count ? u']' : u'}');
    return part;
  }

 private:
  Value replace(Object& holder, Value key, Value value) {
    if (auto* to_json = find_to_json(value)) value = vm::call(to_json, value, {vm::to_string(key)});
    return style_.replacer != nullptr ? vm::call(style_.replacer, &holder, {vm::to_string(key), value}) : value;
  }

  vm::Function* find_to_json(Value value) const {
    if (value.is_nullish()) return nullptr;
    // The name in the AS3 namespace can only be a declared one, so a Proxy is not asked for it.
    const bool has_as3_name = static_cast<bool>(vm::find_binding(vm::type_of(value), as3_to_json_));
    if (!has_as3_name && !has_public_to_json(value)) return nullptr;
    return vm::cast<vm::Function>(vm::get_property(value, has_as3_name ? as3_to_json_ : to_json_));
  }

  // A Proxy gets this name as a QName.
  [[nodiscard]] bool has_public_to_json(Value value) const {
    auto* proxy = vm::cast<Object>(value);
    if (proxy == nullptr || proxy->shape->kind != Kind::Proxy) return vm::has_property(value, to_json_);
    return vm::find_binding(proxy->type(), to_json_) || proxy->behavior().has(*proxy, to_json_) ||
           vm::has_property(proxy->prototype(), to_json_);
  }

  void write_string(const String& text) {
    out_.append(u'"');
    text.visit([&](auto units) {
      for (std::uint32_t from = 0; from < units.size();) {
        const auto special = std::find_if(units.begin() + from, units.end(), needs_json_escape);
        const auto to = static_cast<std::uint32_t>(special - units.begin());
        out_.append(text, from, to);
        if (special != units.end()) write_escape(*special);
        from = to + 1;
      }
    });
    out_.append(u'"');
  }

  void write_escape(char16_t unit) {
    constexpr std::u16string_view kHexDigits = u"0123456789abcdef";
    out_.append(u'\\');
    for (const JsonEscape known : kJsonEscapes) {
      if (known.unit != unit) continue;
      out_.append(static_cast<char16_t>(known.letter));
      return;
    }
    out_.append("u00");
    out_.append(kHexDigits[unit / 16]);
    out_.append(kHexDigits[unit % 16]);
  }

  Unfinished start_container(Object& object) {
    if (!open_.insert(&object).second) vm::throw_error(vm::kTypeError, vm::ErrorCode::JsonCycle);
    const std::optional<std::uint32_t> count = element_count(object);
    out_.append(count ? u'[' : u'{');
    is_empty_ = true;
    if (!count) return {.object = &object, .names = style_.names ? *style_.names : declared_members(object.type())};
    // A sparse array may be vast. A missing element is written as "null,".
    if (sequences::has_vast_gap(object, 0, *count)) check_text_length(std::uint64_t{*count} * 5);
    return {.object = &object, .count = count};
  }

  Value next_element(Unfinished& level, std::uint32_t count) {
    if (level.cursor == count) return Value::hole();
    Object& list = *level.object;
    const vm::Key key = vm::Key::index(level.cursor++);
    const Value value = replace(list, key.value(), list.behavior().get_key(list, key));
    start_item();
    return value;
  }

  Value next_member(Unfinished& level) {
    for (Value key = next_key(level); !key.is_hole(); key = next_key(level)) {
      const Value value = replace(*level.object, key, vm::get_element(level.object, key));
      if (!has_json_form(value)) continue;
      start_item();
      write_string(*vm::to_string(key));
      out_.append(style_.gap->length() == 0 ? ":" : ": ");
      return value;
    }
    return Value::hole();
  }

  Value next_key(Unfinished& level) const {
    if (!level.names.empty()) return std::exchange(level.names, level.names.subspan(1)).front();
    Object& object = *level.object;
    while (!style_.names && (level.cursor = object.behavior().next(object, level.cursor)) != 0) {
      const Value key = object.behavior().name_at(object, level.cursor);
      // Flash goes through a Proxy's names, and takes none for enumerable. A Dictionary's other keys have no name.
      if (object.shape->kind != Kind::Proxy && (key.is_number() || vm::cast<String>(key) != nullptr)) return key;
    }
    return Value::hole();
  }

  std::span<String* const> declared_members(const vm::Type& type) {
    const auto [entry, is_new] = declared_members_.try_emplace(&type);
    if (is_new) entry->second = json_members(type);
    return entry->second;
  }

  void start_item() {
    if (!std::exchange(is_empty_, false)) out_.append(u',');
    start_line();
  }

  void start_line() {
    if (style_.gap->length() == 0) return;
    out_.append(u'\n');
    const std::size_t width = open_.size() * style_.gap->length();
    check_text_length(width * (open_.size() - 1));  // Each level around this one has a first and a last line.
    while (indentation_->length() < width) indentation_ = String::concat(*indentation_, *style_.gap);
    out_.append(*indentation_, 0, static_cast<std::uint32_t>(width));
  }

  const JsonStyle& style_;
  vm::Name to_json_ = vm::public_name("toJSON");
  vm::Name as3_to_json_ = as3_name("toJSON");

  vm::StringBuilder out_;
  String* indentation_ = String::empty();
  bool is_empty_ = false;                   // The innermost open container.
  std::unordered_set<const Object*> open_;  // Their Nesting keeps them alive.
  std::unordered_map<const vm::Type*, std::vector<String*>> declared_members_;
};

}  // namespace

String* write_json(Value value, const JsonStyle& style) { return Writer(style).document(value); }

}  // namespace avm2::builtins
