// The translator works one instruction at a time. These passes tidy up after it: above all they turn the Booleans
// that it makes for `&&`, `||` and `!` back into branches, and drop the stores to locals that nothing reads.
#include <bitset>
#include <optional>

#include "interp/optimizer/draft.h"
#include "vm/conversions.h"

namespace avm2::interp::translator {
namespace {

using registers::Effect;

// These bounds keep the cost linear in the largest methods. A higher register always counts as live.
constexpr std::size_t kTrackedRegisters = 128;
constexpr int kMaxLivenessPasses = 16;
constexpr int kMaxHops = 24;

using LiveSet = std::bitset<kTrackedRegisters>;

// Whether the branch is taken, if that follows from `known`: a constant just loaded, or a test just passed.
std::optional<bool> decide(const Line& branch, const Line& known) {
  if (known.opcode == Opcode::Constant || known.opcode == Opcode::ConstantInteger) {
    if (branch.b != known.a) return std::nullopt;
    if (branch.opcode == Opcode::IfTruthy) return vm::to_boolean(Value::from_bits(known.k)) == branch.flag;
    if (branch.opcode == Opcode::IfSameK || branch.opcode == Opcode::IfEqualK) {
      return (known.k == branch.k) == branch.flag;
    }
  }
  const bool is_same_test = known.info().effect == Effect::Test && branch.opcode == known.opcode &&
                            branch.b == known.b && branch.c == known.c && branch.k == known.k;
  return is_same_test ? std::optional(branch.flag == known.flag) : std::nullopt;
}

// The first line that does something, going on from `position`.
std::uint32_t follow(const std::vector<Line>& lines, std::uint32_t position, const Line& known) {
  for (int hop = 0; hop < kMaxHops; ++hop) {
    const Line& line = lines[position];
    std::optional<bool> is_taken = decide(line, known);
    if (line.opcode == Opcode::Jump || line.opcode == Opcode::Nop) is_taken = line.opcode == Opcode::Jump;
    if (!is_taken) break;
    position = *is_taken ? line.target : position + 1;
  }
  return position;
}

void thread_jumps(Draft& draft) {
  std::vector<Line>& lines = draft.lines;
  std::vector<bool> is_target = find_targets(draft);
  const Line nothing;
  for (std::size_t i = 0; i < lines.size(); ++i) {
    Line& line = lines[i];
    if (!line.info().has_target) continue;
    const bool follows_load = i > 0 && !is_target[i] && lines[i - 1].info().effect == Effect::Pure;
    const Line& before = follows_load ? lines[i - 1] : nothing;
    if (const std::optional<bool> is_taken = decide(line, before)) line.opcode = *is_taken ? Opcode::Jump : Opcode::Nop;
    if (line.opcode == Opcode::Nop) continue;
    line.target = follow(lines, line.target, line.opcode == Opcode::Jump ? before : line);
    is_target[line.target] = true;
    if (line.opcode == Opcode::Jump && lines[line.target].info().effect == Effect::Exit) line = lines[line.target];
  }
}

void remove_unreachable(Draft& draft) {
  std::vector<bool> is_reached(draft.lines.size());
  std::vector<std::uint32_t> pending = draft.landings;
  pending.push_back(0);
  while (!pending.empty()) {
    std::uint32_t position = pending.back();
    pending.pop_back();
    for (; !is_reached[position]; ++position) {
      is_reached[position] = true;
      const Line& line = draft.lines[position];
      if (line.info().has_target) pending.push_back(line.target);
      if (!line.info().falls_through) break;
    }
  }
  for (std::size_t i = 0; i < draft.lines.size(); ++i) {
    if (!is_reached[i]) draft.lines[i].opcode = Opcode::Nop;
  }
}

class Liveness {
 public:
  explicit Liveness(const Draft& draft) : draft_(draft), before_(draft.lines.size() + 1) {}

  // False if it gave up.
  bool solve() {
    for (int pass = 0; pass < kMaxLivenessPasses; ++pass) {
      if (!improve()) return true;
    }
    return false;
  }

