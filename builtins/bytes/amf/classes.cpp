// What AMF knows of classes, and the parts of flash.net by which programs tell it.
#include "builtins/bytes/amf/classes.h"

#include <algorithm>

#include "builtins/bytes/byte_array.h"
#include "builtins/bytes/data_stream.h"
#include "builtins/bytes/declarations.h"
#include "builtins/checks.h"
#include "builtins/core/error.h"
#include "builtins/key_map.h"
#include "builtins/members.h"
#include "builtins/text/date/date.h"
#include "builtins/xml/parser.h"
#include "vm/objects/properties.h"
#include "vm/runtime.h"

namespace avm2::builtins {
namespace amf {
namespace {

using vm::ClassObject;
using vm::Key;
using vm::String;

struct Registry {
  vm::Buffer<KeyMap*> classes_by_domain;  // By AppDomain::id, and then by alias.
  KeyMap latest_class_by_alias;           // Of any domain.
  vm::Buffer<String*> alias_by_type;      // By Type::id.
  Value property_writer;
};

Registry& registry() { return vm::runtime().state<Registry>(); }

Key checked_alias(String* alias) {
  if (non_null(alias, "aliasName").length() == 0) {
    vm::throw_error(vm::kArgumentError, vm::ErrorCode::EmptyParameter, {"aliasName"});
  }
  return Key::of(*alias);
}

void set_alias(const ClassObject& type, String* alias) {
  vm::Buffer<String*>& aliases = registry().alias_by_type;
  const std::uint32_t id = type.instance_type().id;
  if (id >= aliases.size()) aliases.resize(id + 1);
  aliases[id] = alias;
}

KeyMap& aliases_of(const verifier::AppDomain& domain) {
  vm::Buffer<KeyMap*>& all = registry().classes_by_domain;
  if (domain.id >= all.size()) all.resize(domain.id + 1);
  if (all[domain.id] == nullptr) {
    auto* fresh = vm::create<KeyMap>();
    all[domain.id] = fresh;
  }
  return *all[domain.id];
}

// Unlike a definition, the caller's own domain comes before its parents. Failing those, any domain will do.
const Value* find_alias(Key alias) {
  for (const auto* domain = &vm::runtime().calling_app_domain(); domain != nullptr; domain = domain->parent) {
    if (const Value* found = aliases_of(*domain).find(alias)) return found;
  }
  return registry().latest_class_by_alias.find(alias);
}

void register_alias(String* alias, ClassObject* type) {
  non_null(type, "classObject");
  const Key key = checked_alias(alias);
  KeyMap& own = aliases_of(vm::runtime().calling_app_domain());
  if (const Value* earlier = own.find(key)) set_alias(*earlier->as<ClassObject>(), nullptr);
  for (KeyMap* classes : {&own, &registry().latest_class_by_alias}) {
    if (Value* earlier = classes->find(key)) {
      *earlier = type;
    } else {
      classes->add(key, type);
    }
  }
  set_alias(*type, alias);
}

ClassObject* class_by_alias(String* alias) {
  const Value* found = find_alias(checked_alias(alias));
  if (found == nullptr) vm::throw_error(vm::kReferenceError, vm::ErrorCode::ClassNotFound, {alias->utf8()});
  return found->as<ClassObject>();
}

void set_property_writer(Value writer) { registry().property_writer = writer; }

// Flash's order follows its hash tables. This one does not depend on the compiler, and is Flash's for an Error.
void sort_members(const vm::Type& declarer, std::span<String*> members) {
  std::sort(members.begin(), members.end(), [](String* left, String* right) { return left->compare(*right) < 0; });
  if (&declarer == &vm::builtin_class(vm::Error::kClass).instance_type()) std::reverse(members.begin(), members.end());
}

// An interface's method has a signature and no code.
template <class... Parameters>
void signature(Value /*self*/, Parameters... /*arguments*/) {}

}  // namespace

String& alias_of(const vm::Type& type) {
  const vm::Buffer<String*>& aliases = registry().alias_by_type;
  return type.id < aliases.size() && aliases[type.id] != nullptr ? *aliases[type.id] : *String::empty();
}

ClassObject& class_of_alias(String& alias) {
  const Value* found = find_alias(Key::of(alias));
  return found != nullptr ? *found->as<ClassObject>() : vm::builtin_class(vm::Object::kClass);
}

bool is_externalizable(const vm::Type& type) {
  return !type.interfaces.empty() && type.is_subtype_of(vm::builtin_class(kExternalizable).instance_type());
}

vm::Buffer<String*> sealed_members(const vm::Type& type) {
  vm::Buffer<String*> members;
  KeyMap is_kept;
  const verifier::Module* caller = vm::runtime().calling_module();
  for (const vm::Type* declarer = &type; declarer != nullptr; declarer = declarer->base) {
    const std::uint32_t start = members.size();
    for (const auto& trait : declarer->traits) {
      const verifier::Name& name = declarer->module->name(trait.name);
      if (!name.has_public) continue;
      const verifier::BindingKind kind = type.find({name.namespaces.front(), name.local}, caller).kind;
      if (kind != verifier::BindingKind::Var && kind != verifier::BindingKind::Accessor) continue;
      String* text = vm::runtime().string(*name.local);
      if (is_kept.find(Key::of(*text)) == nullptr) {
        is_kept.add(Key::of(*text), Value::boolean(true));
        members.push_back(text);
      }
      if (is_transient(*declarer->module, trait)) *is_kept.find(Key::of(*text)) = Value::boolean(false);
    }
    sort_members(*declarer, members.span().subspan(start));
  }
  const auto is_dropped = [&](String* text) { return !is_kept.find(Key::of(*text))->as_boolean(); };
  members.resize(std::remove_if(members.begin(), members.end(), is_dropped) - members.begin());
  return members;
}

// An XMLList is dynamic in name only.
bool has_properties(const vm::Object& object) {
  return object.type().is_dynamic && object.shape->kind != vm::Kind::XmlList;
}

Property next_property(vm::Object& object, std::uint32_t& cursor) {
  const vm::Behavior& behavior = object.behavior();
  while ((cursor = behavior.next(object, cursor)) != 0) {
    String* name = vm::to_string(behavior.name_at(object, cursor));
    const Value value = behavior.value_at(object, cursor);
    // The empty name ends a list of properties.
    if (name->length() > 0 && vm::cast<vm::Function>(value) == nullptr) return {name, value};
  }
  return {};
}

Value property_writer() { return registry().property_writer; }

void restore_property(Value object, String& name, Value value) {
  auto* plain = vm::cast<vm::Object>(object);
  if (name.length() > kLongName && plain != nullptr && &plain->type() == vm::runtime().types.object) {
    return plain->set_dynamic(Key::of(name), value);
  }
  try {
    vm::set_property(object, vm::Name::of(name), value);
  } catch (const vm::Thrown& thrown) {
    if (is_stack_overflow(thrown.value)) throw;
    vm::runtime().host.write(vm::to_string(thrown.value)->utf8() + "\n");
  }
}

double time_of(vm::Object& date) { return vm::to_number(vm::get_property(&date, vm::public_name("time"))); }

vm::Object* new_date(double time) {
  return vm::construct(&vm::builtin_class(Date::kClass), {Value::real(time)}).as<vm::Object>();
}

vm::Object* new_xml(String& text) { return &xml::to_xml(&text); }

}  // namespace amf

void declare_register_class_alias(Declaration& function) { function.function<&amf::register_alias>(); }
void declare_get_class_by_alias(Declaration& function) { function.function<&amf::class_by_alias>(); }

void declare_object_encoding(Declaration& encoding) {
  encoding.is_final();
  encoding.native_class().construct = &refuse_instantiation;
  encoding.static_constant("AMF0", kAmf0);
  encoding.static_constant("AMF3", kAmf3);
  encoding.static_constant("DEFAULT", kAmf3);
  encoding.static_getter<&amf::property_writer>("dynamicPropertyWriter").returns(amf::kPropertyWriter);
  encoding.static_setter<&amf::set_property_writer>("dynamicPropertyWriter").parameter(0, amf::kPropertyWriter);
}

void declare_externalizable(Declaration& externalizable) {
  externalizable.is_interface();
  externalizable.method<&amf::signature<Value>>("writeExternal").parameter(0, kDataOutput);
  externalizable.method<&amf::signature<Value>>("readExternal").parameter(0, kDataInput);
}

void declare_property_writer(Declaration& writer) {
  writer.is_interface();
  writer.method<&amf::signature<ObjectValue, Value>>("writeDynamicProperties").parameter(1, amf::kPropertyOutput);
}

void declare_property_output(Declaration& output) {
  output.is_interface();
  output.method<&amf::signature<vm::String*, Value>>("writeDynamicProperty");
}

}  // namespace avm2::builtins
