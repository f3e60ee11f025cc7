// A node is moved before a loop if its operands are made outside, and the loop does not write what it reads.
//
// A check may not throw there, since the loop might have ended or thrown something else first. So it becomes a guess:
// where it fails, cold code runs the loop from its start. A load is safe only of an object that is not null and is of
// the right class. The first gets a check of its own. For the second, a load stays behind any test of its object.
#include <algorithm>
#include <unordered_map>

#include "interp/optimizer/passes/heap.h"
#include "interp/optimizer/passes/knowledge.h"
#include "interp/optimizer/passes/passes.h"

namespace avm2::interp::optimizer {
namespace {

// Of nodes that may not be needed in any turn.
constexpr std::size_t kMostOnChance = 32;

// Of its operand b. This must hold for every test from which Knowledge learns a type.
bool may_teach_type(const Node& node) {
  if (node.opcode == Opcode::IfSame)
    return node.c->is_constant() ? node.c->facts.vtable != nullptr : !node.c->facts.is_whole;
  return node.info().check == Check::Class || node.opcode == Opcode::IfType || node.opcode == Opcode::Cast ||
         node.opcode == Opcode::Coerce;
}

// It looks into b, and has left the test for null to an earlier node, or to the verifier.
bool needs_object(const Node& node) {
  const bool looks_inside =
      node.has(kReadsSlot | kReadsBytes) || (node.info().has(kChecksNull) && !node.info().has(kThrows));
  return looks_inside && node.info().b == Datum::Value && node.opcode != Opcode::CheckNull;
}

bool is_movable(const Node& node) {
  if (node.role != Role::Instruction || !node.list.empty()) return false;
  if (node.has(kWrites | kScript | kCreates | kOrdered | kNeedsFrame) || node.opcode == Opcode::CallNative)
    return false;
  // What made its index safe is not among its operands.
  const bool is_within = node.has(kReadsNumbers | kReadsValues) && node.info().check == Check::None;
  return !is_within && (!node.has(kThrows) || has_fast_path(node.opcode));
}

class Hoister {
 public:
  explicit Hoister(Graph& graph) : graph_(graph), written_in_(parts_written_in_loops(graph)) {}

  void run() {
    for (Block* block : graph_.blocks()) {
      if (block->loop == nullptr) continue;
      std::erase_if(block->nodes, [&](Node* node) { return hoist(*node); });
      if (may_teach_type(*block->end)) tested_in_[block->end->b].push_back(block);
    }
  }

 private:
  // True if it has moved.
  bool hoist(Node& node) {
    const Loop* passed = nullptr;
    for (const Block* from = node.block; is_movable(node) && from->loop != nullptr && try_to_pass(node, *from);) {
      passed = from->loop;
      from = passed->preheader;
    }
    if (passed != nullptr) move(node, *passed);
    if (may_teach_type(node)) tested_in_[node.b].push_back(node.block);
    return passed != nullptr;
  }

  bool try_to_pass(Node& node, const Block& from) {
    const Loop& loop = *from.loop;
    if (loop.preheader == nullptr || (parts_read_by(node) & written_in_[&loop]) != 0) return false;
    bool is_invariant = true;
    for_each_operand(node, [&](const Node* operand) {
      const auto is_inside = [&](const Block* block) { return loop.contains(*block); };
      const auto tests = tested_in_.find(operand);
      is_invariant = is_invariant && (operand->is_constant() || !is_inside(operand->block)) &&
                     (tests == tested_in_.end() || std::ranges::none_of(tests->second, is_inside));
    });
    if (!is_invariant) return false;
    const bool runs_each_turn =
        std::ranges::all_of(loop.latches, [&](const Block* latch) { return from.dominates(*latch); });
    if (can_fail(node)) return runs_each_turn && loop.entry_state() != nullptr;
    return runs_each_turn || ++moved_on_chance_[&loop] <= kMostOnChance;
  }

  static bool can_fail(const Node& node) {
    return node.is_needed_anyway() || (needs_object(node) && !node.b->facts.not_null);
  }

  void move(Node& node, const Loop& loop) {
    Block& preheader = *loop.preheader;
    if (needs_object(node) && !node.b->facts.not_null) {
      Node* check = graph_.make_in(preheader, loop.entry_state()->place, {.opcode = Opcode::CheckNull, .b = node.b});
      check->leave_if_slow(loop.entry_state(), Exit::Reason::Hoisting);
      preheader.nodes.push_back(check);
    }
    if (node.is_needed_anyway()) {
      graph_.remark(Remark::Kind::Hoisted, node.place, node.opcode);
      if (!node.is_guard || node.leaves) node.leave_if_slow(nullptr, Exit::Reason::Hoisting);
      node.state = loop.entry_state();
      node.reason = Exit::Reason::Hoisting;
    }
    // What was known of its operands inside the loop need not hold before it.
    if (node.gives_value())
      node.facts =
          infer_result(node, node.b != nullptr ? node.b->facts : Facts(), node.c != nullptr ? node.c->facts : Facts());
    node.block = &preheader;
    preheader.nodes.push_back(&node);
  }

  Graph& graph_;
  std::unordered_map<const Loop*, HeapParts> written_in_;
  std::unordered_map<const Loop*, std::size_t> moved_on_chance_;
  std::unordered_map<const Node*, std::vector<const Block*>> tested_in_;
};

}  // namespace

void hoist_invariants(Graph& graph) {
  if (graph.has_cycles()) Hoister(graph).run();
  // The states on the way into loops have served, and would keep their values alive.
  for (Block* block : graph.blocks()) {
    if (block->end->opcode == Opcode::Jump) block->end->state = nullptr;
  }
}

}  // namespace avm2::interp::optimizer
