#include "interp/translator/translator.h"

#include <algorithm>

#include "abc/flow.h"
#include "interp/operands.h"
#include "interp/registers/tiers.h"
#include "interp/translator/oversized.h"

namespace avm2::interp::translator {
namespace {

constexpr std::uint32_t kMostAudited = 120;  // Of the locals, and of the stack's entries.

bool writes_local_zero(const Instruction& in) {
  const Family family = in.family();
  if (family == Family::HasNext2) return in.first == 0 || in.second == 0;
  return in.first == 0 && (family == Family::SetLocal || family == Family::Kill || family == Family::StepLocal);
}

void mark_loop_heads(const verifier::VerifiedMethod& verified, const Instruction& in, Outline& outline) {
  const auto mark = [&](std::int64_t target) {
    if (target > in.offset) return;
    outline.is_loop_head[verified.block_at(static_cast<abc::Offset>(target)) - verified.blocks().data()] = true;
  };
  if (in.info().operands == abc::Operands::Branch || in.family() == Family::Switch) mark(in.target);
  for (std::uint32_t i = 0; in.family() == Family::Switch && i < in.case_count(); ++i) mark(in.case_target(i));
}

Outline outline_of(const verifier::VerifiedMethod& verified) {
  const abc::Body& body = *verified.method().body;
  Outline found{.is_loop_head = std::vector<bool>(verified.blocks().size())};
  for (const verifier::Block& block : verified.blocks()) {
    std::size_t scopes = block.frame.scopes.size();
    for (abc::Offset offset = block.start; offset < block.end;) {
      const Instruction in = abc::decode(body.code, offset);
      found.overwrites_receiver = found.overwrites_receiver || writes_local_zero(in);
      if (in.family() == Family::PushScope) found.scopes = std::max(found.scopes, ++scopes);
      if (in.family() == Family::PopScope) --scopes;
      mark_loop_heads(verified, in, found);
      offset = in.next;
    }
  }
  if (body.local_count + found.scopes + 3 >= vm::CallStack::kMaxRegisters) throw TooManyRegisters();
  return found;
}

// Whether the checked engine must look at a type or a name here.
bool needs_check(const Instruction& in) {
  const Family family = in.family();
  const bool is_making = family == Family::NewArray || family == Family::NewObject || family == Family::NewFunction ||
                         family == Family::NewActivation || family == Family::NewCatch;
  const bool is_silent_test = family == Family::TestBranch || family == Family::CompareBranch || family == Family::Not;
  return (in.info().throws || is_silent_test) && !is_making && family != Family::Debug && family != Family::Throw &&
         in.op != Op::CoerceA;
}

}  // namespace

std::optional<registers::Line> receive_arguments(registers::Code& code) {
  const vm::Parameters& parameters = code.routine->parameters();
  const auto declared = static_cast<std::uint32_t>(parameters.list.size());
  if (!parameters.takes_array) code.exact_count = declared + 1;
  if (!parameters.is_untyped) code.typed_parameters = parameters.list;
  if (!parameters.takes_array && parameters.required == declared) return std::nullopt;
  return Line{.opcode = Opcode::FillArguments, .x = parameters.takes_array ? ~Word{0} : declared};
}

registers::Code translate(const verifier::VerifiedMethod& method, Routine& routine, const EngineOptions& options,
                          Statistics& statistics) {
  try {
    const Outline outline = outline_of(method);
    return vm::linking([&] { return Translator(method, routine, options, outline).run(statistics); });
  } catch (const TooManyRegisters&) {
    return code_for_oversized(method, routine, options);
  }
}

Translator::Translator(const verifier::VerifiedMethod& verified, Routine& routine, const EngineOptions& options,
                       const Outline& outline)
    : verified_(verified),
      method_(verified.method()),
      module_(*method_.module),
      body_(*method_.body),
      routine_(routine),
      options_(options),
      types_(vm::runtime().types),
      outline_(outline),
      is_erased_(options.kind == EngineKind::Untyped),
      counters_(options.coverage != nullptr ? options.coverage->counters_of(method_) : nullptr),
      new_object_(static_cast<Register>(body_.local_count)),
      receiver_(outline.overwrites_receiver ? new_object_ + 1 : 0),
      scope_base_(body_.local_count + (outline.overwrites_receiver ? 2 : 1)),
      replay_(verified),
      out_(verified.blocks().size()),
      stack_(out_, static_cast<std::uint32_t>(scope_base_ + outline.scopes)) {
  code_.routine = &routine;
  code_.is_erased = is_erased_;
  code_.exception_register = static_cast<Register>(stack_.end());
}

registers::Code Translator::run(Statistics& statistics) {
  prologue();
  for (const verifier::Block& block : verified_.blocks()) translate_block(block);
  finish();
  count_checks(statistics);
  code_.register_count = stack_.end();
  return std::move(code_);
}

void Translator::prologue() {
  const vm::Parameters& parameters = routine_.parameters();
  const auto declared = static_cast<std::uint32_t>(parameters.list.size());
  if (const std::optional<Line> filling = receive_arguments(code_)) out_.emit(*filling);
  emit_tick(nullptr);
  if (method_.declaration->has(abc::Method::SetsDxns)) out_.emit({.opcode = Opcode::InheritXmlNamespace});
  if (receiver_ != 0) out_.emit({.opcode = Opcode::Move, .a = receiver_, .b = 0});

  const verifier::Block& first = verified_.blocks().front();
  for (Register i = 1; i <= declared; ++i) {
    convert_register(i, parameters.list[i - 1].representation, held_as(first.frame.locals[i]));
  }
  for (std::uint32_t local = declared + (parameters.takes_array ? 2 : 1), count = 0; local < body_.local_count;
       local += count) {
    count = std::min<std::uint32_t>(body_.local_count - local, registers::Instruction::kMaxCount);
    out_.emit({.opcode = Opcode::FillUndefined, .c = static_cast<Register>(local), .count = count});
  }
}

void Translator::emit_tick(const verifier::Frame* loop_frame) {
  const registers::Gate gate{.countdown = registers::first_countdown(options_), .frame = loop_frame};
  out_.emit({.opcode = Opcode::Tick, .k = word_of(code_.keep(gate))});
}

void Translator::translate_block(const verifier::Block& block) {
  out_.place(label_of(block));
  out_.set_origin(block.start, nullptr);
  if (outline_.is_loop_head[label_of(block)]) emit_tick(&block.frame);
  replay_.enter(block);
  block_end_ = block.end;
  local_ranges_.clear();
  stack_.restart(block.frame.stack.size());

  Instruction in;
  for (abc::Offset offset = block.start; offset < block.end; offset = in.next) {
    in = abc::decode(body_.code, offset);
    translate_instruction(in);
  }
  if (in.falls_through()) {
    settle(0);
    take_edge(block.end);
  }
}

void Translator::translate_instruction(const Instruction& in) {
  if (stack_.resting() > 0) {
    const std::size_t used = abc::values_taken(*module_.file, in) + (options_.audits ? kMostAudited : 0);
    stack_.wake(used, [&](std::size_t index) { return facts_of(frame().stack[index]); });
  }
  const bool may_be_caught = !body_.handlers.empty() && in.info().throws && in.family() != Family::Debug;
  out_.set_origin(in.offset, may_be_caught ? code_.keep(replay_.snapshot()) : nullptr);
  if (options_.audits || counters_ != nullptr) emit_probe(in);
  if (needs_check(in)) needing_checks_.push_back(in.offset);
  if (in.family() == Family::StepLocal || in.family() == Family::HasNext2) local_before_ = frame().locals[in.first];

  resolution_ = replay_.step(in);
  if (is_erased_) resolution_ = {};
  dispatch(in);
  learn_facts(in.info().pushes);
}

// The verifier has the last word on what the results are, and some of its facts name one value.
void Translator::learn_facts(std::size_t count) {
  const verifier::EntryStack& entries = frame().stack;
  for (std::size_t depth = 0; depth < count; ++depth) {
    Operand& operand = stack_[depth];
    const verifier::Facts facts = facts_of(entries[entries.size() - 1 - depth]);
    if (const std::optional<Operand> implied = implied_by(facts); implied && implied->is_constant) operand = *implied;
    const bool not_null = facts.not_null || operand.known_cell() != nullptr;
    operand.facts = facts;
    operand.facts.not_null = not_null;
  }
}

// NOLINTNEXTLINE(*-function-size): one line for each family.
void Translator::dispatch(const Instruction& in) {
  // clang-format off
  switch (in.family()) {
    case Family::Nothing:
    case Family::Debug:
    case Family::PopScope:          return;
    case Family::Constant:          return stack_.push(Operand::of(constant_of(module_, in)));
    case Family::Pop:               return stack_.pop(1);
    case Family::Dup:               return stack_.push(Operand(stack_[0]));
    case Family::Swap:              return stack_.swap();
    case Family::GetLocal:          return get_local(in.first, frame().locals[in.first]);
    case Family::SetLocal:          return set_local(in.first);
    case Family::Kill:
    case Family::StepLocal:         return change_local(in);
    case Family::HasNext2:          return has_next(in);
    case Family::Enumerate:         return enumerate(in);
    case Family::Jump:
    case Family::TestBranch:
    case Family::CompareBranch:     return branch(in);
    case Family::Switch:            return lookup_switch(in);
    case Family::Return:            return return_value(in);
    case Family::Throw:             return throw_value();
    case Family::Coerce:            return stack_.coerce(0, type_operand(module_, in));
    case Family::Add:               return add(in);
    case Family::NumberUnary:       return number_unary(in.op, in);
    case Family::NumberBinary:      return number_binary(in.op, in);
    case Family::IntUnary:          return int_unary(in.op);
    case Family::IntBinary:         return int_binary(in.op);
    case Family::LoadMemory:
    case Family::StoreMemory:       return access_memory(in);
    case Family::Not:               return stack_.replace_with_truth(1, negated(stack_.truth_test(0)));
    case Family::Compare:           return stack_.replace_with_truth(2, comparison(in.op));
    case Family::TypeTest:
    case Family::AsType:            return test_type(in);
    case Family::Stringify:         return stringify(in);
    case Family::CheckObject:       return in.op == Op::ConvertO ? check_not_null(0) : evaluate(in);
    case Family::PushScope:         return push_scope();
    case Family::GetScope:          return get_scope(in);
    case Family::FindProperty:
    case Family::FindDefinition:    return find_property(in);
    case Family::GetLex:            find_property(in); return get_property(in);
    case Family::GetProperty:       return get_property(in);
    case Family::SetProperty:       return set_property(in);
    case Family::GetSlot:
    case Family::SetSlot:           return use_slot_id(in);
    case Family::GetSuper:
    case Family::SetSuper:
    case Family::CallSuper:
    case Family::ConstructSuper:    return use_super(in);
    case Family::CallProperty:      return call_property(in);
    case Family::Call:              return call_value(in);
    case Family::ConstructProperty: return construct_property(in);
    case Family::Construct:         return construct(in.first);
    case Family::ApplyType:         return apply_type(in);
    case Family::NewFunction:       return new_function(in);
    case Family::NewArray:
    case Family::NewObject:
    case Family::NewActivation:
    case Family::NewCatch:          return new_literal(in);
    default:                        return evaluate(in);
  }
  // clang-format on
}

void Translator::emit_probe(const Instruction& in) {
  const registers::Probe probe{.counter = counter_at(counters_, in.offset),
                               .claims = options_.audits ? code_.keep(claims_before(in)) : nullptr};
  if (probe.counter == nullptr && probe.claims == nullptr) return;
  out_.emit({.opcode = Opcode::Probe, .k = word_of(code_.keep(probe))});
}

registers::Claims Translator::claims_before(const Instruction& in) {
  using Kind = verifier::Place::Kind;
  registers::Claims claims{.offset = in.offset, .receiver = receiver_};
  const auto claim = [&](Kind kind, std::size_t index, const verifier::Entry& entry, const Operand& operand) {
    claims.list.push_back({{kind, static_cast<std::uint32_t>(index)},
                           entry,
                           operand.held,
                           operand.is_constant,
                           operand.is_constant ? operand.constant : operand.source});
  };
  for (std::uint32_t i = 0; i < std::min(frame().locals.size(), kMostAudited); ++i) {
    claim(Kind::Local, i, frame().locals[i], Operand::in(static_cast<Register>(i), *facts_of(frame().locals[i]).type));
  }
  for (std::size_t i = 0; i < frame().scopes.size(); ++i) claim(Kind::Scope, i, frame().scopes[i], scope_operand(i));
  for (std::size_t depth = 0; depth < std::min<std::size_t>(stack_.size(), kMostAudited); ++depth) {
    const std::size_t index = stack_.size() - 1 - depth;
    claim(Kind::Stack, index, frame().stack[index], stack_[depth]);
  }
  return claims;
}

void Translator::finish() {
  registers::Draft draft{.lines = out_.finish()};
  for (const abc::Handler& handler : body_.handlers) {
    const verifier::Block* block = verified_.block_at(handler.target);
    if (block != nullptr) draft.landings.push_back(out_.position_of(label_of(*block)));
  }
  tidy_jumps(draft);
  if (options_.profiles && !module_.is_system) count_blocks(draft, code_);
  link(draft, registers::Tier::Cold, code_);

  auto position = draft.landings.begin();
  for (const abc::Handler& handler : body_.handlers) {
    registers::Landing& landing = code_.landings.emplace_back();
    if (const verifier::Block* block = verified_.block_at(handler.target)) {
      landing = {&code_.instructions[*position++], &block->frame};
    }
  }
}

// An instruction keeps its check if its code still looks at a type, a name or null. No verifier removes a bounds check.
void Translator::count_checks(Statistics& statistics) const {
  std::vector<bool> is_checked(body_.code.size());
  for (const registers::Origin& origin : code_.origins) {
    const registers::Check check = info(origin.step.opcode).check;
    if (check != registers::Check::None && check != registers::Check::Bounds) is_checked[origin.offset] = true;
  }
  for (const abc::Offset offset : needing_checks_) {
    ++(is_checked[offset] ? statistics.checks_kept : statistics.checks_dropped);
  }
}

}  // namespace avm2::interp::translator
