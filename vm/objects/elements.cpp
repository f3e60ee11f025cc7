// Property access under a computed name: `object[key]`.
#include "vm/conversions.h"
#include "vm/errors.h"
#include "vm/objects/properties.h"
#include "vm/runtime.h"

namespace avm2::vm {
namespace {

Key index_key(Value key) {
  if (!key.is_number_or_float()) return {};
  const double number = to_number(key);
  const std::uint32_t index = to_uint32(number);
  return index == number && index <= Key::kMaxIndex ? Key::index(index) : Key();
}

// Flash interprets initializers, and its interpreter does not ask for the public namespace as its compiler does.
bool runs_initializer() {
  const verifier::Method* method = runtime().running_method();
  return method != nullptr &&
         (method->role == verifier::Role::ScriptInitializer || method->role == verifier::Role::StaticInitializer);
}

// No key if the class may declare the name, or gives names a meaning of its own.
Key undeclared_key(const Object& object, String& text) {
  const Layout& layout = *object.shape->vtable->layout;
  const bool may_be_declared = (layout.name_lengths >> (text.length() % 64) & 1) != 0;
  return may_be_declared || layout.behavior->quirks().answers_names ? Key() : Key::of(text);
}

// The key for an access that bypasses names: an index, a string that is plainly undeclared, or a Dictionary's object.
Key direct_key(const Object* object, const Name& name, Value key) {
  if (object == nullptr || name.is_attribute) return {};
  if (!name.has_public && (name.is_qualified || !runs_initializer())) return {};
  if (auto* text = cast<String>(key)) return name.has_public ? undeclared_key(*object, *text) : Key();
  const Object* key_object = cast<Object>(key);
  if (key_object == nullptr) return index_key(key);
  const bool by_identity = object->behavior().quirks().keys_by_identity && cast<QName>(key) == nullptr;
  return by_identity && !name.is_qualified ? Key::object(*key_object) : Key();
}

bool is_proxy(const Object* object) { return object != nullptr && object->shape->kind == Kind::Proxy; }

// To read or write, a Proxy gets any number as text, not only an index.
Key access_key(const Object* object, const Name& name, Value key) {
  if (const Key direct = direct_key(object, name, key)) return direct;
  const bool is_text = is_proxy(object) && key.is_number() && name.has_public && !name.is_attribute;
  return is_text ? Key::of(*to_string(key)) : Key();
}

Name open_name() {
  Name name;
  name.namespaces = {&runtime().public_namespace, 1};
  name.has_public = true;
  return name;
}

}  // namespace

Name qualify(const Name& name, Value ns) {
  auto* qualifier = cast<Namespace>(ns);
  if (qualifier == nullptr) throw_error(kTypeError, ErrorCode::BadNamespace);
  Name result = name;
  result.set_namespace(*qualifier);
  return result;
}

Name complete_name(const Name& name, Value local) {
  if (const auto* qname = cast<QName>(local)) {
    Name result = qname->name();
    result.user = name.user;
    result.is_attribute = result.is_attribute || name.is_attribute;
    return result;
  }
  Name result = name;
  result.set_text(*to_string(local));
  return result;
}

Value get_element(Value object, const Name& name, Value key) {
  if (object.is_nullish()) throw_nullish(object);
  Object* holder = cast<Object>(object);
  if (const Key direct = access_key(holder, name, key)) return holder->behavior().get_key(*holder, direct);
  return get_property(object, complete_name(name, key));
}

void set_element(Value object, const Name& name, Value key, Value value, const verifier::Method* initializer) {
  if (object.is_nullish()) throw_nullish(object);
  Object* holder = cast<Object>(object);
  if (const Key direct = access_key(holder, name, key)) {
    holder->behavior().set_key(*holder, direct, value);
  } else {
    set_property(object, complete_name(name, key), value, initializer);
  }
}

bool delete_element(Value object, const Name& name, Value key) {
  if (object.is_nullish()) throw_nullish(object);
  if (key.is_cell() && key.as()->shape->kind == Kind::XmlList) {
    throw_error(kTypeError, ErrorCode::DeleteOperand, {to_string(type_of(key))});
  }
  Object* holder = cast<Object>(object);
  // To delete, a Proxy gets even an index as a QName.
  const Key direct = is_proxy(holder) ? Key() : direct_key(holder, name, key);
  if (direct) return holder->behavior().remove_key(*holder, direct);
  return delete_property(object, complete_name(name, key));
}

bool has_element(Value object, Value key) {
  if (object.is_nullish()) throw_nullish(object);
  Object* holder = cast<Object>(object);
  if (const Key direct = direct_key(holder, open_name(), key)) {
    if (direct.as_string() == nullptr) return holder->behavior().has_key(*holder, direct);
    if (holder->behavior().has_key(*holder, direct)) return true;
  }
  return has_property(object, Name::for_caller(*to_string(key)));
}

Value get_element(Value object, Value key) { return get_element(object, open_name(), key); }

void set_element(Value object, Value key, Value value) { set_element(object, open_name(), key, value); }

}  // namespace avm2::vm
