// What one input file holds, whichever container it came in.
#pragma once

#include <cstdint>
#include <span>
#include <stdexcept>
#include <string>
#include <vector>

#include "abc/errors.h"
#include "abc/file.h"

namespace avm2::abc {

// The SWF version whose behaviour a bare ABC file gets.
inline constexpr int kLatestSwfVersion = 32;

// The input is no ABC at all, or is of a kind that we refuse. The message gives the cause, without the file's name.
class InputError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

// The input is ABC, and Flash would reject its structure with this VerifyError.
struct FormatError : std::exception {
  ErrorCode code = ErrorCode::CorruptAbc;
  std::vector<std::string> arguments;
  std::size_t byte = 0;  // From the start of the ABC data.
  std::string entry;     // For example "method body 3".
  std::string cause;     // For example "declares 90 bytes of code, but 12 are left".
};

// Reads one bare ABC file. Throws FormatError or InputError.
File read_abc(std::span<const std::uint8_t> bytes);

struct CodeBlock {
  std::string name;
  bool lazy = false;                // Its last script runs only once something needs a definition of it.
  int frame = 0;                    // Counted from 0.
  std::vector<std::uint8_t> bytes;  // For read_abc. A corrupt block must not hide the others.
};

struct Program {
  std::vector<CodeBlock> blocks;
  int swf_version = kLatestSwfVersion;
  std::string document_class;  // SymbolClass's entry for character 0, as "package.Name"; empty if there is none.
};

// Tells ABC, SWF, SWC and the text form apart by content. Throws InputError.
Program read_program(std::span<const std::uint8_t> bytes);

}  // namespace avm2::abc
