#include "verifier/mend/proposals.h"

#include <algorithm>
#include <set>

#include "abc/flow.h"
#include "verifier/floats.h"
#include "verifier/mend/dead_code_proposals.h"
#include "verifier/mend/depth_proposals.h"
#include "verifier/mend/depths.h"
#include "verifier/mend/type_proposals.h"
#include "verifier/module.h"

namespace avm2::verifier {
namespace {

using abc::ErrorCode;
using abc::Op;
using Kind = Edit::Kind;

// A register or a depth beyond this comes from garbage, and making room for it would mend nothing.
constexpr std::uint32_t kMaxPlausibleLimit = 1 << 16;

// Labels every loop that needs it, since what drops one label drops them all.
Proposal with_labels(const Recording& recording, const abc::Instruction& rejected) {
  const abc::Body& body = recording.body();
  std::set<std::int64_t> forward;
  std::set<std::int64_t> unlabelled;
  for (const abc::Instruction& in : abc::reachable_instructions(body, recording.method().module->file->version)) {
    for (const std::int64_t target : abc::branch_targets(in)) {
      if (target > in.offset) {
        forward.insert(target);
      } else if (target >= 0 && static_cast<Op>(body.code[target]) != Op::Label) {
        if (in.offset == rejected.offset || !forward.contains(target)) unlabelled.insert(target);
      }
    }
  }
  Proposal proposal;
  for (const std::int64_t target : unlabelled) {
    proposal.edits.push_back({Kind::InsertBefore, static_cast<abc::Offset>(target), encode({Op::Label})});
  }
  return proposal;
}

// For code that reaches its end. `place` says where the return goes.
Proposals for_missing_return(const Recording& recording, Edit place) {
  const auto returning = [&](Op op, std::optional<Risk> risk) {
    place.code = encode({op});
    return Proposal{{place}, risk};
  };
  if (!gives_result(recording.method())) return {returning(Op::ReturnVoid, std::nullopt)};
  if (Depths(recording, Place::Kind::Stack).ends_with_entry()) {
    return {returning(Op::ReturnValue, Risk::ChosenValue), returning(Op::ReturnVoid, Risk::ChosenValue)};
  }
  const TypeKind result = recording.method().signature().result->kind;
  // In the language too, a function without a result type returns undefined at its end.
  return {returning(Op::ReturnVoid, result == TypeKind::Any ? std::nullopt : std::optional(Risk::MadeUpValue))};
}

// Where else a branch out of the code was meant to go, nothing tells.
Proposals for_branch(const Recording& recording, const Step& step) {
  const std::vector<std::int64_t> targets = abc::branch_targets(step.instruction);
  const auto end = static_cast<abc::Offset>(recording.body().code.size());
  if (std::find(targets.begin(), targets.end(), end) != targets.end()) {
    return for_missing_return(recording, {Kind::Append, end});
  }
  return {with_labels(recording, step.instruction)};
}

Proposal with_first_scope(abc::Offset before) {
  return {{{Kind::InsertBefore, before, encode({Op::GetLocal0, Op::PushScope})}}, Risk::OtherScopes};
}

// Where the handler starts by way of which the step was first reached. Nothing if that was from the method's entry.
std::optional<abc::Offset> handler_leading_to(const Recording& recording, const Step* step) {
  while (step != nullptr) {
    while (step->previous != nullptr) step = step->previous;
    const Arrival& first = *recording.arrivals_at(step->offset()).front();
    if (first.edge.kind == Edge::Kind::Exception) return step->offset();
    step = first.edge.kind != Edge::Kind::Entry ? first.source : nullptr;
  }
  return std::nullopt;
}

Proposals for_instruction(const Recording& recording, const Step& step, ErrorCode code) {
  const abc::Instruction& in = step.instruction;
  switch (code) {
    case ErrorCode::StackUnderflow:
    case ErrorCode::ScopeUnderflow:
      if (in.op == Op::Pop || in.op == Op::PopScope) return {{{{Kind::Remove, in.offset}}, Risk::DroppedInstruction}};
      if (in.op != Op::ReturnValue) return {};
      return {{{{Kind::Replace, in.offset, encode({Op::ReturnVoid})}}, Risk::MadeUpValue}};
    case ErrorCode::FindWithoutScope:
    case ErrorCode::NoGlobalScope:
    case ErrorCode::ScopeIndex:
      if (step.before.scopes != nullptr) return {};
      return {with_first_scope(handler_leading_to(recording, &step).value_or(0)), with_first_scope(in.offset)};
    case ErrorCode::FallsOffEnd:
      return for_missing_return(recording, {Kind::InsertAfter, in.offset});
    case ErrorCode::BadBranchTarget:
      return for_branch(recording, step);
    case ErrorCode::PoolIndex:  // Only a debugger misses the name of a file or of a register.
      return in.family() == abc::Family::Debug ? Proposals{{{{Kind::Remove, in.offset}}}} : Proposals{};
    default:
      return {};
  }
}

// Takes the rejected code to be meant to run.
Proposals for_fault(const Recording& recording, const Diagnostic& failure) {
  const Module& module = *recording.method().module;
  if (const auto* detail = std::get_if<LimitDetail>(&failure.detail)) {
    const Limit limit = exceeded_limit(*module.file, recording.body(), *detail);
    const bool is_plausible = limit.needed <= kMaxPlausibleLimit + recording.body().code.size();
    return is_plausible ? Proposals{{.raised = limit}} : Proposals{};
  }
  if (const std::optional<Clash> clash = find_clash(recording)) {
    return clash->place ? for_types(module, *clash, *clash->place) : for_depths(recording, *clash);
  }
  const Step* step = recording.last_step();
  if (step == nullptr || step->offset() != failure.offset) return {};
  if (step->instruction.fault != abc::DecodeFault::None) return {};
  const auto* operand = std::get_if<OperandDetail>(&failure.detail);
  if (operand == nullptr) return for_instruction(recording, *step, failure.code);
  Proposals proposals = for_operand(recording, *step, *operand);
  // A class's method must push `this` before any other scope.
  if (step->instruction.family() == abc::Family::PushScope && step->before.scopes == nullptr) {
    proposals.push_back(with_first_scope(step->offset()));
  }
  return proposals;
}

}  // namespace

Limit exceeded_limit(const abc::File& file, const abc::Body& body, const LimitDetail& detail) {
  const abc::FrameSize size = abc::needed_frame_size(file, body);
  if (detail.kind == LimitDetail::Kind::Stack) {
    return {"max_stack", &abc::Body::max_stack, std::max(size.stack, detail.needed)};
  }
  if (detail.kind == LimitDetail::Kind::Locals) {
    return {"local_count", &abc::Body::local_count, std::max(size.locals, detail.needed)};
  }
  return {"max_scope_depth", &abc::Body::max_scope_depth, body.init_scope_depth + std::max(size.scopes, detail.needed)};
}

Proposals propose(const Recording& recording) {
  const std::optional<Diagnostic>& failure = recording.failure();
  // A player with float4 has no fault with such code.
  if (!failure || is_about_float4(*failure)) return {};
  Proposals proposals = for_fault(recording, *failure);
  add_for_dead_code(recording, *failure, proposals);
  std::erase_if(proposals, [](const Proposal& proposal) { return proposal.edits.empty() && !proposal.raised; });
  std::stable_partition(proposals.begin(), proposals.end(), [](const Proposal& proposal) { return !proposal.risk; });
  for (Proposal& proposal : proposals) {
    std::vector<Edit>& edits = proposal.edits;
    std::stable_sort(edits.begin(), edits.end(), [](const Edit& a, const Edit& b) {
      return std::pair(a.kind == Kind::Hoist, a.at) < std::pair(b.kind == Kind::Hoist, b.at);
    });
    edits.erase(std::unique(edits.begin(), edits.end()), edits.end());
  }
  return proposals;
}

}  // namespace avm2::verifier
