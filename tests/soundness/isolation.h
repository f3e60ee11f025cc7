// Does a piece of work in a copy of this process, so that a crash or an endless loop is only a result.
#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <string_view>

namespace avm2::soundness {

struct Outcome {
  enum class Ending : std::uint8_t { Finished, Exhausted, Crashed };

  Ending ending = Ending::Finished;  // Exhausted: out of time, memory or room for output.
  std::string output;

  bool operator==(const Outcome&) const = default;
};

using Writer = std::function<void(std::string_view)>;

// The limit is on processor time, so a busy machine changes nothing. A C++ exception counts as a crash.
Outcome run_isolated(int seconds, const std::function<void(const Writer&)>& work);

}  // namespace avm2::soundness
