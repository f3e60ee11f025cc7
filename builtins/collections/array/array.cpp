// The class Array.
#include "builtins/collections/array/behavior.h"
#include "builtins/collections/array/editing.h"
#include "builtins/collections/array/reading.h"
#include "builtins/collections/array/sealed.h"
#include "builtins/collections/array/storage.h"
#include "builtins/collections/declarations.h"
#include "builtins/collections/sequence.h"
#include "builtins/collections/sort.h"
#include "vm/errors.h"

namespace avm2::builtins {
namespace {

using vm::Array;

bool is_length(Args args) { return args.size() == 1 && args[0].is_number(); }

std::uint32_t as_length(Value argument) {
  const std::uint32_t length = vm::to_uint32(argument);
  if (length != argument.as_number()) {
    vm::throw_error(vm::kRangeError, vm::ErrorCode::BadArrayLength, {vm::to_string(argument)->utf8()});
  }
  return length;
}

Value create(vm::ClassObject& /*self*/, Args args) {
  if (!is_length(args)) return Array::create(args);
  Array* array = Array::create();
  arrays::resize(*array, as_length(args[0]));
  return array;
}

// Only subclasses come here, and they may be sealed or override `length`.
void initialize(Array& array, Args args) {
  if (!array.is_dynamic()) arrays::seal(array);
  if (is_length(args)) return sequences::set_length(array, as_length(args[0]));
  sequences::set_length(array, static_cast<std::uint32_t>(args.size()));
  for (std::uint32_t i = 0; i < args.size(); ++i) sequences::set_element(array, i, args[i]);
}

std::uint32_t length(Array& array) { return array.length(); }

void set_length(Array& array, std::uint32_t length) {
  if (array.is_dynamic()) arrays::resize(array, length);
}

Array* reverse(Array& array) { return arrays::generic_reverse(&array).as<Array>(); }
vm::String* to_string(Array& array) { return arrays::join(&array, Value::undefined()); }
vm::String* to_locale_string(Array& array) { return sequences::to_locale_string(array); }

Value sort_on(Value self, Value names, Value options, Args /*ignored*/) {
  return sorting::sort_on(self, names, options);
}

void declare_editing(Declaration& array) {
  array.method<&arrays::push>({kAs3, "push"});
  array.prototype<&arrays::generic_push>("push");
  array.as3_and_prototype<&arrays::pop>("pop");
  array.as3_and_prototype<&arrays::shift>("shift");
  array.as3_and_prototype<&arrays::unshift>("unshift");
  array.as3_and_prototype<&arrays::splice>("splice");
  array.method<&arrays::insert_at>({kAs3, "insertAt"});
  array.method<&arrays::remove_at>({kAs3, "removeAt"});
  array.method<&reverse>({kAs3, "reverse"});
  array.prototype<&arrays::generic_reverse>("reverse");
  array.as3_and_prototype<&sorting::sort>("sort");
  array.as3_and_prototype<&sort_on>("sortOn", {0});
}

void declare_reading(Declaration& array) {
  array.prototype<&to_string>("toString");
  array.prototype<&to_locale_string>("toLocaleString");
  array.as3_and_prototype<&arrays::join>("join", {kUndefined});
  array.as3_and_prototype<&arrays::concat>("concat");
  array.as3_and_prototype<&arrays::slice>("slice", {0, 4294967295.0});
  array.as3_and_prototype<&arrays::index_of>("indexOf", {0});
  array.as3_and_prototype<&arrays::last_index_of>("lastIndexOf", {0x7fffffff});
  array.as3_and_prototype<&sequences::every>("every", {nullptr});
  array.as3_and_prototype<&sequences::some>("some", {nullptr});
  array.as3_and_prototype<&sequences::for_each>("forEach", {nullptr});
  array.as3_and_prototype<&arrays::filter>("filter", {nullptr});
  array.as3_and_prototype<&arrays::map>("map", {nullptr});
}

}  // namespace

void declare_array(Declaration& array) {
  array.is_dynamic();
  array.instances<Array>(&arrays::behavior());
  array.native_class().prototype_is_instance = true;
  array.native_class().call = &create;
  array.native_class().construct = &create;
  array.constructor<&initialize>();
  array.static_constant("CASEINSENSITIVE", sorting::kCaseInsensitive);
  array.static_constant("DESCENDING", sorting::kDescending);
  array.static_constant("UNIQUESORT", sorting::kUnique);
  array.static_constant("RETURNINDEXEDARRAY", sorting::kReturnIndices);
  array.static_constant("NUMERIC", sorting::kNumeric);
  array.static_constant("length", 1);
  array.getter<&length>("length");
  array.setter<&set_length>("length").returns({});
  declare_editing(array);
  declare_reading(array);
}

}  // namespace avm2::builtins
