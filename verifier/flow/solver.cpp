// Runs the rules over the blocks, lowest offset first, until no frame changes.
//
// Under the 2008 rules a back edge cannot change a verdict type, so the same loop makes one forward pass as far as the
// verdict goes, and visits a block again only to weaken facts.
//
// Flash's order goes back to the head of a loop at each change, which is quadratic in a large state machine. Where
// that shows, the solver hurries: it leaves changed loop heads for the next sweep over the code. The frames are as
// sound, but a block may then meet types on their way that Flash would never show it, so a rejection that rests on
// types is confirmed in Flash's order, as far as the budget goes.
#include "verifier/flow/solver.h"

#include <algorithm>
#include <queue>

#include "abc/flow.h"
#include "verifier/flow/handlers.h"
#include "verifier/flow/merge.h"
#include "verifier/flow/rules.h"
#include "verifier/reject.h"

namespace avm2::verifier {
namespace {

using abc::Offset;

// Compiled code needs two or three visits to a block.
constexpr std::size_t kPatientVisitsPerBlock = 4;
constexpr std::size_t kPatientVisits = 256;

bool rests_on_types(const Diagnostic& diagnostic) {
  return diagnostic.pass == Pass::Linking || diagnostic.code == ErrorCode::OperandType ||
         diagnostic.code == ErrorCode::IllegalEarlyBinding || diagnostic.code == ErrorCode::SlotIndex ||
         diagnostic.code == ErrorCode::ArgumentCount;
}

// With more, an observer sees only the first edge into each handler, so as not to pay instructions times handlers.
constexpr std::size_t kMaxWatchedHandlers = 32;

constexpr std::uint64_t kStepsPerInstruction = 8;
// An observer may keep something of each instruction and edge that it sees.
constexpr std::uint64_t kStepsPerSighting = 48;
constexpr std::uint64_t kStepsPerFault = 1024;

// Those that a copy of the frame has to copy.
std::size_t entry_count(const Frame& frame) { return frame.scopes.size() + frame.stack.own_size(); }

class Solver final : JumpTargets {
 public:
  Solver(const Subject& subject, Observer* observer, bool may_hurry)
      : subject_(subject),
        code_(subject.body.code),
        observer_(observer),
        may_hurry_(may_hurry),
        arena_(registry_of(*subject.method.module).locals),
        machine_(subject, *this),
        rules_(subject, machine_),
        merger_(registry_of(*subject.method.module), subject.rules, subject.budget),
        handlers_(subject.body.handlers, merger_),
        visitors_(code_.size(), kNoNode) {}

  Solution solve() {
    arena_.steps = 0;  // What replays have cost is not this method's.
    machine_.call();
    Solution solution{.entry_frame = machine_.snapshot()};
    try {
      arrive({Edge::Kind::Entry}, solution.entry_frame);
      while (advance()) {
      }
      collect(solution);
    } catch (Rejection& rejection) {
      place_at(rejection.diagnostic, offset_);
      throw;
    }
    return solution;
  }

  [[nodiscard]] bool has_hurried() const { return has_hurried_; }
  void pass_over_bad_classes(std::vector<Diagnostic>& faults) { passed_over_ = &faults; }

 private:
  static constexpr std::uint32_t kNoNode = UINT32_MAX;

  struct Node {
    Block block;
    Edge first_edge;
    std::vector<Capture> captures;
    bool is_queued = false;
    bool is_loop_header = false;
  };

  bool advance() {
    const Offset next = queue_.empty() ? UINT32_MAX : queue_.top();
    if (const HandlerTree::Node* due = handlers_.take_due(next)) {
      for (const std::uint32_t handler : due->handlers) update_handler(handler, *due);
      return true;
    }
    if (queue_.empty()) {
      for (const Offset start : std::exchange(next_sweep_, {})) queue_.push(start);
      return !queue_.empty();
    }
    queue_.pop();
    visit(visitors_[next]);
    return true;
  }

  void visit(std::uint32_t node) {
    current_ = node;
    ++visits_;
    const Offset start = nodes_[node].block.start;
    nodes_[node].is_queued = false;
    nodes_[node].captures.clear();
    const Frame& frame = nodes_[node].block.frame;
    if (observer_ != nullptr) show_block(start, frame);
    machine_.enter(frame);
    subject_.budget.spend(entry_count(frame));

    // Flash checks for a timeout at the head of a loop, and that check can throw.
    bool may_time_out = nodes_[node].is_loop_header && subject_.rules == RuleSet::Flash;
    for (Offset offset = start;; may_time_out = false) {
      offset_ = offset;
      visitors_[offset] = node;
      const abc::Instruction in = abc::decode(code_, offset);
      step(in, may_time_out);
      nodes_[node].block.end = offset = in.next;
      if (!in.falls_through()) return imply_edge(in);
      if (offset == code_.size()) reject(error(ErrorCode::FallsOffEnd));
      if (is_label(offset) || starts_block(offset)) return fall_into(offset);
    }
  }

