// The methods of a vector, for each of the five element types.
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <limits>
#include <type_traits>

#include "builtins/collections/sequence.h"
#include "builtins/collections/sort.h"
#include "builtins/collections/splice.h"
#include "builtins/collections/vector/elements.h"
#include "vm/errors.h"
#include "vm/runtime.h"

namespace avm2::builtins::vectors {

inline constexpr std::int32_t kToTheEnd = std::numeric_limits<std::int32_t>::max();
inline constexpr int kFirstSwfWithOrderedConcat = 11;
inline constexpr int kFirstSwfWithMapResult = 13;

template <class T>
struct Methods {
  using Vector = vm::Vector<T>;
  static constexpr bool kHoldsValues = std::is_same_v<T, Value>;
  // How an element appears in a signature. Vector.<*> declares it as Object.
  using Declared = std::conditional_t<kHoldsValues, ObjectValue, T>;

  static Value construct(vm::ClassObject& self, Args args) {
    if (args.size() > 2) return self.construct_ordinarily(args);
    Vector& vector = create(self);
    initialize(vector, args.empty() ? 0 : vm::to_uint32(args[0]), args.size() > 1 && vm::to_boolean(args[1]));
    return &vector;
  }

  static void initialize(Vector& vector, std::uint32_t length, bool is_fixed) {
    if (length > 0) set_length(vector, length);
    vector.is_fixed = is_fixed;
  }

  // `Vector.<T>(source)`.
  static Value convert(vm::ClassObject& self, Args args) {
    if (args.size() != 1) {
      vm::throw_error(vm::kArgumentError, vm::ErrorCode::CoercionArgumentCount, {std::to_string(args.size())});
    }
    if (vm::is_type(args[0], self.instance_type())) return args[0];
    auto* source = vm::cast<vm::Object>(args[0]);
    if (source == nullptr) {
      vm::throw_error(vm::kTypeError, vm::ErrorCode::CoercionFailed,
                      {vm::describe(args[0]), verifier::to_string(self.instance_type())});
    }
    const std::uint32_t length = sequences::length_of(*source);
    Vector& vector = create(self);
    vector.elements.reserve(length);
    for (std::uint32_t i = 0; i < length; ++i) {
      vector.elements.push_back(to_element(vector, sequences::element(*source, i)));
    }
    return &vector;
  }

  static std::uint32_t length(Vector& vector) { return vector.elements.size(); }
  static bool fixed(Vector& vector) { return vector.is_fixed; }
  static void set_fixed(Vector& vector, bool is_fixed) { vector.is_fixed = is_fixed; }

  static void set_length(Vector& vector, std::uint32_t length) {
    check_resizable(vector);
    vector.elements.resize(length);
  }

  static std::uint32_t push(Vector& vector, Args items) {
    check_resizable(vector);
    for (const Value item : items) vector.elements.push_back(to_element(vector, item));
    return length(vector);
  }

  static T pop(Vector& vector) {
    check_resizable(vector);
    return vector.elements.empty() ? nothing() : vector.elements.pop_back();
  }

  static T shift(Vector& vector) {
    check_resizable(vector);
    return vector.elements.empty() ? nothing() : take(vector, 0);
  }

  static std::uint32_t unshift(Vector& vector, Args items) {
    check_resizable(vector);
    replace(vector, 0, 0, items);
    return length(vector);
  }

  static void insert_at(Vector& vector, std::int32_t index, Declared item) {
    auto element = std::bit_cast<T>(item);
    if constexpr (kHoldsValues) element = to_element(vector, element);
    check_resizable(vector);
    sequences::splice<T>(vector.elements, position(vector, index), 0, {&element, 1});
  }

  static Declared remove_at(Vector& vector, std::int32_t index) {
    check_resizable(vector);
    // Vector.<uint> alone declares the index as a uint, which changes nothing: Flash reads it as signed there too.
    T element = take(vector, index < 0 ? position(vector, index) : index);
    if constexpr (kHoldsValues) element = element.is_undefined() ? Value::null() : element;
    return std::bit_cast<Declared>(element);
  }

  // Flash lets this change the length of a fixed vector.
  static Vector* splice(Vector& vector, double start, double count, Args items) {
    const std::uint32_t from = position(vector, start);
    const std::uint32_t removed_count = sequences::clamp_position(count, length(vector) - from);
    Vector* removed = copy(vector, from, from + removed_count);
    replace(vector, from, removed_count, items);
    return removed;
  }

  static Vector* reverse(Vector& vector) {
    std::reverse(vector.elements.begin(), vector.elements.end());
    return &vector;
  }

  static Vector* sort(Vector& vector, Value order) {
    generic_sort(vector, order);
    return &vector;
  }
  static Value generic_sort(Vector& vector, Value order) { return sorting::sort(&vector, {&order, 1}); }

  static Vector* slice(Vector& vector, double start, double end) {
    const std::uint32_t from = position(vector, start);
    return copy(vector, from, std::max(from, position(vector, end)));
  }
  static Vector* generic_slice(Vector& vector, Value start, Value end) {
    const double from = vm::to_number(start);
    return slice(vector, from, end.is_nullish() ? kToTheEnd : vm::to_number(end));
  }

  static Vector* concat(Vector& vector, Args others) {
    const bool reverses_arguments = others.size() > 1 && vm::runtime().swf_version() < kFirstSwfWithOrderedConcat;
    Vector* result = copy(vector, 0, length(vector));
    for (const Value other : others) {
      const Value checked = vm::coerce(other, vm::builtin_class(Vector::kClass).instance_type());
      if (checked.is_null()) vm::throw_nullish(checked);
      const Vector& source = *checked.as<Vector>();
      const std::uint32_t place = reverses_arguments ? std::min(length(vector), length(*result)) : length(*result);
      if constexpr (kHoldsValues) {
        if (&source.type() != &vector.type()) {
          replace(*result, place, 0, source.elements.span());
          continue;
        }
      }
      result->elements.insert(place, source.elements.span());
    }
    return result;
  }

