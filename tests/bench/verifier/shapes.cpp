// Emits the methods of each shape.
#include "tests/bench/verifier/shapes.h"

#include <algorithm>
#include <array>

#include "abc/byte_writer.h"
#include "abc/opcodes.h"

namespace avm2::bench {
namespace {

using abc::Offset;
using abc::Op;

class Code {
 public:
  [[nodiscard]] Offset here() const { return static_cast<Offset>(bytes_.size()); }

  void emit(std::initializer_list<Op> ops) {
    for (const Op op : ops) bytes_.byte(op);
  }
  void set_local(std::uint32_t index, Op value) {
    emit({value, Op::SetLocal});
    bytes_.varint(index);
    body_.local_count = std::max(body_.local_count, index + 1);
  }
  void may_throw() { emit({Op::GetLocal0, Op::ConvertS, Op::Pop}); }

  // Gives the branch, for land() to aim.
  Offset maybe_branch() {
    emit({Op::GetLocal0, Op::IfTrue});
    bytes_.little_endian(0, kBranchBytes);
    return here();
  }
  void land(Offset branch, Offset target) {
    bytes_.patch(branch - kBranchBytes, std::int64_t{target} - branch, kBranchBytes);
  }

  void add_handler(Offset from, Offset to) {
    const Offset skip = maybe_branch();
    emit({Op::ReturnVoid});
    body_.handlers.push_back({from, to, here()});
    emit({Op::Pop});
    land(skip, here());
  }

  abc::File finish() {
    emit({Op::ReturnVoid});
    body_.code = bytes_.take();
    return {.methods = {{}}, .scripts = {{}}, .bodies = {std::move(body_)}};
  }

 private:
  static constexpr int kBranchBytes = 3;

  abc::ByteWriter bytes_;
  abc::Body body_{.max_stack = 2, .local_count = 1};
};

abc::File instructions(std::uint32_t size) {
  Code code;
  for (std::uint32_t i = 0; i < size; ++i) {
    code.emit({Op::PushNan, Op::Dup, Op::Add, Op::Pop});
    code.set_local(1, i % 2 == 0 ? Op::PushTrue : Op::PushNan);
  }
  return code.finish();
}

// Each step is an `if` that writes a register, all of them inside one loop.
abc::File conditionals(std::uint32_t size, std::uint32_t registers) {
  Code code;
  code.emit({Op::Label});
  for (std::uint32_t i = 0; i < size; ++i) {
    const Offset skip = code.maybe_branch();
    code.set_local(1 + i % registers, Op::PushNan);
    code.land(skip, code.here());
  }
  code.land(code.maybe_branch(), 0);
  return code.finish();
}

abc::File exits(std::uint32_t size) {
  Code code;
  std::vector<Offset> branches;
  for (std::uint32_t i = 0; i < size; ++i) {
    code.set_local(1 + i, Op::PushNan);
    branches.push_back(code.maybe_branch());
  }
  for (const Offset branch : branches) code.land(branch, code.here());
  return code.finish();
}

abc::File loops(std::uint32_t size) {
  Code code;
  for (std::uint32_t i = 0; i < size; ++i) {
    const Offset top = code.here();
    code.emit({Op::Label});
    code.set_local(1 + i, Op::PushNan);
    code.land(code.maybe_branch(), top);
  }
  return code.finish();
}

abc::File nested_loops(std::uint32_t size) {
  Code code;
  std::vector<Offset> tops;
  for (std::uint32_t i = 0; i < size; ++i) {
    tops.push_back(code.here());
    code.emit({Op::Label});
  }
  for (; !tops.empty(); tops.pop_back()) {
    code.set_local(static_cast<std::uint32_t>(tops.size()), Op::PushNan);
    code.land(code.maybe_branch(), tops.back());
  }
  return code.finish();
}

// What C compilers emit: one loop that picks a state, each of which goes back to the top.
abc::File state_machine(std::uint32_t size) {
  Code code;
  code.emit({Op::Label});
  std::vector<Offset> choices;
  for (std::uint32_t i = 0; i < size; ++i) choices.push_back(code.maybe_branch());
  for (std::uint32_t i = 0; i < size; ++i) {
    code.emit({Op::ReturnVoid});
    code.land(choices[i], code.here());
    code.set_local(1 + i, Op::PushNan);
    code.land(code.maybe_branch(), 0);
  }
  return code.finish();
}

abc::File handlers_in_a_row(std::uint32_t size) {
  Code code;
  for (std::uint32_t i = 0; i < size; ++i) {
    const Offset from = code.here();
    code.set_local(1 + i, Op::PushNan);
    code.may_throw();
    code.add_handler(from, code.here());
  }
  return code.finish();
}

abc::File nested_handlers(std::uint32_t size) {
  Code code;
  std::vector<Offset> starts;
  for (std::uint32_t i = 0; i < size; ++i) {
    starts.push_back(code.here());
    code.set_local(1 + i, Op::PushNan);
    code.may_throw();
  }
  for (; !starts.empty(); starts.pop_back()) code.add_handler(starts.back(), code.here());
  return code.finish();
}

constexpr std::array<Shape, 9> kShapes{{
    {"instructions", instructions},
    {"blocks", [](std::uint32_t size) { return conditionals(size, 4); }},
    {"blocks and registers, in a loop", [](std::uint32_t size) { return conditionals(size, size); }},
    {"branches to one exit, and registers", exits},
    {"loops and registers", loops},
    {"nested loops, and registers", nested_loops},
    {"states of a machine, and registers", state_machine},
    {"handlers in a row, and registers", handlers_in_a_row},
    {"nested handlers, and registers", nested_handlers},
}};

}  // namespace

std::span<const Shape> shapes() { return kShapes; }

}  // namespace avm2::bench
