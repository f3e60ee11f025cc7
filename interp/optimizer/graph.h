// The optimiser's form of code: blocks of nodes, in which each value is written once (SSA).
//
// A node is a register instruction whose operands are other nodes. Where paths meet, a *phi* stands for the value that
// came along the path which was taken. A node that may have to go back to cold code has a *state*, which says what
// the cold registers would hold there.
#pragma once

#include <cstdint>
#include <deque>
#include <map>
#include <vector>

#include "interp/optimizer/facts.h"
#include "interp/registers/exit.h"
#include "interp/registers/operands.h"

namespace avm2::interp::optimizer {

using namespace registers;  // The optimiser speaks of little else than its opcodes and effects.
using vm::Representation;

struct Block;
struct Node;

// The code is more than the optimiser takes on: too long, or so tangled that an analysis does not settle in time.
struct TooLarge {};

struct State {
  struct Entry {
    Register cold = 0;
    Node* value = nullptr;
    // As in Whereabouts.
    Representation held = Representation::Boxed;
    Representation wanted = Representation::Boxed;
  };

  const vm::LogicalFrame* place = nullptr;
  std::vector<Entry> entries;
  Node* closure = nullptr;  // That an inlined function was called through.
  State* caller = nullptr;  // Of the method that this one is inlined into, during the call.
};

enum class Role : std::uint8_t {
  Instruction,
  Constant,   // It belongs to no block. Its opcode says how k is held.
  Parameter,  // What register k holds as the unit starts.
  Phi,        // Its list has a value for each predecessor of its block.
  Output,     // Further result number k of the instruction b, which it follows directly.
};

struct Node {
  Opcode opcode = Opcode::Nop;
  Node* a = nullptr;
  Node* b = nullptr;
  Node* c = nullptr;
  std::vector<Node*> list;  // What its window holds.
  Word k = 0;
  Word x = 0;
  bool flag = false;
  const Type* type = nullptr;  // As in Origin.

  Role role = Role::Instruction;
  Effects effects = kPure;  // Its opcode's, without those that are known not to happen.
  bool leaves = false;      // It goes back to cold code in place of its slow path.
  bool is_guard = false;    // A test in the middle of a block. Where a branch would be taken, it leaves.
  Exit::Reason reason = Exit::Reason::Ordinary;
  State* state = nullptr;
  const vm::LogicalFrame* place = nullptr;

  std::uint32_t id = 0;  // Dense within the graph.
  Block* block = nullptr;
  Node* replacement = nullptr;  // Until the graph is settled, others may still name this node and mean that one.
  Facts facts;                  // They may rest on the tests above it, so a pass that moves it must infer them again.

  [[nodiscard]] const OpcodeInfo& info() const { return registers::info(opcode); }
  [[nodiscard]] bool has(Effects wanted) const { return (effects & wanted) != 0; }
  [[nodiscard]] bool is_constant() const { return role == Role::Constant; }
  [[nodiscard]] bool is_whole_constant() const { return is_constant() && opcode == Opcode::ConstantInteger; }
  [[nodiscard]] std::int64_t whole() const { return static_cast<std::int64_t>(k); }
  [[nodiscard]] bool gives_value() const { return role != Role::Instruction || info().has_result(); }
  // Whether it must run even if nothing needs its result.
  [[nodiscard]] bool is_needed_anyway() const {
    return leaves || has(kWrites | kChecksNull | kThrows | kScript | kOrdered | kHasTarget | kStops | kSwitches);
  }

  // Makes it another instruction that does the same. What was ruled out stays so, and one that cannot fail loses its
  // state.
  void become(Opcode other);
  // It will not throw, run a script or leave.
  void make_harmless();
  // It goes back to cold code, for that reason, where it would take its slow path.
  void leave_if_slow(State* before, Exit::Reason why);
};

inline Node* resolved(Node* node) {
  while (node->replacement != nullptr) node = node->replacement;
  return node;
}

// `visit` may change them.
template <class Visit>
void for_each_operand(Node& node, Visit visit) {
  for (Node** operand : {&node.a, &node.b, &node.c}) {
    if (*operand != nullptr) visit(*operand);
  }
  for (Node*& operand : node.list) visit(operand);
}

template <class Visit>
void for_each_in_state(const Node& node, Visit visit) {
  for (State* state = node.state; state != nullptr; state = state->caller) {
    for (State::Entry& entry : state->entries) visit(entry.value);
    if (state->closure != nullptr) visit(state->closure);
  }
}

// A loop that is entered only at its header.
struct Loop {
  Block* header = nullptr;
  Block* preheader = nullptr;   // The one way in. Null if there are several.
  std::vector<Block*> latches;  // They branch back to the header.
  Loop* outer = nullptr;
  std::uint32_t depth = 0;

