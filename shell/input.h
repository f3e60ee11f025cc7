// Turns the files named on the command line into programs.
#pragma once

#include <string>
#include <vector>

#include "abc/program.h"
#include "shell/options.h"

namespace avm2::shell {

// How to compile an input that is ActionScript source.
struct SourceOptions {
  std::string compiler;
  std::vector<std::string> source_path;

  void declare(Options& options);
  // The same choices, for the command line of another avm2.
  [[nodiscard]] std::vector<std::string> as_arguments() const;
};

// Reads ABC, a SWF, a SWC or the text form, or compiles a file whose name ends in ".as". Throws CommandError.
abc::Program load_program(const std::string& path, const SourceOptions& source = {});

// abc::read_abc, except that a refusal is a CommandError which names the file. A FormatError passes through.
abc::File read_block(const std::string& path, const abc::CodeBlock& block);

// Reads every block. Here a FormatError too is a CommandError, with ExitCode::Failure.
std::vector<abc::File> read_blocks(const std::string& path, const abc::Program& program);

// Flash's line for the error, then a line that says which entry is corrupt, at which byte, and how.
std::string describe(const abc::FormatError& error, const std::string& path, const abc::CodeBlock& block);

// Replaces each folder with the ABC, SWF, SWC and text-form files below it. Throws CommandError if it has none.
std::vector<std::string> expand_folders(const std::vector<std::string>& paths);

}  // namespace avm2::shell
