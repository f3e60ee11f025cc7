#include <algorithm>
#include <map>

#include "interp/optimizer/constant_forms.h"
#include "interp/optimizer/emit/emit.h"
#include "interp/optimizer/passes/passes.h"

namespace avm2::interp::optimizer {
namespace {

using enum Opcode;

// So many constants get a register before a loop. A larger loop may never need most of its others.
constexpr std::size_t kMostConstantsPerLoop = 12;

// The same sum or product, in 32 bits. Nop if it is none.
Opcode wrapping_form(Opcode opcode) {
  if (opcode == AddWhole || opcode == AddUint) return AddInt;
  if (opcode == SubtractWhole || opcode == SubtractUint) return SubtractInt;
  return opcode == MultiplyWhole ? MultiplyInt : Nop;
}

bool is_increment(const Node& node) {
  const bool adds = node.opcode == AddIntK || node.opcode == AddUintK || node.opcode == AddWholeK;
  return adds && node.b->role == Role::Phi;
}

class Selector {
 public:
  explicit Selector(Graph& graph) : graph_(graph), is_read_whole_(graph.node_count()) {}

  void run() {
    prefer_int_arithmetic();
    for (Block* block : graph_.blocks()) {
      merge_null_checks(*block);
      for (Node* node : block->nodes) select(*node);
      select(*block->end);
    }
    remove_dead_code(graph_);
    for (Block* block : graph_.blocks()) {
      delay_increments(*block);
      load_constants(*block);
    }
  }

 private:
  // The three kinds of sum cost the same. But the more code keeps to one, the more of it finds a fused handler.
  void prefer_int_arithmetic() {
    const auto read_whole = [&](const Node* value) { is_read_whole_[value->id] = true; };
    for (Block* block : graph_.blocks()) {
      for (Node* phi : block->phis) for_each_operand(*phi, read_whole);
    }
    const auto visit = [&](Node& node) {
      const bool may_wrap = !is_read_whole_[node.id] || (node.facts.is_whole && node.facts.range.is_within(kIntRange));
      if (wrapping_form(node.opcode) != Nop && may_wrap) node.become(wrapping_form(node.opcode));
      const OpcodeInfo& fields = node.info();
      for (const auto& [datum, operand] : {std::pair(fields.a, node.a), {fields.b, node.b}, {fields.c, node.c}}) {
        if (operand != nullptr && datum != Datum::Low) read_whole(operand);
      }
      std::ranges::for_each(node.list, read_whole);
      for_each_in_state(node, read_whole);
    };
    for (auto block = graph_.blocks().rbegin(); block != graph_.blocks().rend(); ++block) {
      visit(*(*block)->end);
      std::for_each((*block)->nodes.rbegin(), (*block)->nodes.rend(), [&](Node* node) { visit(*node); });
    }
  }

  // A check that comes just before a use of its object is left to that, which looks anyway or has a form that does.
  static void merge_null_checks(Block& block) {
    for (std::size_t i = 1; i < block.nodes.size(); ++i) {
      Node*& check = block.nodes[i - 1];
      Node& user = *block.nodes[i];
      const bool at_most_writes_slot = !user.is_needed_anyway() || user.has(kWritesSlot);
      if (check->opcode != CheckNull || user.b != check->b || !at_most_writes_slot) continue;
      const auto* forms = std::ranges::find(kSlotForms, user.opcode, &SlotForms::plain);
      if (user.role != Role::Instruction || (forms == kSlotForms.end() && !user.info().has(kChecksNull))) continue;
      if (forms != kSlotForms.end()) user.opcode = forms->checked;
      user.effects |= check->effects;
      user.leaves = check->leaves;
      user.reason = check->reason;
      user.state = check->state;
      user.place = check->place;
      check = nullptr;
    }
    std::erase(block.nodes, nullptr);
  }

