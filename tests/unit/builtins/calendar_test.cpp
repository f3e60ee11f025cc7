// Local time in zones that a test program cannot choose for itself.
#include "builtins/text/date/calendar.h"

#include <doctest/doctest.h>

#include <cstdlib>
#include <ctime>
#include <optional>
#include <string>

namespace avm2::builtins {
namespace {

constexpr double kHour = 60 * kMillisecondsPerMinute;

class TimeZone {
 public:
  explicit TimeZone(const char* rule) {
    if (const char* old = std::getenv("TZ")) old_ = old;
    setenv("TZ", rule, 1);
    tzset();
  }
  ~TimeZone() {
    old_ ? setenv("TZ", old_->c_str(), 1) : unsetenv("TZ");
    tzset();
  }

 private:
  std::optional<std::string> old_;
};

double hours_ahead(const DateFields& local) {
  return (join_time(local, Zone::Utc) - join_time(local, Zone::Local)) / kHour;
}

TEST_CASE("a zone may be any number of minutes from UTC") {
  const TimeZone zone("NPT-5:45");
  CHECK(zone_offset(0) == 5.75 * kHour);
  CHECK(split_time(-1, Zone::Local) == DateFields{1970, 0, 1, 5, 44, 59, 999, 4});
}

TEST_CASE("a skipped or repeated local time is read as standard time") {
  const TimeZone zone("EST5EDT,M3.2.0,M11.1.0");
  CHECK(hours_ahead({2021, 2, 14, 1, 59}) == -5);
  CHECK(hours_ahead({2021, 2, 14, 2, 30}) == -5);
  CHECK(hours_ahead({2021, 2, 14, 3, 0}) == -4);
  CHECK(hours_ahead({2021, 10, 7, 0, 59}) == -4);
  CHECK(hours_ahead({2021, 10, 7, 1, 30}) == -5);
}

}  // namespace
}  // namespace avm2::builtins
