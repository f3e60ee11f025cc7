// The parts of a date may come in any order. A number's meaning follows from its size and the marks around it.
#include "builtins/text/date/parse.h"

#include <algorithm>
#include <optional>
#include <string>
#include <utility>

#include "builtins/text/date/calendar.h"

namespace avm2::builtins {
namespace {

using Part = std::optional<int>;

constexpr int kLeastCertainYear = 70;
constexpr int kGreatestNumber = 100'000'000;

bool is_digit(char16_t unit) { return unit >= '0' && unit <= '9'; }
bool is_letter(char16_t unit) { return (unit | 0x20) >= 'a' && (unit | 0x20) <= 'z'; }
bool is_gap(char16_t unit) { return unit <= ' ' || unit == ','; }

// Returns false if the part has been given already.
bool fill(Part& part, int value) {
  if (part) return false;
  part = value;
  return true;
}

class DateParser {
 public:
  explicit DateParser(const vm::String& text) : text_(text) {}

  double run() {
    while (position_ < text_.length()) {
      if (!read_token()) return vm::kNaN;
    }
    if (!year_ || !month_ || !day_) return vm::kNaN;
    const std::array parts{*year_, *month_, *day_, hours_.value_or(0), minutes_.value_or(0), seconds_.value_or(0)};
    DateFields fields{};
    std::copy(parts.begin(), parts.end(), fields.begin());
    if (!minutes_east_) return join_time(fields, Zone::Local);
    return join_time(fields, Zone::Utc) - *minutes_east_ * kMillisecondsPerMinute;
  }

 private:
  [[nodiscard]] char16_t peek() const { return position_ < text_.length() ? text_.at(position_) : u'\0'; }

  bool read_token() {
    const char16_t unit = peek();
    if (is_digit(unit)) return read_number(std::exchange(mark_, 0));
    if (is_letter(unit)) {
      mark_ = 0;
      return read_word();
    }
    ++position_;
    const bool is_mark = unit == '/' || unit == ':' || unit == '+' || (unit == '-' && is_digit(peek()));
    if (is_mark) mark_ = unit;
    return is_mark || is_gap(unit) || unit == '-';
  }

  bool read_word() {
    std::string word;
    for (; is_letter(peek()); ++position_) word.push_back(static_cast<char>(peek()));
    if (word == "AM" || word == "PM") {
      if (!hours_ || *hours_ > 12) return false;
      hours_ = *hours_ % 12 + (word == "PM" ? 12 : 0);
      return true;
    }
    if (const auto* month = std::find(kMonthNames.begin(), kMonthNames.end(), word); month != kMonthNames.end()) {
      month_ = static_cast<int>(month - kMonthNames.begin());
      return true;
    }
    if (word == "UTC") minutes_east_ = 0;  // "GMT" means nothing without an offset.
    return word == "UTC" || word == "GMT" || std::count(kWeekdayNames.begin(), kWeekdayNames.end(), word) != 0;
  }

  bool read_number(char16_t before) {
    int number = 0;
    for (; is_digit(peek()); ++position_) {
      number = number * 10 + (peek() - '0');
      if (number > kGreatestNumber) return false;
    }
    const char16_t after = peek();
    if (before == '+' || before == '-') return set_zone(number, before == '+');
    if (number >= kLeastCertainYear || (before == '/' && month_ && day_ && !year_)) {
      return (is_gap(after) || after == '/') && fill(year_, number < 100 ? number + 1900 : number);
    }
    // Flash passes over a month of 0.
    if (after == '/') return month_ ? fill(day_, number) : number == 0 || fill(month_, number - 1);
    if (after == ':') return fill(hours_, number) || fill(minutes_, number);
    if (!is_gap(after) && after != '-') return false;
    return (hours_ && fill(minutes_, number)) || (minutes_ && fill(seconds_, number)) || fill(day_, number);
  }

  // Either hours, or hours and minutes run together.
  bool set_zone(int number, bool is_east) {
    if (minutes_east_.value_or(0) != 0) return false;
    const int minutes = number < 24 ? number * 60 : number / 100 * 60 + number % 100;
    minutes_east_ = is_east ? minutes : -minutes;
    return true;
  }

  const vm::String& text_;
  std::uint32_t position_ = 0;
  char16_t mark_ = 0;  // The latest since a number or word.
  Part year_;
  Part month_;
  Part day_;
  Part hours_;
  Part minutes_;
  Part seconds_;
  Part minutes_east_;
};

}  // namespace

double parse_date(const vm::String& text) { return DateParser(text).run(); }

}  // namespace avm2::builtins
