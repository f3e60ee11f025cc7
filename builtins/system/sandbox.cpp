// A program can make neither links nor directories, so it cannot change what a path means after the check.
#include "builtins/system/sandbox.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cstdio>
#include <filesystem>
#include <memory>

namespace avm2::builtins {
namespace {

namespace fs = std::filesystem;

struct Close {
  void operator()(std::FILE* stream) const { std::fclose(stream); }
};
using Stream = std::unique_ptr<std::FILE, Close>;

// A link that is left in a resolved path dangles, and creating its target could escape. Opening a pipe would block.
Stream open_regular(const std::string& path, int flags, const char* mode) {
  const int descriptor = open(path.c_str(), flags | O_NOFOLLOW | O_NONBLOCK | O_CLOEXEC, DEFFILEMODE);
  if (descriptor < 0) return nullptr;
  struct stat status {};
  const bool is_regular = fstat(descriptor, &status) == 0 && S_ISREG(status.st_mode);
  Stream stream(is_regular ? fdopen(descriptor, mode) : nullptr);
  if (stream == nullptr) close(descriptor);
  return stream;
}

}  // namespace

std::optional<SandboxedFile> SandboxedFile::find(const std::string& directory, const std::string& path) {
  if (directory.empty() || path.find('\0') != std::string::npos) return std::nullopt;
  try {
    const fs::path root = fs::canonical(directory);
    // Twice, because one pass turns "missing/../link" into "link" without following it.
    const fs::path resolved = fs::weakly_canonical(fs::weakly_canonical(fs::absolute(path)));
    if (std::mismatch(root.begin(), root.end(), resolved.begin(), resolved.end()).first != root.end()) {
      return std::nullopt;
    }
    return SandboxedFile(resolved.string());
  } catch (const fs::filesystem_error&) {
    return std::nullopt;
  }
}

bool SandboxedFile::is_readable() const { return open_regular(path_, O_RDONLY, "rb") != nullptr; }

std::optional<std::string> SandboxedFile::read(std::size_t limit) const {
  const Stream stream = open_regular(path_, O_RDONLY, "rb");
  std::error_code error;
  const std::uintmax_t size = fs::file_size(path_, error);
  if (stream == nullptr || error || size > limit) return std::nullopt;
  std::string bytes(size, '\0');
  if (std::fread(bytes.data(), 1, bytes.size(), stream.get()) != bytes.size()) return std::nullopt;
  return bytes;
}

bool SandboxedFile::write(std::string_view bytes) const {
  const Stream stream = open_regular(path_, O_WRONLY | O_CREAT | O_TRUNC, "wb");
  if (stream == nullptr) return false;
  const bool is_written = bytes.empty() || std::fwrite(bytes.data(), 1, bytes.size(), stream.get()) == bytes.size();
  return is_written && std::fflush(stream.get()) == 0;
}

}  // namespace avm2::builtins
