// The Date class.
#include "builtins/text/date/date.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "builtins/text/date/calendar.h"
#include "builtins/text/date/format.h"
#include "builtins/text/date/parse.h"
#include "builtins/text/declarations.h"

namespace avm2::builtins {
namespace {

using vm::String;

constexpr std::size_t kSettableFields = Milliseconds + 1;

// Flash adds 1900 to negative years too, and does not clip the result.
double time_from_fields(Args given, Zone zone) {
  DateFields fields{0, 0, 1};
  for (std::size_t i = 0; i < given.size(); ++i) fields[i] = vm::to_number(given[i]);
  if (fields[Year] < 100) fields[Year] += 1900;
  return join_time(fields, zone);
}

void initialize(Date& self, Value year, Value month, Value day, Value hours, Value minutes, Value seconds,
                Value milliseconds, Count count) {
  if (count.given == 0) {
    self.time = current_time();
  } else if (count.given == 1) {
    const auto* text = vm::cast<String>(year);
    self.time = clip_time(text != nullptr ? parse_date(*text) : vm::to_number(year));
  } else {
    const std::array fields{year, month, day, hours, minutes, seconds, milliseconds};
    self.time = time_from_fields({fields.data(), std::min<std::size_t>(count.given, fields.size())}, Zone::Local);
  }
}

Value call_class(vm::ClassObject& /*self*/, Args /*args*/) { return format_date(current_time(), DateStyle::Full); }

void set_up_prototype(vm::ClassObject& self) { static_cast<Date&>(self.instance_prototype()).time = vm::kNaN; }

double parse(Value text) { return parse_date(*vm::to_string(text)); }

double utc(Value year, Value month, Value day, Value hours, Value minutes, Value seconds, Value milliseconds,
           Args /*rest*/) {
  return time_from_fields(std::array{year, month, day, hours, minutes, seconds, milliseconds}, Zone::Utc);
}

double get_time(Date& self) { return self.time; }
double set_time(Date& self, Value time) { return self.time = clip_time(vm::to_number(time)); }
void assign_time(Date& self, double time) { self.time = clip_time(time); }

// Subtracting from zero avoids -0.
double timezone_offset(Date& self) {
  return std::isnan(self.time) ? vm::kNaN : (0 - zone_offset(self.time)) / kMillisecondsPerMinute;
}

template <DateStyle kStyle>
String* format(Date& self) {
  return format_date(self.time, kStyle);
}

Value to_json(Date& self, String* /*key*/) { return format<DateStyle::Full>(self); }

template <DateField kField, Zone kZone>
double get_field(Date& self) {
  return std::isnan(self.time) ? vm::kNaN : split_time(self.time, kZone)[kField];
}

// Only a year can make an invalid date valid.
double set_fields(Date& self, DateField first, Args values, Zone zone) {
  DateFields given{};
  for (std::size_t i = 0; i < values.size(); ++i) {
    given[i] = vm::to_number(values[i]);
    if (std::isnan(given[i])) return self.time = vm::kNaN;
  }
  const bool is_valid = !std::isnan(self.time);
  if (!is_valid && (first != Year || values.empty())) return vm::kNaN;
  DateFields fields = is_valid ? split_time(self.time, zone) : split_time(0, Zone::Utc);
  std::copy_n(given.begin(), values.size(), fields.begin() + first);
  return self.time = clip_time(join_time(fields, zone));
}

template <DateField kField, Zone kZone>
void assign_field(Date& self, double value) {
  set_fields(self, kField, std::array{Value::real(value)}, kZone);
}

template <std::size_t kIndex>
using ValueAt = Value;

// A set method has a parameter for its field and for each smaller one of the day or of the time.
template <DateField kField, Zone kZone,
          class Indices = std::make_index_sequence<(kField < Hours ? std::size_t{Hours} : kSettableFields) - kField>>
struct SetMethod;

template <DateField kField, Zone kZone, std::size_t... kIndex>
struct SetMethod<kField, kZone, std::index_sequence<kIndex...>> {
  static double call(Date& self, ValueAt<kIndex>... values, Count count) {
    const std::array<Value, sizeof...(kIndex)> all{values...};
    return set_fields(self, kField, {all.data(), std::min<std::size_t>(count.given, all.size())}, kZone);
  }

