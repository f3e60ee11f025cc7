// One ABC file, linked into a domain.
#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <string>

#include "abc/file.h"
#include "verifier/method.h"
#include "verifier/names.h"
#include "verifier/type.h"

namespace avm2::verifier {

class Domain;
struct ModuleTables;

// The accessors take indices that are in range, and not 0 for a pool. type() alone checks its own.
class Module {
 public:
  Domain* domain = nullptr;
  std::shared_ptr<const abc::File> file;
  std::string origin;    // The input's name, for messages.
  std::uint32_t id = 0;  // Dense within the domain.
  int swf_version = 0;
  bool is_system = false;  // Part of the library: every program sees it, and it hides a program's own of that name.
  // A part of the system that is declared in C++. It has no bytecode, the runtime makes each of its classes once, and
  // its constants never change. The rest of the system is ActionScript, and is verified and run like a program.
  bool is_native = false;
  bool is_declarations = false;  // From Domain::declare.

  [[nodiscard]] const Symbol* symbol(abc::Index string) const;
  [[nodiscard]] const Namespace* ns(abc::Index index) const;
  [[nodiscard]] const Name& name(abc::Index index) const;
  [[nodiscard]] const Method& method(abc::Index index) const;
  [[nodiscard]] const Type& class_statics(abc::Index index) const;
  [[nodiscard]] std::span<const Type* const> scripts() const;

  // The type that a name stands for; `*` for index 0. Throws Rejection.
  [[nodiscard]] const Type& type(abc::Index name) const;

 private:
  friend class Registry;
  friend ModuleTables& tables_of(const Module& module) { return *module.tables_; }

  ModuleTables* tables_ = nullptr;
};

}  // namespace avm2::verifier
