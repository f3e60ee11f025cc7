// How often each method, and each source line in it, has run. It outlives the runtime that it watched.
#pragma once

#include <cstdint>
#include <map>
#include <memory>
#include <vector>

#include "abc/line_starts.h"
#include "verifier/domain.h"

namespace avm2::interp {

// By offset: how often control has arrived there. An engine puts a probe at each of these offsets.
using Counters = std::map<abc::Offset, std::uint64_t>;

class Coverage {
 public:
  struct Method {
    std::vector<abc::LineStart> lines;  // Not empty.
    Counters runs;                      // For the start of the method, and of each line.
  };
  using Methods = std::map<abc::Index, Method>;
  using Files = std::map<std::shared_ptr<const abc::File>, Methods>;

  // Makes the file's methods count, even if none of them ever runs.
  Methods& include(const std::shared_ptr<const abc::File>& file);

  // The same for each file that is loaded, but for the library's.
  void include(const verifier::Domain& domain);

  // Null for a method of the library, or one without lines.
  Counters* counters_of(const verifier::Method& method);

  [[nodiscard]] const Files& files() const { return files_; }

 private:
  Files files_;
};

// Null if `counters` is, or if it has none for the offset.
std::uint64_t* counter_at(Counters* counters, abc::Offset offset);

}  // namespace avm2::interp
