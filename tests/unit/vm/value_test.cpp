// The encoding of values, and conversions between numbers.
#include "vm/value.h"

#include <doctest/doctest.h>

#include <cmath>

#include "vm/conversions.h"

namespace avm2::vm {
namespace {

TEST_CASE("every double survives boxing, and is mistaken for nothing else") {
  constexpr double kInfinity = std::numeric_limits<double>::infinity();
  for (const double number : {0.0, -0.0, 1.5, 5e-324, -1.7e308, kInfinity, -kInfinity, kNaN, -kNaN}) {
    const Value value = Value::real(number);
    CHECK(value.is_double());
    CHECK_FALSE((value.is_int() || value.is_cell() || value.is_nullish() || value.is_boolean()));
    CHECK(std::bit_cast<Word>(value.as_double()) == std::bit_cast<Word>(number));
  }
}

TEST_CASE("a NaN from raw bytes is safe once it is canonical") {
  CHECK(Value::real(canonical(std::bit_cast<double>(~Word{0}))).is_double());
}

TEST_CASE("a whole number becomes an int unless it is -0 or too large") {
  CHECK(Value::number(-2147483648.0).is_int());
  CHECK_FALSE(Value::number(2147483648.0).is_int());
  CHECK_FALSE(Value::number(-0.0).is_int());
  CHECK(Value::unsigned_integer(0xffffffff).as_number() == 4294967295.0);
}

TEST_CASE("ToInt32 wraps, however large the number") {
  CHECK(to_int32(4294967297.9) == 1);
  CHECK(to_int32(-2147483649.0) == 2147483647);
  CHECK(to_int32(std::ldexp(1.0, 64) + 4096) == 4096);
  CHECK(to_int32(-std::ldexp(1.0, 63)) == 0);
  CHECK(to_int32(kNaN) == 0);
}

}  // namespace
}  // namespace avm2::vm