  void show_block(Offset start, const Frame& frame) {
    const EntryStack& last = machine_.shared_frame().stack;
    std::size_t kept = std::min(last.size(), frame.stack.size());
    frame.stack.for_each_difference(last, [&](std::uint32_t index) { kept = std::min<std::size_t>(kept, index); });
    subject_.budget.spend(steps_to_keep<Entry>(frame.scopes.size() + frame.stack.size() - kept) + last.size() - kept);
    observer_->enter_block(start, frame, kept);
  }

  void step(const abc::Instruction& in, bool may_time_out) {
    subject_.budget.spend(kStepsPerInstruction + arena_.take_steps() + (observer_ != nullptr ? kStepsPerSighting : 0));
    if (observer_ != nullptr) observer_->before(in, machine_.snapshot());
    rules_.check_opcode(in.offset);
    if ((in.info().throws || may_time_out) && handlers_.spans(in.offset)) throw_from(in.offset);
    if (passed_over_ == nullptr) {
      rules_.apply(in);
    } else {
      apply_or_pass_over(in);
    }
    if (is_capture(in)) {
      subject_.budget.spend(steps_to_keep<Entry>(machine_.frame().scopes.size()));
      nodes_[current_].captures.push_back({in, machine_.frame().scopes});
    }
  }

  void apply_or_pass_over(const abc::Instruction& in) {
    const Frame before = machine_.shared_frame();
    subject_.budget.spend(entry_count(before));
    try {
      rules_.apply(in);
    } catch (Rejection& rejection) {
      if (rejection.diagnostic.pass != Pass::Linking) throw;
      subject_.budget.spend(kStepsPerFault);
      place_at(rejection.diagnostic, in.offset);
      passed_over_->push_back(std::move(rejection.diagnostic));

      const Module& module = *subject_.method.module;
      const auto taken = static_cast<std::uint64_t>(abc::values_taken(*module.file, in));
      machine_.enter(before);
      machine_.require(taken, in.info().pushes);
      machine_.pop(static_cast<std::uint32_t>(taken));
      for (int i = 0; i < in.info().pushes; ++i) machine_.push(machine_.declared(registry_of(module).unknown_type()));
    }
  }

  // Flash looks at the next opcode before it sees that a block starts there.
  void fall_into(Offset offset) {
    const Offset from = std::exchange(offset_, offset);
    rules_.check_opcode(offset);
    offset_ = from;
    follow({Edge::Kind::FallThrough, from, offset});
  }

  void jump(std::int64_t target) override {
    if (target < 0 || target >= std::ssize(code_)) reject_target(target, "lies outside the code");
    const Edge edge{Edge::Kind::Branch, offset_, static_cast<Offset>(target)};
    if (edge.is_backward() && !accepts_back_edge(edge.to)) {
      reject_target(target, subject_.rules == RuleSet::Flash ? "is neither a label nor the target of a forward branch"
                                                             : "has no frame yet");
    }
    follow(edge);
  }

  [[nodiscard]] bool accepts_back_edge(Offset target) const {
    if (is_label(target)) return subject_.rules == RuleSet::Flash || starts_block(target);
    return target != 0 && starts_block(target);
  }

  [[noreturn]] static void reject_target(std::int64_t target, const char* why) {
    reject(error(ErrorCode::BadBranchTarget), {}, "the target " + std::to_string(target) + " " + why);
  }

  // One forward pass has to guess the frame of a label that only a later branch reaches.
  void imply_edge(const abc::Instruction& last) {
    if (subject_.rules != RuleSet::Notes2008) return;
    for (Offset offset = last.next, instruction = offset; offset < code_.size() && !starts_block(offset); ++offset) {
      if (offset != instruction) continue;
      if (is_label(offset)) return follow({Edge::Kind::Implied, last.offset, offset});
      const abc::Instruction dead = abc::decode(code_, offset, subject_.method.module->file->version);
      if (dead.fault != abc::DecodeFault::None) return;
      instruction = dead.next;
    }
  }

  void throw_from(Offset offset) {
    const std::span<const abc::Handler> handlers = subject_.body.handlers;
    const auto edge_to = [&](std::size_t i) { return Edge{Edge::Kind::Exception, offset, handlers[i].target}; };
    const auto frame_of = [&](std::size_t i) { return machine_.handler_frame(*subject_.method.catches()[i].caught); };
    const bool shows_every_edge = observer_ != nullptr && handlers.size() <= kMaxWatchedHandlers;
    for (std::size_t i = 0; shows_every_edge && i < handlers.size(); ++i) {
      if (offset >= handlers[i].from && offset < handlers[i].to) show(edge_to(i), frame_of(i));
    }
    for (const std::uint32_t i : handlers_.reach(offset)) {
      if (observer_ != nullptr && !shows_every_edge) show(edge_to(i), frame_of(i));
      merge_into(edge_to(i), frame_of(i));
    }
    handlers_.record(offset, machine_.snapshot().locals);
  }

  void update_handler(std::uint32_t handler, const HandlerTree::Node& source) {
    const Edge edge{Edge::Kind::Exception, source.edges.later.from, subject_.body.handlers[handler].target};
    const std::uint32_t node = visitors_[edge.to];
    if (merger_.merge(nodes_[node].block.frame.locals, source.locals, {nodes_[node].first_edge, edge})) enqueue(node);
  }

