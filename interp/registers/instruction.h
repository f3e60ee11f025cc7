// Register code. instructions.def says what each instruction does with its fields.
#pragma once

#include <array>
#include <cstdint>
#include <string_view>

#include "vm/calls/engine.h"

namespace avm2::interp::registers {

using Register = std::uint16_t;
using vm::Word;

enum class Opcode : std::uint8_t {
#define INSTRUCTION(name, ...) name,
#include "interp/registers/instructions.def"
#undef INSTRUCTION
};

struct Instruction;

// Handlers call one another in tail position, so these four stay in machine registers.
using Handler = void (*)(const Instruction* pc, Word* registers, vm::CallFrame* frame, double accumulator);

struct Instruction {
  Handler handler = nullptr;
  Register a = 0;
  Register b = 0;
  Register c = 0;
  // Of a branch: the condition's value on which it is taken. Of a call: the result must be boxed.
  std::uint16_t flag : 1 = 0;
  std::uint16_t count : 15 = 0;
  Word k = 0;
  Word x = 0;  // A branch's target, or a second constant.

  static constexpr std::size_t kMaxCount = 0x7fff;

  [[nodiscard]] const Instruction* target() const { return std::bit_cast<const Instruction*>(x); }
  template <class T>
  [[nodiscard]] T& data() const {
    return *std::bit_cast<T*>(k);
  }
};

template <class T>
Word word_of(T* pointer) {
  return std::bit_cast<Word>(pointer);
}

enum class Effect : std::uint8_t {
  Pure,  // It only writes its result, so it can go if nothing reads that.
  Test,  // A branch whose condition has no effect.
  Jump,
  Call,  // Other ActionScript may run before the next instruction, and lose the accumulator.
  Exit,
  Other,
};

// What an instruction must still find out as it runs.
enum class Check : std::uint8_t { None, Null, Bounds, Type, Name };

struct OpcodeInfo {
  constexpr OpcodeInfo(Effect effect, Check check, std::string_view groups, std::string_view text)
      : effect(effect), check(check), groups(groups), text(text) {}

  Effect effect;
  Check check;
  std::string_view groups;
  std::string_view text;

  bool writes_double = text.starts_with("$a := ");
  bool writes_a = writes_double || text.starts_with("$a = ");
  bool reads_a = !writes_a && mentions("$a");
  bool reads_b = mentions("$b");
  bool reads_c = mentions("$c");
  bool reads_range = mentions("$*");
  bool reads_arguments = mentions("$+");
  bool has_target = mentions("$t");
  bool has_mask = mentions("$m");
  bool is_conditional = text.starts_with("if ");
  bool falls_through = effect != Effect::Jump && effect != Effect::Exit;

  [[nodiscard]] constexpr bool mentions(std::string_view field) const {
    return text.find(field) != std::string_view::npos;
  }
};

inline constexpr std::array kOpcodes{
#define INSTRUCTION(name, effect, check, groups, text, ...) OpcodeInfo(Effect::effect, Check::check, groups, text),
#include "interp/registers/instructions.def"
#undef INSTRUCTION
};

constexpr const OpcodeInfo& info(Opcode opcode) { return kOpcodes[static_cast<std::size_t>(opcode)]; }

// These follow a Switch, which reads their targets. They never run.
constexpr bool is_table_entry(Opcode opcode) { return opcode == Opcode::Case || opcode == Opcode::DefaultCase; }

Handler handler_of(Opcode opcode);
// One handler for both instructions, or null if there is none.
Handler fused_handler_of(Opcode first, Opcode second);

}  // namespace avm2::interp::registers
