#include "interp/optimizer/check.h"

#include <fmt/core.h>

#include <algorithm>

#include "interp/engine.h"

namespace avm2::interp::optimizer {
namespace {

// Nothing if it may be any.
std::optional<Representation> representation_of(Datum datum) {
  if (datum == Datum::Real) return Representation::Double;
  if (datum == Datum::Value) return Representation::Boxed;
  const bool is_integer = datum == Datum::Int || datum == Datum::Uint || datum == Datum::Whole || datum == Datum::Low;
  return is_integer ? std::optional(Representation::Integer) : std::nullopt;
}

class Checker {
 public:
  Checker(Graph& graph, std::string_view pass) : graph_(graph), pass_(pass), is_listed_(graph.node_count()) {}

  void run() {
    for (const Block* block : graph_.blocks()) {
      check_edges(*block);
      for (Node* phi : block->phis) list(*phi, *block);
      for (Node* node : block->nodes) check_node(*node, *block);
      check_node(*block->end, *block);
    }
    for (const Block* block : graph_.blocks()) {
      for (const Node* phi : block->phis) {
        require(phi->list.size() == block->predecessors.size(), *phi, "lacks a value for a predecessor");
        for (std::size_t i = 0; i < phi->list.size(); ++i) check_reach(*phi->list[i], *phi, *block->predecessors[i]);
      }
    }
  }

 private:
  void check_edges(const Block& block) const {
    const Node& end = *block.end;
    const std::size_t count = block.successors.size();
    if (end.has(kConditional)) require(count == 2, end, "needs two successors");
    if (end.has(kStops)) require(count == (end.has(kHasTarget) ? 1 : 0), end, "has a wrong number of successors");
    for (const Block* next : block.successors) {
      require(std::ranges::count(next->predecessors, &block) == 1, end, "has an edge that its successor lacks");
      require(count == 1 || next->predecessors.size() == 1, end, "has an edge with no place for moves");
    }
  }

  void check_node(Node& node, const Block& block) {
    const auto check = [&](Node* operand) { check_reach(*operand, node, block); };
    for_each_operand(node, check);
    for_each_in_state(node, check);
    list(node, block);
    if (node.role != Role::Instruction) return;
    check_operand(node, node.a, node.info().a);
    check_operand(node, node.b, node.info().b);
    check_operand(node, node.c, node.info().reads_c() ? node.info().c : Datum::No);
    require(!node.has(kGuesses) || node.leaves, node, "has no slow path, and does not leave");
    require(!node.leaves || has_fast_path(node.opcode), node, "always leaves");
    require(!(node.leaves || node.is_guard) || node.state != nullptr, node, "leaves without a state");
    const bool is_control = node.has(kHasTarget | kStops | kSwitches);
    require(is_control == (node.is_guard || &node == block.end), node, "is out of place");
  }

  void check_operand(const Node& user, const Node* operand, Datum wanted) const {
    require((operand != nullptr) == (wanted != Datum::No), user, "has the wrong operands");
    const auto given = operand != nullptr ? representation_of(operand->info().gives) : std::nullopt;
    const auto needed = representation_of(wanted);
    require(!given || !needed || given == needed, user, "gets a value in the wrong representation");
  }

  // Blocks are listed in an order in which dominators come first.
  void check_reach(const Node& value, const Node& user, const Block& block) const {
    require(value.gives_value() && value.replacement == nullptr, user, "uses what is no value");
    require(value.is_constant() || (is_listed_[value.id] && value.block->dominates(block)), user,
            "uses a value that has not been made on every path");
  }

  void list(const Node& node, const Block& block) {
    require(node.block == &block && !is_listed_[node.id], node, "is in the wrong block");
    is_listed_[node.id] = true;
  }

  void require(bool holds, const Node& node, std::string_view otherwise) const {
    if (!holds) fail(node, otherwise);
  }

  [[noreturn, gnu::noinline]] void fail(const Node& node, std::string_view what) const {
    throw AuditFailure(fmt::format("after {} in {}, a node {} {}", pass_, to_string(*graph_.unit.routine->method),
                                   node.info().name, what));
  }

  Graph& graph_;
  std::string_view pass_;
  std::vector<bool> is_listed_;
};

}  // namespace

void check_form(Graph& graph, std::string_view pass) { Checker(graph, pass).run(); }

}  // namespace avm2::interp::optimizer
