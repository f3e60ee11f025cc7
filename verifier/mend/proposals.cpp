#include "verifier/mend/proposals.h"

#include <algorithm>

#include "abc/byte_writer.h"
#include "abc/flow.h"
#include "verifier/explain/path.h"
#include "verifier/module.h"

namespace avm2::verifier {
namespace {

using abc::ErrorCode;
using abc::Family;
using abc::Op;
using Kind = Edit::Kind;
using Proposals = std::vector<Proposal>;

// A register or a depth beyond this comes from garbage, and making room for it would mend nothing.
constexpr std::uint32_t kMaxPlausibleLimit = 1 << 16;
// More stray values than this are not one slip.
constexpr std::uint32_t kMaxSurplus = 4;

Code encode(std::initializer_list<Op> ops, std::optional<std::uint32_t> operand = {}) {
  abc::ByteWriter code;
  for (const Op op : ops) code.byte(op);
  if (operand) code.varint(*operand);
  return code.take();
}

Code repeat(Op op, std::size_t count) {
  Code code(count, static_cast<std::uint8_t>(op));
  return code;
}

Code around_local(std::uint32_t local, const Code& operation) {
  Code code = encode({Op::GetLocal}, local);
  const Code store = encode({Op::SetLocal}, local);
  code.insert(code.end(), operation.begin(), operation.end());
  code.insert(code.end(), store.begin(), store.end());
  return code;
}

// Empty for a class that the module has no name for.
Code coercion_to(const Module& module, const Type& type) {
  if (type.builtin == Builtin::Any) return encode({Op::CoerceA});
  if (type.builtin == Builtin::String) return encode({Op::CoerceS});
  if (type.builtin == Builtin::Int) return encode({Op::ConvertI});
  for (abc::Index index = 1; index < module.file->names.size(); ++index) {
    if (module.file->names[index].kind != abc::NameKind::QName) continue;
    const Name& name = module.name(index);
    if (name.is_binding() && QualifiedName{name.namespaces.front(), name.local} == type.name) {
      return encode({Op::Coerce}, index);
    }
  }
  return {};
}

// Applies `coercion` to the value as it gets to its place.
Edit coerce_at_source(const Origin& origin, Place place, const Code& coercion) {
  const Code code = place.kind == Place::Kind::Local ? around_local(place.index, coercion) : coercion;
  if (origin.writer == nullptr) return {Kind::InsertBefore, origin.step != nullptr ? origin.step->offset() : 0, code};
  const Family family = origin.writer->instruction.family();
  const bool takes_from_stack = family == Family::SetLocal || family == Family::PushScope;
  if (takes_from_stack) return {Kind::InsertBefore, origin.writer->offset(), coercion};
  return {Kind::InsertAfter, origin.writer->offset(), code};
}

Proposals for_types(const Module& module, const Clash& clash, Place place) {
  const auto entry = [&](std::size_t side) { return *clash.sides[side].arrival->frame.find(place); };
  const auto coerce = [&](std::size_t side, const Code& coercion) {
    return coerce_at_source(clash.sides[side].path.origin, place, coercion);
  };
  Proposals proposals;
  Proposal both_to_any;
  for (const std::size_t side : {0, 1}) {
    const Entry own = entry(side);
    const Type& other = *entry(1 - side).type;
    if (own.is_with && !entry(1 - side).is_with) {
      proposals.push_back({{{Kind::Replace, clash.sides[side].path.origin.step->offset(), encode({Op::PushScope})}}});
    }
    const bool widens_to_other = own.type->kind == TypeKind::Null || own.type->is_subtype_of(other);
    if (other.is_reference() && widens_to_other) {
      if (const Code coercion = coercion_to(module, other); !coercion.empty()) {
        proposals.push_back({{coerce(side, coercion)}});
      }
    }
    if (own.type->kind != TypeKind::Any) both_to_any.edits.push_back(coerce(side, encode({Op::CoerceA})));
  }
  proposals.push_back(std::move(both_to_any));
  return proposals;
}

// Runs `code` on this edge alone. A taken conditional branch has no room for it.
std::optional<Edit> on_edge(const Arrival& arrival, const Code& code) {
  if (arrival.edge.kind == Edge::Kind::FallThrough) return Edit{Kind::InsertAfter, arrival.edge.from, code};
  const bool is_jump = arrival.edge.kind == Edge::Kind::Branch && arrival.source->instruction.op == Op::Jump;
  return is_jump ? std::optional(Edit{Kind::InsertBefore, arrival.edge.from, code}) : std::nullopt;
}

// A `dup` goes; a constant moves to where both paths get it. Nothing unless the surplus has a `dup`.
std::optional<Proposal> without_dup(const Clash& clash, std::span<const Step* const> surplus) {
  const std::span<const Hop> shared = std::span(clash.sides[0].path.hops).first(clash.shared_hops);
  const std::uint32_t wanted_depth = clash.depth(1 - clash.deeper_side());
  const auto condition = std::find_if(shared.rbegin(), shared.rend(), [&](const Hop& hop) {
    return hop.step->before.size(Place::Kind::Stack) == wanted_depth;
  });
  Proposal proposal;
  std::vector<Edit> hoisted;
  for (const Step* maker : surplus) {
    if (maker != nullptr && maker->instruction.op == Op::Dup) {
      proposal.edits.push_back({Kind::Remove, maker->offset()});
    } else if (maker != nullptr && maker->instruction.family() == Family::Constant && condition != shared.rend()) {
      hoisted.push_back({.kind = Kind::Hoist, .at = maker->offset(), .destination = condition->step->offset()});
    } else {
      return std::nullopt;
    }
  }
  if (proposal.edits.empty()) return std::nullopt;
  proposal.edits.insert(proposal.edits.end(), hoisted.begin(), hoisted.end());
  return proposal;
}

// Removes the last `count` uses of `pop` after the paths have parted.
std::optional<Proposal> without_pops(const Clash& clash, const Path& path, Op pop, std::size_t count) {
  Proposal proposal;
  for (std::size_t i = path.hops.size(); i > clash.shared_hops && proposal.edits.size() < count; --i) {
    const Step& step = *path.hops[i - 1].step;
    if (step.instruction.op == pop) proposal.edits.push_back({Kind::Remove, step.offset()});
  }
  return proposal.edits.size() == count ? std::optional(proposal) : std::nullopt;
}

Proposals for_depths(const Clash& clash) {
  const std::size_t deep = clash.deeper_side();
  const Clash::Side& deeper = clash.sides[deep];
  const Clash::Side& shallower = clash.sides[1 - deep];
  const std::uint32_t count = clash.depth(deep) - clash.depth(1 - deep);
  if (count > kMaxSurplus || deeper.path.hops.empty()) return {};
  const std::vector<const Step*> makers = deeper.path.makers(clash.uneven);
  const bool is_stack = clash.uneven == Place::Kind::Stack;
  const Op pop = is_stack ? Op::Pop : Op::PopScope;

  Proposals proposals;
  const auto add = [&](const std::optional<Proposal>& proposal) {
    if (proposal) proposals.push_back(*proposal);
  };
  const auto add_edit = [&](const std::optional<Edit>& edit) {
    if (edit) proposals.push_back({{*edit}});
  };
  if (is_stack) add(without_dup(clash, std::span(makers).last(count)));
  add_edit(on_edge(*deeper.arrival, repeat(pop, count)));
  if (makers.back() != nullptr) add_edit(Edit{Kind::InsertAfter, makers.back()->offset(), repeat(pop, count)});
  add(without_pops(clash, shallower.path, pop, count));
  if (is_stack) add_edit(on_edge(*shallower.arrival, repeat(Op::PushUndefined, count)));
  return proposals;
}

Proposals for_operand(const Recording& recording, const Step& step, const OperandDetail& operand) {
  if (!operand.place || operand.expected == nullptr) return {};
  const Code coercion = coercion_to(*recording.method().module, *operand.expected);
  const Place place = *operand.place;
  if (coercion.empty() || step.before.find(place) == nullptr) return {};
  if (place.kind == Place::Kind::Stack && place.index + 1 == step.before.size(place.kind)) {
    return {{{{Kind::InsertBefore, step.offset(), coercion}}}};
  }
  Proposals proposals{{{coerce_at_source(path_to(recording, step, place).origin, place, coercion)}}};
  if (place.kind == Place::Kind::Local) {
    proposals.push_back({{{Kind::InsertBefore, step.offset(), around_local(place.index, coercion)}}});
  }
  return proposals;
}

Proposals for_missing_labels(const abc::Body& body, const abc::Instruction& branch) {
  Proposal proposal;
  for (const std::int64_t target : abc::branch_targets(branch)) {
    if (target < 0 || target > branch.offset || static_cast<Op>(body.code[target]) == Op::Label) continue;
    if (proposal.edits.size() == kMaxSurplus) return {};
    proposal.edits.push_back({Kind::InsertBefore, static_cast<abc::Offset>(target), encode({Op::Label})});
  }
  return {proposal};
}

Proposals for_instruction(const Recording& recording, const Step& step, ErrorCode code) {
  const abc::Instruction& in = step.instruction;
  switch (code) {
    case ErrorCode::StackUnderflow:
    case ErrorCode::ScopeUnderflow:
      if (in.op == Op::Pop || in.op == Op::PopScope) return {{{{Kind::Remove, in.offset}}}};
      if (in.op == Op::ReturnValue) return {{{{Kind::Replace, in.offset, encode({Op::ReturnVoid})}}}};
      return {};
    case ErrorCode::FindWithoutScope:
    case ErrorCode::NoGlobalScope:
    case ErrorCode::ScopeIndex:
      if (step.before.scopes != nullptr) return {};
      return {{{{Kind::InsertBefore, 0, encode({Op::GetLocal0, Op::PushScope})}}},
              {{{Kind::InsertBefore, in.offset, encode({Op::GetLocal0, Op::PushScope})}}}};
    case ErrorCode::FallsOffEnd: {
      const bool has_result = recording.method().signature().result->kind != TypeKind::Void;
      const Proposal return_value{{{Kind::InsertAfter, in.offset, encode({Op::ReturnValue})}}};
      const Proposal return_void{{{Kind::InsertAfter, in.offset, encode({Op::ReturnVoid})}}};
      return has_result ? Proposals{return_value, return_void} : Proposals{return_void};
    }
    case ErrorCode::BadBranchTarget:
      return for_missing_labels(recording.body(), in);
    default:
      return {};
  }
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

std::vector<Proposal> propose(const Recording& recording) {
  const std::optional<Diagnostic>& failure = recording.failure();
  if (!failure) return {};
  const Module& module = *recording.method().module;
  if (const auto* detail = std::get_if<LimitDetail>(&failure->detail)) {
    const Limit limit = exceeded_limit(*module.file, recording.body(), *detail);
    const bool is_plausible = limit.needed <= kMaxPlausibleLimit + recording.body().code.size();
    return is_plausible ? Proposals{{.raised = limit}} : Proposals{};
  }
  if (const std::optional<Clash> clash = find_clash(recording)) {
    return clash->place ? for_types(module, *clash, *clash->place) : for_depths(*clash);
  }
  const Step* step = recording.last_step();
  if (step == nullptr || step->instruction.fault != abc::DecodeFault::None) return {};
  if (const auto* operand = std::get_if<OperandDetail>(&failure->detail)) {
    return for_operand(recording, *step, *operand);
  }
  return for_instruction(recording, *step, failure->code);
}

}  // namespace avm2::verifier
