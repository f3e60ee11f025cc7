// Loads all the blocks of a program into a domain, going on past those that will not load.
#pragma once

#include <memory>
#include <string>
#include <variant>
#include <vector>

#include "abc/program.h"
#include "verifier/domain.h"

namespace avm2::verifier {

// A program's blocks, read once, for any number of domains.
struct ParsedProgram {
  struct Block {
    std::size_t index = 0;  // Among the program's blocks.
    std::string origin;     // The program's name, and the block's if there are several.
    std::variant<std::shared_ptr<const abc::File>, abc::FormatError> content;
  };

  std::vector<Block> blocks;  // In the order in which to load them.
  int swf_version = abc::kLatestSwfVersion;
};

// Throws abc::InputError for a block of a kind that we refuse.
ParsedProgram parse_blocks(const abc::Program& program, const std::string& name);

struct LoadedProgram {
  struct Failure {
    std::size_t block = 0;
    std::string origin;
    std::variant<abc::FormatError, Diagnostic> reason;
  };

  std::vector<const Module*> modules;
  std::vector<std::size_t> blocks;  // For each module, the index of its block.
  std::vector<Failure> failures;
  std::size_t left_out = 0;
};

// A library may restate the core classes for a compiler's sake. No linker takes such a block, so only Code loads it.
enum class LoadAs : std::uint8_t { Code, LibraryCode, Declarations };

LoadedProgram load_blocks(Domain& domain, const ParsedProgram& program, LoadAs purpose = LoadAs::Code);

}  // namespace avm2::verifier
