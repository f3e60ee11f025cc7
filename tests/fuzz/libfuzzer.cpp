// libFuzzer's way in: `fuzz --target=NAME [--seed-into=FOLDER] LIBFUZZER-ARGUMENTS...`.
#include <fmt/core.h>

#include <cstdlib>

#include "abc/writer.h"
#include "shell/os/files.h"
#include "tests/fuzz/target.h"
#include "tests/soundness/mutator.h"

extern "C" std::size_t LLVMFuzzerMutate(std::uint8_t* data, std::size_t size, std::size_t max_size);

namespace avm2::fuzz {
namespace {

const Target* chosen = nullptr;

std::string_view value_of(std::string_view option, std::span<char*> arguments) {
  for (const std::string_view argument : arguments) {
    if (argument.starts_with(option)) return argument.substr(option.size());
  }
  return {};
}

void choose_target(std::span<char*> arguments) {
  for (const Target* target : all_targets()) {
    if (target->name == value_of("--target=", arguments)) chosen = target;
  }
  if (chosen == nullptr) {
    for (const Target* target : all_targets()) fmt::print("{}\n", target->name);
    std::exit(value_of("--target=", arguments).empty() ? EXIT_SUCCESS : EXIT_FAILURE);
  }
  const std::string folder(value_of("--seed-into=", arguments));
  if (folder.empty()) return;
  shell::create_folders(folder);
  std::size_t count = 0;
  for (const Bytes& input : first_inputs(*chosen)) shell::write_file(fmt::format("{}/seed_{}", folder, ++count), input);
}

// Most edits to the bytes of ABC spoil a length, and get no further than the reader. These keep the structure whole.
Bytes edit_code(Input block, unsigned seed) {
  if (seed % 2 == 0) return soundness::mutate(as_program(block), seed).blocks[0].bytes;
  abc::File file = abc::read_abc(block);
  if (file.bodies.empty()) return {};
  constexpr std::size_t kMostGrowth = 16;
  Bytes& code = file.bodies[seed / 2 % file.bodies.size()].code;
  const std::size_t size = code.size();
  code.resize(size + kMostGrowth);
  code.resize(LLVMFuzzerMutate(code.data(), size, code.size()));
  return abc::write_abc(file);
}

Bytes try_editing_code(Input block, unsigned seed) {
  try {
    return edit_code(block, seed);
  } catch (const abc::InputError&) {
    return {};
  } catch (const abc::FormatError&) {
    return {};
  }
}

}  // namespace
}  // namespace avm2::fuzz

extern "C" int LLVMFuzzerInitialize(const int* count, char*** arguments) {
  avm2::fuzz::choose_target({*arguments, static_cast<std::size_t>(*count)});
  return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  static const std::shared_ptr<void> prepared = avm2::fuzz::chosen->prepare();
  avm2::fuzz::chosen->feed({data, size});
  return 0;
}

extern "C" std::size_t LLVMFuzzerCustomMutator(std::uint8_t* data, std::size_t size, std::size_t max_size,
                                               unsigned seed) {
  using namespace avm2::fuzz;
  const Bytes edited = chosen->takes_abc && seed % 2 == 0 ? try_editing_code({data, size}, seed / 2) : Bytes();
  if (edited.empty() || edited.size() > max_size) return LLVMFuzzerMutate(data, size, max_size);
  std::copy(edited.begin(), edited.end(), data);
  return edited.size();
}