  void follow(const Edge& edge) { arrive(edge, machine_.shared_frame()); }

  void arrive(const Edge& edge, const Frame& frame) {
    if (observer_ != nullptr) show(edge, frame);
    merge_into(edge, frame);
  }

  void show(const Edge& edge, const Frame& frame) {
    subject_.budget.spend(kStepsPerSighting);
    observer_->edge(edge, frame);
  }

  void merge_into(const Edge& edge, const Frame& frame) {
    const bool is_new = !starts_block(edge.to);
    if (is_new) add_block(edge, frame);
    const std::uint32_t index = visitors_[edge.to];
    Node& node = nodes_[index];
    bool changed = is_new || merger_.merge(node.block.frame, frame, {node.first_edge, edge});
    if (edge.is_backward() && !std::exchange(node.is_loop_header, true)) changed = changed || handlers_.spans(edge.to);
    if (changed) edge.is_backward() && !is_new ? revisit_loop(index) : enqueue(index);
  }

  void revisit_loop(std::uint32_t head) {
    has_hurried_ = has_hurried_ || (may_hurry_ && visits_ > kPatientVisits + kPatientVisitsPerBlock * nodes_.size());
    if (!has_hurried_) return enqueue(head);
    if (!std::exchange(nodes_[head].is_queued, true)) next_sweep_.push_back(nodes_[head].block.start);
  }

  // A block that ran through this offset must run again, to stop here and merge.
  void add_block(const Edge& edge, const Frame& frame) {
    subject_.budget.spend(steps_to_keep<Entry>(entry_count(frame)));
    std::uint32_t& visitor = visitors_[edge.to];
    if (visitor != kNoNode && visitor != current_) enqueue(visitor);
    visitor = static_cast<std::uint32_t>(nodes_.size());
    nodes_.push_back({.block = {edge.to, edge.to, frame}, .first_edge = edge});
  }

  void enqueue(std::uint32_t node) {
    if (!std::exchange(nodes_[node].is_queued, true)) queue_.push(nodes_[node].block.start);
  }

  void collect(Solution& solution) {
    solution.blocks.reserve(nodes_.size());
    std::vector<Node*> order;
    order.reserve(nodes_.size());
    for (Node& node : nodes_) order.push_back(&node);
    std::sort(order.begin(), order.end(), [](Node* one, Node* other) { return one->block.start < other->block.start; });
    for (Node* node : order) {
      if (!solution.blocks.empty() && node->block.start < solution.blocks.back().end) {
        offset_ = node->first_edge.from;
        reject_target(node->block.start, "lies inside an instruction");
      }
      solution.blocks.push_back(std::move(node->block));
      std::move(node->captures.begin(), node->captures.end(), std::back_inserter(solution.captures));
    }
  }

  [[nodiscard]] bool is_label(Offset offset) const { return static_cast<abc::Op>(code_[offset]) == abc::Op::Label; }
  [[nodiscard]] bool starts_block(Offset offset) const {
    return visitors_[offset] != kNoNode && nodes_[visitors_[offset]].block.start == offset;
  }

  const Subject& subject_;
  std::span<const std::uint8_t> code_;
  Observer* observer_;
  bool may_hurry_;
  bool has_hurried_ = false;
  std::vector<Diagnostic>* passed_over_ = nullptr;
  LocalsArena& arena_;
  Machine machine_;
  Rules rules_;
  FrameMerger merger_;
  HandlerTree handlers_;

  std::vector<Node> nodes_;
  // For each offset, the node that starts there or last had an instruction there.
  std::vector<std::uint32_t> visitors_;
  std::priority_queue<Offset, std::vector<Offset>, std::greater<>> queue_;
  std::vector<Offset> next_sweep_;
  std::size_t visits_ = 0;
  std::uint32_t current_ = kNoNode;
  Offset offset_ = 0;
};

}  // namespace

Solution solve(const Subject& subject, Observer* observer) {
  Solver solver(subject, observer, true);
  Diagnostic hurried;
  try {
    return solver.solve();
  } catch (Rejection& rejection) {
    if (!solver.has_hurried() || !rests_on_types(rejection.diagnostic)) throw;
    hurried = std::move(rejection.diagnostic);
  }
  try {
    return Solver(subject, observer, false).solve();
  } catch (const Rejection& rejection) {
    if (!is_too_costly(rejection.diagnostic)) throw;
  }
  reject(std::move(hurried));
}

Solution solve_past_bad_classes(const Subject& subject, std::vector<Diagnostic>& faults) {
  Solver solver(subject, nullptr, true);
  solver.pass_over_bad_classes(faults);
  return solver.solve();
}

void place_at(Diagnostic& diagnostic, Offset offset) {
  const auto* merge = std::get_if<MergeDetail>(&diagnostic.detail);
  diagnostic.offset = merge != nullptr ? merge->later.from : offset;
  if (diagnostic.pass == Pass::Structure && !diagnostic.site) diagnostic.pass = Pass::StaticConstraints;
}

}  // namespace avm2::verifier
