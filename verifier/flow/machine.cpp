// The operators of the abstract machine.
#include "verifier/flow/machine.h"

#include <algorithm>

#include "verifier/reject.h"

namespace avm2::verifier {

Machine::Machine(const Subject& subject, JumpTargets& targets)
    : subject_(subject),
      targets_(targets),
      registry_(registry_of(*subject.method.module)),
      types_(registry_.core),
      prover_(registry_),
      editor_(registry_.locals) {
  frame_.stack.reserve(std::min<std::size_t>(subject.body.max_stack, sources_.size()));
}

void Machine::call() {
  const Signature& signature = subject_.method.signature();
  frame_.locals = editor_.filled(subject_.body.local_count, unset());
  Entry receiver = fresh(*signature.receiver);
  receiver.facts.is_receiver = true;
  std::uint32_t next = 0;
  store(next++, receiver);
  // Flash marks no parameter as not null, not even a number.
  for (const Type* type : signature.parameters) store(next++, {type, false, false, prover_.declared(*type)});

  const abc::Method& declaration = *subject_.method.declaration;
  if (declaration.has(abc::Method::NeedRest) || declaration.has(abc::Method::NeedArguments)) {
    store(next, fresh(*types_.array));
  }
}

void Machine::enter(const Frame& frame) {
  frame_ = frame;
  editor_.freeze();
  sources_.fill(kNoRegister);
}

Frame Machine::handler_frame(const Type& caught) {
  if (subject_.body.max_stack == 0) {
    reject(error(ErrorCode::StackOverflow), LimitDetail{LimitDetail::Kind::Stack, 0, 1},
           "its handler needs room for the exception");
  }
  Frame frame{.locals = snapshot().locals};
  frame.stack.push_back(declared(caught));
  return frame;
}

void Machine::swap() {
  const Entry top = peek(0);
  const Entry below = peek(1);
  const std::uint32_t top_source = source(position(0));
  const std::uint32_t below_source = source(position(1));
  pop(2);
  push_copy(top, top_source);
  push_copy(below, below_source);
}

void Machine::dereference(std::uint32_t depth) {
  Entry entry = peek(depth);
  const bool was_proven = entry.facts.not_null;
  entry.not_null = true;
  if (!was_proven) entry.facts = Prover::dereferenced(entry.facts);
  frame_.stack.set(position(depth), entry, editor_);
  if (was_proven) return;

  const std::uint32_t index = source(position(depth));
  if (index == kNoRegister) return;
  Entry original = frame_.locals[index];
  original.facts = Prover::dereferenced(original.facts);
  editor_.set(frame_.locals, index, original);
}

void Machine::store(std::uint32_t index, const Entry& entry) {
  if (index >= frame_.locals.size()) reject_register(index);
  editor_.set(frame_.locals, index, entry);
  const auto tracked = static_cast<std::ptrdiff_t>(std::min(frame_.stack.size(), sources_.size()));
  std::replace(sources_.begin(), sources_.begin() + tracked, index, kNoRegister);
}

void Machine::push_scope(bool is_with) {
  const auto depth = static_cast<std::uint32_t>(frame_.scopes.size());
  const std::uint32_t limit = subject_.body.max_scope_depth - subject_.body.init_scope_depth;
  if (depth >= limit) reject(error(ErrorCode::ScopeOverflow), LimitDetail{LimitDetail::Kind::Scopes, limit, depth + 1});

  const Type* required = depth == 0 && !is_with ? subject_.outer.first_pushed : nullptr;
  if (required != nullptr && !peek().type->is_subtype_of(*required)) check(0, *required);
  dereference(0);
  frame_.scopes.push_back(peek());
  frame_.scopes.back().is_with = is_with;
  pop();
}

void Machine::pop_scope() {
  if (frame_.scopes.empty()) reject(error(ErrorCode::ScopeUnderflow));
  frame_.scopes.pop_back();
}

void Machine::assume_or_reject(Place place, const Entry& entry, const Type& expected) const {
  const bool may_extend = has_missing_base(*entry.type) && expected.kind == TypeKind::Instance && !expected.is_final;
  if (!entry.type->is_unknown() && !may_extend) {
    reject(error(ErrorCode::OperandType, *entry.type, expected), OperandDetail{place, entry, &expected});
  }
  registry_.assume(Assumption::Kind::IsSubtype, *entry.type, qualified_name(expected));
}

void Machine::reject_depth(std::uint64_t pops, std::uint32_t pushes) const {
  const std::size_t depth = frame_.stack.size();
  if (pops > depth) {
    reject(error(ErrorCode::StackUnderflow), {},
           "it takes " + std::to_string(pops) + " from a stack of " + std::to_string(depth));
  }
  const auto needed = static_cast<std::uint32_t>(depth - pops + pushes);
  reject(error(ErrorCode::StackOverflow), LimitDetail{LimitDetail::Kind::Stack, subject_.body.max_stack, needed});
}

void Machine::reject_register(std::uint32_t index) const {
  reject(error(ErrorCode::BadRegister, index), LimitDetail{LimitDetail::Kind::Locals, frame_.locals.size(), index + 1});
}

}  // namespace avm2::verifier
