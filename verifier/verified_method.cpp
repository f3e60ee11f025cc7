// Finds blocks, and replays the rules between their starts.
#include "verifier/verified_method.h"

#include <algorithm>

#include "verifier/flow/rules.h"

namespace avm2::verifier {

const Block* VerifiedMethod::block_at(abc::Offset offset) const {
  const auto found =
      std::partition_point(blocks_.begin(), blocks_.end(), [&](const Block& block) { return block.start < offset; });
  return found != blocks_.end() && found->start == offset ? &*found : nullptr;
}

struct Replay::State final : JumpTargets {
  State(const Method& method, std::uint32_t horizon)
      : subject{method, *method.body, *scopes_of(method), method.module->domain->options().rules, horizon, budget},
        machine(subject, *this),
        rules(subject, machine) {}

  void jump(std::int64_t /*target*/) override {}

  Budget budget = Budget::unlimited();
  Subject subject;
  Machine machine;
  Rules rules;
};

Replay::Replay(const VerifiedMethod& method) : state_(std::make_unique<State>(method.method(), method.horizon_)) {}

Replay::~Replay() = default;

void Replay::enter(const Block& block) { state_->machine.enter(block.frame); }
Resolution Replay::step(const abc::Instruction& instruction) { return state_->rules.apply(instruction); }
const Frame& Replay::frame() const { return state_->machine.frame(); }
Locals Replay::snapshot() { return state_->machine.snapshot().locals; }
const EntryStack& Replay::shared_stack() { return state_->machine.shared_frame().stack; }

}  // namespace avm2::verifier
