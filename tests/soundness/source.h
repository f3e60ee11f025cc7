// Where the programs come from: a grammar, or files to mutate. Each seed stands for one program.
#pragma once

#include <memory>
#include <string>
#include <vector>

#include "tests/soundness/trial.h"

namespace avm2::soundness {

class Source {
 public:
  virtual ~Source() = default;

  [[nodiscard]] virtual abc::Program program(int seed) const = 0;
  [[nodiscard]] virtual std::string text(int seed) const = 0;
  // The text of a program with the same finding, as small as it can be made.
  [[nodiscard]] virtual std::string witness(int seed, const Finding& /*finding*/) const { return text(seed); }
  [[nodiscard]] virtual bool makes_only_valid_programs() const = 0;
};

// `paths` is one ".grammar" file, or programs and folders of them. Throws std::runtime_error.
std::unique_ptr<Source> open_source(const std::vector<std::string>& paths);

}  // namespace avm2::soundness
