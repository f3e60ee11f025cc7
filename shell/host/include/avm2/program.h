// The input of both the verifier and the runtime.
#pragma once

#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <memory>
#include <span>
#include <stdexcept>
#include <string>
#include <string_view>

namespace avm2 {

namespace embed {
struct Access;
}

// The input cannot be read, or is of no format that avm2 takes. The message starts with the input's name.
class InputError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

// The verifier's rule set.
enum class Rules : std::uint8_t {
  Flash,      // Flash Player's last.
  Notes2008,  // Those of Adobe's notes from 2008.
};

// ABC, a SWF, a SWC or the text form; the content tells which. It never changes, so copies are cheap and any number of
// threads may use one at once.
class Program {
 public:
  // Each throws InputError. ABC that Flash would call corrupt is no such error: verifying or loading it reports that.
  // The input is not needed afterwards, and `name` stands for it in messages.
  static Program from_file(const std::filesystem::path& path);
  static Program from_bytes(std::span<const std::uint8_t> bytes, std::string name = "input");
  static Program from_bytes(std::span<const std::byte> bytes, std::string name = "input");
  static Program from_text(std::string_view text, std::string name = "input");

  // There is no move, which would leave an empty one behind.
  Program(const Program&) = default;
  Program& operator=(const Program&) = default;

  [[nodiscard]] const std::string& name() const;

 private:
  friend embed::Access;
  struct Impl;

  explicit Program(std::shared_ptr<const Impl> impl);

  std::shared_ptr<const Impl> impl_;
};

}  // namespace avm2
