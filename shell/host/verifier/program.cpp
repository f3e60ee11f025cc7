// Reads a program once, for any number of verifications and runtimes.
#include "shell/host/verifier/program.h"

#include <cerrno>
#include <cstdio>
#include <system_error>
#include <utility>

#include "abc/containers/zip.h"
#include "abc/limits.h"
#include "abc/printable.h"
#include "abc/text/syntax_error.h"
#include "shell/host/access.h"

namespace avm2 {
namespace {

constexpr std::size_t kReadChunk = std::size_t{1} << 16;

[[noreturn]] void refuse(const std::string& name, const std::string& cause) {
  throw InputError(abc::printable(name + cause));
}

[[noreturn]] void refuse_unreadable(const std::string& path) {
  const int error = errno;
  refuse(path, ": cannot read: " + std::generic_category().message(error));
}

void check_size(const std::string& name, std::size_t size) {
  if (size <= abc::kMaxInputBytes) return;
  refuse(name, ": larger than the limit of " + std::to_string(abc::kMaxInputBytes >> 20) + " MiB");
}

// A pipe has no size, so the end is where a read yields nothing.
std::vector<std::uint8_t> read_file(const std::string& path) {
  std::error_code unknown;
  if (const std::size_t size = std::filesystem::file_size(path, unknown); !unknown) check_size(path, size);
  const std::unique_ptr<std::FILE, int (*)(std::FILE*)> file(std::fopen(path.c_str(), "rbe"), std::fclose);
  if (file == nullptr) refuse_unreadable(path);
  std::vector<std::uint8_t> bytes;
  std::vector<std::uint8_t> chunk(kReadChunk);
  while (const std::size_t count = std::fread(chunk.data(), 1, chunk.size(), file.get())) {
    check_size(path, bytes.size() + count);
    bytes.insert(bytes.end(), chunk.data(), chunk.data() + count);
  }
  if (std::ferror(file.get()) != 0) refuse_unreadable(path);
  return bytes;
}

}  // namespace

Program::Impl::Impl(std::span<const std::uint8_t> bytes, std::string given_name)
    : name(std::move(given_name)), is_swc(abc::is_zip(bytes)) {
  check_size(name, bytes.size());
  try {
    container = abc::read_program(bytes);
    parsed = verifier::parse_blocks(container, name);
  } catch (const abc::text::SyntaxError& error) {
    refuse(name, std::string(":") + error.what());
  } catch (const abc::InputError& error) {
    refuse(name, std::string(": ") + error.what());
  }
  for (abc::CodeBlock& block : container.blocks) abc_bytes += std::exchange(block.bytes, {}).size();
}

Program::Program(std::shared_ptr<const Impl> impl) : impl_(std::move(impl)) {}

Program Program::from_file(const std::filesystem::path& path) { return from_bytes(read_file(path), path); }

Program Program::from_bytes(std::span<const std::uint8_t> bytes, std::string name) {
  return embed::Access::make<Program>(bytes, std::move(name));
}

Program Program::from_bytes(std::span<const std::byte> bytes, std::string name) {
  return from_bytes({reinterpret_cast<const std::uint8_t*>(bytes.data()), bytes.size()}, std::move(name));
}

Program Program::from_text(std::string_view text, std::string name) {
  return from_bytes(std::as_bytes(std::span(text)), std::move(name));
}

const std::string& Program::name() const { return impl_->name; }

}  // namespace avm2
