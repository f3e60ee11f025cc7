// Looks up global names.
#include "verifier/link/definitions.h"

namespace avm2::verifier {
namespace {

template <typename Find>
Definition find_in_any(Namespaces namespaces, const Find& find) {
  const Type* found = nullptr;
  for (const Namespace* ns : namespaces) {
    const Type* script = find(ns);
    if (script == nullptr) continue;
    if (found != nullptr && found != script) return {.is_ambiguous = true};
    found = script;
  }
  return {.script = found};
}

}  // namespace

bool is_flash_package(const Namespace& ns) {
  return ns.kind == abc::NamespaceKind::Plain && ns.uri->text.starts_with("flash.");
}

Definitions::Layer& Definitions::layer_for(QualifiedName name, const Module* module) {
  const bool is_system =
      module == nullptr || module->is_system || (module->is_declarations && is_flash_package(*name.ns));
  return is_system ? builtin_ : loaded_;
}

void Definitions::add_script(QualifiedName name, const Type& script) {
  Meaning& meaning = layer_for(name, script.module)[name];
  if (meaning.script == nullptr) meaning.script = &script;
}

void Definitions::add_type(QualifiedName name, const Type& type) {
  Meaning& meaning = layer_for(name, type.module)[name];
  if (meaning.type == nullptr) meaning.type = &type;
}

Definitions::Meaning Definitions::find_builtin(QualifiedName name) {
  auto found = builtin_.find(name);
  const bool may_be_builtin =
      name.ns->kind == abc::NamespaceKind::Plain || name.ns->kind == abc::NamespaceKind::PackageInternal;
  if (found == builtin_.end() && may_be_builtin) {
    const std::size_t known = builtin_.size();
    fetch_(name);
    found = builtin_.size() == known ? builtin_.end() : builtin_.find(name);
  }
  return found == builtin_.end() ? Meaning{} : found->second;
}

Definitions::Meaning Definitions::find_loaded(QualifiedName name) const {
  const auto found = loaded_.find(name);
  return found == loaded_.end() ? Meaning{} : found->second;
}

// Names clash only within a layer: a builtin hides a loaded name, which hides a file's private one.
Definition Definitions::find_script(const Name& name) {
  if (!name.is_binding()) return {};
  const Definition builtin = find_in_any(name.namespaces, [&](const Namespace* ns) {
    return find_builtin({ns, name.local}).script;
  });
  if (builtin.script != nullptr || builtin.is_ambiguous) return builtin;

  const auto find_by_privacy = [&](bool is_private) {
    return find_in_any(name.namespaces, [&](const Namespace* ns) {
      return (ns->kind == abc::NamespaceKind::Private) == is_private ? find_loaded({ns, name.local}).script : nullptr;
    });
  };
  const Definition shared = find_by_privacy(false);
  return shared.script != nullptr || shared.is_ambiguous ? shared : find_by_privacy(true);
}

const Type* Definitions::find_type(QualifiedName name) {
  const Type* builtin = find_builtin(name).type;
  return builtin != nullptr ? builtin : find_loaded(name).type;
}

}  // namespace avm2::verifier
