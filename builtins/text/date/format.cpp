// Flash has one form of each style, whatever the locale.
#include "builtins/text/date/format.h"

#include <cmath>
#include <string>

#include "builtins/text/date/calendar.h"

namespace avm2::builtins {
namespace {

std::string two_digits(int number) {
  return {static_cast<char>('0' + number / 10), static_cast<char>('0' + number % 10)};
}

class DateText {
 public:
  DateText(double time, Zone zone) : time_(time), fields_(split_time(time, zone)) {}

  [[nodiscard]] std::string in_style(DateStyle style) const {
    switch (style) {
      case DateStyle::Full:
        return day() + ' ' + zoned_clock() + ' ' + year();
      case DateStyle::Day:
        return day() + ' ' + year();
      case DateStyle::Time:
        return zoned_clock();
      case DateStyle::Locale:
        return day() + ' ' + year() + ' ' + twelve_hour_clock();
      case DateStyle::LocaleTime:
        return twelve_hour_clock();
      case DateStyle::Utc:
        break;
    }
    return day() + ' ' + clock(get(Hours)) + ' ' + year() + " UTC";
  }

 private:
  [[nodiscard]] int get(DateField field) const { return static_cast<int>(fields_[field]); }
  [[nodiscard]] std::string year() const { return std::to_string(get(Year)); }

  [[nodiscard]] std::string day() const {
    return std::string(kWeekdayNames[get(Weekday)]) + ' ' + std::string(kMonthNames[get(Month)]) + ' ' +
           std::to_string(get(DayOfMonth));
  }

  [[nodiscard]] std::string clock(int hours) const {
    return two_digits(hours) + ':' + two_digits(get(Minutes)) + ':' + two_digits(get(Seconds));
  }

  [[nodiscard]] std::string twelve_hour_clock() const {
    return clock((get(Hours) + 11) % 12 + 1) + (get(Hours) < 12 ? " AM" : " PM");
  }

  [[nodiscard]] std::string zoned_clock() const {
    const double offset = zone_offset(time_);
    const auto minutes = static_cast<int>(std::fabs(offset) / kMillisecondsPerMinute);
    return clock(get(Hours)) + (offset < 0 ? " GMT-" : " GMT+") + two_digits(minutes / 60) + two_digits(minutes % 60);
  }

  double time_;
  DateFields fields_;
};

}  // namespace

vm::String* format_date(double time, DateStyle style) {
  if (std::isnan(time)) return vm::String::from_latin1("Invalid Date");
  return vm::String::from_latin1(DateText(time, style == DateStyle::Utc ? Zone::Utc : Zone::Local).in_style(style));
}

}  // namespace avm2::builtins
