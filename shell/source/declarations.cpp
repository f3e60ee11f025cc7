#include "shell/source/declarations.h"

#include <array>
#include <string_view>

#include "abc/builder.h"
#include "abc/containers/swc.h"
#include "abc/writer.h"
#include "builtins/library.h"
#include "vm/objects/array.h"

namespace avm2::shell {
namespace {

struct Renaming {
  std::string_view ours;
  std::string_view for_compilers;
};

// Compilers look for the members of a vector in these internal classes.
constexpr auto kVectorClasses = std::to_array<Renaming>({
    {vm::IntVector::kClass.name, "Vector$int"},
    {vm::UintVector::kClass.name, "Vector$uint"},
    {vm::NumberVector::kClass.name, "Vector$double"},
    {vm::ObjectVector::kClass.name, "Vector$object"},
});

// The library also offers those names to programs, through getters, which a compiler would find instead of the classes.
bool is_vector_alias(const abc::File& declaration) {
  const abc::Index name = declaration.scripts.at(0).traits.at(0).name;
  return declaration.classes.empty() && declaration.strings[declaration.names[name].local].starts_with("Vector$");
}

abc::File as_compilers_expect(const abc::File& declaration) {
  if (declaration.classes.empty()) return declaration;
  abc::Builder builder(declaration);
  const abc::Index name = declaration.classes[0].name;
  for (const auto& [ours, for_compilers] : kVectorClasses) {
    if (declaration.strings[declaration.names[name].local] != ours) continue;
    const abc::Multiname renamed{.local = builder.string(for_compilers),
                                 .ns = builder.ns(abc::NamespaceKind::PackageInternal, vm::kVectorPackage)};
    builder.file().names[name] = renamed;
  }
  return std::move(builder.file());
}

}  // namespace

std::vector<std::uint8_t> declarations_swc() {
  abc::Program library;
  for (const auto& file : builtins::library_files()) {
    if (is_vector_alias(*file)) continue;
    library.blocks.push_back({.lazy = true, .bytes = abc::write_abc(as_compilers_expect(*file))});
  }
  return abc::write_swc(std::move(library));
}

}  // namespace avm2::shell
