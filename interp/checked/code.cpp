#include "interp/checked/code.h"

#include <fmt/core.h>

namespace avm2::interp::checked {

using abc::ErrorCode;

void reject(ErrorCode code, std::initializer_list<std::string> arguments) {
  vm::throw_error(vm::kVerifyError, code, arguments);
}

void check_pool_index(abc::Index index, std::size_t size) {
  if (index == 0 || index >= size) reject(ErrorCode::PoolIndex, {std::to_string(index), std::to_string(size)});
}

Code::Code(Routine& routine, Coverage* coverage)
    : method(*routine.method),
      module(*method.module),
      memory(vm::runtime().memory_of(*module.app_domain)),
      receiver_type(vm::Scopes::receiver_type_of(method)),
      body_(body_of(routine)),
      counters_(coverage != nullptr ? coverage->counters_of(method) : nullptr),
      steps_(body_.code.size()) {
  const std::size_t arguments = 1 + routine.parameters().list.size() + (routine.parameters().takes_array ? 1 : 0);
  if (body_.local_count < arguments || body_.max_scope_depth < body_.init_scope_depth) reject(ErrorCode::CorruptAbc);
  vm::linking([&] { return method.catches(); });

  // Neither stack can usefully be deeper than the code is long, whatever the file declares.
  const auto length = static_cast<std::uint32_t>(body_.code.size());
  local_count = body_.local_count;
  max_scopes = std::min(body_.max_scope_depth - body_.init_scope_depth, length);
  max_stack = std::min(body_.max_stack, length);

  constexpr std::size_t kMost = vm::CallStack::kMaxRegisters;
  if (arguments > kMost) {
    vm::throw_past_limit(ErrorCode::StackOverflow,
                         fmt::format("{} parameters, which {} passes.", kMost - 1, to_string(method)));
  }
  register_count = static_cast<std::uint32_t>(frame_size() <= kMost ? frame_size() : arguments);
}

Step* Code::decode_from(std::int64_t start) {
  if (start < 0 || static_cast<std::uint64_t>(start) >= steps_.size()) reject(ErrorCode::BadBranchTarget);
  std::vector<Step>& run = runs_.emplace_back();
  for (auto offset = static_cast<abc::Offset>(start);; offset = run.back().in.next) {
    abc::Instruction in{.op = kUndecodable, .offset = offset};
    if (offset < steps_.size() && steps_[offset] != nullptr) {
      in = {.op = abc::Op::Jump, .offset = offset, .target = offset};
    } else if (offset < steps_.size()) {
      in = abc::decode(body_.code, offset, module.file->version);
      if (std::uint64_t* counter = counter_at(counters_, offset)) {
        run.emplace_back(Step{.in = {.op = kProbe, .offset = offset}}).counter = counter;
      }
    }
    if (in.fault != abc::DecodeFault::None) in.op = kUndecodable;
    run.push_back({.in = in});
    if (in.op == kUndecodable || !in.falls_through()) break;
  }
  for (Step& step : run) {
    if (step.in.offset < steps_.size() && steps_[step.in.offset] == nullptr) steps_[step.in.offset] = &step;
  }
  return run.data();
}

void Code::throw_undecodable(const Step& step) const {
  const abc::Offset offset = step.in.offset;
  if (offset >= steps_.size()) reject(ErrorCode::FallsOffEnd);
  if (step.in.fault == abc::DecodeFault::IllegalOpcode) {
    reject(ErrorCode::IllegalOpcode, {to_string(method), std::to_string(body_.code[offset]), std::to_string(offset)});
  }
  reject(step.in.fault == abc::DecodeFault::OperandTooLarge ? ErrorCode::CorruptAbc : ErrorCode::TruncatedInstruction);
}

}  // namespace avm2::interp::checked
