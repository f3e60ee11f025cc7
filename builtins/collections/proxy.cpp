// flash.utils.Proxy, whose subclasses answer for every name that they do not declare.
#include <array>

#include "builtins/collections/declarations.h"
#include "builtins/error_classes.h"
#include "vm/errors.h"
#include "vm/runtime.h"

namespace avm2::builtins {
namespace {

using vm::ErrorCode;
using vm::Key;
using vm::Name;
using vm::Object;

constexpr std::string_view kFlashProxy = "http://www.adobe.com/2006/actionscript/flash/proxy";

struct Proxy : Object {
  static constexpr vm::Kind kKind = vm::Kind::Proxy;
};

enum Trap : std::uint8_t { Get, Set, Call, Has, Delete, Descendants, NextIndex, NextName, NextValue };

constexpr auto kTrapNames =
    std::to_array<std::string_view>({"getProperty", "setProperty", "callProperty", "hasProperty", "deleteProperty",
                                     "getDescendants", "nextNameIndex", "nextName", "nextValue"});

// Where each trap lies in the table of methods, in Proxy and so in its subclasses.
struct TrapPlaces {
  std::array<std::uint32_t, kTrapNames.size()> method{};
};

void find_traps(vm::ClassObject& proxy) {
  verifier::NameTable& names = vm::runtime().domain.names();
  for (std::size_t i = 0; i < kTrapNames.size(); ++i) {
    const verifier::QualifiedName name{names.package(kFlashProxy), names.symbol(kTrapNames[i])};
    vm::runtime().state<TrapPlaces>().method[i] = proxy.instance_type().find(name).index;
  }
}

Value spring(Object& proxy, Trap trap, Args args) {
  return vm::invoke(*proxy.shape->methods[vm::runtime().state<TrapPlaces>().method[trap]], &proxy, args);
}

Value spring(Object& proxy, Trap trap, Value argument) { return spring(proxy, trap, {&argument, 1}); }

// A set of open namespaces appears as the public one.
Value qname_of(const Name& name) {
  auto* qname = vm::make<vm::QName>();
  vm::Runtime& runtime = vm::runtime();
  if (!name.namespaces.empty()) {
    qname->ns = runtime.namespace_value(name.namespaces.size() == 1 ? *name.namespaces[0] : *runtime.public_namespace);
  }
  if (name.namespaces.size() > 1) qname->open_name = vm::create<verifier::Name>(name);
  qname->local = name.text;
  qname->is_attribute = name.is_attribute;
  return qname;
}

Value text_of(Key key) { return vm::to_string(key.value()); }
Value as_int(std::uint32_t cursor) { return Value::integer(static_cast<std::int32_t>(cursor)); }

class ProxyBehavior final : public vm::Behavior {
 public:
  constexpr ProxyBehavior() : Behavior({.answers_names = true}) {}

  Value get(Object& proxy, const Name& name) const override { return spring(proxy, Get, qname_of(name)); }
  void set(Object& proxy, const Name& name, Value value) const override {
    spring(proxy, Set, std::array{qname_of(name), value});
  }
  bool has(Object& proxy, const Name& name) const override { return spring(proxy, Has, qname_of(name)).as_boolean(); }
  bool remove(Object& proxy, const Name& name) const override {
    return spring(proxy, Delete, qname_of(name)).as_boolean();
  }

  Value get_key(Object& proxy, Key key) const override { return spring(proxy, Get, text_of(key)); }
  void set_key(Object& proxy, Key key, Value value) const override {
    spring(proxy, Set, std::array{text_of(key), value});
  }
  bool has_key(Object& proxy, Key key) const override { return spring(proxy, Has, text_of(key)).as_boolean(); }
  bool remove_key(Object& proxy, Key key) const override { return spring(proxy, Delete, text_of(key)).as_boolean(); }

  Value call(Object& proxy, const Name& name, Args args) const override {
    vm::Buffer<Value> all;
    all.push_back(qname_of(name));
    all.append(args);
    return spring(proxy, Call, all.span());
  }
  Value descendants(Object& proxy, const Name& name) const override {
    return spring(proxy, Descendants, qname_of(name));
  }

  std::uint32_t next(Object& proxy, std::uint32_t cursor) const override {
    return vm::to_uint32(spring(proxy, NextIndex, as_int(cursor)));
  }
  Value name_at(Object& proxy, std::uint32_t cursor) const override { return spring(proxy, NextName, as_int(cursor)); }
  Value value_at(Object& proxy, std::uint32_t cursor) const override {
    return spring(proxy, NextValue, as_int(cursor));
  }
};

constexpr ProxyBehavior kBehavior;

// A trap that the subclass has not overridden.
template <ErrorCode kCode, class Result, class... Parameters>
Result refuse(Proxy& /*proxy*/, Parameters... /*arguments*/) {
  vm::throw_error(kIllegalOperationError, kCode);
}

bool is_attribute(Proxy& /*proxy*/, Value name) {
  const auto* qname = vm::cast<vm::QName>(name);
  return qname != nullptr && qname->is_attribute;
}

}  // namespace

void declare_proxy(Declaration& proxy) {
  const auto name = [](Trap trap) { return MemberName(kFlashProxy, kTrapNames[trap]); };
  proxy.instances<Proxy>(&kBehavior);
  proxy.native_class().setup = &find_traps;
  proxy.method<&refuse<ErrorCode::ProxyGetProperty, Value, Value>>(name(Get));
  proxy.method<&refuse<ErrorCode::ProxySetProperty, void, Value, Value>>(name(Set));
  proxy.method<&refuse<ErrorCode::ProxyCallProperty, Value, Value, Args>>(name(Call));
  proxy.method<&refuse<ErrorCode::ProxyHasProperty, bool, Value>>(name(Has));
  proxy.method<&refuse<ErrorCode::ProxyDeleteProperty, bool, Value>>(name(Delete));
  proxy.method<&refuse<ErrorCode::ProxyGetDescendants, Value, Value>>(name(Descendants));
  proxy.method<&refuse<ErrorCode::ProxyNextNameIndex, std::int32_t, std::int32_t>>(name(NextIndex));
  proxy.method<&refuse<ErrorCode::ProxyNextName, vm::String*, std::int32_t>>(name(NextName));
  proxy.method<&refuse<ErrorCode::ProxyNextValue, Value, std::int32_t>>(name(NextValue));
  proxy.method<&is_attribute>({kFlashProxy, "isAttribute"});
}

void declare_flash_proxy(Declaration& flash_proxy) { flash_proxy.namespace_constant(kFlashProxy); }

}  // namespace avm2::builtins
