// sort and sortOn, on any object with a length. They work on a copy, which no callback can reach.
#include "builtins/collections/sort.h"

#include <algorithm>
#include <cmath>

#include "builtins/collections/quicksort.h"
#include "builtins/collections/sequence.h"
#include "builtins/text/string/letter_case.h"
#include "vm/errors.h"
#include "vm/objects/properties.h"
#include "vm/runtime.h"

namespace avm2::builtins::sorting {
namespace {

using vm::Buffer;
using vm::Object;
using vm::String;

constexpr std::uint32_t kMaxSortedLength = (1U << 28) - 1;  // Flash returns anything longer as it is.
constexpr int kFirstSwfWithoutWrappingDifference = 11;
constexpr int kFirstSwfWithFractionalAnswers = 13;

struct Item {
  Value value;  // A hole if the element is absent.
  Value key;    // What is compared.
  std::uint32_t index = 0;
};

// The elements of an object: first those to be sorted, then those that go last, then the absent ones.
struct Items {
  Buffer<Item> all;
  std::uint32_t sortable = 0;
  std::uint32_t length = 0;
};

struct Field {
  String* name = nullptr;
  std::uint32_t options = 0;
};

int sign(double number) { return static_cast<int>(number > 0) - static_cast<int>(number < 0); }

// NaN goes last. Flash subtracts, so an infinity is greater than itself.
int compare_numbers(double left, double right) {
  const double difference = left - right;
  if (!std::isnan(difference)) return sign(difference);
  if (!std::isnan(right)) return 1;
  return std::isnan(left) ? 0 : -1;
}

// Old players subtracted whole numbers with three tag bits below them, in 32 bits.
int compare_numbers_wrapping(double left, double right) {
  constexpr double kTagScale = 8;
  const auto is_whole = [](double number) { return std::trunc(number) == number && std::fabs(number) < 0x1p53; };
  return is_whole(left) && is_whole(right) ? sign(vm::to_int32((left - right) * kTagScale))
                                           : compare_numbers(left, right);
}

Value key_of(Value value, std::uint32_t options) {
  if ((options & kNumeric) != 0) return value.is_number() ? value : Value::real(vm::to_number(value));
  String* text = vm::to_string(value);
  return (options & kCaseInsensitive) != 0 ? to_lower_case(*text) : text;
}

int compare_keys(Value left, Value right, std::uint32_t options) {
  if ((options & kNumeric) != 0) return compare_numbers(left.as_number(), right.as_number());
  return left.as<String>()->compare(*right.as<String>());
}

// Moves each element that is not sortable to the end by one exchange, as Flash does: that decides the order of ties.
template <class IsSortable>
Items gather(Object& object, IsSortable is_sortable) {
  Items items;
  items.length = sequences::length_of(object);
  if (items.length > kMaxSortedLength) return items;
  sequences::for_each_index(object, 0, items.length, [&](std::uint32_t index) {
    const Value value = sequences::element(object, index);
    const bool is_absent = !is_sortable(value) && !sequences::has_element(object, index);
    items.all.push_back({is_absent ? Value::hole() : value, value, index});
  });
  std::uint32_t present = items.sortable = items.all.size();
  for (std::uint32_t i = items.all.size(); i-- > 0;) {
    if (is_sortable(items.all[i].key)) continue;
    std::swap(items.all[i], items.all[--items.sortable]);
    if (items.all[items.sortable].value.is_hole()) std::swap(items.all[items.sortable], items.all[--present]);
  }
  return items;
}

Items gather_defined(Object& object) {
  return gather(object, [](Value value) { return !value.is_undefined(); });
}

Value indices_of(const Items& items) {
  vm::Array* indices = vm::Array::create();
  indices->dense.reserve(items.all.size());
  for (const Item& item : items.all) indices->dense.push_into_room(Value::unsigned_integer(item.index));
  return indices;
}

void write_back(Object& object, const Items& items) {
  std::uint32_t present = 0;
  for (const Item& item : items.all) {
    if (!item.value.is_hole()) sequences::set_element(object, present++, item.value);
  }
  if (present == items.length) return;
  sequences::for_each_index(object, present, items.length,
                            [&](std::uint32_t index) { sequences::remove_element(object, index); });
}

template <class Compare>
Value finish(Object& object, const Items& items, std::uint32_t options, const Compare& compare) {
  if (items.length == 0 || items.length > kMaxSortedLength) return &object;
  quicksort(items.all.span().first(items.sortable), compare);
  for (std::uint32_t i = 1; (options & kUnique) != 0 && i < items.all.size(); ++i) {
    if (compare(items.all[i - 1], items.all[i]) == 0) return Value::integer(0);
  }
  if ((options & kReturnIndices) != 0) return indices_of(items);
  write_back(object, items);
  return &object;
}

// `compare` takes two keys. kDescending exchanges them, rather than negating the answer.
template <class Compare>
Value finish_directed(Object& object, const Items& items, std::uint32_t options, bool is_descending, Compare compare) {
  return finish(object, items, options, [&](const Item& left, const Item& right) {
    return is_descending ? compare(right.key, left.key) : compare(left.key, right.key);
  });
}

Value sort_by_keys(Object& object, const Items& items, std::uint32_t options, std::uint32_t key_options) {
  const std::uint32_t compared = (options & kUnique) != 0 ? items.all.size() : items.sortable;
  if (compared > 1) {
    for (Item& item : items.all.span().first(compared)) item.key = key_of(item.key, key_options);
  }
  const bool wraps = (key_options & kNumeric) != 0 && vm::runtime().swf_version() < kFirstSwfWithoutWrappingDifference;
  return finish_directed(object, items, options, (key_options & kDescending) != 0, [=](Value left, Value right) {
    return wraps ? compare_numbers_wrapping(left.as_number(), right.as_number())
                 : compare_keys(left, right, key_options);
  });
}

Value sort_by_comparator(Object& object, Value comparator, std::uint32_t options) {
  const bool truncates = vm::runtime().swf_version() < kFirstSwfWithFractionalAnswers;
  const auto compare = [&](Value left, Value right) {
    const double answer = vm::to_number(vm::call(comparator, &object, {left, right}));
    return sign(truncates ? std::trunc(answer) : answer);
  };
  return finish_directed(object, gather_defined(object), options, (options & kDescending) != 0, compare);
}

template <class T, class Less>
bool sort_in_place(std::span<T> elements, std::uint32_t options, Less less) {
  std::sort(elements.begin(), elements.end(), less);
  if ((options & kDescending) != 0) std::reverse(elements.begin(), elements.end());
  return true;
}

// Where equal elements cannot be told apart, any algorithm gives Flash's result. False if that is not so here.
bool try_sort_in_place(Object& object, std::uint32_t options) {
  const std::uint32_t kind = options & ~kDescending;
  const bool is_numeric = kind == kNumeric && vm::runtime().swf_version() >= kFirstSwfWithoutWrappingDifference;
  if (auto* ints = vm::cast<vm::IntVector>(&object)) {
    return is_numeric && sort_in_place(ints->elements.span(), options, std::less());
  }
  if (auto* uints = vm::cast<vm::UintVector>(&object)) {
    return is_numeric && sort_in_place(uints->elements.span(), options, std::less());
  }
  if (object.type().builtin != verifier::Builtin::Array) return false;
  const auto& array = static_cast<vm::Array&>(object);
  const std::span<Value> dense = array.dense.span();
  if (dense.size() != array.length()) return false;
  if (is_numeric && std::all_of(dense.begin(), dense.end(), [](Value item) { return item.is_int(); })) {
    return sort_in_place(dense, options, [](Value a, Value b) { return a.as_int() < b.as_int(); });
  }
  return kind == 0 && std::all_of(dense.begin(), dense.end(), vm::cast<String>) &&
         sort_in_place(dense, options, [](Value a, Value b) { return compare_keys(a, b, 0) < 0; });
}

[[noreturn]] void throw_unsuitable(Value value, const char* expected) {
  vm::throw_error(vm::kTypeError, vm::ErrorCode::CoercionFailed, {vm::describe(value), expected});
}

Value sort_by_options(Object& object, std::uint32_t options) {
  if (try_sort_in_place(object, options)) return &object;
  const Items items = gather_defined(object);
  for (std::uint32_t i = items.all.size(); (options & kNumeric) != 0 && i-- > 0;) {
    const Value key = items.all[i].key;
    if (!key.is_number_or_float() && std::isnan(vm::to_number(key))) throw_unsuitable(key, "Number");
  }
  return sort_by_keys(object, items, options, options);
}

// An undefined field goes after a defined one, and a missing one after both.
int compare_field(Object& left, Object& right, const Field& field) {
  const vm::Name name = vm::Name::of(*field.name);
  const Value x = vm::get_property(&left, name);
  const Value y = vm::get_property(&right, name);
  if (!x.is_undefined() && !y.is_undefined()) {
    const Value left_key = key_of(x, field.options);
    return compare_keys(left_key, key_of(y, field.options), field.options);
  }
  if (!x.is(y)) return x.is_undefined() ? 1 : -1;
  const auto has_own = [&](Object& object) {
    return static_cast<int>(vm::find_binding(object.type(), name) ||
                            object.behavior().has_key(object, vm::Key::of(*name.text)));
  };
  return has_own(right) - has_own(left);
}

Value sort_by_fields(Object& object, const Buffer<Field>& fields, std::uint32_t options) {
  const auto directed = [](int order, std::uint32_t flags) { return (flags & kDescending) != 0 ? -order : order; };
  return finish(object, gather_defined(object), options, [&](const Item& left_item, const Item& right_item) {
    auto* left = vm::cast<Object>(left_item.key);
    auto* right = vm::cast<Object>(right_item.key);
    if (left == nullptr || right == nullptr) {
      return directed(static_cast<int>(right != nullptr) - static_cast<int>(left != nullptr), options);
    }
    for (const Field& field : fields) {
      if (const int order = compare_field(*left, *right, field); order != 0) return directed(order, field.options);
    }
    return 0;
  });
}

// With one field, Flash reads each value once and gives undefined no special place.
Value sort_by_field(Object& object, const Field& field, std::uint32_t options) {
  const Items items = gather(object, vm::cast<Object>);
  const vm::Name name = vm::Name::of(*field.name);
  for (std::uint32_t i = items.all.size(); i-- > 0;) {
    Item& item = items.all[i];
    item.key = i < items.sortable ? vm::get_property(item.key, name) : Value::null();
  }
  return sort_by_keys(object, items, options, field.options);
}

}  // namespace

Value sort(Value self, Args args) {
  auto* object = vm::cast<Object>(self);
  if (object == nullptr) return Value::undefined();
  if (args.empty()) return sort_by_options(*object, 0);
  if (args[0].is_number_or_float()) return sort_by_options(*object, vm::to_uint32(args[0]));
  if (vm::cast<vm::Function>(args[0]) == nullptr) throw_unsuitable(args[0], "Function");
  if (args.size() > 1 && !args[1].is_number_or_float()) throw_unsuitable(args[1], "Number");
  return sort_by_comparator(*object, args[0], args.size() > 1 ? vm::to_uint32(args[1]) : 0);
}

Value sort_on(Value self, Value names, Value options) {
  auto* object = vm::cast<Object>(self);
  if (object == nullptr) return Value::undefined();
  Buffer<Field> fields;
  auto* name_list = vm::cast<vm::Array>(names);
  if (auto* name = vm::cast<String>(names)) fields.push_back({name});
  for (std::uint32_t i = 0; name_list != nullptr && i < name_list->length(); ++i) {
    fields.push_back({vm::to_string(sequences::element(*name_list, i))});
  }
  auto* option_list = name_list != nullptr ? vm::cast<vm::Array>(options) : nullptr;
  if (option_list == nullptr) {
    const std::uint32_t common = vm::to_uint32(options);
    for (Field& field : fields) field.options = common;
  } else if (option_list->length() == fields.size()) {
    for (std::uint32_t i = 0; i < fields.size(); ++i) {
      fields[i].options = vm::to_uint32(sequences::element(*option_list, i));
    }
  }
  const std::uint32_t overall = fields.empty() ? 0 : fields[0].options;
  return fields.size() == 1 ? sort_by_field(*object, fields[0], overall) : sort_by_fields(*object, fields, overall);
}

}  // namespace avm2::builtins::sorting
