// Verifies a method once more and keeps all that happened, so that the first verification need keep nothing.
#pragma once

#include <cstddef>
#include <deque>
#include <map>
#include <optional>
#include <span>
#include <unordered_map>
#include <vector>

#include "verifier/diagnostic.h"
#include "verifier/method.h"
#include "verifier/observer.h"

namespace avm2::verifier {

// One entry of a stack. Stacks share their lower cells, so a deep one costs no more to keep than a shallow one.
struct Cell {
  Entry entry;
  const Cell* below = nullptr;
  std::uint32_t depth = 0;
};

// From the bottom up, leaving out `floor` and what lies below it.
std::vector<Entry> entries_of(const Cell* top, const Cell* floor = nullptr);

// A frame at one moment.
struct Snapshot {
  Locals locals;
  const Cell* scopes = nullptr;
  const Cell* stack = nullptr;

  [[nodiscard]] std::uint32_t size(Place::Kind kind) const;
  // Null if the frame has no such place.
  [[nodiscard]] const Entry* find(Place place) const;
};

// One visit to an instruction.
struct Step {
  abc::Instruction instruction;
  Snapshot before;
  const Step* previous = nullptr;  // Null at the start of a block.
  std::size_t time = 0;            // How many steps came earlier.

  [[nodiscard]] abc::Offset offset() const { return instruction.offset; }
};

// One use of an edge.
struct Arrival {
  Edge edge;
  Snapshot frame;
  const Step* source = nullptr;  // Null for the method's entry.
};

class Recording final : private Observer {
 public:
  explicit Recording(const Method& method) : Recording(method, *method.body) {}
  // `body` stands in for the method's own, and must outlive the recording.
  Recording(const Method& method, const abc::Body& body);
  Recording(const Recording&) = delete;
  Recording& operator=(const Recording&) = delete;

  [[nodiscard]] const Method& method() const { return method_; }
  [[nodiscard]] const abc::Body& body() const { return body_; }
  [[nodiscard]] const std::optional<Diagnostic>& failure() const { return failure_; }

  // Null if the method was rejected before its first instruction.
  [[nodiscard]] const Step* last_step() const { return steps_.empty() ? nullptr : &steps_.back(); }
  // The last visit to each instruction, which has its final frame.
  [[nodiscard]] const std::map<abc::Offset, const Step*>& final_steps() const { return final_steps_; }
  // Earliest first.
  [[nodiscard]] std::span<const Arrival* const> arrivals_at(abc::Offset target) const;

 private:
  using Spine = std::vector<const Cell*>;

  void enter_block(abc::Offset start, const Frame& frame, std::size_t kept) override;
  void before(const abc::Instruction& instruction, const Frame& frame) override;
  void edge(const Edge& edge, const Frame& frame) override;

  Snapshot take_snapshot(const Frame& frame);
  template <class Entries>
  const Cell* share(Spine& spine, const Entries& entries, std::size_t may_have_changed);

  const Method& method_;
  const abc::Body& body_;
  std::optional<Diagnostic> failure_;
  std::deque<Cell> cells_;
  std::deque<Step> steps_;
  std::deque<Arrival> arrivals_;
  std::map<abc::Offset, const Step*> final_steps_;
  std::unordered_map<abc::Offset, std::vector<const Arrival*>> arrivals_by_target_;
  Spine stack_;
  Spine scopes_;
  bool starts_block_ = true;
};

}  // namespace avm2::verifier
