// Turns a draft into instructions that can run.
#include <optional>

#include "interp/optimizer/draft.h"

namespace avm2::interp::translator {
namespace {

using registers::Effect;

struct AccumulatorForms {
  Opcode plain;
  Opcode of_left;
  Opcode of_right;  // Nop: the operands commute. The plain opcode: there is no such form.
};

constexpr std::array<AccumulatorForms, 6> kAccumulatorForms{{
    {Opcode::AddDouble, Opcode::AddAcc, Opcode::Nop},
    {Opcode::MultiplyDouble, Opcode::MultiplyAcc, Opcode::Nop},
    {Opcode::SubtractDouble, Opcode::SubtractFromAcc, Opcode::SubtractAcc},
    {Opcode::DivideDouble, Opcode::DivideAcc, Opcode::DivideByAcc},
    {Opcode::AddDoubleK, Opcode::AddAccK, Opcode::AddDoubleK},
    {Opcode::MultiplyDoubleK, Opcode::MultiplyAccK, Opcode::MultiplyDoubleK},
}};

void read_from_accumulator(Line& line, Register held) {
  for (const AccumulatorForms& forms : kAccumulatorForms) {
    if (forms.plain != line.opcode) continue;
    if (line.c == held && forms.of_right == Opcode::Nop) std::swap(line.b, line.c);
    if (line.b == held) {
      line.opcode = forms.of_left;
    } else if (line.c == held) {
      line.opcode = forms.of_right;
    }
    return;
  }
}

// Reading a double back from memory takes longer than adding it, so a chain of operations should not.
void use_accumulator(Draft& draft) {
  const std::vector<bool> is_target = find_targets(draft);
  std::optional<Register> held;
  for (std::size_t i = 0; i < draft.lines.size(); ++i) {
    Line& line = draft.lines[i];
    if (is_target[i]) held.reset();
    if (held) read_from_accumulator(line, *held);
    const registers::OpcodeInfo& info = line.info();
    const bool writes_others = line.opcode == Opcode::HasNext || !(info.writes_a || info.reads_a || info.has_target);
    if (info.writes_double) {
      held = line.a;
    } else if (info.effect == Effect::Call || writes_others || (info.writes_a && held == line.a)) {
      held.reset();
    }
  }
}

registers::Handler choose_handler(const std::vector<Line>& lines, std::size_t position) {
  const Opcode opcode = lines[position].opcode;
  const registers::Handler fused =
      position + 1 < lines.size() ? registers::fused_handler_of(opcode, lines[position + 1].opcode) : nullptr;
  return fused != nullptr ? fused : registers::handler_of(opcode);
}

}  // namespace

void link(Draft& draft, registers::Code& code) {
  use_accumulator(draft);
  code.instructions.resize(draft.lines.size());
  code.origins.reserve(draft.lines.size());
  for (std::size_t i = 0; i < draft.lines.size(); ++i) {
    const Line& line = draft.lines[i];
    code.instructions[i] = {
        .handler = choose_handler(draft.lines, i),
        .a = line.a,
        .b = line.b,
        .c = line.c,
        .flag = static_cast<std::uint16_t>(line.flag),
        .count = static_cast<std::uint16_t>(std::min<std::size_t>(line.count, registers::Instruction::kMaxCount)),
        .k = line.k,
        .x = line.info().has_target ? word_of(&code.instructions[line.target]) : line.x,
    };
    code.origins.push_back({line.opcode, line.offset, line.locals});
  }
}

}  // namespace avm2::interp::translator