  static void select(Node& node) {
    if (node.role != Role::Instruction) return;
    if (node.has(kReadsBytes | kWritesBytes) && node.info().b == Datum::Low) add_to_address(node);
    if (node.c != nullptr && node.c->is_constant()) take_constant(node);
    if (node.b != nullptr && node.b->is_constant()) take_constant_subject(node);
    if (node.opcode != SetSlot && node.opcode != SetDouble) return;
    if (!node.a->is_constant()) return;
    node.x = std::exchange(node.a, nullptr)->k;
    node.opcode = SetSlotK;
  }

  static void add_to_address(Node& access) {
    const Node& address = *access.b;
    if (address.opcode != AddIntK && address.opcode != AddUintK && address.opcode != AddWholeK) return;
    access.k += address.k;
    access.b = address.b;
  }

  static void take_constant(Node& node) {
    for (const ConstantForm& form : kConstantForms) {
      if (form.general != node.opcode || info(form.with_constant).k != node.c->info().k) continue;
      node.opcode = form.with_constant;
      node.k = std::exchange(node.c, nullptr)->k;
      return;
    }
  }

  static void take_constant_subject(Node& node) {
    const Word constant = node.b->k;
    if (const auto* forms = std::ranges::find(kSlotForms, node.opcode, &SlotForms::plain); forms != kSlotForms.end()) {
      node.opcode = forms->of_constant;
      node.k += constant;
    } else if (node.opcode == CallDirect) {
      node.opcode = CallStatic;
      node.x = constant;
    } else if (node.opcode == Return || node.opcode == ReturnInteger || node.opcode == ReturnDouble) {
      node.opcode = ReturnConstant;
      node.k = vm::box_compactly(constant, representation_of(node.b->info().k)).bits();
      node.x = constant;
    } else {
      return;
    }
    node.b = nullptr;
  }

  // In `v[i++]` the sum comes before the last use of the old value. After it, the two can share a register.
  static void delay_increments(Block& block) {
    std::vector<Node*> delayed;
    for (Node* node : std::exchange(block.nodes, {})) {
      const auto release = [&](Node* value) {
        if (std::erase(delayed, value) != 0) block.nodes.push_back(value);
      };
      if (!delayed.empty() && node->role == Role::Instruction) {
        for_each_operand(*node, release);
        for_each_in_state(*node, release);
      }
      constexpr std::size_t kMostDelayed = 8;
      (is_increment(*node) && delayed.size() < kMostDelayed ? delayed : block.nodes).push_back(node);
    }
    block.nodes.insert(block.nodes.end(), delayed.begin(), delayed.end());
  }

  void load_constants(Block& block) {
    const auto load_for = [&](Node& user) {
      for (Node** operand : {&user.a, &user.b, &user.c}) {
        if (*operand != nullptr && (*operand)->is_constant()) *operand = load(**operand, block, user.place);
      }
    };
    for (Node* node : std::exchange(block.nodes, {})) {
      load_for(*node);
      block.nodes.push_back(node);
    }
    load_for(*block.end);
  }

  Node* load(const Node& constant, Block& block, const vm::LogicalFrame* place) {
    const auto load_in = [&](Block& where) {
      return where.nodes.emplace_back(graph_.make_in(where, place, {.opcode = constant.opcode, .k = constant.k}));
    };
    if (block.loop == nullptr || block.loop->preheader == nullptr) return load_in(block);
    std::map<const Node*, Node*>& loaded = constants_of_[block.loop];
    if (!loaded.contains(&constant) && loaded.size() == kMostConstantsPerLoop) return load_in(block);
    Node*& node = loaded[&constant];
    if (node == nullptr) node = load_in(*block.loop->preheader);
    return node;
  }

  Graph& graph_;
  std::vector<bool> is_read_whole_;  // By node: something needs more than its low 32 bits.
  std::map<const Loop*, std::map<const Node*, Node*>> constants_of_;
};

}  // namespace

void select_instructions(Graph& graph) { Selector(graph).run(); }

}  // namespace avm2::interp::optimizer
