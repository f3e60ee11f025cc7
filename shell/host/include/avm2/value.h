// The values that pass between a host and ActionScript. The CMake target is avm2::runtime.
#pragma once

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>
#include <variant>
#include <vector>

namespace avm2 {

namespace embed {
struct Access;

template <class T>
concept Numeric = std::is_arithmetic_v<T> && !std::same_as<T, bool> && !std::same_as<T, char>;
}  // namespace embed

class Value;

// A handle to an object, array, function or class, which keeps it from being collected.
//
// A handle may be stored anywhere, and copied, compared and destroyed on any thread, even after its runtime is gone.
// The other members are calls into the runtime, and throw what Runtime's do.
class Object {
 public:
  // There is no move, which would leave an empty one behind.
  Object(const Object&) = default;
  Object& operator=(const Object&) = default;

  // `object[key]` and `object[key] = value`.
  [[nodiscard]] Value get(const Value& key) const;
  void set(const Value& key, const Value& value) const;
  // `object.method(arguments)`, for a public method.
  Value call(std::string_view method, const std::vector<Value>& arguments) const;
  Value call(std::string_view method) const;
  // `object(arguments)`, for a function.
  Value invoke(const std::vector<Value>& arguments) const;
  Value invoke() const;

  [[nodiscard]] std::string class_name() const;  // As getQualifiedClassName gives it.
  [[nodiscard]] std::string to_string() const;   // `String(object)`.

  // Whether both are handles to one object.
  bool operator==(const Object& other) const;

 private:
  friend embed::Access;
  struct Impl;

  explicit Object(std::shared_ptr<const Impl> impl);

  std::shared_ptr<const Impl> impl_;
};

// A copy of a primitive, or a handle. Strings are UTF-8, and `int`, `uint` and `Number` are all doubles.
class Value {
 public:
  Value() = default;  // `undefined`.
  Value(std::nullptr_t) : content_(nullptr) {}
  template <std::same_as<bool> Bool>  // A template, so that no pointer passes for one.
  Value(Bool truth) : content_(truth) {}
  template <embed::Numeric Number>
  Value(Number number) : content_(static_cast<double>(number)) {}
  Value(const char* text) : Value(text != nullptr ? Value(std::string(text)) : Value(nullptr)) {}
  Value(std::string_view text) : content_(std::string(text)) {}
  Value(std::string text) : content_(std::move(text)) {}
  Value(const Object& object) : content_(object) {}

  [[nodiscard]] bool is_undefined() const { return std::holds_alternative<std::monostate>(content_); }
  [[nodiscard]] bool is_null() const { return std::holds_alternative<std::nullptr_t>(content_); }
  [[nodiscard]] bool is_bool() const { return std::holds_alternative<bool>(content_); }
  [[nodiscard]] bool is_number() const { return std::holds_alternative<double>(content_); }
  [[nodiscard]] bool is_string() const { return std::holds_alternative<std::string>(content_); }
  [[nodiscard]] bool is_object() const { return std::holds_alternative<Object>(content_); }

  // These convert nothing. For a value of another kind they throw a ScriptError, TypeError #1034, so a native function
  // that is given a wrong argument fails in a way that the program can catch.
  [[nodiscard]] bool as_bool() const;
  [[nodiscard]] double as_number() const;
  [[nodiscard]] std::int32_t as_int() const;  // A number, truncated and wrapped as by `int(x)`.
  [[nodiscard]] std::string as_string() const;
  [[nodiscard]] Object as_object() const;

  // The same kind and content. NaN equals nothing.
  bool operator==(const Value& other) const { return content_ == other.content_; }

 private:
  std::variant<std::monostate, std::nullptr_t, bool, double, std::string, Object> content_;
};

// What a program passes to a native function. One that it left out is `undefined`.
class Arguments {
 public:
  explicit Arguments(std::vector<Value> values) : values_(std::move(values)) {}

  const Value& operator[](std::size_t index) const { return index < size() ? values_[index] : missing_; }
  [[nodiscard]] std::size_t size() const { return values_.size(); }
  [[nodiscard]] auto begin() const { return values_.begin(); }
  [[nodiscard]] auto end() const { return values_.end(); }

 private:
  std::vector<Value> values_;
  Value missing_;
};

}  // namespace avm2
