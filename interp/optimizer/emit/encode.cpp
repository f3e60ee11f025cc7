// Writes the blocks out as a draft, with the moves that phis and windows need, and an exit for each state.
#include <algorithm>
#include <map>

#include "interp/optimizer/emit/emit.h"

namespace avm2::interp::optimizer {
namespace {

// A jump to a block this short is replaced by a copy of it. Above all, a loop then has its test at the bottom.
constexpr std::size_t kMostCopied = 3;

// Each block is followed by its likely successor, where that has no place yet.
std::vector<const Block*> lay_out(const Graph& graph) {
  std::vector<const Block*> layout;
  std::vector<bool> is_placed(graph.blocks().size());
  for (const Block* block : graph.blocks()) {
    while (block != nullptr && !is_placed[block->rank]) {
      is_placed[block->rank] = true;
      layout.push_back(block);
      const Block* next = block->successors.empty() ? nullptr : block->successors[block->likely];
      // The rest of a loop comes before what follows it.
      block = next != nullptr && (block->loop == nullptr || block->loop->contains(*next)) ? next : nullptr;
    }
  }
  return layout;
}

class Encoder {
 public:
  Encoder(Graph& graph, const Allocation& allocation)
      : graph_(graph),
        allocation_(allocation),
        readers_(graph.node_count()),
        positions_(graph.blocks().size()),
        exits_(graph.unit.keep(std::deque<Exit>())) {}

  Draft run() {
    for (const Block* block : graph_.blocks()) count_readers(*block);
    if (graph_.filling) lines_.push_back(*graph_.filling);
    const std::vector<const Block*> layout = lay_out(graph_);
    for (std::size_t i = 0; i < layout.size(); ++i) {
      positions_[layout[i]->rank] = static_cast<std::uint32_t>(lines_.size());
      next_ = i + 1 < layout.size() ? layout[i + 1] : nullptr;
      write_block(*layout[i], true);
    }
    for (const Placement& placement : guards_) {
      positions_.push_back(static_cast<std::uint32_t>(lines_.size()));
      write({.opcode = Opcode::Leave}, placement);
    }
    for (Line& line : lines_) {
      if (line.info().has(kHasTarget)) line.target = positions_[line.target];
    }
    return {std::move(lines_)};
  }

 private:
  struct Move {
    Register target = 0;
    const Node* constant = nullptr;
    Register source = 0;
  };

  void count_readers(const Block& block) {
    const auto count_for = [&](Node& node) {
      for_each_operand(node, [&](const Node* value) {
        readers_[value->id] += node.role == Role::Phi || value->block != &block ? 2 : 1;
      });
      // The way to a slow path stores the instruction's own operand, in time for its exit.
      const bool exits_by_slow_path = !node.is_guard && !node.has(kEnters);
      for_each_in_state(node, [&](const Node* value) {
        if (!exits_by_slow_path || (value != node.a && value != node.b && value != node.c)) readers_[value->id] += 2;
      });
    };
    for (Node* phi : block.phis) count_for(*phi);
    for (Node* node : block.nodes) count_for(*node);
    count_for(*block.end);
  }

  void write_block(const Block& block, bool may_copy_next) {
    for (const Node* node : block.nodes) write_node(*node);
    const Node& end = *block.end;
    if (end.opcode == Opcode::Jump) return write_edge(block, may_copy_next);
    Line line = line_for(end);
    if (!end.has(kConditional)) {
      write(line, placement_of(end));
      for (std::size_t i = 0; i < block.cases.size() && end.has(kSwitches); ++i) {
        const Opcode entry = i + 1 < block.cases.size() ? Opcode::Case : Opcode::DefaultCase;
        write({.opcode = entry, .target = block.successors[block.cases[i]]->rank}, {end.place});
      }
      return;
    }
    const std::uint32_t branched_to = block.successors[block.likely] == next_ ? 1 - block.likely : block.likely;
    line.flag = end.flag == (branched_to == 0);
    line.target = block.successors[branched_to]->rank;
    write(line, placement_of(end));
    write({.opcode = Opcode::Jump, .target = block.successors[1 - branched_to]->rank}, {end.place});
  }

  void write_edge(const Block& from, bool may_copy) {
    const Block& to = *from.successors.front();
    const auto edge = to.phis.empty() ? 0 : std::ranges::find(to.predecessors, &from) - to.predecessors.begin();
    std::vector<Move> moves;
    for (const Node* phi : to.phis) moves.push_back(move_of(*phi->list[edge], register_of(*phi)));
    write_moves(moves, from.end->place);
    const bool is_short = to.nodes.size() <= kMostCopied && !to.end->has(kSwitches) &&
                          (to.end->opcode != Opcode::Jump || !to.nodes.empty());
    if (may_copy && is_short && &to != next_) return write_block(to, to.rank > from.rank);
    write({.opcode = Opcode::Jump, .target = to.rank}, {from.end->place});
  }

  void write_node(const Node& node) {
    if (node.role == Role::Parameter) return;
    if (node.role == Role::Output) {
      const auto source = static_cast<Register>(allocation_.window_of[node.b->id] + node.k);
      return write({.opcode = Opcode::Move, .a = register_of(node), .b = source}, {node.place});
    }
    Line line = line_for(node);
    if (uses_window(node)) fill_window(node, line);
    const Placement placement = placement_of(node);
    if (node.is_guard) {
      line.target = static_cast<std::uint32_t>(positions_.size() + guards_.size());
      guards_.push_back(placement);
    }
    write(line, placement);
  }

