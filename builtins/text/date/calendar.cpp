// The C library knows the calendar and the time zones.
#include "builtins/text/date/calendar.h"

#include <algorithm>
#include <chrono>
#include <cmath>
#include <ctime>

#include "vm/value.h"

namespace avm2::builtins {
namespace {

constexpr double kMillisecondsPerSecond = 1000;
constexpr double kMillisecondsPerHour = 60 * kMillisecondsPerMinute;
constexpr double kMillisecondsPerDay = 24 * kMillisecondsPerHour;
constexpr double kGreatestTime = 1e8 * kMillisecondsPerDay;
constexpr int kTmBaseYear = 1900;

// Well within what std::tm can hold.
constexpr double kGreatestYear = 1e8;
constexpr double kGreatestUnclippedTime = kGreatestYear * 366 * kMillisecondsPerDay;

std::time_t whole_seconds(double time) { return static_cast<std::time_t>(std::floor(time / kMillisecondsPerSecond)); }

double start_of_month(double year, double month) {
  const double carried_years = std::floor(month / 12);
  if (std::fabs(year) > kGreatestYear || std::fabs(carried_years) > kGreatestYear) return vm::kNaN;
  std::tm first{};
  first.tm_year = static_cast<int>(year + carried_years) - kTmBaseYear;
  first.tm_mon = static_cast<int>(month - carried_years * 12);
  first.tm_mday = 1;
  return static_cast<double>(timegm(&first)) * kMillisecondsPerSecond;
}

// A local time that a change of the clocks skips or repeats is read as standard time, as in Flash.
double local_to_utc(double local) {
  const double before = zone_offset(local - kMillisecondsPerDay);
  const double after = zone_offset(local + kMillisecondsPerDay);
  const double standard = local - std::min(before, after);
  if (before == after) return standard;
  const double offset = zone_offset(standard);
  return zone_offset(local - offset) == offset ? local - offset : standard;
}

}  // namespace

double current_time() {
  const auto elapsed = std::chrono::system_clock::now().time_since_epoch();
  return static_cast<double>(std::chrono::floor<std::chrono::milliseconds>(elapsed).count());
}

// Adding zero turns -0 into 0.
double clip_time(double time) { return std::fabs(time) <= kGreatestTime ? std::trunc(time) + 0.0 : vm::kNaN; }

// In whole minutes, which is all that a date's text can say.
double zone_offset(double time) {
  const std::time_t seconds = whole_seconds(time);
  std::tm local{};
  localtime_r(&seconds, &local);
  const long minutes = local.tm_gmtoff / 60;
  return static_cast<double>(minutes) * kMillisecondsPerMinute;
}

DateFields split_time(double time, Zone zone) {
  if (zone == Zone::Local) time += zone_offset(time);
  const std::time_t seconds = whole_seconds(time);
  std::tm parts{};
  gmtime_r(&seconds, &parts);
  const auto milliseconds = static_cast<int>((static_cast<std::int64_t>(time) % 1000 + 1000) % 1000);
  const std::array whole{parts.tm_year + kTmBaseYear,
                         parts.tm_mon,
                         parts.tm_mday,
                         parts.tm_hour,
                         parts.tm_min,
                         parts.tm_sec,
                         milliseconds,
                         parts.tm_wday};
  DateFields fields;
  std::copy(whole.begin(), whole.end(), fields.begin());
  return fields;
}

double join_time(const DateFields& fields, Zone zone) {
  if (!std::all_of(fields.begin(), fields.end(), [](double field) { return std::isfinite(field); })) return vm::kNaN;
  const auto whole = [&](DateField field) { return std::trunc(fields[field]); };
  const double day = start_of_month(whole(Year), whole(Month)) + (whole(DayOfMonth) - 1) * kMillisecondsPerDay;
  const double time = day + (whole(Hours) * kMillisecondsPerHour + whole(Minutes) * kMillisecondsPerMinute +
                             whole(Seconds) * kMillisecondsPerSecond + whole(Milliseconds));
  if (std::isnan(time) || std::fabs(time) > kGreatestUnclippedTime) return vm::kNaN;
  return zone == Zone::Local ? local_to_utc(time) : time;
}

}  // namespace avm2::builtins
