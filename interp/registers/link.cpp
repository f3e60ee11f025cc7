// Turns a draft into instructions that can run, and back.
#include <algorithm>

#include "interp/registers/draft.h"

namespace avm2::interp::registers {
namespace {

// Each position gets the handler that starts the fewest jumps from there to the end of its straight run.
void fuse(Code& code) {
  std::vector<Step> steps;
  steps.reserve(code.origins.size());
  for (const Origin& origin : code.origins) steps.push_back(origin.step);
  std::vector<std::uint32_t> jumps(steps.size() + 1);
  for (std::size_t start = steps.size(); start-- > 0;) {
    jumps[start] = 1 + (info(steps[start].opcode).has(kStops | kEnters) ? 0 : jumps[start + 1]);
    for (std::size_t end = start + 2; end <= std::min(start + kMostFused, steps.size()); ++end) {
      const std::uint32_t after = info(steps[end - 1].opcode).has(kStops | kEnters) ? 0 : jumps[end];
      if (after + 1 > jumps[start]) continue;
      const Handler fused = fused_handler_of(std::span(steps).subspan(start, end - start));
      if (fused == nullptr) continue;
      code.instructions[start].handler = fused;
      jumps[start] = after + 1;
    }
  }
}

}  // namespace

void link(const Draft& draft, Tier tier, Code& code) {
  code.instructions.resize(draft.lines.size());
  code.origins.reserve(draft.lines.size());
  if (tier == Tier::Optimized) code.placements.reserve(draft.lines.size());
  for (std::size_t i = 0; i < draft.lines.size(); ++i) {
    const Line& line = draft.lines[i];
    code.instructions[i] = {
        .handler = handler_of(line.step()),
        .a = line.a,
        .b = line.b,
        .c = line.c,
        .flag = static_cast<std::uint16_t>(line.flag),
        .count = static_cast<std::uint16_t>(std::min<std::size_t>(line.count, Instruction::kMaxCount)),
        .k = line.k,
        .x = line.info().has(kHasTarget) ? word_of(&code.instructions[line.target]) : line.x,
    };
    code.origins.push_back({line.step(), line.offset, line.type, line.locals});
    if (tier == Tier::Optimized) code.placements.push_back(line.placement);
  }
  const auto filling = std::find_if(draft.lines.begin(), draft.lines.end(),
                                    [](const Line& line) { return line.opcode == Opcode::FillArguments; });
  code.bound_entry = &code.instructions[filling != draft.lines.end() ? filling - draft.lines.begin() + 1 : 0];
  if (tier == Tier::Optimized) fuse(code);
}

Draft unlink(const Code& cold) {
  Draft draft;
  draft.lines.reserve(cold.instructions.size());
  for (const Instruction& in : cold.instructions) {
    const Origin& origin = cold.origin_of(&in);
    const Opcode opcode = origin.step.opcode;
    const bool has_target = info(opcode).has(kHasTarget);
    const bool is_literal = opcode == Opcode::NewArray || opcode == Opcode::NewObject;
    draft.lines.push_back({.opcode = opcode,
                           .a = in.a,
                           .b = in.b,
                           .c = in.c,
                           .k = in.k,
                           .x = has_target ? 0 : in.x,
                           .count = is_literal ? static_cast<std::uint32_t>(in.x) : in.count,
                           .flag = in.flag != 0,
                           .target = has_target ? cold.index_of(in.target()) : 0,
                           .offset = origin.offset,
                           .type = origin.type,
                           .locals = origin.locals});
  }
  for (const Landing& landing : cold.landings) {
    if (landing.start != nullptr) draft.landings.push_back(cold.index_of(landing.start));
  }
  return draft;
}

}  // namespace avm2::interp::registers
