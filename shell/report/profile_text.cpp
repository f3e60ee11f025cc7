#include "shell/report/profile_text.h"

#include <fmt/core.h>

#include <algorithm>

#include "abc/printable.h"

namespace avm2::shell {
namespace {

template <class Row, class Format>
std::string table(const std::vector<Row>& rows, std::size_t most, Format format) {
  std::string text = rows.empty() ? "  none\n" : "";
  for (std::size_t i = 0; i < std::min(rows.size(), most); ++i) text += abc::printable(format(rows[i])) + "\n";
  return rows.size() > most ? text + fmt::format("  and {} more; see --profile-rows\n", rows.size() - most) : text;
}

}  // namespace

std::string describe(const interp::Profile& profile, std::size_t rows) {
  const auto method_row = [&](const interp::Profile::Method& method) {
    const double share = 100.0 * static_cast<double>(method.instructions) / static_cast<double>(profile.instructions);
    return fmt::format("{:>14} {:5.1f}%  {}", method.instructions, share, method.name);
  };
  const auto check_row = [](const interp::Profile::Row& check) {
    return fmt::format("{:>14}  {} in {}: {}", check.runs, check.place, check.method, check.what);
  };
  const auto remark_row = [](const interp::Profile::Row& remark) {
    return fmt::format("  {} in {}: {}", remark.place, remark.method, remark.what);
  };
  return "hottest methods, by register instructions run:\n" + table(profile.methods, rows, method_row) +
         "remaining checks, by times run:\n" + table(profile.checks, rows, check_row) +
         "calls inlined, the hottest first:\n" + table(profile.inlined, rows, remark_row) +
         "checks removed or moved, the hottest first:\n" + table(profile.spared, rows, remark_row) +
         "wrong guesses, by times made:\n" + table(profile.wrong_guesses, rows, check_row);
}

}  // namespace avm2::shell
