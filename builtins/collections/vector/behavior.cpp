// What names mean on a vector: it has its elements and no other dynamic property.
#include <cmath>
#include <optional>

#include "builtins/collections/vector/elements.h"
#include "vm/errors.h"
#include "vm/objects/refusals.h"
#include "vm/runtime.h"
#include "vm/text/number_text.h"

namespace avm2::builtins::vectors {
namespace {

using vm::ErrorCode;
using vm::Key;
using vm::Object;

// Earlier files get a ReferenceError for a negative or fractional index.
bool bad_index_is_range_error() { return vm::runtime().swf_version() >= 11; }

// A key as a vector reads it. Any text that starts like a number and parses as one is a number: "1.0", "-1", "1e3".
struct Subscript {
  std::optional<std::uint32_t> index;
  bool is_number = false;
  bool is_negative = false;
};

Subscript parse(Key key) {
  if (key.is_index()) return {key.as_index(), true};
  const vm::String* text = key.as_string();
  const char16_t first = text != nullptr && text->length() > 0 ? text->at(0) : u' ';
  if (first != u'-' && (first < u'0' || first > u'9')) return {};
  const double number = vm::string_to_number(*text);
  const std::uint32_t whole = vm::to_uint32(number);
  if (whole == number && whole <= Key::kMaxIndex) return {whole, true};
  return {std::nullopt, !std::isnan(number), first == u'-'};
}

bool names_non_finite_number(Key key) {
  const vm::String* text = key.as_string();
  return text != nullptr && (text->equals("NaN") || text->equals("Infinity"));
}

std::string text_of(Key key) { return vm::to_string(key.value())->utf8(); }

[[noreturn]] void throw_no_property(ErrorCode code, const Object& object, Key key) {
  vm::throw_error(vm::kReferenceError, code, {text_of(key), verifier::to_string(object.type())});
}

template <class T>
class VectorBehavior final : public vm::Behavior {
 public:
  constexpr VectorBehavior() : Behavior({.answers_names = true}) {}

  Value get_key(Object& object, Key key) const override {
    const Subscript subscript = parse(key);
    if (subscript.index) return to_value(element_at(vector_of(object), *subscript.index));
    if (subscript.is_number && bad_index_is_range_error()) throw_out_of_range(text_of(key), length_of(object));
    const bool may_inherit = !subscript.is_number || subscript.is_negative;
    const Value inherited = may_inherit ? vm::find_inherited(object.prototype(), key) : Value::hole();
    if (inherited.is_hole()) throw_no_property(ErrorCode::PropertyNotFound, object, key);
    return inherited;
  }

  void set_key(Object& object, Key key, Value value) const override {
    const Subscript subscript = parse(key);
    if (subscript.index) return store(vector_of(object), *subscript.index, value);
    // Typed code converts the value before it looks at any number, as Flash's compiler does.
    if (subscript.is_number || names_non_finite_number(key)) to_element(vector_of(object), value);
    if (subscript.is_number && bad_index_is_range_error()) throw_out_of_range(text_of(key), length_of(object));
    throw_no_property(ErrorCode::CannotCreateProperty, object, key);
  }

  bool has_key(Object& object, Key key) const override { return !own_value(object, key).is_hole(); }

  Value own_value(Object& object, Key key) const override {
    const std::optional<std::uint32_t> index = parse(key).index;
    return index && *index < length_of(object) ? to_value(vector_of(object).elements[*index]) : Value::hole();
  }

  std::uint32_t next(Object& object, std::uint32_t cursor) const override {
    return cursor < length_of(object) ? cursor + 1 : 0;
  }

  Value name_at(Object& object, std::uint32_t cursor) const override {
    return cursor - 1 < length_of(object) ? Value::unsigned_integer(cursor - 1) : Value::null();
  }

  Value value_at(Object& object, std::uint32_t cursor) const override {
    return cursor - 1 < length_of(object) ? to_value(vector_of(object).elements[cursor - 1]) : Value::undefined();
  }

 private:
  static vm::Vector<T>& vector_of(Object& object) { return static_cast<vm::Vector<T>&>(object); }
  static std::uint32_t length_of(Object& object) { return vector_of(object).elements.size(); }

  static void store(vm::Vector<T>& vector, std::uint32_t index, Value value) {
    const T element = to_element(vector, value);
    if (index < vector.elements.size()) {
      vector.elements[index] = element;
    } else if (index == vector.elements.size() && !vector.is_fixed) {
      vector.elements.push_back(element);
    } else {
      throw_out_of_range(std::to_string(index), vector.elements.size());
    }
  }
};

}  // namespace

void throw_out_of_range(const std::string& index, std::uint32_t length) {
  vm::throw_value(vm::index_error(index, length));
}

template <class T>
const vm::Behavior& behavior() {
  static constexpr VectorBehavior<T> kBehavior;
  return kBehavior;
}

template const vm::Behavior& behavior<std::int32_t>();
template const vm::Behavior& behavior<std::uint32_t>();
template const vm::Behavior& behavior<double>();
template const vm::Behavior& behavior<float>();
template const vm::Behavior& behavior<Value>();

}  // namespace avm2::builtins::vectors
