#include "shell/input.h"

#include <fmt/core.h>

#include "abc/printable.h"
#include "abc/text/syntax_error.h"
#include "shell/command.h"
#include "shell/files.h"
#include "shell/source/cache.h"

namespace avm2::shell {

void SourceOptions::declare(Options& options) {
  options.texts({"--source-path", "DIR", "Where a .as file's other classes are; may be repeated"}, source_path);
  options.text({"--compiler", "PATH", "Apache Royale's mxmlc, for .as files (default: $AVM2_MXMLC, then PATH)"},
               compiler);
}

std::vector<std::string> SourceOptions::as_arguments() const {
  std::vector<std::string> arguments;
  if (!compiler.empty()) arguments.push_back("--compiler=" + compiler);
  for (const std::string& folder : source_path) arguments.push_back("--source-path=" + folder);
  return arguments;
}

abc::Program load_program(const std::string& path, const SourceOptions& source) {
  try {
    if (has_extension(path, ".as")) return compile_through_cache(path, source);
    return abc::read_program(read_file(path));
  } catch (const abc::text::SyntaxError& error) {
    throw CommandError(fmt::format("{}:{}", path, error.what()));
  } catch (const abc::InputError& error) {
    throw CommandError(fmt::format("{}: {}", path, error.what()));
  }
}

abc::File read_block(const std::string& path, const abc::CodeBlock& block) {
  try {
    return abc::read_abc(block.bytes);
  } catch (const abc::InputError& error) {
    throw CommandError(fmt::format("{}: {}", path, error.what()));
  }
}

std::vector<abc::File> read_blocks(const std::string& path, const abc::Program& program) {
  std::vector<abc::File> files;
  for (const abc::CodeBlock& block : program.blocks) {
    try {
      files.push_back(read_block(path, block));
    } catch (const abc::FormatError& error) {
      std::string lines = describe(error, path, block);
      lines.pop_back();
      throw CommandError(lines, ExitCode::Failure);
    }
  }
  return files;
}

std::string describe(const abc::FormatError& error, const std::string& path, const abc::CodeBlock& block) {
  const std::string which_block = block.name.empty() ? "" : ", block " + abc::quoted(block.name);
  return fmt::format("VerifyError: {}\n  in {}{}, at byte {} of the ABC data: {} {}\n",
                     abc::format_message(error.code, error.arguments), abc::printable(path), which_block, error.byte,
                     error.entry, error.cause);
}

std::vector<std::string> expand_folders(const std::vector<std::string>& paths) {
  std::vector<std::string> files;
  for (const std::string& path : paths) {
    const auto found = is_folder(path) ? files_below(path, {".abc", ".swf", ".swc", ".abcs"}) : std::vector{path};
    if (found.empty()) throw CommandError(path + ": this folder holds no .abc, .swf, .swc or .abcs file");
    files.insert(files.end(), found.begin(), found.end());
  }
  return files;
}

}  // namespace avm2::shell
