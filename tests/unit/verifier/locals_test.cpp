// The radix tree of registers, held against a plain vector.
#include "verifier/locals.h"

#include <doctest/doctest.h>

#include <random>

namespace avm2::verifier {
namespace {

// Three flags make eight entries, which merge by `and`.
Entry entry_of(std::uint64_t bits) {
  return {.not_null = (bits & 1) != 0, .is_with = (bits & 2) != 0, .facts = {.not_null = (bits & 4) != 0}};
}

Entry both(std::uint32_t /*index*/, const Entry& one, const Entry& other) {
  return {.not_null = one.not_null && other.not_null,
          .is_with = one.is_with && other.is_with,
          .facts = {.not_null = one.facts.not_null && other.facts.not_null}};
}

struct Version {
  Locals locals;
  std::vector<Entry> expected;
};

void check_against(const Version& one, const Version& other) {
  std::vector<std::uint32_t> expected;
  std::vector<std::uint32_t> visited;
  bool is_intact = true;
  for (std::uint32_t i = 0; i < one.locals.size(); ++i) {
    is_intact = is_intact && one.locals[i] == one.expected[i];
    if (one.expected[i] != other.expected[i]) expected.push_back(i);
  }
  one.locals.for_each_difference(other.locals, [&](std::uint32_t i) { visited.push_back(i); });
  CHECK(is_intact);
  CHECK((visited == expected));
}

TEST_CASE("writes and merges leave earlier copies of the locals alone") {
  for (const std::uint32_t size : {1U, 8U, 9U, 64U, 65U, 700U}) {
    std::mt19937_64 random(size);
    LocalsArena arena;
    LocalsEditor editor(arena);
    LocalsMerger merger(arena, both);
    std::vector<Version> versions{{editor.filled(size, entry_of(7)), std::vector(size, entry_of(7))}};
    for (int step = 0; step < 60; ++step) {
      editor.freeze();
      Version next = versions[random() % versions.size()];
      if (step % 3 == 0) {
        const Version& other = versions[random() % versions.size()];
        const std::vector<Entry> before = next.expected;
        for (std::uint32_t i = 0; i < size; ++i) next.expected[i] = both(i, before[i], other.expected[i]);
        CHECK(merger.merge(next.locals, other.locals) == (next.expected != before));
      }
      for (int write = 0; write < step % 4; ++write) {
        const auto index = static_cast<std::uint32_t>(random() % size);
        editor.set(next.locals, index, next.expected[index] = entry_of(random()));
      }
      versions.push_back(next);
    }
    for (const Version& version : versions) check_against(version, versions[random() % versions.size()]);
  }
}

TEST_CASE("a merge looks only at the registers that are new to it") {
  constexpr std::uint32_t kWrites = 1000;
  LocalsArena arena;
  LocalsEditor editor(arena);
  std::uint32_t combined = 0;
  LocalsMerger merger(arena, [&](std::uint32_t index, const Entry& one, const Entry& other) {
    ++combined;
    return both(index, one, other);
  });
  Locals arriving = editor.filled(1U << 29, entry_of(3));
  Locals held = arriving;
  for (std::uint32_t i = 0; i < kWrites; ++i) {
    editor.set(arriving, i * 1000, entry_of(5));
    editor.freeze();
    merger.merge(held, arriving);
  }
  CHECK(held[1000] == entry_of(1));
  CHECK(combined <= 2 * kWrites);
}

}  // namespace
}  // namespace avm2::verifier
