#include "abc/input_file.h"

#include <fmt/core.h>
#include <sys/stat.h>

#include <cerrno>
#include <cstdio>
#include <system_error>

#include "abc/limits.h"
#include "abc/program.h"

namespace avm2::abc {
namespace {

constexpr std::size_t kReadChunk = std::size_t{1} << 16;

[[noreturn]] void refuse_unreadable() { throw InputError("cannot read: " + std::generic_category().message(errno)); }

}  // namespace

void check_input_size(std::size_t bytes) {
  if (bytes > kMaxInputBytes) throw InputError(fmt::format("larger than the limit of {} MiB", kMaxInputBytes >> 20));
}

std::vector<std::uint8_t> read_input_file(const std::string& path) {
  const std::unique_ptr<std::FILE, int (*)(std::FILE*)> file(std::fopen(path.c_str(), "rbe"), std::fclose);
  struct stat status {};
  if (file == nullptr || fstat(fileno(file.get()), &status) != 0) refuse_unreadable();
  check_input_size(status.st_size);

  // A pipe has no size, so the end is where a read falls short.
  std::vector<std::uint8_t> bytes(status.st_size + 1);
  std::size_t size = 0;
  while ((size += std::fread(bytes.data() + size, 1, bytes.size() - size, file.get())) == bytes.size()) {
    check_input_size(size);
    const std::size_t room = std::min(std::max(4 * size, kReadChunk), kMaxInputBytes + 1);
    bytes.reserve(room);
    bytes.resize(room);
  }
  if (std::ferror(file.get()) != 0) refuse_unreadable();
  bytes.resize(size);
  return bytes;
}

}  // namespace avm2::abc
