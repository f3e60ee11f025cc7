// The lines that printed reports are made of.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

#include "shell/testing/unit/results.h"

namespace avm2::shell::unit {

// Without colours, and without what Flex's logger or Haxe's trace puts before it.
std::string undecorated(std::string_view line);

// FlexUnit 4's "package::Name.method F".
std::optional<Case> read_progress(std::string_view line);

struct Totals {
  std::size_t run = 0;  // Ignored tests are not among these.
  std::size_t failures = 0;
  std::size_t ignored = 0;

  bool operator==(const Totals&) const = default;
};

// The line that closes a report of any framework but utest.
std::optional<Totals> read_totals(std::string_view line);

// Whether all went well, if this is utest's verdict.
std::optional<bool> read_utest_verdict(std::string_view line);

}  // namespace avm2::shell::unit
