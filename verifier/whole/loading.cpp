#include "verifier/whole/loading.h"

#include <fmt/core.h>

#include "abc/printable.h"

namespace avm2::verifier {
namespace {

using FilePointer = std::shared_ptr<const abc::File>;

std::string origin_of(const abc::Program& program, std::size_t index, const std::string& name) {
  if (program.blocks.size() == 1) return name;
  const std::string& block = program.blocks[index].name;
  return fmt::format("{}, block {}", name, block.empty() ? std::to_string(index) : abc::quoted(block));
}

}  // namespace

ParsedProgram parse_blocks(const abc::Program& program, const std::string& name) {
  ParsedProgram parsed{.swf_version = program.swf_version};
  for (std::size_t index = 0; index < program.blocks.size(); ++index) {
    ParsedProgram::Block block{index, origin_of(program, index, name)};
    try {
      block.content = std::make_shared<const abc::File>(abc::read_abc(program.blocks[index].bytes));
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
    try {
      loaded.modules.push_back(purpose == LoadAs::Code ? &domain.load(*file, block.origin, program.swf_version)
                                                       : &domain.declare(*file, block.origin));
      loaded.blocks.push_back(block.index);
    } catch (const Rejection& rejection) {
      loaded.failures.push_back({block.index, block.origin, rejection.diagnostic});
    }
  }
  return loaded;
}

}  // namespace avm2::verifier
