// The class Namespace.
#include "builtins/xml/declarations.h"
#include "builtins/xml/names.h"
#include "vm/errors.h"
#include "vm/runtime.h"

namespace avm2::builtins::xml {
namespace {

String& uri_of(Value value) {
  const auto* name = vm::cast<QName>(value);
  return name != nullptr && name->ns != nullptr ? *name->ns->uri : *vm::to_string(value);
}

Namespace& from_prefix_and_uri(Value prefix, Value uri) {
  String& prefix_text = *vm::to_string(prefix);
  String& uri_text = uri_of(uri);
  if (uri_text.length() == 0 && prefix_text.length() > 0) {
    vm::throw_error(vm::kTypeError, vm::ErrorCode::PrefixWithoutNamespace, {prefix_text.utf8()});
  }
  return prefix.is_nullish() ? unprefixed_namespace(uri_text) : prefixed_namespace(prefix_text, uri_text);
}

Value construct(vm::ClassObject& /*self*/, Args args) {
  if (args.empty()) return &unprefixed_namespace(*String::empty());
  if (args.size() > 1) return &from_prefix_and_uri(args[0], args[1]);
  const auto* original = vm::cast<Namespace>(args[0]);
  return original != nullptr ? Namespace::create(*original->uri, original->prefix) : &to_namespace(args[0]);
}

Value call(vm::ClassObject& self, Args args) {
  return args.size() == 1 ? &to_namespace(args[0]) : construct(self, args);
}

// For its signature alone: construct() makes every instance.
void initialize(Namespace& /*self*/, Value /*prefix*/, Value /*uri*/) {}

Value prefix(Namespace& self) { return self.prefix; }

String* uri(Namespace& self) { return self.uri; }

String* prototype_uri(Value self) {
  if (self.is(&vm::builtin_class(Namespace::kClass).instance_prototype())) return String::empty();
  return detail::check_receiver(self, Namespace::kClass).as<Namespace>()->uri;
}

}  // namespace

Namespace& public_namespace() { return *vm::runtime().namespace_value(*vm::runtime().public_namespace); }

Namespace& default_namespace() {
  Namespace* chosen = vm::runtime().default_xml_namespace();
  return chosen != nullptr ? *chosen : public_namespace();
}

Namespace& unprefixed_namespace(String& uri) {
  return *Namespace::create(uri, uri.length() == 0 ? Value(&uri) : Value::undefined());
}

Namespace& prefixed_namespace(String& prefix, String& uri) {
  return prefix.length() == 0 || is_xml_name(prefix) ? *Namespace::create(uri, &prefix) : unprefixed_namespace(uri);
}

Namespace& to_namespace(Value value) {
  auto* already = vm::cast<Namespace>(value);
  return already != nullptr ? *already : unprefixed_namespace(uri_of(value));
}

void declare_namespace(Declaration& klass) {
  klass.is_final();
  klass.instances<Namespace>();
  klass.native_class().call = call;
  klass.native_class().construct = construct;
  klass.untyped_static_constant("length", 2);
  klass.constructor<&initialize>({kUndefined, kUndefined});
  klass.getter<&prefix>("prefix");
  klass.getter<&uri>("uri");
  for (const char* name : {"toString", "valueOf"}) {
    klass.method<&uri>({kAs3, name});
    klass.prototype<&prototype_uri>(name);
  }
}

}  // namespace avm2::builtins::xml
