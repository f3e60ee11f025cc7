// Locals, branches, and the edges between blocks.
//
// At the start of a block every local and stack entry is in its own register, held as its type in that block's frame
// says. An edge converts whatever the two frames hold differently.
#include <map>

#include "interp/translator/translator.h"

namespace avm2::interp::translator {
namespace {

// With more, one instruction converts them all, so that the code stays linear in the bytecode.
constexpr std::size_t kMaxSingleConversions = 16;

}  // namespace

void Translator::get_local(std::uint32_t index, const verifier::Entry& entry) {
  Operand operand = Operand::in(static_cast<Register>(index), *facts_of(entry).type);
  if (const auto known = local_ranges_.find(index); known != local_ranges_.end()) operand.range = known->second;
  stack_.push(operand);
}

void Translator::set_local(std::uint32_t index) {
  stack_.represent_as(0, *facts_of(frame().locals[index]).type);
  if (stack_[0].is_whole()) {
    local_ranges_[index] = stack_[0].range;
  } else {
    local_ranges_.erase(index);
  }
  stack_.store(static_cast<Register>(index));
}

void Translator::change_local(const Instruction& in) {
  if (in.op == Op::Kill) {
    stack_.push(Operand::of(Value::undefined()));
  } else {
    get_local(in.first, local_before_);
  }
  if (in.op == Op::IncLocal || in.op == Op::DecLocal) {
    number_unary(in.op == Op::IncLocal ? Op::Increment : Op::Decrement, in);
  }
  if (in.op == Op::IncLocalI || in.op == Op::DecLocalI) {
    int_unary(in.op == Op::IncLocalI ? Op::IncrementI : Op::DecrementI);
  }
  set_local(in.first);
}

void Translator::has_next(const Instruction& in) {
  const auto object = static_cast<Register>(in.first);
  const auto cursor = static_cast<Register>(in.second);
  stack_.release(object);
  stack_.release(cursor);
  get_local(object, local_before_);
  stack_.box(0);
  const bool is_boxed = held_as(frame().locals[cursor]) == Representation::Boxed;
  stack_.replace(
      1, {.opcode = Opcode::HasNext, .b = stack_.use(0), .c = cursor, .k = object, .x = cursor, .flag = is_boxed},
      *types_.boolean);
  local_ranges_.erase(object);
  local_ranges_.erase(cursor);
}

void Translator::enumerate(const Instruction& in) {
  if (in.op == Op::HasNext) return evaluate(in);
  stack_.box(1);
  stack_.to_int(0);
  stack_.replace(2, stack_.on_two(in.op == Op::NextName ? Opcode::NextName : Opcode::NextValue), *types_.any);
}

Label Translator::label_of(const verifier::Block& block) const {
  return static_cast<Label>(&block - verified_.blocks().data());
}

// Sends home all but the top `operands` entries, which the branch itself takes.
void Translator::settle(std::size_t operands) {
  for (std::size_t depth = stack_.size() - stack_.resting(); depth-- > operands;) {
    stack_.represent_as(depth, *facts_of(frame().stack[stack_.size() - 1 - depth]).type);
    stack_.send_home(depth);
  }
  stack_.rest();
}

void Translator::convert_register(Register place, Representation from, Representation to) {
  if (from != to) out_.emit({.opcode = widening(from, to), .a = place, .b = place});
}

void Translator::convert_locals(const verifier::Frame& target) {
  if (is_erased_) return;
  std::vector<Register> differing;
  frame().locals.for_each_difference(target.locals, [&](std::uint32_t index) {
    if (held_as(frame().locals[index]) != held_as(target.locals[index])) {
      differing.push_back(static_cast<Register>(index));
    }
  });
  if (differing.size() > kMaxSingleConversions) {
    const auto* conversion = code_.keep(registers::LocalsConversion{replay_.snapshot(), target.locals});
    return out_.emit({.opcode = Opcode::ConvertLocals, .k = word_of(conversion)});
  }
  for (const Register index : differing) {
    convert_register(index, held_as(frame().locals[index]), held_as(target.locals[index]));
  }
}

void Translator::convert_resting_entries(const verifier::Frame& target) {
  const verifier::EntryStack& entries = replay_.shared_stack();
  entries.for_each_difference(target.stack, [&](std::uint32_t index) {
    if (index >= stack_.resting()) return;
    convert_register(stack_.home(stack_.size() - 1 - index), held_as(entries[index]), held_as(target.stack[index]));
  });
}

// The stack is settled. This leaves it as it is, for the other edges of the same instruction.
void Translator::take_edge(std::int64_t offset) {
  const verifier::Block& target = *verified_.block_at(static_cast<abc::Offset>(offset));
  convert_locals(target.frame);
  for (std::size_t i = 0; i < target.frame.scopes.size(); ++i) {
    if (!implied_by(facts_of(target.frame.scopes[i]))) stack_.move(scope_operand(i), scope_register(i));
  }
  for (std::size_t depth = 0; depth < stack_.size() - stack_.resting(); ++depth) {
    convert_register(stack_.home(depth), stack_[depth].held, held_as(target.frame.stack[stack_.size() - 1 - depth]));
  }
  if (stack_.resting() > 0) convert_resting_entries(target.frame);
  out_.jump(label_of(target));
}

// A branch around the edge's conversions. Where there are none, the optimiser turns it round.
void Translator::branch(const Instruction& in) {
  const std::size_t operands = in.info().pops;
  settle(operands);
  if (in.op == Op::Jump) return take_edge(in.target);

  Line skip = in.family() == Family::TestBranch ? stack_.truth_test(0) : comparison(in.op);
  if (in.op != Op::IfFalse) skip = negated(skip);
  skip.target = out_.new_label();
  stack_.pop(operands);
  out_.emit(skip);
  take_edge(in.target);
  out_.place(skip.target);
}

void Translator::lookup_switch(const Instruction& in) {
  settle(1);
  stack_.to_int(0);
  out_.emit({.opcode = Opcode::Switch, .b = stack_.use(0), .k = in.case_count()});
  stack_.pop(1);
  std::map<std::int64_t, Label> edges;
  for (std::uint32_t i = 0; i <= in.case_count(); ++i) {
    const auto [edge, is_new] = edges.try_emplace(i < in.case_count() ? in.case_target(i) : in.target);
    if (is_new) edge->second = out_.new_label();
    out_.emit({.opcode = i < in.case_count() ? Opcode::Case : Opcode::DefaultCase, .target = edge->second});
  }
  for (const auto& [offset, label] : edges) {
    out_.place(label);
    take_edge(offset);
  }
}

void Translator::return_value(const Instruction& in) {
  if (in.op == Op::ReturnVoid) stack_.push(Operand::of(Value::undefined()));
  const Type& type = *routine_.parameters().result_type;
  stack_.coerce(0, type);
  stack_.represent_as(0, type);
  const Operand& result = stack_[0];
  if (method_.role == verifier::Role::Constructor) {
    out_.emit({.opcode = Opcode::Return, .b = receiver_});
  } else if (result.is_constant) {
    out_.emit({.opcode = Opcode::ReturnConstant, .k = result.value().bits(), .x = result.constant});
  } else {
    static constexpr std::array kReturns{Opcode::Return, Opcode::ReturnInteger, Opcode::ReturnDouble};
    out_.emit({.opcode = kReturns[static_cast<std::size_t>(result.held)], .b = result.source});
  }
  stack_.pop(1);
}

void Translator::throw_value() {
  stack_.box(0);
  out_.emit({.opcode = Opcode::Throw, .b = stack_.use(0)});
  stack_.pop(1);
}

}  // namespace avm2::interp::translator