  [[nodiscard]] bool contains(const Block& block) const;
  // The state on the way in, if checks may be moved there. Otherwise null.
  [[nodiscard]] State* entry_state() const;
};

// A block with several successors is the only predecessor of each, so every edge has a place for moves.
struct Block {
  std::vector<Node*> phis;
  std::vector<Node*> nodes;
  Node* end = nullptr;
  std::vector<Block*> predecessors;
  std::vector<Block*> successors;    // After a test, first that of the taken branch.
  std::vector<std::uint32_t> cases;  // After a switch: the successor for each case, and for the default.
  std::uint32_t likely = 0;          // The successor that is thought to be the usual one.

  // Found by Graph::settle().
  std::uint32_t rank = 0;      // Its place in the graph's order.
  Block* dominator = nullptr;  // The nearest block that every path to this one passes.
  std::vector<Block*> dominated;
  std::uint32_t first_visit = 0;  // In a walk of the tree of dominators. Those below it come before `end_of_visits`.
  std::uint32_t end_of_visits = 0;
  Loop* loop = nullptr;       // The innermost.
  bool is_in_tangle = false;  // A cycle that is no Loop leads back here.

  [[nodiscard]] bool dominates(const Block& other) const {
    return first_visit <= other.first_visit && other.first_visit < end_of_visits;
  }
  [[nodiscard]] bool is_header() const { return loop != nullptr && loop->header == this; }
};

class Graph {
 public:
  Graph();
  Graph(const Graph&) = delete;
  Graph& operator=(const Graph&) = delete;

  // These throw TooLarge. A new node is in no block's list yet.
  Node* make(Node node);
  Node* make_in(Block& block, const vm::LogicalFrame* place, Node node);
  Node* make_phi(Block& block, const vm::LogicalFrame* place);
  Block* make_block();
  State* make_state(State state);
  const vm::LogicalFrame* make_place(const vm::LogicalFrame& place) { return &places_->emplace_back(place); }

  Node* constant(Word bits, Representation held);
  Node* value(Value value) { return constant(value.bits(), Representation::Boxed); }
  Node* whole(std::int64_t number) { return constant(static_cast<Word>(number), Representation::Integer); }
  Node* real(double number) { return constant(std::bit_cast<Word>(number), Representation::Double); }

  static void connect(Block& from, Block& to);
  // A pass says so when it has added or cut an edge.
  void change_edges() { is_ordered_ = false; }
  // Ends a pass. Drops the blocks that cannot be reached and the phis that have only one value, carries out the
  // replacements, and finds the order, the dominators and the loops.
  void settle();

  // Each comes after its predecessors, but for those that branch back.
  [[nodiscard]] const std::vector<Block*>& blocks() const { return order_; }
  [[nodiscard]] Block& entry() { return blocks_.front(); }
  [[nodiscard]] std::size_t node_count() const { return nodes_.size(); }
  [[nodiscard]] std::deque<State>& states() { return states_; }
  [[nodiscard]] bool has_cycles() const { return has_cycles_; }

  // Unless the opcode checks nothing, or only a guess of the optimiser's own.
  void remark(Remark::Kind kind, const vm::LogicalFrame* place, Opcode check);

  Code unit;                       // What has been made of it so far.
  std::optional<Line> filling;     // The routine's FillArguments, if the unit starts with it.
  Node* argument_array = nullptr;  // The parameter that this makes.
  // A loop's unit keeps to the registers from here on, except for its parameters. Those that it never writes are
  // `untouched`: they stay where cold code has them, and no state lists them.
  std::uint32_t first_own_register = 0;
  std::vector<bool> untouched;

 private:
  void find_order();
  void find_dominators();
  void find_loops();
  void remove_needless_phis();
  void carry_out_replacements();

  std::deque<Node> nodes_;
  std::deque<Block> blocks_;
  std::deque<State> states_;
  std::deque<Loop> loops_;
  std::deque<vm::LogicalFrame>* places_;  // The unit owns them.
  std::map<std::pair<Word, Representation>, Node*> constants_;
  std::vector<Block*> order_;
  std::size_t state_entries_ = 0;
  bool is_ordered_ = false;
  bool has_cycles_ = false;
};

}  // namespace avm2::interp::optimizer
