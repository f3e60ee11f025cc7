// What is known of each instruction's result.
#include <algorithm>

#include "interp/arithmetic.h"
#include "interp/optimizer/passes/knowledge.h"

namespace avm2::interp::optimizer {
namespace {

using enum Opcode;

constexpr Range kCharacterRange{0, 0xffff};

// The range of an operand that is held as an integer, whatever is known.
Range range_of(const Facts& facts) { return facts.is_whole ? facts.range : kExactRange; }

Range range_of_remainder(Range left, Range right) {
  const std::int64_t most = std::max({right.most - 1, -right.least - 1, std::int64_t{0}});
  return as_int({left.least >= 0 ? 0 : std::max(-most, left.least), std::clamp<std::int64_t>(left.most, 0, most)});
}

Range range_of_integer(const Node& node, Range b, Range c) {
  if (const std::optional<Op> op = wrapping_operation_of(node.opcode)) return range_of_wrapping(*op, b, c);
  // clang-format off
  switch (node.opcode) {
    case AddUint:           return as_uint(range_of_exact(Op::Add, b, c));
    case SubtractUint:      return as_uint(range_of_exact(Op::Subtract, b, c));
    case AddWhole:          return range_of_exact(Op::Add, b, c);
    case SubtractWhole:     return range_of_exact(Op::Subtract, b, c);
    case MultiplyWhole:     return range_of_exact(Op::Multiply, b, c);
    case MinimumWhole:      return {std::min(b.least, c.least), std::min(b.most, c.most)};
    case MaximumWhole:      return {std::max(b.least, c.least), std::max(b.most, c.most)};
    case ProductToInt:      return as_int(range_of_exact(Op::Multiply, b, c));
    case RemainderToInt:    return range_of_remainder(b, c);
    case QuotientToInt:     return b.least >= 0 && c.least > 0 ? as_int({0, b.most / c.least}) : kIntRange;
    case NarrowToInt:       return b.most < kIntRange.least || b.least > kIntRange.most
                                       ? kIntRange : Range{std::max(b.least, kIntRange.least), std::min(b.most, kIntRange.most)};
    case DoubleToInt:       return as_int(b);
    case BooleanToInt:      return {0, 1};
    case VectorLength:
    case StringLength:
    case PushInt:
    case PushNumber:
    case PushObject:        return kLengthRange;
    case BytesLength:
    case BytesAvailable:    return {0, vm::kMaxBufferBytes};
    case CharCodeToInt:
    case ReadUnsignedShort:
    case Load16:            return kCharacterRange;
    case GetByte:
    case ReadUnsignedByte:
    case Load8:             return {0, 0xff};
    default:                return node.info().gives == Datum::Uint ? kUintRange : kIntRange;
  }
  // clang-format on
}

Facts facts_of_double(const Node& node, const Facts& b, const Facts& c) {
  if (node.opcode == IntegerToDouble) return Facts::whole_real(range_of(b));
  if (!b.is_whole || (node.c != nullptr && !c.is_whole)) return Facts::real();
  switch (node.opcode) {
    case AddDouble:
    case SubtractDouble:
      return Facts::whole_real(range_of_exact(node.opcode == AddDouble ? Op::Add : Op::Subtract, b.range, c.range));
    case MultiplyDouble:
    case Product:
      if (may_multiply_to_negative_zero(b.range, c.range)) return Facts::real();
      return Facts::whole_real(range_of_exact(Op::Multiply, b.range, c.range));
    case ModuloDouble:
    case Remainder:
      if (b.range.least < 0 || !c.range.is_within({1, kIntRange.most})) return Facts::real();
      return Facts::whole_real(range_of_remainder(b.range, c.range));
    case Floor:
    case Ceiling:
      return b;
    case Minimum:
      return Facts::whole_real({std::min(b.range.least, c.range.least), std::min(b.range.most, c.range.most)});
    case Maximum:
      return Facts::whole_real({std::max(b.range.least, c.range.least), std::max(b.range.most, c.range.most)});
    default:
      return Facts::real();
  }
}

Facts facts_of_value(const Node& node, const Facts& b) {
  const verifier::CoreTypes& types = vm::runtime().types;
  switch (node.opcode) {
    case BoxInteger:
    case BoxDouble:
    case BoxCompactly:
      return Facts::boxed(types.number, true);
    case IsNaN:
    case IsFinite:
    case ReadBoolean:
    case HasNext:
      return Facts::boxed(types.boolean, true);
    case Concatenate:
    case CharAt:
    case FromCharCode:
      return Facts::instance(*vm::runtime().shapes.string->vtable);
    case NewArray:
    case ArgumentArray:
      return Facts::instance(vm::builtin_vtable(*types.array));
    case Allocate:
    case Instantiate:
      return Facts::instance(*pointer_in<vm::Shape>(node.k)->vtable);
    case Cast:
    case Coerce:
      return Facts::boxed(pointer_in<const Type>(node.k), b.not_null);
    case New:
    case NewObject:
    case NewFunction:
    case GetGlobal:
    case GetOuterScope:
    case GetScopeOf:
    case GetReceiver:
    case FindGlobal:
    case FindProperty:
    case AddValues:
      return Facts::boxed(node.type, true);
    default:
      return Facts::boxed(node.type, false);
  }
}

}  // namespace

std::optional<Op> wrapping_operation_of(Opcode opcode) {
  // clang-format off
  switch (opcode) {
    case AddInt:        return Op::AddI;
    case SubtractInt:   return Op::SubtractI;
    case MultiplyInt:   return Op::MultiplyI;
    case And:           return Op::BitAnd;
    case Or:            return Op::BitOr;
    case Xor:           return Op::BitXor;
    case ShiftLeft:     return Op::LShift;
    case ShiftRight:    return Op::RShift;
    case ShiftUnsigned: return Op::URShift;
    default:            return std::nullopt;
  }
  // clang-format on
}

Facts infer_result(const Node& node, const Facts& b, const Facts& c) {
  switch (node.info().gives) {
    case Datum::Real:
      return facts_of_double(node, b, c);
    case Datum::Value:
      return facts_of_value(node, b);
    case Datum::Word:
      return node.type != nullptr ? Facts::of_type(*node.type) : Facts();
    default:
      return Facts::integer(range_of_integer(node, range_of(b), range_of(c)));
  }
}

}  // namespace avm2::interp::optimizer
