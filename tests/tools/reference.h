// Runs avmshell, the reference that the verifier is compared with.
#pragma once

#include <cstdint>
#include <filesystem>
#include <span>
#include <string>
#include <vector>

namespace avm2::tools {

struct ReferenceRun {
  bool has_crashed = false;  // By a signal, or by running out of time.
  bool has_accepted = false;
  std::string output;
  double cpu_seconds = 0;
};

// `avmshell -Dinterp -Dverifyonly`, which only a debugger build has, on an ABC file in a folder of its own.
class Reference {
 public:
  // Throws std::runtime_error if the shell cannot be run.
  explicit Reference(std::string shell);
  ~Reference();
  Reference(const Reference&) = delete;
  Reference& operator=(const Reference&) = delete;

  [[nodiscard]] ReferenceRun verify(std::span<const std::uint8_t> abc) const;

 private:
  std::vector<std::string> command_;
  std::filesystem::path folder_;
};

std::vector<std::uint8_t> read_file(const std::filesystem::path& path);
void write_file(const std::filesystem::path& path, std::span<const std::uint8_t> bytes);

}  // namespace avm2::tools