  static double index_of(Vector& vector, Declared item, double from) {
    const std::uint32_t start = position(vector, from);
    const std::span<const T> searched = vector.elements.span().subspan(start);
    if constexpr (kHoldsValues) {
      const std::int32_t found = sequences::find_first(searched, item.value);
      return found < 0 ? -1.0 : start + found;
    } else {
      const auto found = std::find(searched.begin(), searched.end(), item);
      return found == searched.end() ? -1.0 : static_cast<double>(start + (found - searched.begin()));
    }
  }

  static double last_index_of(Vector& vector, Declared item, double from) {
    const std::span<const T> searched =
        vector.elements.span().first(std::min(position(vector, from) + 1, length(vector)));
    if constexpr (kHoldsValues) {
      return sequences::find_last(searched, item.value);
    } else {
      return static_cast<double>(searched.rend() - std::find(searched.rbegin(), searched.rend(), item) - 1);
    }
  }
  static double generic_last_index_of(Vector& vector, Declared item, Value from) {
    return last_index_of(vector, item, from.is_nullish() ? kToTheEnd : vm::to_number(from));
  }

  static vm::String* join(Vector& vector, vm::String* separator) {
    vm::runtime().check_native_stack();
    const vm::String* between = vm::to_string(separator);
    vm::StringBuilder text;
    for (std::uint32_t i = 0, count = length(vector); i < count; ++i) {
      if (i > 0) text.append(*between);
      text.append(*vm::to_string(to_value(element_at(vector, i))));
    }
    return text.finish();
  }
  static vm::String* generic_join(Vector& vector, vm::String* separator) {
    return separator != nullptr ? join(vector, separator) : to_string(vector);
  }
  static vm::String* to_string(Vector& vector) { return join(vector, vm::String::from_unit(u',')); }
  static vm::String* to_locale_string(Vector& vector) { return sequences::to_locale_string(vector); }

  static bool every(Vector& vector, vm::Function* callback, ObjectValue receiver) {
    return sequences::every(&vector, callback, receiver.value);
  }
  static bool some(Vector& vector, vm::Function* callback, ObjectValue receiver) {
    return sequences::some(&vector, callback, receiver.value);
  }
  static void for_each(Vector& vector, vm::Function* callback, ObjectValue receiver) {
    sequences::for_each(&vector, callback, receiver.value);
  }

  static Vector* filter(Vector& vector, vm::Function* callback, ObjectValue receiver) {
    Vector* result = copy(vector, 0, 0);
    for (std::uint32_t i = 0, count = length(vector); callback != nullptr && i < count; ++i) {
      const T element = element_at(vector, i);
      const Value answer = sequences::call_back(*callback, receiver.value, to_value(element), i, vector);
      if (sequences::is_true(answer)) result->elements.push_back(element);
    }
    return result;
  }

  static Value generic_map(Vector& vector, vm::Function* callback, ObjectValue receiver) {
    Vector& result = *copy(vector, 0, 0);
    set_length(result, length(vector));
    for (std::uint32_t i = 0; callback != nullptr && i < length(result); ++i) {
      const Value item = to_value(element_at(vector, i));
      result.elements[i] = to_element(result, sequences::call_back(*callback, receiver.value, item, i, vector));
    }
    return &result;
  }
  // Flash once dropped the result.
  static Value map(Vector& vector, vm::Function* callback, ObjectValue receiver) {
    const Value result = generic_map(vector, callback, receiver);
    return vm::runtime().swf_version() >= kFirstSwfWithMapResult ? result : Value::undefined();
  }

 private:
  static Vector& create(vm::ClassObject& type) {
    return *static_cast<Vector*>(vm::instantiate(*type.instances->shape));
  }

  static Vector* copy(Vector& vector, std::uint32_t from, std::uint32_t to) {
    auto* result = static_cast<Vector*>(vm::instantiate(*vector.shape->vtable->shape));
    result->elements.append(vector.elements.span().subspan(from, to - from));
    return result;
  }

  static void check_resizable(const Vector& vector) {
    if (vector.is_fixed) vm::throw_error(vm::kRangeError, vm::ErrorCode::FixedVector);
  }

  static std::uint32_t position(Vector& vector, double relative) {
    return sequences::clamp_position(relative, length(vector));
  }

  // What an empty vector pops.
  static T nothing() {
    if constexpr (kHoldsValues) return Value::undefined();
    return {};
  }

  static T take(Vector& vector, std::uint32_t index) {
    const T element = element_at(vector, index);
    if (index == 0) {
      vector.elements.erase(0, 1);
    } else {
      sequences::splice<T>(vector.elements, index, 1, {});
    }
    return element;
  }

  static void replace(Vector& vector, std::uint32_t start, std::uint32_t count, Args items) {
    constexpr std::size_t kUsualCount = 4;
    std::array<T, kUsualCount> few{};
    const std::span<T> converted(items.size() <= kUsualCount ? few.data() : vm::create_array<T>(items.size()),
                                 items.size());
    std::transform(items.begin(), items.end(), converted.begin(), [&](Value item) { return to_element(vector, item); });
    // A conversion may have shortened the vector.
    start = std::min(start, length(vector));
    sequences::splice<T>(vector.elements, start, std::min(count, length(vector) - start), converted);
  }
};

}  // namespace avm2::builtins::vectors
