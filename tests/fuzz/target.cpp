#include "tests/fuzz/target.h"

#include <array>
#include <stdexcept>

#include "shell/input.h"
#include "shell/os/files.h"

namespace avm2::fuzz {

std::span<const Target* const> all_targets() {
  static constexpr std::array kTargets{&kSwf,  &kSwc, &kWrapper,     &kAbc,    &kText,   &kPart, &kFrames, &kLib, &kAmf,
                                       &kJson, &kXml, &kXmlDocument, &kRegExp, &kReport, &kRun,  &kFloats, &kMend};
  return kTargets;
}

std::vector<Bytes> first_inputs(const Target& target) {
  std::vector<Bytes> inputs = target.seeds();
  const std::string folder = "tests/fuzz/inputs/" + std::string(target.name);
  if (!shell::is_folder(folder)) return inputs;
  for (const std::string& path : shell::files_below(folder, {".bin"})) inputs.push_back(shell::read_file(path));
  return inputs;
}

std::vector<std::string> own_programs() {
  return shell::expand_folders({"examples", "tests/programs", "tests/verifier", "tests/explain"});
}

std::vector<Bytes> own_blocks() {
  std::vector<Bytes> blocks;
  for (const std::string& path : own_programs()) {
    for (abc::CodeBlock& block : shell::load_program(path).blocks) blocks.push_back(std::move(block.bytes));
  }
  return blocks;
}

void require(bool holds, const std::string& claim) {
  if (!holds) throw std::logic_error("it is not so that " + claim);
}

}  // namespace avm2::fuzz
