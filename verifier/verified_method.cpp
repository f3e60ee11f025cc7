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
  explicit State(const Subject& verified) : subject(verified), machine(subject, *this), rules(subject, machine) {}

  void jump(std::int64_t /*target*/) override {}

  Subject subject;
  Machine machine;
  Rules rules;
};

Replay::Replay(const VerifiedMethod& method) {
  const Method& source = method.method();
  const RuleSet rules = source.module->domain->options().rules;
  state_ = std::make_unique<State>(Subject{source, *source.body, *scopes_of(source), rules, method.horizon_});
}

Replay::~Replay() = default;

void Replay::enter(const Block& block) { state_->machine.enter(block.frame); }
Resolution Replay::step(const abc::Instruction& instruction) { return state_->rules.apply(instruction); }
const Frame& Replay::frame() const { return state_->machine.frame(); }
Locals Replay::snapshot() { return state_->machine.snapshot().locals; }

}  // namespace avm2::verifier
