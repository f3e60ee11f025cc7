#include "shell/bench/figure_pattern.h"

#define PCRE2_CODE_UNIT_WIDTH 8
#include <pcre2.h>

#include <array>
#include <charconv>
#include <cmath>

#include "shell/command.h"

namespace avm2::shell::bench {
namespace {

PCRE2_SPTR units_of(std::string_view text) { return reinterpret_cast<PCRE2_SPTR>(text.data()); }

std::string describe_error(int error) {
  std::array<char, 256> message{};
  pcre2_get_error_message(error, reinterpret_cast<PCRE2_UCHAR*>(message.data()), message.size());
  return message.data();
}

}  // namespace

struct FigurePattern::Compiled {
  std::unique_ptr<pcre2_code, decltype(&pcre2_code_free)> code;
};

FigurePattern::FigurePattern(const std::string& expression) {
  int error = 0;
  PCRE2_SIZE offset = 0;
  pcre2_code* code = pcre2_compile(units_of(expression), expression.size(), PCRE2_MULTILINE, &error, &offset, nullptr);
  if (code == nullptr) throw CommandError(expression + ": not a regular expression: " + describe_error(error));
  compiled_ = std::make_shared<Compiled>(Compiled{{code, pcre2_code_free}});
  std::uint32_t groups = 0;
  pcre2_pattern_info(code, PCRE2_INFO_CAPTURECOUNT, &groups);
  if (groups == 0) throw CommandError(expression + ": needs a group around the figure, as in 'time (\\d+)'");
}

std::optional<FigurePattern::Match> FigurePattern::find(std::string_view text) const {
  const pcre2_code* code = compiled_->code.get();
  const std::unique_ptr<pcre2_match_data, decltype(&pcre2_match_data_free)> data(
      pcre2_match_data_create_from_pattern(code, nullptr), pcre2_match_data_free);
  if (pcre2_match(code, units_of(text), text.size(), 0, 0, data.get(), nullptr) < 2) return std::nullopt;
  const PCRE2_SIZE* bounds = pcre2_get_ovector_pointer(data.get());
  if (bounds[2] == PCRE2_UNSET) return std::nullopt;
  Match match{.start = bounds[0], .length = bounds[1] - bounds[0]};
  const char* end = text.data() + bounds[3];
  const auto [stop, error] = std::from_chars(text.data() + bounds[2], end, match.figure);
  if (error != std::errc() || stop != end || !std::isfinite(match.figure)) return std::nullopt;
  return match;
}

}  // namespace avm2::shell::bench
