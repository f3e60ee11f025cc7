#include "verifier/program/loading.h"

#include <fmt/core.h>

#include <algorithm>

#include "abc/printable.h"
#include "abc/reader.h"
#include "verifier/link/registry.h"

namespace avm2::verifier {
namespace {

using FilePointer = std::shared_ptr<const abc::File>;

std::string origin_of(const abc::Program& program, std::size_t index, const std::string& name) {
  if (program.blocks.size() == 1) return name;
  const std::string& block = program.blocks[index].name;
  return fmt::format("{}, block {}", name, block.empty() ? std::to_string(index) : abc::quoted(block));
}

bool restates_core_classes(Domain& domain, const abc::File& file) {
  const auto is_core = [&](const abc::Class& declaration) {
    if (declaration.name >= file.names.size()) return false;
    const abc::Multiname& name = file.names[declaration.name];
    if (name.kind != abc::NameKind::QName || name.ns == 0 || name.local == 0) return false;
    const std::string& package = file.strings[file.namespaces[name.ns].uri];
    if (!package.empty()) return package == kVectorPackage;
    const Type* known = domain.find_type({domain.names().package(""), domain.names().symbol(file.strings[name.local])});
    const bool is_public = file.namespaces[name.ns].kind == abc::NamespaceKind::Package;
    return is_public && known != nullptr && known->module != nullptr && known->module->is_builtin;
  };
  return !file.classes.empty() && std::all_of(file.classes.begin(), file.classes.end(), is_core);
}

}  // namespace

ParsedProgram parse_blocks(const abc::Program& program, const std::string& name) {
  ParsedProgram parsed{.swf_version = program.swf_version};
  abc::BlockReader reader;
  for (std::size_t index = 0; index < program.blocks.size(); ++index) {
    ParsedProgram::Block block{index, origin_of(program, index, name)};
    try {
      block.content = std::make_shared<const abc::File>(reader.read(program.blocks[index].bytes));
    } catch (const abc::FormatError& error) {
      block.content = error;
    }
    parsed.blocks.push_back(std::move(block));
  }
  return parsed;
}

LoadedProgram load_blocks(Domain& domain, const ParsedProgram& program, LoadAs purpose) {
  LoadedProgram loaded;
  for (const ParsedProgram::Block& block : program.blocks) {
    const auto* file = std::get_if<FilePointer>(&block.content);
    if (file == nullptr) {
      loaded.failures.push_back({block.index, block.origin, std::get<abc::FormatError>(block.content)});
      continue;
    }
    if (purpose != LoadAs::Code && restates_core_classes(domain, **file)) {
      ++loaded.left_out;
      continue;
    }
    try {
      loaded.modules.push_back(purpose == LoadAs::Declarations
                                   ? &domain.declare(*file, block.origin)
                                   : &domain.load(*file, block.origin, program.swf_version));
      loaded.blocks.push_back(block.index);
    } catch (const Rejection& rejection) {
      loaded.failures.push_back({block.index, block.origin, rejection.diagnostic});
    }
  }
  return loaded;
}

}  // namespace avm2::verifier
