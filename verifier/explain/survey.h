// One program in a domain of its own, beside the libraries that it is verified against.
#pragma once

#include <span>
#include <vector>

#include "verifier/whole/loading.h"

namespace avm2::verifier {

class Survey {
 public:
  // Throws abc::InputError if a library will not load. Its message names the library and explains why.
  Survey(const Library& builtins, DomainOptions options, std::span<const ParsedProgram> libraries,
         const ParsedProgram& program, LoadAs purpose);

  [[nodiscard]] const LoadedProgram& loaded() const { return loaded_; }
  [[nodiscard]] std::size_t block_of(const Method& method) const;
  // The program's so far, sorted. Take them before explaining a verdict, since trying a fix may make more.
  [[nodiscard]] std::vector<Assumption> assumptions() const;

 private:
  Domain domain_;
  LoadedProgram loaded_;
  std::size_t assumed_by_libraries_ = 0;
};

}  // namespace avm2::verifier
