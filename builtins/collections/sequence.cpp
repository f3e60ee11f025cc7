// Any object seen as a length and numbered elements, for the functions that Array and Vector share or lend out.
#include "builtins/collections/sequence.h"

#include <iterator>

#include "builtins/checks.h"
#include "vm/errors.h"
#include "vm/objects/properties.h"
#include "vm/operators.h"
#include "vm/runtime.h"

namespace avm2::builtins::sequences {
namespace {

bool is_exactly_array(const vm::Object& object) { return object.type().builtin == verifier::Builtin::Array; }

// Calls back for each element until `is_decisive` holds of an answer, and says whether it did.
template <class Test>
bool call_back_until(Value self, vm::Function* callback, Value receiver, Test is_decisive) {
  auto* object = vm::cast<vm::Object>(self);
  if (object == nullptr || callback == nullptr) return false;
  check_callback(*callback, receiver);
  const std::uint32_t length = length_of(*object);
  for (std::uint32_t i = 0; i < length; ++i) {
    if (is_decisive(call_back(*callback, receiver, element(*object, i), i, *object))) return true;
  }
  return false;
}

// `===`, with the test chosen once for the whole search.
template <class Iterator>
Iterator find_equal(Iterator begin, Iterator end, Value wanted) {
  if (wanted.is_number()) {
    const double number = wanted.as_number();
    return std::find_if(begin, end, [number](Value item) { return item.is_number() && item.as_number() == number; });
  }
  if (wanted.is_float()) {
    return std::find_if(begin, end, [wanted](Value item) { return vm::strict_equals(wanted, item); });
  }
  if (!wanted.is_cell() || wanted.as()->shape->kind == vm::Kind::Object) {
    return std::find_if(begin, end, [wanted](Value item) { return item.is(wanted); });
  }
  return std::find_if(begin, end, [wanted](Value item) { return item.is_cell() && vm::strict_equals(item, wanted); });
}

}  // namespace

std::uint32_t length_of(vm::Object& object) {
  if (is_exactly_array(object)) return static_cast<vm::Array&>(object).length();
  return vm::to_uint32(vm::get_property(&object, vm::public_name("length")));
}

void set_length(vm::Object& object, std::uint32_t length) {
  vm::set_property(&object, vm::public_name("length"), Value::unsigned_integer(length));
}

void set_element(vm::Object& object, std::uint32_t index, Value value) {
  if (index > vm::Key::kMaxIndex) {
    vm::set_element(&object, Value::unsigned_integer(index), value);
  } else {
    object.behavior().set_key(object, vm::Key::index(index), value);
  }
}

void check_callback(const vm::Function& callback, Value receiver) {
  if (callback.is_method() && !receiver.is_null()) vm::throw_error(vm::kTypeError, vm::ErrorCode::CallbackReceiver);
}

bool every(Value self, vm::Function* callback, Value receiver) {
  return !call_back_until(self, callback, receiver, [](Value answer) { return !is_true(answer); });
}

bool some(Value self, vm::Function* callback, Value receiver) {
  return call_back_until(self, callback, receiver, is_true);
}

void for_each(Value self, vm::Function* callback, Value receiver) {
  call_back_until(self, callback, receiver, [](Value /*answer*/) { return false; });
}

vm::String* to_locale_string(vm::Object& object) {
  vm::runtime().check_native_stack();
  const vm::Name method = vm::public_name("toLocaleString");
  const std::uint32_t length = length_of(object);
  check_text_length(length);
  vm::StringBuilder text;
  for (std::uint32_t i = 0; i < length; ++i) {
    if (i > 0) text.append(u',');
    const Value item = element(object, i);
    if (!item.is_nullish()) text.append(*vm::to_string(vm::call_property(item, method, {})));
  }
  return text.finish();
}

std::int32_t find_first(Args elements, Value wanted) {
  const auto found = find_equal(elements.begin(), elements.end(), wanted);
  return found != elements.end() ? static_cast<std::int32_t>(found - elements.begin()) : -1;
}

std::int32_t find_last(Args elements, Value wanted) {
  return static_cast<std::int32_t>(elements.rend() - find_equal(elements.rbegin(), elements.rend(), wanted)) - 1;
}

}  // namespace avm2::builtins::sequences
