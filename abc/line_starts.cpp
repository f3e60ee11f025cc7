// Royale often puts a statement's `debugline` just before the branch target at which the statement starts, where
// nothing reaches it. So a line starts at the instruction after its `debugline`, however control gets there.
#include "abc/line_starts.h"

#include <algorithm>
#include <optional>

#include "abc/flow.h"
#include "abc/instruction.h"

namespace avm2::abc {
namespace {

std::vector<bool> find_reached(const Body& body) {
  std::vector<bool> is_reached(body.code.size());
  for (const Instruction& in : reachable_instructions(body)) is_reached[in.offset] = true;
  return is_reached;
}

// Royale names the line of a `try` after its block, on the jump over the handlers, which a throw never reaches.
std::optional<Offset> start_of_try_before(const Body& body, const Instruction& in) {
  if (in.op != Op::Jump) return std::nullopt;
  const auto handler = std::find_if(body.handlers.begin(), body.handlers.end(),
                                    [&](const Handler& each) { return each.to == in.offset && each.from < each.to; });
  return handler != body.handlers.end() ? std::optional(handler->from) : std::nullopt;
}

class Finder {
 public:
  Finder(const File& file, const Body& body) : file_(file), body_(body), is_reached_(find_reached(body)) {}

  std::vector<LineStart> run() {
    for (Offset offset = 0; offset < body_.code.size();) {
      const Instruction in = decode(body_.code, offset);
      if (in.fault != DecodeFault::None) break;
      settle_waiting_lines(in);
      if (in.op == Op::DebugFile && in.first < file_.strings.size()) latest_.file = file_.strings[in.first];
      if (in.op == Op::DebugLine && in.first != 0 && !latest_.file.empty()) {
        goes_back_ = in.first < latest_.line;
        latest_.line = in.first;
        waiting_.push_back({latest_, offset});
      }
      offset = in.next;
    }
    return std::move(found_);
  }

 private:
  void settle_waiting_lines(const Instruction& in) {
    if (!is_reached_[in.offset] && in.family() == Family::Debug) return;
    for (const auto& [place, own_offset] : waiting_) {
      // What follows is another line's, and so are the jumps to it.
      const bool has_no_code = in.op == Op::DebugLine && is_reached_[own_offset];
      const std::optional<Offset> try_start = goes_back_ ? start_of_try_before(body_, in) : std::nullopt;
      const Offset start = has_no_code ? own_offset : try_start.value_or(in.offset);
      if (is_reached_[start]) found_.push_back({place, start});
    }
    waiting_.clear();
  }

  const File& file_;
  const Body& body_;
  std::vector<bool> is_reached_;
  SourceLine latest_;
  bool goes_back_ = false;          // The latest line lies above the one before it.
  std::vector<LineStart> waiting_;  // Lines whose code has not come yet, each with the offset of its `debugline`.
  std::vector<LineStart> found_;
};

}  // namespace

std::vector<LineStart> line_starts(const File& file, const Body& body) { return Finder(file, body).run(); }

}  // namespace avm2::abc
