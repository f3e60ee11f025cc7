// Reads a program once, for any number of verifications and runtimes.
#include "shell/host/verifier/program.h"

#include <utility>

#include "abc/input_file.h"
#include "abc/printable.h"
#include "shell/host/access.h"

namespace avm2 {
namespace {

template <class Read>
Program read_named(const std::string& name, const Read& read) {
  try {
    return embed::Access::make<Program>(abc::read_program(read(), name));
  } catch (const abc::InputError& error) {
    throw InputError(abc::printable(error.with_name(name)));
  }
}

}  // namespace

Program::Program(std::shared_ptr<const Impl> impl) : impl_(std::move(impl)) {}

Program Program::from_file(const std::filesystem::path& path) {
  return read_named(path, [&] { return abc::read_input_file(path); });
}

Program Program::from_bytes(std::span<const std::uint8_t> bytes, std::string name) {
  const std::string label = std::move(name);
  return read_named(label, [&] { return bytes; });
}

Program Program::from_bytes(std::span<const std::byte> bytes, std::string name) {
  return from_bytes({reinterpret_cast<const std::uint8_t*>(bytes.data()), bytes.size()}, std::move(name));
}

Program Program::from_text(std::string_view text, std::string name) {
  return from_bytes(std::as_bytes(std::span(text)), std::move(name));
}

const std::string& Program::name() const { return impl_->program->name; }

}  // namespace avm2
