#include "interp/range.h"

#include <bit>

namespace avm2::interp {
namespace {

using abc::Op;

std::int64_t clamped_product(std::int64_t left, std::int64_t right) {
  std::int64_t product = 0;
  return __builtin_mul_overflow(left, right, &product) ? std::numeric_limits<std::int64_t>::max() : product;
}

Range range_of_shift(Op op, Range left, Range right) {
  const Range x = as_int(left);
  const int shift = static_cast<int>(right.least & 31);
  if (op == Op::URShift) {
    const Range bits = left.is_within(kUintRange) ? left : kUintRange;
    return right.is_single() ? Range{bits.least >> shift, bits.most >> shift} : Range{0, bits.most};
  }
  if (op == Op::LShift) return right.is_single() ? as_int({x.least << shift, x.most << shift}) : kIntRange;
  if (right.is_single()) return {x.least >> shift, x.most >> shift};
  return {std::min<std::int64_t>(x.least, 0), std::max<std::int64_t>(x.most, 0)};
}

}  // namespace

Range range_of_exact(Op op, Range left, Range right) {
  if (op == Op::Add) return {left.least + right.least, left.most + right.most};
  if (op == Op::Subtract) return {left.least - right.most, left.most - right.least};
  const auto [least, most] =
      std::minmax({clamped_product(left.least, right.least), clamped_product(left.least, right.most),
                   clamped_product(left.most, right.least), clamped_product(left.most, right.most)});
  return {least, most};
}

Range range_of_wrapping(Op op, Range left, Range right) {
  if (op == Op::AddI) return as_int(range_of_exact(Op::Add, left, right));
  if (op == Op::SubtractI) return as_int(range_of_exact(Op::Subtract, left, right));
  if (op == Op::MultiplyI) return as_int(range_of_exact(Op::Multiply, left, right));
  if (op == Op::LShift || op == Op::RShift || op == Op::URShift) return range_of_shift(op, left, right);
  const Range x = as_int(left);
  const Range y = as_int(right);
  if (op == Op::BitAnd && (x.least >= 0 || y.least >= 0)) {
    return {0, std::min(x.least >= 0 ? x.most : kIntRange.most, y.least >= 0 ? y.most : kIntRange.most)};
  }
  if (x.least < 0 || y.least < 0) return kIntRange;
  return {0, static_cast<std::int64_t>(std::bit_ceil(static_cast<std::uint64_t>(std::max(x.most, y.most)) + 1) - 1)};
}

}  // namespace avm2::interp
