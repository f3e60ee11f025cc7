// Moves, conversions and arithmetic.
#pragma once

#include <algorithm>
#include <cmath>

#include "interp/arithmetic.h"
#include "interp/registers/cpu.h"
#include "vm/conversions.h"

namespace avm2::interp::registers {

struct Nop {
  static Flow run(Cpu& /*cpu*/) { return Flow::Next; }
};

struct Move {
  static Flow run(Cpu& cpu) { return cpu.set(cpu.get<Word, B>()); }
};

struct Constant {
  static Flow run(Cpu& cpu) { return cpu.set(cpu.get<Word, K>()); }
};

struct FillUndefined {
  static Flow run(Cpu& cpu) {
    std::fill_n(cpu.r + cpu.pc->c, cpu.pc->count, Value::undefined().bits());
    return Flow::Next;
  }
};

struct BoxInteger {
  static Flow run(Cpu& cpu) { return cpu.set(Value::whole(cpu.get<std::int64_t, B>())); }
};

struct BoxDouble {
  static Flow run(Cpu& cpu) { return cpu.set(Value::real(cpu.get<double, B>())); }
};

struct BoxCompactly {
  static Flow run(Cpu& cpu) {
    const auto number = cpu.get<double, B>();
    const auto whole = static_cast<std::int32_t>(vm::truncate(number));
    const bool is_int = std::bit_cast<Word>(static_cast<double>(whole)) == std::bit_cast<Word>(number);
    return cpu.set(is_int ? Value::integer(whole) : Value::real(number));
  }
};

struct UnboxInt {
  static Flow run(Cpu& cpu) {
    const auto value = cpu.get<Value, B>();
    return value.is_int() ? cpu.set(value.as_int()) : Flow::Slow;
  }
};

struct NarrowToInt {
  static Flow run(Cpu& cpu) {
    const auto whole = cpu.get<std::int64_t, B>();
    return whole == static_cast<std::int32_t>(whole) ? cpu.set(whole) : Flow::Slow;
  }
};

struct IntegerToDouble {
  static Flow run(Cpu& cpu) { return cpu.set(static_cast<double>(cpu.get<std::int64_t, B>())); }
};

inline Flow set_truncated(Cpu& cpu, double number) {
  const std::int64_t whole = vm::truncate(number);
  return whole != vm::kTooLarge ? cpu.set(static_cast<std::int32_t>(whole)) : Flow::Slow;
}

struct DoubleToInt {
  static Flow run(Cpu& cpu) { return set_truncated(cpu, cpu.get<double, B>()); }
  static Flow slow(Cpu& cpu) { return cpu.set(vm::to_int32(cpu.get<double, B>())); }
};

struct BooleanToInt {
  static Flow run(Cpu& cpu) { return cpu.set(cpu.get<Value, B>().as_boolean() ? 1 : 0); }
};

struct ToInt {
  static Flow run(Cpu& cpu) {
    const auto value = cpu.get<Value, B>();
    if (value.is_int()) return cpu.set(value.as_int());
    return value.is_number() ? set_truncated(cpu, value.as_double()) : Flow::Slow;
  }
  static Flow slow(Cpu& cpu) { return cpu.set(vm::to_int32(cpu.get<Value, B>())); }
};

struct UnboxNumber {
  static Flow run(Cpu& cpu) {
    const auto value = cpu.get<Value, B>();
    if (value.is_double()) return cpu.set(value.as_double());
    return value.is_int() ? cpu.set(static_cast<double>(value.as_int())) : Flow::Slow;
  }
};

struct ToDouble : UnboxNumber {
  static Flow slow(Cpu& cpu) { return cpu.set(vm::to_number(cpu.get<Value, B>())); }
};

struct ToFloat {
  static Flow run(Cpu& cpu) {
    const auto value = cpu.get<Value, B>();
    if (value.is_float()) return cpu.set(value);
    return value.is_number() ? cpu.set(Value::single(static_cast<float>(value.as_number()))) : Flow::Slow;
  }
  static Flow slow(Cpu& cpu) { return cpu.set(Value::single(vm::to_float(cpu.get<Value, B>()))); }
};

// To a type that is held boxed.
struct Coerce {
  static Flow run(Cpu& cpu) {
    Word result = 0;
    return vm::coerce_quickly(cpu.get<Value, B>(), cpu.pc->data<const Type>(), result) ? cpu.set(result) : Flow::Slow;
  }
  static Flow slow(Cpu& cpu) {
    const auto value = cpu.get<Value, B>();
    const Type& type = cpu.pc->data<const Type>();
    if (vm::is_coercible(value, type)) return cpu.set(vm::coerce(value, type));
    return raise(cpu, vm::coercion_error(value, type));
  }
};

struct Cast : Coerce {
  static Flow run(Cpu& cpu) {
    const auto value = cpu.get<Value, B>();
    const bool fits =
        value.is_cell() ? value.as()->shape->type->ancestors[cpu.pc->x] == cpu.get<const Type*, K>() : value.is_null();
    return fits ? cpu.set(value) : Flow::Slow;
  }
};

// The slow path of whatever fails only on a null in b.
struct NullCheck {
  static Flow slow(Cpu& cpu) { return raise(cpu, vm::nullish_error(cpu.get<Value, B>())); }
};

struct CheckNull : NullCheck {
  static Flow run(Cpu& cpu) { return cpu.get<Value, B>().is_nullish() ? Flow::Slow : Flow::Next; }
};

// A class is null until its script has made it. k is the error, which depends on the use.
struct CheckClass : CheckNull {
  static Flow slow(Cpu& cpu) {
    return raise(cpu, vm::new_error(vm::kTypeError, static_cast<abc::ErrorCode>(cpu.pc->k), {"value"}));
  }
};

template <Op kOp, Source kRight>
struct IntBinary {
  static Flow run(Cpu& cpu) {
    return cpu.set(int_binary(kOp, cpu.get<std::int32_t, B>(), cpu.get<std::int32_t, kRight>()));
  }
};

template <Op kOp, Source kRight>
struct UintBinary {
  static Flow run(Cpu& cpu) {
    const std::int64_t result = int_binary(kOp, cpu.get<std::int32_t, B>(), cpu.get<std::int32_t, kRight>());
    return cpu.set(static_cast<std::uint32_t>(result));
  }
};

template <Op kOp, Source kRight>
struct Whole {
  static Flow run(Cpu& cpu) {
    const auto left = cpu.get<Word, B>();
    const auto right = cpu.get<Word, kRight>();
    if constexpr (kOp == Op::Multiply) return cpu.set(left * right);
    return cpu.set(kOp == Op::Add ? left + right : left - right);
  }
};

template <Op kBeats>
struct WholeExtreme {
  static Flow run(Cpu& cpu) {
    const auto left = cpu.get<std::int64_t, B>();
    const auto right = cpu.get<std::int64_t, C>();
    return cpu.set(compare_numbers(kBeats, left, right) ? left : right);
  }
};

template <Op kOp>
double of_wholes(const Cpu& cpu) {
  return number_binary(kOp, static_cast<double>(cpu.get<std::int64_t, B>()),
                       static_cast<double>(cpu.get<std::int64_t, C>()));
}

template <Op kOp>
struct OfWholes {
  static Flow run(Cpu& cpu) { return cpu.set(of_wholes<kOp>(cpu)); }
};

// A 32-bit division is the quick one, and for these operands there is no -0 or NaN.
inline bool divides_quickly(const Cpu& cpu) {
  return (cpu.get<Word, B>() | cpu.get<Word, C>()) >> 32 == 0 && cpu.get<Word, C>() != 0;
}

struct WholeRemainder {
  static Flow run(Cpu& cpu) {
    if (!divides_quickly(cpu)) return Flow::Slow;
    return cpu.set(static_cast<double>(cpu.get<std::uint32_t, B>() % cpu.get<std::uint32_t, C>()));
  }
  static Flow slow(Cpu& cpu) { return cpu.set(of_wholes<Op::Modulo>(cpu)); }
};

template <Op kOp>
struct OfWholesToInt {
  static Flow slow(Cpu& cpu) { return cpu.set(vm::to_int32(of_wholes<kOp>(cpu))); }
};

struct ProductToInt : OfWholesToInt<Op::Multiply> {
  static Flow run(Cpu& cpu) {
    constexpr Word kExact = Word{1} << 53;  // Beyond it the product is rounded before it is truncated.
    std::int64_t product = 0;
    const bool overflows = __builtin_mul_overflow(cpu.get<std::int64_t, B>(), cpu.get<std::int64_t, C>(), &product);
    if (!overflows && static_cast<Word>(product) + kExact <= 2 * kExact) [[likely]] {
      return cpu.set(static_cast<std::int32_t>(product));
    }
    return set_truncated(cpu, of_wholes<Op::Multiply>(cpu));
  }
};

struct QuotientToInt : OfWholesToInt<Op::Divide> {
  static Flow run(Cpu& cpu) { return set_truncated(cpu, of_wholes<Op::Divide>(cpu)); }
};

struct RemainderToInt {
  static Flow run(Cpu& cpu) {
    if (divides_quickly(cpu)) [[likely]] {
      return cpu.set(static_cast<std::int32_t>(cpu.get<std::uint32_t, B>() % cpu.get<std::uint32_t, C>()));
    }
    const auto divisor = cpu.get<std::int64_t, C>();
    return cpu.set(divisor > 0 || divisor < -1 ? static_cast<std::int32_t>(cpu.get<std::int64_t, B>() % divisor) : 0);
  }
};

template <Op kOp, Source kRight>
struct Real {
  static Flow run(Cpu& cpu) { return cpu.set(number_binary(kOp, cpu.get<double, B>(), cpu.get<double, kRight>())); }
};

template <>
struct Real<Op::Modulo, C> {
  static Flow slow(Cpu& cpu) { return cpu.set(vm::modulo(cpu.get<double, B>(), cpu.get<double, C>())); }
};

struct SquareRoot {
  static Flow run(Cpu& cpu) { return cpu.set(std::sqrt(cpu.get<double, B>())); }
};

struct Absolute {
  static Flow run(Cpu& cpu) { return cpu.set(std::fabs(cpu.get<double, B>())); }
};

// The oldest x86-64 machines have no rounding instruction.
template <int kDirection>
struct Rounding {
  static Flow run(Cpu& cpu) {
    const auto number = cpu.get<double, B>();
    std::int64_t whole = vm::truncate(number);
    if (whole == vm::kTooLarge) return Flow::Slow;
    const auto truncated = static_cast<double>(whole);
    whole += (kDirection < 0 ? truncated > number : truncated < number) ? kDirection : 0;
    return cpu.set(std::copysign(static_cast<double>(whole), number));
  }
  static Flow slow(Cpu& cpu) { return cpu.set(cpu.get<double, B>()); }  // NaN, or too large to have a fraction.
};

template <Op kBeats>
struct Extreme {
  static Flow run(Cpu& cpu) {
    const auto left = cpu.get<double, B>();
    const auto right = cpu.get<double, C>();
    if (left == right) return cpu.set(std::signbit(left) == (kBeats == Op::LessThan) ? left : right);
    return cpu.set(compare_numbers(kBeats, left, right) || std::isnan(left) ? left : right);
  }
};

struct IsNaN {
  static Flow run(Cpu& cpu) { return cpu.set(Value::boolean(std::isnan(cpu.get<double, B>()))); }
};

struct IsFinite {
  static Flow run(Cpu& cpu) { return cpu.set(Value::boolean(std::isfinite(cpu.get<double, B>()))); }
};

struct AddValues {
  static Flow run(Cpu& cpu) {
    const auto left = cpu.get<Value, B>();
    const auto right = cpu.get<Value, C>();
    if (left.is_int() && right.is_int()) return cpu.set(Value::whole(std::int64_t{left.as_int()} + right.as_int()));
    if (!left.is_number() || !right.is_number()) return Flow::Slow;
    return cpu.set(Value::real(left.as_number() + right.as_number()));
  }
  static Flow slow(Cpu& cpu) { return cpu.set(vm::add(cpu.get<Value, B>(), cpu.get<Value, C>())); }
};

struct Concatenate {
  static Flow slow(Cpu& cpu) {
    return cpu.set(vm::String::concat(*cpu.get<vm::String*, B>(), *cpu.get<vm::String*, C>()));
  }
};

template <Op kOp>
struct OfFloats {
  static Flow run(Cpu& cpu) { return cpu.set(float_binary(kOp, cpu.get<Value, B>(), cpu.get<Value, C>())); }
};

template <Op kOp>
struct Numeric {
  static Flow run(Cpu& cpu) {
    const auto left = cpu.get<Value, B>();
    const auto right = cpu.get<Value, C>();
    if (left.is_float() && right.is_float()) return cpu.set(float_binary(kOp, left, right));
    if (!left.is_number() || !right.is_number()) return Flow::Slow;
    return cpu.set(Value::number(number_binary(kOp, left.as_number(), right.as_number())));
  }
  static Flow slow(Cpu& cpu) { return cpu.set(numeric_binary(kOp, cpu.get<Value, B>(), cpu.get<Value, C>())); }
};

}  // namespace avm2::interp::registers