  static void declare(Declaration& date, const char* name) {
    const Defaults defaults{(static_cast<void>(kIndex), Literal(kUndefined))...};
    date.method<&call>({kAs3, name}, defaults).ignore_extra_arguments();
    date.prototype<&call>(name, defaults).ignore_extra_arguments();
  }
};

template <DateField kField, Zone kZone>
void declare_field(Declaration& date, const char* property, const char* get, const char* set = nullptr) {
  date.getter<&get_field<kField, kZone>>(property);
  date.as3_and_prototype<&get_field<kField, kZone>>(get);
  if constexpr (kField != Weekday) {
    date.setter<&assign_field<kField, kZone>>(property).returns({});
    SetMethod<kField, kZone>::declare(date, set);
  }
}

void declare_fields(Declaration& date) {
  declare_field<Year, Zone::Local>(date, "fullYear", "getFullYear", "setFullYear");
  declare_field<Month, Zone::Local>(date, "month", "getMonth", "setMonth");
  declare_field<DayOfMonth, Zone::Local>(date, "date", "getDate", "setDate");
  declare_field<Hours, Zone::Local>(date, "hours", "getHours", "setHours");
  declare_field<Minutes, Zone::Local>(date, "minutes", "getMinutes", "setMinutes");
  declare_field<Seconds, Zone::Local>(date, "seconds", "getSeconds", "setSeconds");
  declare_field<Milliseconds, Zone::Local>(date, "milliseconds", "getMilliseconds", "setMilliseconds");
  declare_field<Weekday, Zone::Local>(date, "day", "getDay");

  declare_field<Year, Zone::Utc>(date, "fullYearUTC", "getUTCFullYear", "setUTCFullYear");
  declare_field<Month, Zone::Utc>(date, "monthUTC", "getUTCMonth", "setUTCMonth");
  declare_field<DayOfMonth, Zone::Utc>(date, "dateUTC", "getUTCDate", "setUTCDate");
  declare_field<Hours, Zone::Utc>(date, "hoursUTC", "getUTCHours", "setUTCHours");
  declare_field<Minutes, Zone::Utc>(date, "minutesUTC", "getUTCMinutes", "setUTCMinutes");
  declare_field<Seconds, Zone::Utc>(date, "secondsUTC", "getUTCSeconds", "setUTCSeconds");
  declare_field<Milliseconds, Zone::Utc>(date, "millisecondsUTC", "getUTCMilliseconds", "setUTCMilliseconds");
  declare_field<Weekday, Zone::Utc>(date, "dayUTC", "getUTCDay");
}

void declare_formats(Declaration& date) {
  date.as3_and_prototype<&format<DateStyle::Full>>("toString");
  date.as3_and_prototype<&format<DateStyle::Day>>("toDateString");
  date.as3_and_prototype<&format<DateStyle::Time>>("toTimeString");
  date.as3_and_prototype<&format<DateStyle::Locale>>("toLocaleString");
  date.as3_and_prototype<&format<DateStyle::Day>>("toLocaleDateString");
  date.as3_and_prototype<&format<DateStyle::LocaleTime>>("toLocaleTimeString");
  date.as3_and_prototype<&format<DateStyle::Utc>>("toUTCString");
  date.prototype<&to_json>("toJSON");
}

}  // namespace

void declare_date(Declaration& date) {
  date.is_dynamic();
  date.instances<Date>();
  date.native_class().prototype_is_instance = true;
  date.native_class().call = call_class;
  date.native_class().setup = set_up_prototype;
  date.constructor<&initialize>({kUndefined, kUndefined, kUndefined, kUndefined, kUndefined, kUndefined, kUndefined})
      .ignore_extra_arguments();
  date.static_constant("length", 7);
  date.static_method<&parse>("parse");
  date.static_method<&utc>("UTC", {1, 0, 0, 0, 0});

  date.getter<&get_time>("time");
  date.setter<&assign_time>("time").returns({});
  date.as3_and_prototype<&get_time>("valueOf");
  date.as3_and_prototype<&get_time>("getTime");
  date.as3_and_prototype<&set_time>("setTime", {kUndefined});
  date.getter<&timezone_offset>("timezoneOffset");
  date.as3_and_prototype<&timezone_offset>("getTimezoneOffset");
  declare_fields(date);
  declare_formats(date);
}

}  // namespace avm2::builtins
