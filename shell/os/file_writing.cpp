// Writes a file whole or not at all, without replacing a link, a device or a stream.
#include <fcntl.h>
#include <fmt/core.h>
#include <sys/stat.h>

#include <cerrno>
#include <cstdio>
#include <filesystem>
#include <optional>
#include <random>

#include "shell/os/descriptor.h"
#include "shell/os/files.h"
#include "shell/os/leftovers.h"
#include "shell/os/output.h"

namespace avm2::shell {
namespace {

namespace fs = std::filesystem;

[[noreturn]] void fail(const std::string& path, int error = errno) { throw file_error(path, "write", error); }

bool is_same_file(const struct stat& a, const struct stat& b) { return a.st_dev == b.st_dev && a.st_ino == b.st_ino; }

bool is_standard_output(const struct stat& file) {
  struct stat stream {};
  return fstat(STDOUT_FILENO, &stream) == 0 && is_same_file(file, stream);
}

// Where the symbolic links lead, which need not exist yet. Nothing if they lead to an open stream, as /dev/stderr does.
std::optional<fs::path> follow_links(const std::string& path) {
  constexpr int kMaxLinks = 40;
  fs::path target = path;
  for (int links = 0; links < kMaxLinks; ++links) {
    std::error_code error;
    const fs::path next = fs::read_symlink(target, error);
    if (error) return target;
    if (fs::canonical(target.parent_path(), error).native().starts_with("/proc/")) return std::nullopt;
    target = target.parent_path() / next;
  }
  fail(path, ELOOP);
}

bool write_and_close(Descriptor& file, std::string_view text) {
  while (!text.empty()) {
    const ssize_t count = write(file.number(), text.data(), text.size());
    if (count < 0) return false;
    text.remove_prefix(count);
  }
  return file.close();
}

// `old` is the file that is replaced, if any, whose owner and permissions stay.
void replace_file(const std::string& path, const fs::path& target, std::string_view text, const struct stat* old) {
  if (old != nullptr && access(target.c_str(), W_OK) != 0) fail(path);
  const fs::path draft = target.parent_path() / fmt::format(".avm2-{:08x}.part", std::random_device()());
  int number = -1;
  const Leftover unfinished([&] {
    number =
        open(draft.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, old != nullptr ? S_IRUSR | S_IWUSR : DEFFILEMODE);
    if (number < 0) fail(path);
    return Leftover::Item{.path = draft};
  });
  Descriptor file(number);
  if (old != nullptr) {
    [[maybe_unused]] const int only_root_may = fchown(file.number(), old->st_uid, old->st_gid);
    fchmod(file.number(), old->st_mode);
  }
  if (write_and_close(file, text) && std::rename(draft.c_str(), target.c_str()) == 0) return;
  const int error = errno;
  std::remove(draft.c_str());
  fail(path, error);
}

}  // namespace

void write_file(const std::string& path, std::span<const std::uint8_t> bytes) {
  write_file(path, std::string_view(reinterpret_cast<const char*>(bytes.data()), bytes.size()));
}

void write_file(const std::string& path, std::string_view text) {
  if (path == "-") return print(text);
  struct stat old {};
  const bool exists = stat(path.c_str(), &old) == 0;
  const std::optional<fs::path> target = follow_links(path);
  if (target && (!exists || S_ISREG(old.st_mode))) return replace_file(path, *target, text, exists ? &old : nullptr);
  if (!target && exists && is_standard_output(old)) return print(text);
  Descriptor stream(open(path.c_str(), O_WRONLY | O_APPEND | O_CLOEXEC));
  if (!stream.is_open() || !write_and_close(stream, text)) fail(path);
}

void require_other_file(const std::string& output, const std::string& input) {
  struct stat written {};
  struct stat read {};
  if (stat(output.c_str(), &written) != 0 || stat(file_of_part(input).c_str(), &read) != 0) return;
  if (output != "-" && S_ISREG(read.st_mode) && is_same_file(written, read)) {
    throw CommandError(output + ": this is an input, which the output would replace");
  }
}

}  // namespace avm2::shell
