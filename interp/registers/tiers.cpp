#include "interp/registers/tiers.h"

#include <algorithm>
#include <limits>

#include "interp/registers/feedback.h"
#include "interp/stopwatch.h"

namespace avm2::interp::registers {
namespace {

constexpr std::uint32_t kMostWatched = 100;  // The last so many of the runs before the optimiser's turn.
constexpr std::uint32_t kRunsToPrune = 20;
constexpr std::uint32_t kWrongGuessesBorne = 3;  // At one exit.
constexpr std::uint32_t kNever = std::numeric_limits<std::uint32_t>::max();
constexpr std::uint64_t kFreeEffort = 1'000'000;  // For each method.

// A gate's later units are more careful, so that it settles.
constexpr int kUnitsThatPrune = 4;
constexpr int kUnitsThatGuess = 8;

std::uint32_t runs_watched(const EngineOptions& options) {
  return std::min<std::uint32_t>(options.optimize_after, kMostWatched);
}

}  // namespace

std::uint32_t first_countdown(const EngineOptions& options) {
  return options.optimize_after - runs_watched(options) + 1;
}

void Tiers::open(Gate& gate, const vm::CallFrame& frame) {
  Code& cold = cold_code_of(*frame.routine);
  gate.tick = static_cast<const Instruction*>(frame.position);
  if (cold.effort > kFreeEffort && !std::exchange(gate.has_waited, true)) {
    gate.has_watched = false;
    gate.countdown = static_cast<std::uint32_t>(std::min<std::uint64_t>(cold.latest_effort, kNever));
    return;
  }
  if (!std::exchange(gate.has_watched, true) && runs_watched(options_) > 0) {
    start_watching(cold);
    cold.latest_watcher = &gate;
    gate.countdown = runs_watched(options_);
    return;
  }
  const Stopwatch stopwatch(statistics_.seconds_translating);
  std::optional<Code> unit = optimizer_.optimize({
      .cold = cold,
      .tick = cold.index_of(gate.tick),
      .frame = gate.frame,
      .registers = frame.registers,
      .runs_to_prune = gate.units_made < kUnitsThatPrune ? std::min(kRunsToPrune, runs_watched(options_)) : 0,
      .guesses = gate.units_made < kUnitsThatGuess,
      .audits = options_.audits,
      .profiles = options_.profiles,
  });
  if (!unit || cold.latest_watcher == &gate || cold.latest_watcher == nullptr) stop_watching(cold);
  gate.countdown = kNever;
  cold.latest_effort = optimizer_.latest_effort();
  cold.effort += cold.latest_effort;
  if (unit) install(gate, cold, std::move(*unit));
}

void Tiers::install(Gate& gate, Code& cold, Code made) {
  Code& unit = units_.emplace_back(std::move(made));
  unit.gate = &gate;
  loop_heads_.add_those_of(unit);
  cold.units.push_back(&unit);
  ++gate.units_made;
  gate.entry = unit.bound_entry;
  Routine& routine = *cold.routine;
  routine.is_optimized = true;
  routine.register_count = std::max(routine.register_count, unit.register_count);
  if (gate.frame == nullptr) {
    routine.entry = unit.instructions.data();
    cold.bound_entry = unit.bound_entry;
  }
  if (!routine.method->module->is_system) count(unit);
}

void Tiers::count(const Code& unit) {
  ++statistics_.units_optimized;
  for (const Remark& remark : unit.remarks) {
    if (remark.kind == Remark::Kind::Inlined) ++statistics_.calls_inlined;
    if (remark.kind == Remark::Kind::Removed) ++statistics_.checks_removed;
    if (remark.kind == Remark::Kind::Hoisted) ++statistics_.checks_hoisted;
  }
}

const Instruction* Tiers::leave(Exit& exit) {
  const Code& unit = *unit_of(*vm::runtime().stack.top);
  const auto* next = static_cast<const Instruction*>(exit.place->position);
  restore_cold_frames(exit);
  if (exit.reason == Exit::Reason::Ordinary) return next;

  if (!unit.routine->method->module->is_system) ++statistics_.wrong_guesses;
  ++exit.times_taken;
  if (unit.gate->entry != unit.bound_entry) return next;  // It is retired already.
  Code& blamed = cold_code_of(*exit.place->routine);
  start_watching(blamed);  // To see what happens instead.
  if (exit.times_taken == kWrongGuessesBorne) {
    Feedback& feedback = blamed.feedback[blamed.index_of(next)];
    if (exit.reason == Exit::Reason::Hoisting) feedback.hoisting_failed = true;
    if (exit.reason == Exit::Reason::Guess && feedback.failures < UINT8_MAX) ++feedback.failures;
    retire(unit);
  }
  return next;
}

// Its guesses are all checked, so the frames that are running it may go on.
void Tiers::retire(const Code& unit) {
  Gate& gate = *unit.gate;
  gate.entry = nullptr;
  gate.countdown = 1;
  gate.has_watched = gate.has_waited = false;
  if (gate.frame != nullptr) return;
  Code& cold = cold_code_of(*unit.routine);
  cold.routine->entry = cold.instructions.data();
  cold.bound_entry = gate.tick;
}

}  // namespace avm2::interp::registers
