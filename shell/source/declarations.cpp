#include "shell/source/declarations.h"

#include <algorithm>
#include <array>
#include <filesystem>
#include <functional>
#include <optional>
#include <string_view>

#include "abc/builder.h"
#include "abc/containers/swc.h"
#include "abc/local_name.h"
#include "abc/writer.h"
#include "builtins/library.h"
#include "verifier/link/placeholders.h"
#include "vm/objects/array.h"

namespace avm2::shell {
namespace {

using verifier::ApiRow;

constexpr std::string_view kInternalPackage = "avm2.player:";  // Only the library's own ActionScript can reach it.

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

// As "package" + `joint` + "Name".
std::string name_defined_by(const abc::File& declaration, char joint) {
  const abc::Index name = declaration.scripts.at(0).traits.at(0).name;
  const std::string& package = declaration.strings[declaration.namespaces[declaration.names[name].ns].uri];
  return (package.empty() ? "" : package + joint) + abc::local_name(declaration, name);
}

abc::CodeBlock block_of(const abc::File& declaration) {
  return {.lazy = true, .bytes = abc::write_abc(as_compilers_expect(declaration))};
}

// A class of Flash's that this player lacks came with a later one, and old code may well have its own.
bool is_up_to(const Library& player, const abc::File& ours) {
  const std::string id = name_defined_by(ours, ':');
  if (!ours.classes.empty() && (id.find(':') == std::string::npos || id.starts_with("flash."))) return true;
  return id.starts_with(vm::kVectorPackage) || player.definitions.contains(id);
}

const ApiRow* api_row_of(const abc::File& declaration) {
  const std::string name = name_defined_by(declaration, '.');
  const std::span<const ApiRow> rows = verifier::api_rows();
  const auto row = std::find_if(rows.begin(), rows.end(),
                                [&](const ApiRow& each) { return each.is_definition() && each.name() == name; });
  return row == rows.end() ? nullptr : &*row;
}

// Nothing if the whole definition is newer.
std::optional<abc::File> as_of(int swf_version, abc::File declaration) {
  const ApiRow* row = api_row_of(declaration);
  if (row == nullptr) return declaration;
  if (row->since > swf_version) return std::nullopt;
  for (const ApiRow& member : verifier::api_members_of(*row)) {
    if (member.since <= swf_version) continue;
    abc::Class& info = declaration.classes.at(0);
    std::erase_if(member.kind == ApiRow::Kind::Static ? info.static_traits : info.instance_traits,
                  [&](const abc::Trait& trait) { return abc::local_name(declaration, trait.name) == member.name(); });
  }
  return declaration;
}

std::string last_part(std::string_view name) { return std::string(name.substr(name.find_last_of(".:") + 1)); }

// AIR's classes are among them, so a game's own Screen would clash with a placeholder after `import flash.display.*`.
std::vector<abc::CodeBlock> placeholders_for(const Inputs& inputs) {
  std::set<std::string, std::less<>> taken;
  for (const auto& file : builtins::library_files()) taken.insert(name_defined_by(*file, '.'));
  for (const auto& [place, file] : inputs.files) taken.insert(std::filesystem::path(place).stem());
  for (const Library& library : inputs.libraries) {
    for (const std::string& id : library.definitions) taken.insert(last_part(id));
  }
  std::vector<abc::CodeBlock> blocks;
  for (const ApiRow& row : verifier::api_rows()) {
    if (!row.is_definition() || !row.name().starts_with("flash.") || row.since > inputs.settings.swf_version) continue;
    if (taken.contains(row.name()) || taken.contains(last_part(row.name()))) continue;
    blocks.push_back(block_of(verifier::placeholder_file(row)));
  }
  return blocks;
}

}  // namespace

std::vector<std::uint8_t> declarations_swc() {
  abc::Program swc;
  for (const auto& file : builtins::library_files()) {
    if (!is_vector_alias(*file)) swc.blocks.push_back(block_of(*file));
  }
  return abc::write_swc(std::move(swc));
}

std::vector<std::uint8_t> declarations_for(const Inputs& inputs) {
  const auto player = std::find_if(inputs.libraries.begin(), inputs.libraries.end(), std::mem_fn(&Library::is_player));
  const bool has_player = player != inputs.libraries.end();
  abc::Program swc;
  if (!has_player) swc.blocks = placeholders_for(inputs);
  for (const auto& file : builtins::library_files()) {
    if (is_vector_alias(*file) || name_defined_by(*file, ':').starts_with(kInternalPackage)) continue;
    if (has_player && is_up_to(*player, *file)) continue;
    if (const auto visible = as_of(inputs.settings.swf_version, *file)) swc.blocks.push_back(block_of(*visible));
  }
  return abc::write_swc(std::move(swc));
}

}  // namespace avm2::shell
