// Interns and prints names.
#include "verifier/names.h"

#include <algorithm>
#include <memory_resource>
#include <unordered_map>

namespace avm2::verifier {

struct NameTable::Tables {
  std::pmr::monotonic_buffer_resource arena;
  std::pmr::unordered_map<std::string_view, Symbol> symbols{&arena};
  std::pmr::unordered_map<std::uint64_t, Namespace> namespaces{&arena};  // By the URI's id and the kind.
};

NameTable::NameTable() : tables_(std::make_unique<Tables>()) {}
NameTable::~NameTable() = default;

const Symbol* NameTable::symbol(std::string_view text) {
  if (const Symbol* known = find_symbol(text)) return known;
  char* copy = static_cast<char*>(tables_->arena.allocate(text.size() + 1, 1));
  *std::copy(text.begin(), text.end(), copy) = '\0';
  const Symbol symbol{{copy, text.size()}, static_cast<std::uint32_t>(tables_->symbols.size())};
  return &tables_->symbols.emplace(symbol.text, symbol).first->second;
}

const Symbol* NameTable::find_symbol(std::string_view text) const {
  const auto found = tables_->symbols.find(text);
  return found == tables_->symbols.end() ? nullptr : &found->second;
}

const Namespace* NameTable::ns(abc::NamespaceKind kind, const Symbol* uri) {
  if (kind == abc::NamespaceKind::Private) {
    return std::pmr::polymorphic_allocator<>(&tables_->arena).new_object<Namespace>(Namespace{kind, uri});
  }
  if (kind == abc::NamespaceKind::Package) kind = abc::NamespaceKind::Plain;
  const std::uint64_t key = std::uint64_t{uri->id} << 8 | static_cast<std::uint8_t>(kind);
  return &tables_->namespaces.try_emplace(key, Namespace{kind, uri}).first->second;
}

std::string to_string(const QualifiedName& name) {
  const std::string local(name.local->text);
  return name.ns->is_public() ? local : std::string(name.ns->uri->text) + "::" + local;
}

std::string to_string(const Name& name) {
  const std::string at = name.is_attribute ? "@" : "";
  std::string local = name.takes_local ? "[]" : "*";
  if (name.local != nullptr) local = name.local->text;

  if (!name.is_qualified) return local;
  if (name.takes_namespace) return at + "[]::" + local;
  if (name.namespaces.empty()) return at + "*::" + local;
  const Namespace& ns = *name.namespaces.front();
  return ns.is_public() ? at + local : std::string(ns.uri->text) + "::" + at + local;
}

}  // namespace avm2::verifier
