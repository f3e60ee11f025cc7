#include "shell/source/declarations.h"

#include <algorithm>
#include <array>
#include <functional>
#include <string_view>

#include "abc/builder.h"
#include "abc/containers/swc.h"
#include "abc/writer.h"
#include "builtins/library.h"
#include "vm/objects/array.h"

namespace avm2::shell {
namespace {

constexpr std::string_view kInternalPackage = "avm2.player";  // Only the library's own ActionScript can reach it.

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

struct Definition {
  std::string package;
  std::string name;
  bool is_class = false;
};

Definition definition_in(const abc::File& declaration) {
  const abc::Multiname& name = declaration.names[declaration.scripts.at(0).traits.at(0).name];
  return {declaration.strings[declaration.namespaces[name.ns].uri], declaration.strings[name.local],
          !declaration.classes.empty()};
}

// A class of Flash's that this player lacks came with a later one, and old code may well have its own.
bool is_up_to(const Library& player, const Definition& ours) {
  if (ours.is_class && (ours.package.empty() || ours.package.starts_with("flash."))) return true;
  return player.definitions.contains(ours.package.empty() ? ours.name : ours.package + ':' + ours.name);
}

std::vector<std::uint8_t> swc_without(const std::function<bool(const Definition&)>& is_left_out) {
  abc::Program library;
  for (const auto& file : builtins::library_files()) {
    if (is_vector_alias(*file)) continue;
    const abc::File declaration = as_compilers_expect(*file);
    if (is_left_out(definition_in(declaration))) continue;
    library.blocks.push_back({.lazy = true, .bytes = abc::write_abc(declaration)});
  }
  return abc::write_swc(std::move(library));
}

}  // namespace

std::vector<std::uint8_t> declarations_swc() {
  return swc_without([](const Definition&) { return false; });
}

std::vector<std::uint8_t> declarations_beside(const std::vector<Library>& libraries) {
  return swc_without([&](const Definition& ours) {
    const auto has_the_say = [&](const Library& library) { return library.is_player() && is_up_to(library, ours); };
    return ours.package == kInternalPackage || std::any_of(libraries.begin(), libraries.end(), has_the_say);
  });
}

}  // namespace avm2::shell
