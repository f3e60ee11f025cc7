#include "interp/optimizer/passes/passes.h"

namespace avm2::interp::optimizer {
namespace {

// A conversion that only a state needs can wait until the exit is taken. An entry has room for one.
bool can_put_off(const State::Entry& entry) { return entry.value->has(kCopies) && entry.held == entry.wanted; }

void put_off_conversion(State::Entry& entry) {
  const Opcode opcode = entry.value->opcode;
  const bool is_of_integer = opcode == Opcode::BoxInteger || opcode == Opcode::IntegerToDouble;
  entry.held = is_of_integer ? Representation::Integer : Representation::Double;
  entry.wanted = opcode == Opcode::IntegerToDouble ? Representation::Double : Representation::Boxed;
  entry.value = entry.value->b;
}

std::vector<bool> find_needed(const Graph& graph) {
  std::vector<bool> is_needed(graph.node_count());
  std::vector<Node*> pending;
  const auto need = [&](Node* node) {
    if (!is_needed[node->id]) pending.push_back(node);
    is_needed[node->id] = true;
  };
  for (const Block* block : graph.blocks()) {
    for (Node* node : block->nodes) {
      // Arrays that only hold each other may be meant to fill the heap, and a loop without them would never end.
      if (node->is_needed_anyway() || (node->opcode == Opcode::NewArray && !node->list.empty())) need(node);
    }
    need(block->end);
  }
  while (!pending.empty()) {
    Node& node = *pending.back();
    pending.pop_back();
    for_each_operand(node, need);
    for (const State* state = node.state; state != nullptr; state = state->caller) {
      for (const State::Entry& entry : state->entries) need(can_put_off(entry) ? entry.value->b : entry.value);
      if (state->closure != nullptr) need(state->closure);
    }
  }
  return is_needed;
}

}  // namespace

void remove_dead_code(Graph& graph) {
  const std::vector<bool> is_needed = find_needed(graph);
  for (State& state : graph.states()) {
    for (State::Entry& entry : state.entries) {
      if (!is_needed[entry.value->id] && can_put_off(entry)) put_off_conversion(entry);
    }
  }
  for (Block* block : graph.blocks()) {
    std::erase_if(block->phis, [&](const Node* phi) { return !is_needed[phi->id]; });
    std::erase_if(block->nodes, [&](const Node* node) { return !is_needed[node->id]; });
  }
}

}  // namespace avm2::interp::optimizer
