// Changes the representation or type of a stack entry.
#include "vm/conversions.h"

#include "interp/translator/operand_stack.h"

namespace avm2::interp::translator {
namespace {

using verifier::Builtin;

const verifier::CoreTypes& types() { return vm::runtime().types; }

// The same operation followed by ToInt32, or Nop.
Opcode truncating_form(const Line& line) {
  // clang-format off
  switch (line.opcode) {
    case Opcode::AddWhole:      return Opcode::AddInt;
    case Opcode::AddWholeK:     return Opcode::AddIntK;
    case Opcode::SubtractWhole: return Opcode::SubtractInt;
    case Opcode::MultiplyWhole: return Opcode::MultiplyInt;
    case Opcode::MultiplyWholeK: return Opcode::MultiplyIntK;
    case Opcode::Product:       return Opcode::ProductToInt;
    case Opcode::Quotient:      return Opcode::QuotientToInt;
    case Opcode::Remainder:     return Opcode::RemainderToInt;
    case Opcode::CharCode:      return Opcode::CharCodeToInt;
    default:                    return Opcode::Nop;
  }
  // clang-format on
}

// The same followed by ToUint32, or Nop.
Opcode unsigned_form(const Line& line) {
  if (line.opcode == Opcode::AddWhole) return Opcode::AddUint;
  if (line.opcode == Opcode::AddWholeK) return Opcode::AddUintK;
  return line.opcode == Opcode::SubtractWhole ? Opcode::SubtractUint : Opcode::Nop;
}

bool is_constant_number(const Operand& operand) { return operand.is_constant && !operand.value().is_cell(); }

}  // namespace

void OperandStack::convert(std::size_t depth, Line line, const Type& type) {
  line.b = use(depth);
  line.a = home(depth);
  line.type = &type;
  release(line.a);
  out_.emit(line);
  const bool not_null = !(*this)[depth].may_be_null();
  (*this)[depth] = Operand::in(line.a, type);
  (*this)[depth].facts.not_null = not_null;
}

void OperandStack::box(std::size_t depth) {
  Operand& operand = (*this)[depth];
  if (operand.held == Representation::Boxed) return;
  if (operand.is_constant) {
    operand.constant = vm::box_compactly(operand.constant, operand.held).bits();
  } else {
    convert(depth, {.opcode = widening(operand.held, Representation::Boxed)}, *operand.facts.type);
  }
  operand.held = Representation::Boxed;
  operand.facts.not_null = true;
}

void OperandStack::to_double(std::size_t depth) {
  Operand& operand = (*this)[depth];
  if (operand.held == Representation::Double) return;
  if (is_constant_number(operand)) {
    operand.constant = std::bit_cast<Word>(vm::to_number(operand.value()));
    operand.held = Representation::Double;
    operand.facts = {.type = types().number, .not_null = true};
  } else {
    convert(depth, {.opcode = operand.is_whole() ? Opcode::IntegerToDouble : Opcode::ToDouble}, *types().number);
  }
}

void OperandStack::to_float(std::size_t depth) {
  Operand& operand = (*this)[depth];
  if (is_constant_number(operand)) {
    operand = Operand::of(Value::single(vm::to_float(operand.value())));
  } else if (!operand.has_type(Builtin::Float)) {
    box(depth);
    convert(depth, {.opcode = Opcode::ToFloat}, *types().float_);
  }
  operand.facts = {.type = types().float_, .not_null = true};
}

void OperandStack::to_int(std::size_t depth) {
  Operand& operand = (*this)[depth];
  if (operand.is_whole() && operand.range.is_within(kIntRange)) return;
  Line* producer = producer_of(depth);
  if (is_constant_number(operand)) {
    operand = Operand::whole(vm::to_int32(operand.value()));
  } else if (producer != nullptr && truncating_form(*producer) != Opcode::Nop) {
    producer->opcode = truncating_form(*producer);
    operand = Operand::in(operand.source, *types().int32);
  } else if (operand.has_type(Builtin::Boolean)) {
    convert(depth, {.opcode = Opcode::BooleanToInt}, *types().int32);
  } else {
    static constexpr std::array kConversions{Opcode::ToInt, Opcode::AddIntK, Opcode::DoubleToInt};
    convert(depth, {.opcode = kConversions[static_cast<std::size_t>(operand.held)]}, *types().int32);
  }
}

void OperandStack::to_low_int(std::size_t depth) {
  if (!(*this)[depth].is_whole() || (*this)[depth].is_constant) to_int(depth);
}

void OperandStack::to_uint(std::size_t depth) {
  to_low_int(depth);
  Operand& operand = (*this)[depth];
  if (operand.range.is_within(kUintRange)) return;
  Line* producer = producer_of(depth);
  if (operand.is_constant) {
    operand = Operand::whole(static_cast<std::uint32_t>(operand.constant));
  } else if (producer != nullptr && unsigned_form(*producer) != Opcode::Nop) {
    producer->opcode = unsigned_form(*producer);
    operand = Operand::in(operand.source, *types().uint32);
  } else {
    convert(depth, {.opcode = Opcode::AddUintK}, *types().uint32);
  }
}

Line OperandStack::truth_test(std::size_t depth) {
  if ((*this)[depth].held == Representation::Double) box(depth);
  const Operand operand = (*this)[depth];
  const Register source = use(depth);
  if (operand.is_whole()) return {.opcode = Opcode::IfEqualK, .b = source, .flag = false};
  if (operand.has_type(Builtin::Boolean)) {
    return {.opcode = Opcode::IfSameK, .b = source, .k = Value::boolean(true).bits(), .flag = true};
  }
  if (operand.facts.type->is_reference() && !operand.has_type(Builtin::String)) {
    return {.opcode = Opcode::IfSameK, .b = source, .k = Value::null().bits(), .flag = false};
  }
  return {.opcode = Opcode::IfTruthy, .b = source, .flag = true};
}

void OperandStack::coerce_to_reference(std::size_t depth, const Type& type) {
  Operand& operand = (*this)[depth];
  if (operand.is_constant && operand.value().is_nullish()) {
    operand = Operand::of(Value::null());
    return;
  }
  box(depth);
  const bool is_class = type.kind != verifier::TypeKind::Interface && type.builtin != Builtin::Object;
  const Opcode opcode = is_class && type.depth < Type::kDisplaySize ? Opcode::Cast : Opcode::Coerce;
  convert(depth, {.opcode = opcode, .k = word_of(&type), .x = type.depth}, type);
}

void OperandStack::coerce(std::size_t depth, const Type& type) {
  if (type.builtin == Builtin::Int) return to_int(depth);
  if (type.builtin == Builtin::Uint) return to_uint(depth);
  if (type.builtin == Builtin::Number) return to_double(depth);
  if (type.builtin == Builtin::Float) return to_float(depth);
  Operand& operand = (*this)[depth];
  if (type.builtin == Builtin::Any || operand.facts.is_proven(type)) return;
  if (type.builtin == Builtin::Void) {
    if (!operand.is_constant || !operand.value().is_nullish()) {
      box(depth);
      convert(depth, {.opcode = Opcode::Coerce, .k = word_of(&type)}, type);
    }
    (*this)[depth] = Operand::of(Value::undefined());
  } else if (type.builtin == Builtin::Boolean) {
    const Line test = truth_test(depth);
    release(home(depth));
    write_truth(home(depth), test);
    operand = Operand::in(home(depth), type);
  } else {
    coerce_to_reference(depth, type);
  }
}

bool OperandStack::coerces_silently(std::size_t depth, const Type& type) {
  const Operand& operand = (*this)[depth];
  return type.builtin == Builtin::Boolean || operand.facts.is_proven(type) ||
         (type.is_numeric() && operand.is_numeric());
}

void OperandStack::represent_as(std::size_t depth, const Type& type) {
  if (vm::representation_of(type) == Representation::Boxed) return box(depth);
  coerce(depth, type);
}

}  // namespace avm2::interp::translator