  [[nodiscard]] Line line_for(const Node& node) const {
    Line line{.opcode = node.opcode, .k = node.k, .x = node.x, .flag = node.flag, .type = node.type};
    if (node.info().has_result()) line.a = register_of(node);
    if (node.a != nullptr) line.a = register_of(*node.a);
    if (node.b != nullptr) line.b = register_of(*node.b);
    if (node.c != nullptr) line.c = register_of(*node.c);
    if (node.opcode == Opcode::IfMethod) line.a = static_cast<Register>(node.x);
    if (node.leaves) line.count = Instruction::kLeaves;
    line.has_one_reader = node.info().has_result() && readers_[node.id] == 1;
    return line;
  }

  void fill_window(const Node& node, Line& line) {
    const Register start = allocation_.window_of[node.id];
    if (node.has(kSetsK)) line.k = start;
    if (node.has(kSetsX)) line.x = start + 1;
    if (!node.info().has_window()) return;
    line.c = static_cast<Register>(start + output_count(node));
    line.count = first_argument(node) - output_count(node) + node.list.size();
    auto target = static_cast<Register>(start + first_argument(node));
    for (const Node* argument : node.list) write_move(move_of(*argument, target++), node.place);
  }

  [[nodiscard]] Move move_of(const Node& value, Register target) const {
    return value.is_constant() ? Move{target, &value} : Move{target, nullptr, register_of(value)};
  }

  void write_move(const Move& move, const vm::LogicalFrame* place) {
    if (move.constant != nullptr)
      return write({.opcode = move.constant->opcode, .a = move.target, .k = move.constant->k}, {place});
    if (move.source != move.target) write({.opcode = Opcode::Move, .a = move.target, .b = move.source}, {place});
  }

  // As if all at once: a register is written only when no other move has yet to read it.
  void write_moves(const std::vector<Move>& moves, const vm::LogicalFrame* place) {
    std::map<Register, Move> waiting;  // By target.
    std::map<Register, std::size_t> readers;
    for (const Move& move : moves) {
      if (move.constant != nullptr || move.source == move.target) continue;
      waiting[move.target] = move;
      ++readers[move.source];
    }
    // Each move that is written may free the one into its source.
    const auto write_chain = [&](Register target) {
      for (auto next = waiting.find(target); next != waiting.end() && readers[next->first] == 0;) {
        const Move move = waiting.extract(next).mapped();
        write_move(move, place);
        --readers[move.source];
        next = waiting.find(move.source);
      }
    };
    for (const Move& move : moves) write_chain(move.target);
    // What is left are cycles. Each is opened by putting one value aside.
    const auto spare = static_cast<Register>(allocation_.register_count - 1);
    while (!waiting.empty()) {
      const Move first = waiting.extract(waiting.begin()).mapped();
      write_move({spare, nullptr, first.source}, place);
      --readers[first.source];
      write_chain(first.source);
      write_move({first.target, nullptr, spare}, place);
    }
    for (const Move& move : moves) {
      if (move.constant != nullptr) write_move(move, place);
    }
  }

  Placement placement_of(const Node& node) {
    if (node.state == nullptr) return {node.place};
    Exit*& exit = exit_of_[{node.state, node.reason}];
    if (exit == nullptr) {
      exit = &exits_->emplace_back(Exit{.reason = node.reason, .place = node.state->place});
      add_frame(*node.state, *exit);
      exit->restores.shrink_to_fit();
    }
    return {node.place, exit};
  }

  // Gives the frame's first register.
  std::uint32_t add_frame(const State& state, Exit& exit) const {
    std::uint32_t first = 0;
    if (state.caller != nullptr) {
      first = add_frame(*state.caller, exit) + static_cast<const Instruction*>(state.caller->place->position)->c;
      exit.closures.push_back(state.closure != nullptr ? whereabouts_of({.value = state.closure})
                                                       : Whereabouts{.is_constant = true});
    }
    for (const State::Entry& entry : state.entries)
      exit.restores.push_back({first + entry.cold, whereabouts_of(entry)});
    return first;
  }

  [[nodiscard]] Whereabouts whereabouts_of(const State::Entry& entry) const {
    const Node& value = *entry.value;
    return {value.is_constant(), entry.held, entry.wanted, value.is_constant() ? value.k : register_of(value)};
  }

  void write(Line line, Placement placement) {
    line.placement = placement;
    line.offset = cold_code_of(*placement.place->routine).origin_of(placement.place->position).offset;
    lines_.push_back(line);
  }

  [[nodiscard]] Register register_of(const Node& value) const { return allocation_.register_of[value.id]; }

  Graph& graph_;
  const Allocation& allocation_;
  // By node. A phi, a state or a reader in another block, which may be copied, counts as several.
  std::vector<std::uint32_t> readers_;
  std::vector<Line> lines_;
  // Until the end, a target is an index here: the rank of a block, or after those the number of a guard.
  std::vector<std::uint32_t> positions_;
  std::vector<Placement> guards_;
  std::deque<Exit>* exits_;
  std::map<std::pair<const State*, Exit::Reason>, Exit*> exit_of_;
  const Block* next_ = nullptr;  // In the layout.
};

}  // namespace

Code encode(Graph& graph, const Allocation& allocation, bool profiles) {
  Draft draft = Encoder(graph, allocation).run();
  tidy_jumps(draft);
  use_accumulators(draft);
  if (profiles) count_blocks(draft, graph.unit);
  link(draft, Tier::Optimized, graph.unit);
  graph.unit.register_count = allocation.register_count;
  return std::move(graph.unit);
}

}  // namespace avm2::interp::optimizer
