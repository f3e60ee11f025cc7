#include <sys/mman.h>

#include <atomic>

#include "vm/calls/engine.h"

namespace avm2::vm {
namespace {

constexpr std::size_t kStackRegisters = std::size_t{1} << 18;
constexpr std::size_t kSpareFrames = 64;  // An exit from optimised code makes a few without looking at the limit.

// Every frame has a register, so there cannot be more frames than registers. Pages cost nothing until they are used.
constexpr std::size_t kRegisterBytes = (kStackRegisters + 2 * CallStack::kMaxRegisters) * sizeof(Word);
constexpr std::size_t kBytes = kRegisterBytes + (kStackRegisters + kSpareFrames) * sizeof(CallFrame);

Word* map_stack() {
  void* memory = mmap(nullptr, kBytes, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
  if (memory == MAP_FAILED) throw OutOfMemory();
  return static_cast<Word*>(memory);
}

}  // namespace

CallStack::CallStack() {
  static Word* const registers = map_stack();  // Each runtime takes it over from the one before.
  top = new (registers + kRegisterBytes / sizeof(Word)) CallFrame{.registers = registers, .routine = &idle_};
  bottom_ = top;
  allow_calls();
}

void CallStack::refuse_calls() { std::atomic_ref(limit).store(bottom_->registers); }

void CallStack::allow_calls() { limit = bottom_->registers + kStackRegisters; }

}  // namespace avm2::vm
