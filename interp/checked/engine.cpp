#include "interp/checked/engine.h"

#include <fmt/core.h>

#include "interp/checked/machine.h"

namespace avm2::interp::checked {
namespace {

// The room for the locals, scopes and stack of a call that would not fit among the registers.
class LargeFrame {
 public:
  explicit LargeFrame(const Code& code) : size_(code.frame_size()) {
    if (in_use() + size_ > kMost) {
      vm::throw_past_limit(ErrorCode::StackOverflow,
                           fmt::format("{} locals, scopes and stack entries in the running methods, which {} passes.",
                                       kMost, to_string(code.method)));
    }
    values_ = vm::create_array<Value>(size_);
    in_use() += size_;
  }
  ~LargeFrame() { in_use() -= size_; }
  LargeFrame(const LargeFrame&) = delete;
  LargeFrame& operator=(const LargeFrame&) = delete;

  [[nodiscard]] Value* values() const { return values_; }

 private:
  static constexpr std::size_t kMost = std::size_t{1} << 24;

  static std::size_t& in_use() {
    struct Count {
      std::size_t values = 0;
    };
    return vm::runtime().state<Count>().values;
  }

  std::size_t size_;
  Value* values_ = nullptr;
};

Value run_with(Value* locals, vm::CallFrame& frame, Code& code, Engine& engine) {
  const vm::Parameters& parameters = frame.routine->parameters();
  const std::size_t declared = parameters.list.size();
  locals[0] = Value::from_bits(frame.registers[0]);
  for (std::size_t i = 1; i <= declared; ++i)
    locals[i] = box(frame.registers[i], parameters.list[i - 1].representation);
  if (parameters.takes_array) locals[1 + declared] = Value::from_bits(frame.registers[1 + declared]);
  std::fill(locals + 1 + declared + (parameters.takes_array ? 1 : 0), locals + code.local_count, Value::undefined());
  if (code.method.declaration->has(abc::Method::SetsDxns)) inherit_xml_namespace(frame);
  return Machine(engine, code, frame, locals).run();
}

}  // namespace

Value run_in(vm::CallFrame& frame, Code& code, Engine& engine) {
  if (code.frame_size() == code.register_count)
    return run_with(reinterpret_cast<Value*>(frame.registers), frame, code, engine);
  const LargeFrame large(code);
  return run_with(large.values(), frame, code, engine);
}

abc::Offset offset_of(const void* position) {
  return position != nullptr ? static_cast<const Step*>(position)->in.offset : 0;
}

Value CheckedEngine::run(Routine& routine, Value receiver, Args args, vm::Function* callee) {
  vm::runtime().check_native_stack();
  burn_fuel();
  if (routine.code == nullptr) {
    routine.register_count = code_.emplace_back(routine, coverage_).register_count;
    routine.code = &code_.back();
  }
  const StackMark mark;
  return run_in(push_frame(routine, callee, receiver, args), *static_cast<Code*>(routine.code), *this);
}

abc::Offset CheckedEngine::offset_of(const Routine& /*routine*/, const void* position) const {
  return checked::offset_of(position);
}

}  // namespace avm2::interp::checked
