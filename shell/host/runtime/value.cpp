// The public Object and Value.
#include "avm2/value.h"

#include "builtins/core/reflection.h"
#include "shell/host/runtime/session.h"
#include "vm/conversions.h"
#include "vm/objects/properties.h"

namespace avm2 {
namespace {

using embed::Session;

template <class Action>
auto enter(const std::weak_ptr<Session>& owner, const Action& action) {
  const std::shared_ptr<Session> session = owner.lock();
  if (session == nullptr) throw UsageError("this avm2::Object belongs to a runtime that has been destroyed");
  return session->enter(action);
}

const char* kind_of(const Value& value) {
  if (value.is_undefined()) return "undefined";
  if (value.is_null()) return "null";
  if (value.is_bool()) return "Boolean";
  if (value.is_number()) return "Number";
  return value.is_string() ? "String" : "Object";
}

void expect(bool is_right, const Value& value, const char* wanted) {
  if (is_right) return;
  constexpr auto kCoercionFailed = abc::ErrorCode::CoercionFailed;
  const std::vector<std::string> names{kind_of(value), wanted};
  throw ScriptError("TypeError", abc::format_message(kCoercionFailed, names), static_cast<int>(kCoercionFailed));
}

}  // namespace

Object::Object(std::shared_ptr<const Impl> impl) : impl_(std::move(impl)) {}

// Each takes a copy of the pointer first, since the program may make the host drop this handle.
Value Object::get(const Value& key) const {
  return enter(impl_->session, [&, self = impl_](Session& session) {
    return session.to_host(vm::get_element(self->value, session.from_host(key)));
  });
}

void Object::set(const Value& key, const Value& value) const {
  enter(impl_->session, [&, self = impl_](Session& session) {
    vm::set_element(self->value, session.from_host(key), session.from_host(value));
  });
}

Value Object::call(std::string_view method, const std::vector<Value>& arguments) const {
  return enter(impl_->session, [&, self = impl_](Session& session) {
    const vm::Name name = vm::Name::of(*vm::String::from_utf8(method));
    return session.to_host(vm::call_property(self->value, name, session.from_host(arguments)));
  });
}

Value Object::invoke(const std::vector<Value>& arguments) const {
  return enter(impl_->session, [&, self = impl_](Session& session) {
    return session.to_host(vm::call(self->value, vm::Value::null(), session.from_host(arguments)));
  });
}

Value Object::call(std::string_view method) const { return call(method, {}); }
Value Object::invoke() const { return invoke({}); }

std::string Object::class_name() const {
  return enter(impl_->session, [&](Session& /*session*/) {
    const vm::Type& type = builtins::reflected_type(impl_->value);
    return qualified_name(type.instance != nullptr ? *type.instance : type);
  });
}

std::string Object::to_string() const {
  return enter(impl_->session, [self = impl_](Session& /*session*/) { return vm::to_string(self->value)->utf8(); });
}

bool Object::operator==(const Object& other) const {
  return impl_->roots == other.impl_->roots && impl_->value.is(other.impl_->value);
}

bool Value::as_bool() const {
  expect(is_bool(), *this, "Boolean");
  return std::get<bool>(content_);
}

double Value::as_number() const {
  expect(is_number(), *this, "Number");
  return std::get<double>(content_);
}

std::int32_t Value::as_int() const { return vm::to_int32(as_number()); }

std::string Value::as_string() const {
  expect(is_string(), *this, "String");
  return std::get<std::string>(content_);
}

Object Value::as_object() const {
  expect(is_object(), *this, "Object");
  return std::get<Object>(content_);
}

}  // namespace avm2
