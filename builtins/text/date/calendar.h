// Converts between times, which count milliseconds from 1970, and the fields of a date.
#pragma once

#include <array>
#include <cstdint>
#include <string_view>

namespace avm2::builtins {

inline constexpr double kMillisecondsPerMinute = 60'000;

inline constexpr std::array<std::string_view, 12> kMonthNames{"Jan", "Feb", "Mar", "Apr", "May", "Jun",
                                                              "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"};
inline constexpr std::array<std::string_view, 7> kWeekdayNames{"Sun", "Mon", "Tue", "Wed", "Thu", "Fri", "Sat"};

// Local is the zone that TZ names.
enum class Zone : std::uint8_t { Utc, Local };

enum DateField : std::uint8_t { Year, Month, DayOfMonth, Hours, Minutes, Seconds, Milliseconds, Weekday };

using DateFields = std::array<double, Weekday + 1>;

double current_time();
// NaN unless it lies within a hundred million days of 1970.
double clip_time(double time);
// How many milliseconds local time is ahead of UTC.
double zone_offset(double time);

// The time must not be NaN.
DateFields split_time(double time, Zone zone);
// Fields that are out of range carry over, and the weekday is ignored. The result is not clipped, but is NaN where
// split_time could not take it apart.
double join_time(const DateFields& fields, Zone zone);

}  // namespace avm2::builtins
