#include "vm/errors.h"

#include "vm/conversions.h"
#include "vm/runtime.h"
#include "vm/tables.h"

namespace avm2::vm {
namespace {

// Making an error takes some C++ stack, even when the error is that there is none left.
class UncheckedStack {
 public:
  UncheckedStack() : limit_(std::exchange(runtime().native_stack_limit, 0)) {}
  ~UncheckedStack() { runtime().native_stack_limit = limit_; }
  UncheckedStack(const UncheckedStack&) = delete;
  UncheckedStack& operator=(const UncheckedStack&) = delete;

 private:
  std::uintptr_t limit_;
};

constexpr ClassName kMemoryError{"flash.errors", "MemoryError"};

Error* construct_error(const ClassName& error_class, ErrorCode code, std::span<const std::string> arguments,
                       const std::string& remark = {}) {
  const UncheckedStack unchecked;
  const Value message = String::from_utf8(abc::format_message(code, arguments) + remark);
  return construct(&builtin_class(error_class), {message, Value::integer(static_cast<int>(code))}).as<Error>();
}

const ClassName& class_name(verifier::ErrorClass error_class) {
  if (error_class == verifier::ErrorClass::VerifyError) return kVerifyError;
  return error_class == verifier::ErrorClass::TypeError ? kTypeError : kReferenceError;
}

}  // namespace

Error* new_error(const ClassName& error_class, ErrorCode code, std::initializer_list<std::string> arguments) {
  return construct_error(error_class, code, {arguments.begin(), arguments.size()});
}

Error* nullish_error(Value value) {
  return new_error(kTypeError, value.is_undefined() ? ErrorCode::UndefinedReference : ErrorCode::NullReference);
}

void throw_value(Value value) {
  runtime().in_flight = value;
  throw Thrown{value};
}

void throw_error(const ClassName& error_class, ErrorCode code, std::initializer_list<std::string> arguments) {
  throw_value(new_error(error_class, code, arguments));
}

void throw_rejection(const verifier::Diagnostic& diagnostic) {
  Error* error = construct_error(class_name(diagnostic.error_class), diagnostic.code, diagnostic.arguments,
                                 diagnostic.limit_remark());
  // A bad method is rejected at each call, and its diagnostic need be kept only once.
  auto& kept = runtime().tables->diagnostics;
  const auto known = std::find_if(kept.begin(), kept.end(), [&](const verifier::Diagnostic& other) {
    return other.method == diagnostic.method && other.code == diagnostic.code && other.offset == diagnostic.offset &&
           other.arguments == diagnostic.arguments;
  });
  error->diagnostic = known != kept.end() ? &*known : &kept.emplace_back(diagnostic);
  throw_value(error);
}

void throw_nullish(Value value) { throw_value(nullish_error(value)); }

void throw_stack_overflow() {
  runtime().heed_interrupt();
  throw_error(Error::kClass, ErrorCode::StackOverflow);
}

void throw_past_limit(ErrorCode code, std::string_view what) {
  const ClassName& error_class = code == ErrorCode::OutOfMemory ? kMemoryError : Error::kClass;
  throw_value(construct_error(error_class, code, {}, " This is a limit of avm2: " + std::string(what)));
}

void throw_too_long() {
  throw_past_limit(ErrorCode::OutOfMemory, std::to_string(String::kMaxLength) + " units in a string.");
}

void throw_too_many_elements() { throw_past_limit(ErrorCode::OutOfMemory, "2 GiB in one array, vector or ByteArray."); }

void throw_too_large() { throw_error(kMemoryError, ErrorCode::OutOfMemory); }

std::string describe(Value value) {
  if (const auto* text = cast<String>(value)) return '"' + text->utf8() + '"';
  const Object* object = cast<Object>(value);
  if (object == nullptr) return to_string(value)->utf8();
  if (cast<ClassObject>(value) != nullptr) return qualified_name(object->type());
  if (const auto* function = cast<Function>(value); function != nullptr && !function->is_method()) {
    return "Function-" + std::to_string(function->routine->method->index);
  }
  // Flash prints an address here. A constant keeps a program's output the same from run to run.
  return (object->shape->kind == Kind::Array ? "[]" : qualified_name(object->type())) + "@00000000";
}

}  // namespace avm2::vm
