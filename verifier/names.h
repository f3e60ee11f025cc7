// Interned strings and namespaces, so that names compare by address.
#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <string>
#include <string_view>

#include "abc/file.h"

namespace avm2::verifier {

class Module;

struct Symbol {
  std::string_view text;  // UTF-8.
  std::uint32_t id = 0;   // Dense, so that a client can keep data of its own in an array.
};

struct Namespace {
  // Plain stands for Package too: Flash does not tell the two apart.
  abc::NamespaceKind kind = abc::NamespaceKind::Plain;
  const Symbol* uri = nullptr;  // Never null.

  // The unnamed public namespace, in which dynamic properties live.
  [[nodiscard]] bool is_public() const { return kind == abc::NamespaceKind::Plain && uri->text.empty(); }
};

using Namespaces = std::span<const Namespace* const>;

// The name of a declaration.
struct QualifiedName {
  const Namespace* ns = nullptr;
  const Symbol* local = nullptr;

  bool operator==(const QualifiedName&) const = default;
};

// A name as an instruction uses it. For `Vector.<T>` it is the name `Vector`.
struct Name {
  const Symbol* local = nullptr;  // Null for `*`, and where it comes from the stack.
  Namespaces namespaces;          // Empty for `*`, and where it comes from the stack.
  bool is_qualified = false;      // A QName, not a set of open namespaces.
  bool is_attribute = false;
  bool takes_namespace = false;  // From the stack.
  bool takes_local = false;      // From the stack, above the namespace.
  bool has_public = false;       // One of `namespaces` is the public one.
  // The file that uses it, which decides what it can see. Null for the library's C++, which sees all.
  const Module* user = nullptr;

  // Whether it can match a declaration.
  [[nodiscard]] bool is_binding() const { return local != nullptr && !namespaces.empty() && !is_attribute; }
  [[nodiscard]] std::uint32_t stack_parts() const { return (takes_namespace ? 1 : 0) + (takes_local ? 1 : 0); }
};

// As Flash's error messages print them.
std::string to_string(const QualifiedName& name);
std::string to_string(const Name& name);

class NameTable {
 public:
  NameTable();
  ~NameTable();

  const Symbol* symbol(std::string_view text);
  // Null where nothing has been interned under `text`, and so nothing is declared under it.
  [[nodiscard]] const Symbol* find_symbol(std::string_view text) const;

  // Each call makes a new private namespace; the other kinds are interned.
  const Namespace* ns(abc::NamespaceKind kind, const Symbol* uri);
  const Namespace* package(std::string_view uri) { return ns(abc::NamespaceKind::Plain, symbol(uri)); }

 private:
  struct Tables;
  std::unique_ptr<Tables> tables_;
};

}  // namespace avm2::verifier
