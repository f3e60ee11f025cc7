#include "interp/translator/operand_stack.h"

#include <cmath>

#include "interp/translator/oversized.h"
#include "vm/conversions.h"

namespace avm2::interp::translator {
namespace {

// Deeper entries are at home, so that no search for those which stand for a register is long.
constexpr std::size_t kLazyDepth = 16;
constexpr std::size_t kFewestAwake = kLazyDepth + 2;

}  // namespace

Operand Operand::of(Value constant) {
  const verifier::Facts facts{.type = vm::runtime().types.any, .not_null = !constant.is_nullish()};
  if (!constant.is_number()) return {.is_constant = true, .constant = constant.bits(), .facts = facts};
  const double number = constant.as_number();
  const std::int64_t truncated = vm::truncate(number);
  const bool is_whole = Range{truncated, truncated}.is_within(kExactRange) &&
                        std::bit_cast<Word>(static_cast<double>(truncated)) == std::bit_cast<Word>(number);
  if (is_whole) return whole(truncated);
  return {.held = Representation::Double, .is_constant = true, .constant = std::bit_cast<Word>(number), .facts = facts};
}

Operand Operand::whole(std::int64_t constant) {
  return {.held = Representation::Integer,
          .is_constant = true,
          .constant = static_cast<Word>(constant),
          .range = {constant, constant},
          .facts = {.type = vm::runtime().types.number, .not_null = true}};
}

Operand Operand::in(Register source, const Type& type) {
  return {.held = vm::representation_of(type),
          .source = source,
          .range = type.builtin == verifier::Builtin::Uint ? kUintRange : kIntRange,
          .facts = {.type = &type}};
}

void OperandStack::reserve(std::size_t registers) {
  end_ = std::max(end_, static_cast<std::uint32_t>(registers));
  if (end_ >= vm::CallStack::kMaxRegisters) throw TooManyRegisters();
}

void OperandStack::restart(std::size_t size) {
  operands_.clear();
  resting_ = size;
  reserve(base_ + size);
}

void OperandStack::wake(std::size_t count, const std::function<verifier::Facts(std::size_t)>& facts_at) {
  if (operands_.size() >= count + kFewestAwake) return;
  const std::size_t woken = std::min(resting_, count + 2 * kFewestAwake - operands_.size());
  resting_ -= woken;
  operands_.insert(operands_.begin(), woken, {});
  for (std::size_t i = 0; i < woken; ++i) {
    const verifier::Facts facts = facts_at(resting_ + i);
    operands_[i] = Operand::in(static_cast<Register>(base_ + resting_ + i), *facts.type);
    operands_[i].facts = facts;
  }
}

void OperandStack::rest() {
  const std::size_t count = operands_.size() - std::min(operands_.size(), 2 * kFewestAwake);
  operands_.erase(operands_.begin(), operands_.begin() + static_cast<std::ptrdiff_t>(count));
  resting_ += count;
}

void OperandStack::push(const Operand& operand) {
  operands_.push_back(operand);
  reserve(base_ + size());
  if (size() > kLazyDepth) send_home(kLazyDepth);
}

// No entry may stand for a higher one's home, which the next push would overwrite.
void OperandStack::swap() {
  Operand& upper = (*this)[0];
  Operand& lower = (*this)[1];
  if (upper.is_in(home(0))) {
    if (lower.is_in(home(1))) {
      const auto spare = static_cast<Register>(home(0) + 1);
      reserve(spare + 1U);
      move(upper, spare);
      move(lower, home(0));
      out_.emit({.opcode = Opcode::Move, .a = home(1), .b = spare});
      lower.source = home(0);
    } else if (Line* producer = producer_of(0)) {
      producer->a = home(1);
    } else {
      move(upper, home(1));
    }
    upper.source = home(1);
  }
  std::swap(upper, lower);
}

void OperandStack::sink(std::size_t depth) {
  const Register target = home(depth);
  const Operand& top = (*this)[0];
  if (depth > kLazyDepth) send_home(0);
  if (!top.is_constant && top.source > target) {
    release(target);
    if (Line* producer = producer_of(0)) {
      producer->a = target;
    } else {
      move(top, target);
    }
    (*this)[0].source = target;
  }
  (*this)[depth] = top;
  pop(1);
}

void OperandStack::replace(std::size_t count, Line line, const Type& type) {
  pop(count);
  line.a = static_cast<Register>(base_ + size());
  line.type = &type;
  out_.emit(line);
  push(Operand::in(line.a, type));
}

void OperandStack::replace(std::size_t count, const Line& line, Range range) {
  replace(count, line, *vm::runtime().types.int32);
  (*this)[0].range = range;
  (*this)[0].facts.type = vm::runtime().types.number;
}

// The optimiser turns this back into a branch if that is what the value is for.
void OperandStack::write_truth(Register target, Line branch) {
  const Label done = out_.new_label();
  branch.target = out_.new_label();
  out_.emit(branch);
  for (const bool truth : {false, true}) {
    if (truth) out_.place(branch.target);
    out_.emit({.opcode = Opcode::Constant, .a = target, .k = Value::boolean(truth).bits()});
    out_.jump(done);
  }
  out_.place(done);
}

void OperandStack::replace_with_truth(std::size_t count, const Line& branch) {
  pop(count);
  const auto target = static_cast<Register>(base_ + size());
  write_truth(target, branch);
  push(Operand::in(target, *vm::runtime().types.boolean));
}

void OperandStack::move(const Operand& operand, Register target) {
  static constexpr std::array kLoads{Opcode::Constant, Opcode::ConstantInteger, Opcode::ConstantDouble};
  if (operand.is_constant) {
    out_.emit({.opcode = kLoads[static_cast<std::size_t>(operand.held)], .a = target, .k = operand.constant});
  } else if (operand.source != target) {
    out_.emit({.opcode = Opcode::Move, .a = target, .b = operand.source});
  }
}

Register OperandStack::use(std::size_t depth) {
  if ((*this)[depth].is_constant) send_home(depth);
  return (*this)[depth].source;
}

Line OperandStack::on_two(Opcode opcode) {
  const Register left = use(1);  // First, since it may move the upper entry.
  return {.opcode = opcode, .b = left, .c = use(0)};
}

Line OperandStack::test_two(Opcode opcode) { return negated(on_two(opcode)); }

void OperandStack::send_home(std::size_t depth) {
  Operand& operand = (*this)[depth];
  if (operand.is_in(home(depth))) return;
  release(home(depth));
  move(operand, home(depth));
  operand.is_constant = false;
  operand.source = home(depth);
}

void OperandStack::release(Register target) {
  for (std::size_t depth = 0; depth < std::min(size(), kLazyDepth + 1); ++depth) {
    if ((*this)[depth].is_in(target)) send_home(depth);
  }
}

Line* OperandStack::producer_of(std::size_t depth) {
  Line* last = out_.last();
  const Register result = home(depth);
  if (last == nullptr || !last->info().has_result() || last->a != result || !(*this)[depth].is_in(result))
    return nullptr;
  for (std::size_t above = 0; above < depth; ++above) {
    if ((*this)[above].is_in(result)) return nullptr;
  }
  return last;
}

void OperandStack::store(Register target) {
  const Operand value = (*this)[0];
  pop(1);
  if (value.is_in(target)) return;

  // The line that made the value can write the target itself, if the entries that read the target are saved first.
  const Line* last = out_.last();
  bool can_redirect = last != nullptr && last->info().has_result() && !last->info().has(registers::kSetsX) &&
                      last->a >= base_ && value.is_in(last->a);
  const std::size_t near = std::min(size(), kLazyDepth + 1);
  for (std::size_t depth = 0; depth < near && can_redirect; ++depth) {
    const Operand& other = (*this)[depth];
    const bool is_spare = home(depth) != last->b && home(depth) != last->c;
    can_redirect = other.is_in(target) ? home(depth) < last->a && is_spare
                                       : other.is_constant || other.source < base_ || other.source == home(depth);
  }
  if (!can_redirect) {
    push(value);  // Saving may have to move it too.
    release(target);
    move((*this)[0], target);
    return pop(1);
  }
  Line producer = out_.take_last();
  release(target);
  for (std::size_t depth = 0; depth < near; ++depth) {
    if ((*this)[depth].is_in(producer.a)) (*this)[depth].source = target;
  }
  producer.a = target;
  out_.put_back(producer);
}

}  // namespace avm2::interp::translator
