// The tree of handlers, held against the plain rule: each handler gets the locals of each instruction in its range.
#include <doctest/doctest.h>
#include <fmt/core.h>

#include <random>

#include "tests/unit/verifier/support.h"

namespace avm2::verifier {
namespace {

struct Range {
  std::uint32_t from = 0;
  std::uint32_t to = 0;
};

// Register i + 1 holds a Number while step i throws, and an int at all other times.
std::string program(std::uint32_t steps, const std::vector<Range>& ranges) {
  std::string text = "function f() {\n";
  for (std::uint32_t i = 0; i < steps; ++i) text += fmt::format("pushbyte 0; setlocal {}\n", i + 1);
  for (std::uint32_t i = 0; i < steps; ++i) {
    text += fmt::format("s{0}: pushnan; setlocal {1}; debugline 1; pushbyte 0; setlocal {1}\n", i, i + 1);
  }
  text += fmt::format("s{}: returnvoid\n", steps);
  for (std::size_t i = 0; i < ranges.size(); ++i) {
    text += fmt::format("catch s{} s{} h{}; h{}: throw\n", ranges[i].from, ranges[i].to, i, i);
  }
  return text + "}";
}

TEST_CASE("a handler sees the instructions of its own range and no others") {
  constexpr std::uint32_t kSteps = 13;
  std::mt19937_64 random(1);
  for (std::size_t count = 1; count <= 20; ++count) {
    std::vector<Range> ranges(count);
    for (Range& range : ranges) {
      range.from = random() % kSteps;
      range.to = range.from + random() % (kSteps - range.from + 1);
    }
    Loaded loaded(program(kSteps, ranges));
    const VerifiedMethod& verified = loaded.domain.verify(loaded.function());
    for (std::size_t i = 0; i < count; ++i) {
      const Block* block = verified.block_at(loaded.function().body->handlers[i].target);
      REQUIRE((block != nullptr) == (ranges[i].from < ranges[i].to));
      for (std::uint32_t step = 0; block != nullptr && step < kSteps; ++step) {
        const bool is_inside = step >= ranges[i].from && step < ranges[i].to;
        CHECK(to_string(*block->frame.locals[step + 1].facts.type) == (is_inside ? "Number" : "int"));
      }
    }
  }
}

}  // namespace
}  // namespace avm2::verifier
