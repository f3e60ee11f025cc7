// What an instruction's semantics are written against.
//
// Each instruction is a struct with `run`, `slow` or both. `run` makes no call and cannot throw, so that its handler
// needs no stack frame; it returns Flow::Slow to start over in `slow`, which may do anything.
#pragma once

#include <bit>
#include <cstdint>

#include "interp/calling.h"
#include "interp/registers/instruction.h"

namespace avm2::interp::registers {

using vm::Representation;

enum class Flow : std::uint8_t { Next, Jumped, Slow };

// Where an operand comes from.
enum Source : std::uint8_t { B, C, K, X, Acc };

struct Cpu {
  const Instruction* pc;
  Word* r;
  vm::CallFrame* frame;
  double accumulator;

  // T is Word, an integer type, double, Value or a pointer.
  template <class T, Source kSource>
  [[nodiscard]] T get() const {
    if constexpr (kSource == Acc) {
      return accumulator;
    } else if constexpr (kSource == K || kSource == X) {
      return as<T>(kSource == K ? pc->k : pc->x);
    } else {
      return as<T>(r[kSource == B ? pc->b : pc->c]);
    }
  }

  // What a store stores.
  template <class T>
  [[nodiscard]] T stored() const {
    return as<T>(r[pc->a]);
  }

  template <class T>
  Flow set(T result) {
    if constexpr (std::is_same_v<T, double>) accumulator = result;
    if constexpr (std::is_integral_v<T>) {
      r[pc->a] = static_cast<Word>(static_cast<std::int64_t>(result));
    } else {
      r[pc->a] = std::bit_cast<Word>(result);
    }
    return Flow::Next;
  }

  [[nodiscard]] Args range() const { return {reinterpret_cast<const Value*>(r + pc->c), pc->count}; }

  Flow jump(const Instruction* target) {
    pc = target;
    return Flow::Jumped;
  }

  Flow branch(bool condition) { return condition == (pc->flag != 0) ? jump(pc->target()) : Flow::Next; }

  [[nodiscard]] bool has_room_for_call() const { return r + pc->c < vm::runtime().stack.limit; }

  // The arguments are in place, and there is room.
  Flow enter(Routine& routine, Word receiver, const void* entry) {
    r += pc->c;
    r[0] = receiver;
    frame->position = pc;
    ++frame;
    frame->call = pc;
    frame->registers = r;
    frame->routine = &routine;
    return jump(static_cast<const Instruction*>(entry));
  }

  // Makes the caller's call instruction the current one, for its result to be set.
  void leave() {
    pc = static_cast<const Instruction*>(frame->call);
    r -= pc->c;
    --frame;
  }

  template <class T>
  static T as(Word word) {
    if constexpr (std::is_integral_v<T>) {
      return static_cast<T>(word);
    } else {
      return std::bit_cast<T>(word);
    }
  }
};

}  // namespace avm2::interp::registers
