#include "interp/checked/machine.h"

#include "interp/arithmetic.h"
#include "interp/operands.h"
#include "verifier/floats.h"
#include "vm/domain_memory.h"

namespace avm2::interp::checked {
namespace {

using abc::Family;

template <Op kOp, Family... kFamilies>
constexpr bool kIsIn = ((abc::info(kOp).family == kFamilies) || ...);

void check_constant_index(const abc::File& file, const abc::Instruction& in) {
  if (in.op == Op::PushInt) check_pool_index(in.first, file.ints.size());
  if (in.op == Op::PushUint) check_pool_index(in.first, file.uints.size());
  if (in.op == Op::PushDouble) check_pool_index(in.first, file.doubles.size());
  if (in.op == Op::PushFloat) check_pool_index(in.first, file.floats.size());
  if (in.op == Op::PushString) check_pool_index(in.first, file.strings.size());
  if (in.op == Op::PushNamespace) check_pool_index(in.first, file.namespaces.size());
}

template <Op kOp>
Value arithmetic(const Code& code, Value left, Value right) {
  if (std::int32_t result = 0;
      left.is_int() && right.is_int() && try_int_binary(kOp, left.as_int(), right.as_int(), result)) {
    return Value::integer(result);
  }
  if (!left.is_number() || !right.is_number()) {
    if (code.has_floats) return numeric_binary(kOp, left, right);
    if (kOp == Op::Add) return vm::add(left, right);
  }
  const double x = vm::to_number(left);
  return Value::real(number_binary(kOp, x, vm::to_number(right)));
}

template <Op kOp>
Value unary(const Code& code, Value value) {
  if constexpr (kOp == Op::IncLocalI || kOp == Op::DecLocalI) {
    return unary<(kOp == Op::IncLocalI ? Op::IncrementI : Op::DecrementI)>(code, value);
  } else if constexpr (kOp == Op::IncLocal || kOp == Op::DecLocal) {
    return unary<(kOp == Op::IncLocal ? Op::Increment : Op::Decrement)>(code, value);
  } else if constexpr (kIsIn<kOp, Family::IntUnary>) {
    return Value::integer(int_unary(kOp, vm::to_int32(value)));
  } else {
    constexpr UnaryAsBinary kForm = as_binary(kOp);
    if (!value.is_number() && code.has_floats) return numeric_binary(kForm.op, value, Value::single(kForm.right));
    if (kOp == Op::Negate) return Value::number(-vm::to_number(value));
    return arithmetic<kForm.op>(code, value, Value::integer(kForm.right));
  }
}

}  // namespace

Machine::Machine(Engine& engine, Code& code, vm::CallFrame& frame, Value* locals)
    : engine_(engine),
      code_(code),
      frame_(frame),
      outer_(frame.scope()),
      locals_(locals),
      scopes_(locals_ + code.local_count),
      is_with_(reinterpret_cast<bool*>(scopes_ + code.max_scopes)),
      stack_(scopes_ + std::size_t{2} * code.max_scopes),
      top_(stack_),
      stack_end_(stack_ + code.max_stack) {}

void Machine::reject_register(std::uint32_t index) { reject(ErrorCode::BadRegister, {std::to_string(index)}); }

Value Machine::constant(Step& step) {
  if (step.constant == 0) [[unlikely]] {
    check_constant_index(*code_.module.file, step.in);
    step.constant = ~constant_of(code_.module, step.in).bits();
  }
  return Value::from_bits(~step.constant);
}

template <Op kOp>
[[gnu::always_inline]] inline void Machine::move(Step& step) {
  if constexpr (kIsIn<kOp, Family::Constant>) push(constant(step));
  if constexpr (kIsIn<kOp, Family::GetLocal>) push(local(step.in.first));
  if constexpr (kIsIn<kOp, Family::SetLocal>) local(step.in.first) = pop();
  if constexpr (kIsIn<kOp, Family::StepLocal>) local(step.in.first) = unary<kOp>(code_, local(step.in.first));
  if constexpr (kOp == Op::Kill) local(step.in.first) = Value::undefined();
  if constexpr (kOp == Op::Pop) pop();
  if constexpr (kOp == Op::Dup || kOp == Op::Swap) {
    const Value top = pop();
    const Value second = kOp == Op::Dup ? top : pop();
    push(top);
    push(second);
  }
}

template <Op kOp>
[[gnu::always_inline]] inline void Machine::calculate() {
  if constexpr (kOp == Op::Not) {
    push(Value::boolean(!vm::to_boolean(pop())));
  } else if constexpr (kIsIn<kOp, Family::Compare>) {
    push(Value::boolean(compare<kOp>()));
  } else if constexpr (kIsIn<kOp, Family::IntUnary, Family::NumberUnary>) {
    push(unary<kOp>(code_, pop()));
  } else if constexpr (kIsIn<kOp, Family::IntBinary>) {
    const Args operands = pop(2);
    const std::int32_t left = vm::to_int32(operands[0]);
    push(Value::whole(int_binary(kOp, left, vm::to_int32(operands[1]))));
  } else {
    const Args operands = pop(2);
    push(arithmetic<kOp>(code_, operands[0], operands[1]));
  }
}

template <Op kOp>
[[gnu::always_inline]] inline bool Machine::compare() {
  constexpr Comparison kComparison = comparison_of(kOp);
  const Args operands = pop(2);
  const Value left = operands[0];
  const Value right = operands[1];
  const bool holds = left.is_number() && right.is_number()
                         ? compare_numbers(kComparison.test, left.as_number(), right.as_number())
                         : compare_values(kComparison.test, left, right);
  return holds != kComparison.is_negated;
}

template <Op kOp>
[[gnu::always_inline]] inline void Machine::coerce(Step& step) {
  const Value value = pop();
  if constexpr (kOp == Op::CoerceA) {
    push(value);
  } else if constexpr (kOp == Op::ConvertI) {
    push(Value::integer(vm::to_int32(value)));
  } else if constexpr (kOp == Op::ConvertB) {
    push(Value::boolean(vm::to_boolean(value)));
  } else if constexpr (kOp == Op::ConvertD) {
    push(value.is_number() ? value : Value::number(vm::to_number(value)));
  } else {
    const Type& type = step.type != nullptr ? *step.type : type_of(step);
    push(value.is_cell() && vm::is_instance_by_display(*value.as(), type) ? value : vm::coerce(value, type));
  }
}

template <Op kOp>
void Machine::access_memory() {
  using T = MemoryType<kOp>;
  const auto place = [&](Value address) {
    std::uint8_t* bytes = vm::memory_at<T>(code_.memory, vm::to_uint32(address));
    if (bytes == nullptr) vm::throw_memory_range();
    return bytes;
  };
  if constexpr (kIsIn<kOp, Family::LoadMemory>) {
    push(Value::number(vm::read_memory<T>(place(pop()))));
  } else {
    const Args operands = pop(2);
    const double number = vm::to_number(operands[0]);
    const T value = std::is_floating_point_v<T> ? static_cast<T>(number) : static_cast<T>(vm::to_int32(number));
    vm::write_memory(place(operands[1]), value);
  }
}

template <Op kOp>
[[gnu::always_inline]] inline Step* Machine::control(Step* step) {
  if constexpr (kOp == Op::LookupSwitch) {
    const std::uint32_t index = vm::to_uint32(pop());
    engine_.burn_fuel();
    return code_.step_at(index < step->in.case_count() ? step->in.case_target(index) : step->in.target);
  } else if constexpr (kIsIn<kOp, Family::Return>) {
    result_ = kOp == Op::ReturnValue ? pop() : Value::undefined();
    const Type& type = *frame_.routine->resolved_parameters->result_type;
    if (type.builtin != verifier::Builtin::Any) result_ = vm::coerce(result_, type);
    return nullptr;
  } else if constexpr (kOp == Op::Throw) {
    const Value exception = pop();
    if (Step* handler = catch_exception(exception)) return handler;
    vm::throw_value(exception);
  } else {
    bool is_taken = true;
    if constexpr (kIsIn<kOp, Family::TestBranch>) is_taken = vm::to_boolean(pop()) == (kOp == Op::IfTrue);
    if constexpr (kIsIn<kOp, Family::CompareBranch>) is_taken = compare<kOp>();
    if (!is_taken) return step + 1;
    engine_.burn_fuel();
    if (step->target == nullptr) step->target = code_.step_at(step->in.target);
    return step->target;
  }
}

template <Op kOp>
[[gnu::always_inline]] inline Step* Machine::execute(Step* step) {
  using F = Family;
  frame_.position = step;
  if constexpr (kIsIn<kOp, F::Jump, F::TestBranch, F::CompareBranch, F::Switch, F::Return, F::Throw>) {
    return control<kOp>(step);
  } else if constexpr (kIsIn<kOp, F::Add, F::NumberBinary, F::NumberUnary, F::IntBinary, F::IntUnary, F::Not,
                             F::Compare>) {
    calculate<kOp>();
  } else if constexpr (kIsIn<kOp, F::Constant, F::GetLocal, F::SetLocal, F::StepLocal, F::Kill, F::Pop, F::Dup,
                             F::Swap>) {
    move<kOp>(*step);
  } else if constexpr (kIsIn<kOp, F::Coerce>) {
    coerce<kOp>(*step);
  } else if constexpr (kIsIn<kOp, F::LoadMemory, F::StoreMemory>) {
    access_memory<kOp>();
  } else if constexpr (kIsIn<kOp, F::GetProperty>) {
    get_property(*step);
  } else if constexpr (kIsIn<kOp, F::SetProperty>) {
    set_property(*step);
  } else if constexpr (kIsIn<kOp, F::CallProperty, F::ConstructProperty>) {
    call_property(*step);
  } else if constexpr (kIsIn<kOp, F::FindProperty, F::GetLex>) {
    find_property(*step);
  } else if constexpr (kIsIn<kOp, F::PushScope, F::PopScope, F::GetScope>) {
    use_scope(step->in);
  } else if constexpr (kIsIn<kOp, F::NewObject, F::NewArray, F::NewFunction, F::NewActivation, F::NewCatch>) {
    create(*step);
  } else if constexpr (kOp == Op::HasNext2) {
    has_next(step->in);
  } else if constexpr (kIsIn<kOp, F::Float4>) {
    vm::linking([&] { verifier::reject_float4_instruction(code_.method, step->in.offset); });
  } else if constexpr (!kIsIn<kOp, F::Nothing, F::Debug>) {
    evaluate(*step);
  }
  return step + 1;
}

Step* Machine::run_until_return(Step* step) {
  while (step != nullptr) {
    switch (step->in.op) {
#define OPCODE(byte, name, ...)     \
  case Op::name:                    \
    step = execute<Op::name>(step); \
    break;
#include "abc/opcodes.def"
#undef OPCODE
      default:
        frame_.position = step;
        if (step->in.op != kProbe) code_.throw_undecodable(*step);
        ++*step->counter;
        ++step;
    }
  }
  return step;
}

Step* Machine::catch_exception(Value exception) {
  const auto* step = static_cast<const Step*>(frame_.position);
  const std::optional<std::size_t> handler = find_handler(code_.method, step->in.offset, exception);
  if (!handler) return nullptr;
  vm::runtime().stack.top = &frame_;
  scope_depth_ = 0;
  top_ = stack_;
  push(vm::coerce(exception, *code_.method.catches()[*handler].caught));  // A handler for `int` catches -0.
  return code_.step_at(code_.method.body->handlers[*handler].target);
}

Value Machine::run() {
  Step* step = code_.step_at(0);
  frame_.position = step;
  if (code_.method.body->handlers.empty()) step = run_until_return(step);
  while (step != nullptr) {
    try {
      step = run_until_return(step);
    } catch (const vm::Thrown& thrown) {
      step = catch_exception(thrown.value);
      if (step == nullptr) throw;
    }
  }
  return result_;
}

}  // namespace avm2::interp::checked
