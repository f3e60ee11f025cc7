// Reads and writes regular files under one directory, and nothing else.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace avm2::builtins {

class SandboxedFile {
 public:
  // Nothing unless `path`, with its `..` and symbolic links resolved, lies under `directory`. An empty `directory`
  // allows no path. Both may be relative to the working directory.
  static std::optional<SandboxedFile> find(const std::string& directory, const std::string& path);

  [[nodiscard]] bool is_readable() const;
  // Nothing if the file cannot be read, or has more than `limit` bytes.
  [[nodiscard]] std::optional<std::string> read(std::size_t limit) const;
  [[nodiscard]] bool write(std::string_view bytes) const;

 private:
  explicit SandboxedFile(std::string path) : path_(std::move(path)) {}

  std::string path_;
};

}  // namespace avm2::builtins
