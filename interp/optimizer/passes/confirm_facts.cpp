#include "interp/optimizer/passes/passes.h"

namespace avm2::interp::optimizer {

void confirm_facts(Graph& graph) {
  for (Block* block : graph.blocks()) {
    std::vector<Node*> unconfirmed = block->phis;
    const auto confirm_all = [&] {
      for (Node* value : std::exchange(unconfirmed, {})) {
        const Word facts = word_of(graph.unit.keep(value->facts));
        block->nodes.push_back(
            graph.make_in(*block, value->place, {.opcode = Opcode::Confirm, .b = value, .k = facts}));
      }
    };
    for (Node* node : std::exchange(block->nodes, {})) {
      if (node->role == Role::Instruction) confirm_all();  // Parameters and outputs must stay together.
      block->nodes.push_back(node);
      if (node->gives_value()) unconfirmed.push_back(node);
    }
    confirm_all();
  }
}

}  // namespace avm2::interp::optimizer
