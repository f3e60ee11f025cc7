#include "verifier/explain/path.h"

#include <algorithm>

namespace avm2::verifier {
namespace {

using abc::Family;

bool writes(const Hop& hop, Place place) {
  const abc::Instruction& in = hop.step->instruction;
  const Family family = in.family();
  if (place.kind == Place::Kind::Scope) {
    return family == Family::PushScope && place.index == hop.step->before.size(place.kind);
  }
  if (place.kind == Place::Kind::Stack) {
    const std::uint32_t results = family == Family::Dup ? 1 : in.info().pushes;
    return place.index + results >= hop.after->size(place.kind);
  }
  const bool has_register =
      family == Family::SetLocal || family == Family::StepLocal || family == Family::Kill || family == Family::HasNext2;
  return has_register && in.first == place.index;
}

// Where the value in `place` was before the step wrote it there; nothing if the step made it.
std::optional<Place> moved_from(const Step& step, Place place) {
  const std::uint32_t top = step.before.size(Place::Kind::Stack) - 1;
  switch (step.instruction.family()) {
    case Family::GetLocal:
      return Place{Place::Kind::Local, step.instruction.first};
    case Family::SetLocal:
    case Family::Dup:
      return Place{Place::Kind::Stack, top};
    case Family::Swap:
      return Place{Place::Kind::Stack, place.index == top ? top - 1 : top};
    default:
      return std::nullopt;
  }
}

// Prefers one that agrees about null as well. Null if none has the type.
const Arrival* arrival_with(std::span<const Arrival* const> arrivals, Place place, const Entry& wanted) {
  const Arrival* same_type = nullptr;
  for (const Arrival* arrival : arrivals) {
    const Entry* entry = arrival->frame.find(place);
    if (entry == nullptr || entry->type != wanted.type) continue;
    if (entry->not_null == wanted.not_null) return arrival;
    if (same_type == nullptr) same_type = arrival;
  }
  return same_type;
}

class Backtracker {
 public:
  Backtracker(const Recording& recording, std::optional<Place> followed) : recording_(recording), followed_(followed) {}

  Path from(const Arrival& arrival) { return from(cross(arrival, nullptr)); }

  Path from(const Step* step) {
    while (step != nullptr) {
      if (step->previous == nullptr) {
        step = cross(choose_arrival(*step), step);
      } else {
        undo({step->previous, &step->before});
        step = step->previous;
      }
    }
    if (followed_) found({.kind = Origin::Kind::Entry, .local = followed_->index});
    std::reverse(path_.hops.begin(), path_.hops.end());
    return std::move(path_);
  }

 private:
  // Only the arrivals before this visit count, so the walk moves back in time and must end.
  const Arrival& choose_arrival(const Step& first) {
    const auto all = recording_.arrivals_at(first.offset());
    const auto end = std::partition_point(all.begin(), all.end(), [&](const Arrival* arrival) {
      return arrival->source == nullptr || arrival->source->time < first.time;
    });
    if (!followed_) return *all.front();
    const Arrival* chosen = arrival_with({all.begin(), end}, *followed_, *first.before.find(*followed_));
    if (chosen != nullptr) return *chosen;
    found({.kind = Origin::Kind::Merge, .step = &first});
    return *all.front();
  }

  const Step* cross(const Arrival& arrival, const Step* target) {
    if (arrival.source == nullptr) return nullptr;
    const Hop hop{arrival.source, &arrival.frame, &arrival.edge};
    if (hop.throws() && followed_ && followed_->kind == Place::Kind::Stack) {
      found({.kind = Origin::Kind::Caught, .step = target != nullptr ? target : arrival.source});
    }
    undo(hop);
    return arrival.source;
  }

  void undo(const Hop& hop) {
    path_.hops.push_back(hop);
    if (!followed_ || hop.throws() || !writes(hop, *followed_)) return;
    if (path_.origin.writer == nullptr) path_.origin.writer = hop.step;
    followed_ = moved_from(*hop.step, *followed_);
    if (!followed_) found({.kind = Origin::Kind::Instruction, .step = hop.step});
  }

  void found(Origin origin) {
    origin.writer = path_.origin.writer;
    path_.origin = origin;
    followed_.reset();
  }

  const Recording& recording_;
  std::optional<Place> followed_;
  Path path_;
};

}  // namespace

std::vector<const Step*> Path::makers(Place::Kind kind) const {
  std::vector<const Step*> made_by;
  for (const Hop& hop : hops) {
    if (hop.throws()) made_by.clear();
    made_by.resize(hop.after->size(kind));
    const Family family = hop.step->instruction.family();
    if (hop.throws() || made_by.empty() || family == Family::Coerce) continue;
    const auto top = static_cast<std::uint32_t>(made_by.size() - 1);
    if (family == Family::Swap && kind == Place::Kind::Stack) {
      std::swap(made_by[top], made_by[top - 1]);
    } else if (writes(hop, {kind, top})) {
      made_by[top] = hop.step;
    }
  }
  return made_by;
}

Path path_to(const Recording& recording, const Step& step, std::optional<Place> followed) {
  return Backtracker(recording, followed).from(&step);
}

std::optional<Clash> find_clash(const Recording& recording) {
  const std::optional<Diagnostic>& failure = recording.failure();
  const auto* merge = failure ? std::get_if<MergeDetail>(&failure->detail) : nullptr;
  if (merge == nullptr) return std::nullopt;
  const auto arrivals = recording.arrivals_at(merge->later.to);
  if (arrivals.size() < 2) return std::nullopt;

  Clash clash{.target = merge->later.to, .place = merge->place};
  if (failure->code == abc::ErrorCode::ScopeUnbalanced) clash.uneven = Place::Kind::Scope;
  const Arrival* holder = clash.place ? arrival_with(arrivals, *clash.place, merge->held) : nullptr;
  // The edges into a handler are merged in batches, so the one at fault need not be the last.
  const bool is_batched = clash.place && merge->later.kind == Edge::Kind::Exception;
  clash.sides[0].arrival = holder != nullptr ? holder : arrivals.front();
  clash.sides[1].arrival = is_batched ? arrival_with(arrivals, *clash.place, merge->arriving) : arrivals.back();
  if (clash.sides[1].arrival == nullptr || clash.sides[1].arrival == clash.sides[0].arrival) return std::nullopt;
  for (Clash::Side& side : clash.sides) side.path = Backtracker(recording, clash.place).from(*side.arrival);

  const std::vector<Hop>& first = clash.sides[0].path.hops;
  const std::vector<Hop>& second = clash.sides[1].path.hops;
  const auto same_place = [](const Hop& a, const Hop& b) { return a.step->offset() == b.step->offset(); };
  const auto parting = std::mismatch(first.begin(), first.end(), second.begin(), second.end(), same_place).first;
  clash.shared_hops = static_cast<std::size_t>(parting - first.begin());
  return clash;
}

}  // namespace avm2::verifier
