#include "shell/files.h"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/stat.h>

#include <algorithm>
#include <cctype>
#include <cerrno>
#include <cstdio>
#include <filesystem>
#include <system_error>

#include "shell/command.h"
#include "shell/descriptor.h"
#include "shell/output.h"

namespace avm2::shell {
namespace {

namespace fs = std::filesystem;

constexpr std::size_t kReadChunk = 1 << 16;

[[noreturn]] void fail(const std::string& path, std::string_view action, int error = errno) {
  throw CommandError(fmt::format("{}: cannot {}: {}", path, action, std::generic_category().message(error)));
}

[[noreturn]] void refuse_size(const std::string& path) {
  throw CommandError(fmt::format("{}: larger than the limit of {} MiB", path, kMaxInputBytes >> 20));
}

template <typename Buffer>
Buffer read_whole(const std::string& path) {
  const Descriptor file(open(path.c_str(), O_RDONLY | O_CLOEXEC));
  struct stat status {};
  if (!file.is_open() || fstat(file.number(), &status) != 0) fail(path, "read");
  const auto known_size = static_cast<std::size_t>(status.st_size);
  if (known_size > kMaxInputBytes) refuse_size(path);

  // A pipe has no size, so the end is where a read yields nothing.
  Buffer bytes(known_size + 1, 0);
  std::size_t size = 0;
  while (const ssize_t count = read(file.number(), bytes.data() + size, bytes.size() - size)) {
    if (count < 0) fail(path, "read");
    size += count;
    if (size > kMaxInputBytes) refuse_size(path);
    if (size < bytes.size()) continue;
    const std::size_t room = std::min(std::max(4 * size, kReadChunk), kMaxInputBytes + 1);
    bytes.reserve(room);
    bytes.resize(room);
  }
  bytes.resize(size);
  return bytes;
}

bool write_and_close(Descriptor& file, std::string_view text) {
  while (!text.empty()) {
    const ssize_t count = write(file.number(), text.data(), text.size());
    if (count < 0) return false;
    text.remove_prefix(count);
  }
  return file.close();
}

// Replaces what a symbolic link points to, not the link, and keeps the permissions of the file replaced.
void replace_file(const std::string& path, std::string_view text, const struct stat* old) {
  std::error_code ignored;
  const std::string target = old == nullptr ? path : fs::canonical(path, ignored).string();
  const std::string draft = fmt::format("{}.{}.part", target, gettid());
  Descriptor file(open(draft.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, DEFFILEMODE));
  if (!file.is_open()) fail(path, "write");
  if (old != nullptr) fchmod(file.number(), old->st_mode);
  if (write_and_close(file, text) && std::rename(draft.c_str(), target.c_str()) == 0) return;
  const int error = errno;
  std::remove(draft.c_str());
  fail(path, "write", error);
}

}  // namespace

std::vector<std::uint8_t> read_file(const std::string& path) { return read_whole<std::vector<std::uint8_t>>(path); }
std::string read_text_file(const std::string& path) { return read_whole<std::string>(path); }

void write_file(const std::string& path, std::span<const std::uint8_t> bytes) {
  write_file(path, std::string_view(reinterpret_cast<const char*>(bytes.data()), bytes.size()));
}

void write_file(const std::string& path, std::string_view text) {
  if (path == "-") return print(text);
  struct stat old {};
  if (stat(path.c_str(), &old) != 0) return replace_file(path, text, nullptr);
  if (S_ISREG(old.st_mode)) return replace_file(path, text, &old);
  Descriptor device(open(path.c_str(), O_WRONLY | O_CLOEXEC));  // A device or a pipe must not be replaced.
  if (!device.is_open() || !write_and_close(device, text)) fail(path, "write");
}

void create_folders(const std::string& path) {
  std::error_code error;
  fs::create_directories(path, error);
  if (error) fail(path, "create this folder", error.value());
}

bool is_file(const std::string& path) {
  std::error_code ignored;
  return fs::is_regular_file(path, ignored);
}

bool is_folder(const std::string& path) {
  std::error_code ignored;
  return fs::is_directory(path, ignored);
}

std::vector<std::string> files_below(const std::string& folder, const std::vector<std::string_view>& extensions) {
  std::vector<std::string> paths;
  try {
    for (const fs::directory_entry& entry : fs::recursive_directory_iterator(folder)) {
      const std::string& path = entry.path().native();
      const auto matches = [&](std::string_view extension) { return has_extension(path, extension); };
      if (std::any_of(extensions.begin(), extensions.end(), matches) && is_file(path)) paths.push_back(path);
    }
  } catch (const fs::filesystem_error& error) {
    fail(folder, "list every folder in it", error.code().value());
  }
  std::sort(paths.begin(), paths.end());
  return paths;
}

bool has_extension(std::string_view path, std::string_view extension) {
  return path.size() >= extension.size() &&
         std::equal(extension.rbegin(), extension.rend(), path.rbegin(),
                    [](char wanted, unsigned char found) { return wanted == std::tolower(found); });
}

}  // namespace avm2::shell
