// The things that take input from outside, each behind one function that must survive any bytes.
#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "abc/program.h"

namespace avm2::fuzz {

using Bytes = std::vector<std::uint8_t>;
using Input = std::span<const std::uint8_t>;

struct Target {
  std::string_view name;
  void (*feed)(Input);            // A refusal is a result. Any exception that comes out is a finding.
  std::vector<Bytes> (*seeds)();  // Made from the project's files, so the working folder must be its top one.
  bool takes_abc = false;
  // Makes what must exist while `feed` runs, and no longer.
  std::shared_ptr<void> (*prepare)() = [] { return std::shared_ptr<void>(); };
};

extern const Target kSwf, kSwc, kAbc, kText;                   // formats.cpp
extern const Target kPart;                                     // parts.cpp
extern const Target kFrames, kLib, kRun, kFloats;              // verification.cpp
extern const Target kMend;                                     // mending.cpp
extern const Target kAmf, kJson, kXml, kXmlDocument, kRegExp;  // library.cpp
extern const Target kReport;                                   // reports.cpp
extern const Target kWrapper;                                  // wrappers.cpp

std::span<const Target* const> all_targets();

// The target's seeds, and the files of tests/fuzz/inputs/NAME.
std::vector<Bytes> first_inputs(const Target& target);

// The paths of the examples and test programs.
std::vector<std::string> own_programs();
// Their blocks of ABC.
std::vector<Bytes> own_blocks();

inline std::string_view as_text(Input input) { return {reinterpret_cast<const char*>(input.data()), input.size()}; }
inline Bytes as_bytes(std::string_view text) { return {text.begin(), text.end()}; }
inline abc::Program as_program(Input block) { return {.blocks = {{.bytes = {block.begin(), block.end()}}}}; }

// Throws std::logic_error.
void require(bool holds, const std::string& claim);

}  // namespace avm2::fuzz
