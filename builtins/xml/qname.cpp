// The class QName.
#include "builtins/core/error.h"
#include "builtins/xml/declarations.h"
#include "builtins/xml/names.h"
#include "vm/runtime.h"

namespace avm2::builtins::xml {
namespace {

// Null for "*".
String* to_local_part(Value value) {
  if (const auto* name = vm::cast<QName>(value)) return name->local;
  if (value.is_undefined()) return String::empty();
  String* text = vm::to_string(value);
  return text->equals("*") ? nullptr : text;
}

Value construct(vm::ClassObject& /*self*/, Args args) {
  if (args.size() < 2) return &to_qname(args.empty() ? Value::undefined() : args[0]);
  if (args[0].is_undefined()) {
    const QName& name = to_qname(args[1]);
    return &new_qname(name.ns, name.local, name.is_attribute);
  }
  Namespace* ns = args[0].is_null() ? nullptr : &to_namespace(args[0]);
  return &new_qname(ns, to_local_part(args[1]));
}

// For its signature alone: construct() makes every instance.
void initialize(QName& /*self*/, Value /*ns*/, Value /*name*/) {}

String* local_part(QName& self) { return &local_name(self); }

Value uri(QName& self) { return self.ns != nullptr ? self.ns->uri : nullptr; }

QName* value_of(QName& self) { return &self; }

// Flash marks the version of an API by a private-use character at the end of its URI.
std::uint32_t length_without_version(const String& uri) {
  const char16_t last = uri.length() > 0 ? uri.at(uri.length() - 1) : u'\0';
  return uri.length() - (last >= 0xe000 && last <= 0xf8ff ? 1 : 0);
}

String* to_text(QName& self) {
  vm::StringBuilder text;
  if (self.ns == nullptr) {
    text.append("*");
  } else {
    const std::uint32_t length = length_without_version(*self.ns->uri);
    if (length == 0) return &local_name(self);
    text.append(*self.ns->uri, 0, length);
  }
  text.append("::");
  text.append(local_name(self));
  return text.finish();
}

String* prototype_to_text(Value self) {
  if (auto* name = vm::cast<QName>(self)) return to_text(*name);
  if (self.is(&vm::builtin_class(QName::kClass).instance_prototype())) return String::empty();
  throw_incompatible_receiver("QName.prototype.toString");
}

// Flash enumerates the two names in one order and their values in the other.
class QNameBehavior final : public vm::Behavior {
 public:
  std::uint32_t next(vm::Object& /*object*/, std::uint32_t cursor) const override {
    return cursor < 2 ? cursor + 1 : 0;
  }

  Value name_at(vm::Object& /*object*/, std::uint32_t cursor) const override {
    if (cursor != 1 && cursor != 2) return Value::null();
    return vm::runtime().string(cursor == 1 ? "uri" : "localName");
  }

  Value value_at(vm::Object& object, std::uint32_t cursor) const override {
    auto& name = static_cast<QName&>(object);
    if (cursor == 1) return &local_name(name);
    return cursor == 2 ? uri(name) : Value::null();
  }
};

constexpr QNameBehavior kBehavior;

}  // namespace

QName& new_qname(Namespace* ns, String* local, bool is_attribute) {
  QName& name = *vm::make<QName>();
  name.ns = ns;
  name.local = local;
  name.is_attribute = is_attribute;
  return name;
}

QName& to_qname(Value value) {
  if (auto* already = vm::cast<QName>(value)) return *already;
  String* local = to_local_part(value);
  return new_qname(local != nullptr ? &default_namespace() : nullptr, local);
}

String& local_name(const QName& name) { return name.local != nullptr ? *name.local : *String::from_unit(u'*'); }

void declare_qname(Declaration& klass) {
  klass.is_final();
  klass.instances<QName>(&kBehavior);
  klass.native_class().call = construct;
  klass.native_class().construct = construct;
  klass.untyped_static_constant("length", 2);
  klass.constructor<&initialize>({kUndefined, kUndefined});
  klass.getter<&local_part>("localName");
  klass.getter<&uri>("uri");
  klass.method<&value_of>({kAs3, "valueOf"});
  klass.method<&to_text>({kAs3, "toString"});
  klass.prototype<&prototype_to_text>("toString");
}

}  // namespace avm2::builtins::xml