  [[nodiscard]] bool is_dead(std::size_t position) const {
    const Line& line = draft_.lines[position];
    return line.info().effect == Effect::Pure && line.a < kTrackedRegisters && !before_[position + 1][line.a];
  }

 private:
  static void add_reads(const Line& line, LiveSet& live) {
    const registers::OpcodeInfo& info = line.info();
    const auto read = [&](bool is_read, Register source) {
      if (is_read && source < kTrackedRegisters) live.set(source);
    };
    read(info.reads_a, line.a);
    read(info.reads_b, line.b);
    read(info.reads_c, line.c);
    if (info.reads_range || info.reads_arguments) {
      const std::size_t first = std::size_t{line.c} + (info.reads_arguments ? 1 : 0);
      live |= (~LiveSet() << first) & ~(~LiveSet() << (line.c + line.count));
    }
  }

  bool improve() {
    LiveSet in_handlers;
    for (const std::uint32_t landing : draft_.landings) in_handlers |= before_[landing];
    in_handlers &= ~(~LiveSet() << draft_.exception_register);

    bool has_changed = false;
    for (std::size_t i = draft_.lines.size(); i-- > 0;) {
      const Line& line = draft_.lines[i];
      LiveSet live = line.info().falls_through ? before_[i + 1] : LiveSet();
      if (line.info().has_target) live |= before_[line.target];
      if (!is_dead(i)) {
        if (line.info().writes_a && line.a < kTrackedRegisters) live.reset(line.a);
        add_reads(line, live);
      }
      if (line.locals != nullptr) live |= in_handlers;
      has_changed = has_changed || live != before_[i];
      before_[i] = live;
    }
    return has_changed;
  }

  const Draft& draft_;
  std::vector<LiveSet> before_;
};

void remove_dead_stores(Draft& draft) {
  Liveness liveness(draft);
  if (!liveness.solve()) return;
  for (std::size_t i = 0; i < draft.lines.size(); ++i) {
    if (liveness.is_dead(i)) draft.lines[i].opcode = Opcode::Nop;
  }
}

void close_gaps(Draft& draft) {
  std::vector<std::uint32_t> moved_to(draft.lines.size());
  std::uint32_t kept = 0;
  for (std::size_t i = 0; i < draft.lines.size(); ++i) {
    moved_to[i] = kept;
    if (draft.lines[i].opcode != Opcode::Nop) draft.lines[kept++] = draft.lines[i];
  }
  draft.lines.resize(kept);
  retarget(draft, moved_to);
}

// Removes a jump to the next line, and turns a branch over a jump into the opposite branch.
void shorten_jumps(Draft& draft) {
  const std::vector<bool> is_target = find_targets(draft);
  for (std::size_t i = 0; i < draft.lines.size(); ++i) {
    Line& jump = draft.lines[i];
    if (jump.opcode != Opcode::Jump) continue;
    Line* branch = i > 0 && !is_target[i] ? &draft.lines[i - 1] : nullptr;
    if (jump.target == i + 1) {
      jump.opcode = Opcode::Nop;
    } else if (branch != nullptr && branch->info().is_conditional && branch->target == i + 1) {
      branch->flag = !branch->flag;
      branch->target = jump.target;
      jump.opcode = Opcode::Nop;
    }
  }
}

}  // namespace

std::vector<bool> find_targets(const Draft& draft) {
  std::vector<bool> is_target(draft.lines.size());
  for (const Line& line : draft.lines) {
    if (line.info().has_target) is_target[line.target] = true;
  }
  for (const std::uint32_t landing : draft.landings) is_target[landing] = true;
  return is_target;
}

void retarget(Draft& draft, const std::vector<std::uint32_t>& moved_to) {
  for (Line& line : draft.lines) {
    if (line.info().has_target) line.target = moved_to[line.target];
  }
  for (std::uint32_t& landing : draft.landings) landing = moved_to[landing];
}

void optimize(Draft& draft) {
  for (int round = 0; round < 2; ++round) {
    thread_jumps(draft);
    remove_unreachable(draft);
    remove_dead_stores(draft);
    close_gaps(draft);
    shorten_jumps(draft);
  }
  close_gaps(draft);
}

}  // namespace avm2::interp::translator
