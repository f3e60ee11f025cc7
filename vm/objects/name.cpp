#include "vm/objects/name.h"

#include "vm/objects/hash_seed.h"
#include "vm/runtime.h"

namespace avm2::vm {
namespace {

std::uint32_t scramble(Word bits) { return static_cast<std::uint32_t>((bits * 0x9e3779b97f4a7c15ULL) >> 32); }

}  // namespace

Namespace* Namespace::create(String& uri, Value prefix) {
  auto* ns = vm::create<Namespace>();
  ns->shape = builtin_class(kClass).instances->shape;
  ns->uri = &uri;
  ns->prefix = prefix;
  return ns;
}

verifier::Namespaces Namespace::qualifier() {
  if (declared == nullptr) declared = runtime().domain.names().package(uri->utf8());
  return {&declared, 1};
}

std::uint32_t Key::hash() const {
  if (is_index()) return scramble(value_.bits() ^ kHashSeed);
  if (const String* text = as_string()) return text->hash();
  const Function* function = cast<Function>(value_);
  if (function != nullptr && function->is_method()) {
    return scramble(function->receiver.bits() + reinterpret_cast<Word>(function->routine));
  }
  return scramble(value_.bits());
}

bool Key::has_content_of(const Key& other) const {
  if (const String* text = as_string()) return other.as_string() != nullptr && text->equals(*other.as_string());
  const Function* function = cast<Function>(value_);
  const Function* other_function = cast<Function>(other.value_);
  return function != nullptr && other_function != nullptr && function->is_same_as(*other_function);
}

Name Name::of(String& text) {
  Name name;
  name.namespaces = {&runtime().public_namespace, 1};
  name.has_public = true;
  name.set_text(text);
  return name;
}

Name Name::for_caller(String& text) {
  Name name = of(text);
  name.user = runtime().calling_module();
  return name;
}

Name Name::of(const verifier::Name& declared) {
  return {declared, declared.local != nullptr ? runtime().string(*declared.local) : nullptr};
}

void Name::set_text(String& new_text) {
  local = runtime().find_symbol(new_text);
  text = local != nullptr ? runtime().string(*local) : &new_text;
  takes_local = false;
}

void Name::set_namespace(Namespace& ns) {
  given_namespace = &ns;
  namespaces = ns.qualifier();
  has_public = namespaces[0]->is_public();
  is_qualified = true;
  takes_namespace = false;
}

std::string to_string(const Name& name) {
  std::string local = name.text != nullptr ? name.text->utf8() : "*";
  const std::string at = name.is_attribute ? "@" : "";
  if (name.namespaces.empty()) return at + "*::" + local;
  if (!name.is_qualified) return local;
  return (name.has_public ? "" : std::string(name.namespaces[0]->uri->text) + "::") + at + local;
}

Name QName::name() const {
  Name result;
  result.is_qualified = true;
  result.is_attribute = is_attribute;
  if (open_name != nullptr) {
    static_cast<verifier::Name&>(result) = *open_name;
  } else if (ns != nullptr) {
    result.set_namespace(*ns);
  }
  if (local != nullptr) result.set_text(*local);
  return result;
}

}  // namespace avm2::vm
