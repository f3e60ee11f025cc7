#include "verifier/explain/recording.h"

#include <algorithm>

#include "verifier/domain.h"

namespace avm2::verifier {
namespace {

// Of the entries that an instruction leaves on a stack, it changes at most this many.
constexpr std::size_t kChangedByOneStep = 2;

}  // namespace

std::vector<Entry> entries_of(const Cell* top, const Cell* floor) {
  std::vector<Entry> entries;
  for (; top != floor; top = top->below) entries.push_back(top->entry);
  std::reverse(entries.begin(), entries.end());
  return entries;
}

std::uint32_t Snapshot::size(Place::Kind kind) const {
  if (kind == Place::Kind::Local) return locals.size();
  const Cell* top = kind == Place::Kind::Stack ? stack : scopes;
  return top == nullptr ? 0 : top->depth;
}

const Entry* Snapshot::find(Place place) const {
  if (place.index >= size(place.kind)) return nullptr;
  if (place.kind == Place::Kind::Local) return &locals[place.index];
  const Cell* cell = place.kind == Place::Kind::Stack ? stack : scopes;
  while (cell->depth > place.index + 1) cell = cell->below;
  return &cell->entry;
}

Recording::Recording(const Method& method, const abc::Body& body) : method_(method), body_(body) {
  failure_ = method.module->domain->try_verify(method, {.body = &body, .observer = this});
}

std::span<const Arrival* const> Recording::arrivals_at(abc::Offset target) const {
  const auto found = arrivals_by_target_.find(target);
  if (found == arrivals_by_target_.end()) return {};
  return found->second;
}

void Recording::enter_block(abc::Offset /*start*/, const Frame& frame, std::size_t kept) {
  stack_.resize(std::min(stack_.size(), kept));
  share(stack_, frame.stack, kChangedByOneStep);
  share(scopes_, frame.scopes, frame.scopes.size());
  starts_block_ = true;
}

void Recording::before(const abc::Instruction& instruction, const Frame& frame) {
  steps_.push_back({instruction, take_snapshot(frame), starts_block_ ? nullptr : last_step(), steps_.size()});
  final_steps_[instruction.offset] = &steps_.back();
  starts_block_ = false;
}

void Recording::edge(const Edge& edge, const Frame& frame) {
  // The verifier may start over, to visit the blocks in another order.
  if (edge.kind == Edge::Kind::Entry) {
    final_steps_.clear();
    arrivals_by_target_.clear();
    arrivals_.clear();
    steps_.clear();
  }
  Arrival& arrival = arrivals_.emplace_back(Arrival{.edge = edge, .source = last_step()});
  if (edge.kind == Edge::Kind::Exception) {
    Spine caught;
    arrival.frame = {.locals = frame.locals, .stack = share(caught, frame.stack, 0)};
  } else {
    arrival.frame = take_snapshot(frame);
  }
  arrivals_by_target_[edge.to].push_back(&arrival);
}

Snapshot Recording::take_snapshot(const Frame& frame) {
  return {frame.locals, share(scopes_, frame.scopes, kChangedByOneStep), share(stack_, frame.stack, kChangedByOneStep)};
}

// Makes `spine` hold the cells of `entries`, keeping those that it has already.
template <class Entries>
const Cell* Recording::share(Spine& spine, const Entries& entries, std::size_t may_have_changed) {
  const std::size_t common = std::min(spine.size(), entries.size());
  std::size_t kept = common - std::min(common, may_have_changed);
  while (kept < common && spine[kept]->entry == entries[kept]) ++kept;
  spine.resize(kept);
  while (spine.size() < entries.size()) {
    const Cell* below = spine.empty() ? nullptr : spine.back();
    cells_.push_back({entries[spine.size()], below, static_cast<std::uint32_t>(spine.size() + 1)});
    spine.push_back(&cells_.back());
  }
  return spine.empty() ? nullptr : spine.back();
}

}  // namespace avm2::verifier
