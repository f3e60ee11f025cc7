// Replays a method's frames, and looks at the values that its instructions get.
#include <algorithm>

#include "abc/flow.h"
#include "verifier/explain/blame.h"
#include "verifier/flow/facts.h"
#include "verifier/link/unseen_members.h"
#include "verifier/lint/screen.h"
#include "verifier/lint/suspect.h"
#include "verifier/lint/undefined_names.h"

namespace avm2::verifier {
namespace {

using abc::ErrorCode;
using abc::Family;
using abc::Instruction;
using abc::Op;

// Of the functions on the stack that a `call` may yet take. The bound keeps a step cheap.
constexpr std::size_t kMaxCallees = 8;

bool is_always_null(const Entry& value) { return is_null_or_undefined(*value.facts.type); }

// Whether the instruction throws if the lowest of its operands is null.
bool dereferences(const abc::Instruction& in) {
  switch (in.family()) {
    case Family::CallProperty:
    case Family::CallStatic:
    case Family::CallSuper:
    case Family::CheckObject:
    case Family::ConstructProperty:
    case Family::ConstructSuper:
    case Family::DeleteProperty:
    case Family::GetDescendants:
    case Family::GetProperty:
    case Family::GetSuper:
    case Family::PushScope:
    case Family::SetProperty:
    case Family::SetSuper:
      return true;
    default:
      return in.op == Op::GetSlot || in.op == Op::SetSlot;
  }
}

bool is_test(const abc::Instruction& in) {
  const Family family = in.family();
  return family == Family::TestBranch || family == Family::CompareBranch || family == Family::Compare ||
         family == Family::TypeTest || family == Family::Not || in.op == Op::ConvertB || in.op == Op::TypeOf;
}

// Whether no value of the type `given`, null aside, can be coerced to `wanted`.
bool cannot_coerce(const Type& given, const Type& wanted) {
  const auto is_class = [](const Type& type) {
    const bool is_declared = type.kind == TypeKind::Instance || type.kind == TypeKind::Interface;
    return is_declared && type.builtin != Builtin::Object && !type.is_partly_known;
  };
  const bool converts = wanted.is_value() || wanted.builtin == Builtin::String;
  if (converts || !is_class(given) || !is_class(wanted)) return false;
  if (given.is_subtype_of(wanted) || wanted.is_subtype_of(given)) return false;
  if (wanted.kind == TypeKind::Interface) return given.is_final;
  return given.kind != TypeKind::Interface || wanted.is_final;
}

MemberUse::Kind kind_of_use(const Instruction& in) {
  switch (in.family()) {
    case Family::CallProperty:
    case Family::CallSuper:
      return MemberUse::Kind::Call;
    case Family::ConstructProperty:
      return MemberUse::Kind::Construct;
    case Family::SetProperty:
    case Family::SetSuper:
      return in.op == Op::InitProperty ? MemberUse::Kind::Initialize : MemberUse::Kind::Write;
    default:
      return MemberUse::Kind::Read;
  }
}

Warning warning_for(const RunTimeError& error) {
  if (error.code == ErrorCode::ArgumentCount || error.code == ErrorCode::CoercionArgumentCount) {
    return Warning::WrongArgumentCount;
  }
  return error.binding ? Warning::ForbiddenAccess : Warning::MissingMember;
}

class ValueScan {
 public:
  ValueScan(const VerifiedMethod& verified, WarningLevel level, const Screen& screen, std::vector<Suspect>& suspects)
      : verified_(verified),
        method_(verified.method()),
        module_(*method_.module),
        screen_(screen),
        suspects_(suspects),
        finds_all_(level == WarningLevel::All) {}

  void run() {
    for (const Block& block : verified_.blocks()) {
      const Screen::Code code = finds_all_ ? screen_.code_of(block) : screen_.trimmed(screen_.code_of(block));
      if (!code.empty()) replay(block, code);
    }
  }

 private:
  // A function on the stack.
  struct Callee {
    std::size_t position = 0;
    const Method* method = nullptr;
  };

  void replay(const Block& block, Screen::Code code) {
    if (!replay_) frame_ = &replay_.emplace(verified_).frame();
    replay_->enter(block);
    callees_.clear();
    for (const Instruction& in : code) {
      if (finds_all_) inspect_nulls(in);
      if (!callees_.empty()) take_callees(in);
      step(in);
    }
  }

  void step(const Instruction& in) {
    switch (in.family()) {
      case Family::CallProperty:
      case Family::ConstructProperty:
      case Family::GetProperty:
      case Family::SetProperty:
        return step_over_member(in);
      case Family::CallSuper:
      case Family::GetSuper:
      case Family::SetSuper:
        return step_over_super(in);
      case Family::FindDefinition:
      case Family::FindProperty:
      case Family::GetLex:
        return step_over_search(in);
      case Family::GetLocal:
      case Family::StepLocal:
        if (screen_.may_be_killed(in)) inspect_read(in);
        break;
      case Family::Coerce:
        if (in.op == Op::Coerce) inspect_coercion(in);
        break;
      case Family::Return:
        inspect_return(in);
        break;
      case Family::NewActivation:
        inspect_activation(in);
        break;
      case Family::NewClass:
        inspect_base(in);
        break;
      case Family::NewFunction:
        push_callee(frame_->stack.size(), module_.method(in.first));
        break;
      default:
        break;
    }
    replay_->step(in);
    if (in.op == Op::Construct) inspect_construction(in);
  }

  // A name that has parts on the stack is never suspect, so the receiver is taken to lie just below the arguments.
  void step_over_member(const Instruction& in) {
    const auto position = static_cast<std::uint32_t>(frame_->stack.size() - in.info().pops - in.second);
    const Entry receiver = frame_->stack[position];
    const Resolution found = replay_->step(in);
    if (in.op == Op::ConstructProp) inspect_construction(in);
    if (found.binding.kind == BindingKind::Method && in.op == Op::GetProperty) push_callee(found);
    if (is_surely_fine(in, found) || !tells_members(*receiver.facts.type)) return;
    inspect_use(in, receiver, Place{Place::Kind::Stack, position});
  }

  // The verifier binds a name only where the use suits the member, but for constants.
  [[nodiscard]] static bool is_surely_fine(const Instruction& in, const Resolution& found) {
    if (found.binding.kind != BindingKind::Const) return static_cast<bool>(found.binding);
    return in.family() == Family::CallProperty ? in.second == 1 : in.family() != Family::SetProperty;
  }

  void step_over_super(const Instruction& in) {
    if (replay_->step(in).binding || method_.owner == nullptr) return;
    const MemberUse use{kind_of_use(in), &module_.name(in.first), &method_, in.second, true};
    add_error(in, error_of(*method_.owner->base, use));
  }

  void step_over_search(const Instruction& in) {
    const Resolution found = replay_->step(in);
    const ScopePlace& place = found.scope;
    if (place.kind == ScopePlace::Kind::Unknown || place.kind == ScopePlace::Kind::Global) {
      if (in.op != Op::FindProperty) suspect_undefined_name(verified_, frame_->scopes, in, place, suspects_);
    } else if (found.binding.kind == BindingKind::Method) {
      push_callee(found);
    } else if (in.op == Op::GetLex && !found.binding && place.kind != ScopePlace::Kind::Script) {
      const bool is_local = place.kind == ScopePlace::Kind::Local;
      inspect_use(in, is_local ? frame_->scopes[place.index] : verified_.outer_scopes()[place.index], std::nullopt);
    }
  }

  void inspect_use(const Instruction& in, const Entry& receiver, std::optional<Place> place) {
    const MemberUse use{kind_of_use(in), &module_.name(in.first), &method_, in.second};
    if (const std::optional<RunTimeError> error = error_of(*receiver.facts.type, use)) {
      suspects_.push_back({warning_for(*error), in.offset, {}, place, receiver, error, use});
    }
  }

  // After the instruction. Many of Flash's own classes are constructed without regard to what they declare.
  void inspect_construction(const Instruction& in) {
    const Type& made = *frame_->stack.back().facts.type;
    if (made.kind != TypeKind::Instance || made.initializer == nullptr) return;
    if (made.module->is_native || may_have_other_constructor(made)) return;
    add_error(in, error_of_call(*made.initializer, in.argument_count()));
  }

  void push_callee(const Resolution& read) {
    push_callee(frame_->stack.size() - 1, *read.holder->methods()[read.binding.index]);
  }

  void push_callee(std::size_t position, const Method& callee) {
    if (callees_.size() < kMaxCallees) callees_.push_back({position, &callee});
  }

  // Before the instruction.
  void take_callees(const Instruction& in) {
    const std::size_t left = frame_->stack.size() - abc::values_taken(*module_.file, in);
    for (; !callees_.empty() && callees_.back().position >= left; callees_.pop_back()) {
      if (in.op == Op::Call && callees_.back().position == left) inspect_call(in, *callees_.back().method);
    }
  }

  // An override may take further arguments, though it cannot do with fewer.
  void inspect_call(const Instruction& in, const Method& callee) {
    const Type* owner = callee.owner;
    const bool may_be_overridden = owner != nullptr && owner->statics != nullptr && !owner->is_final;
    if (may_be_overridden && in.first > callee.declaration->parameter_types.size()) return;
    add_error(in, error_of_call(callee, in.first));
  }

  void add_error(const Instruction& in, const std::optional<RunTimeError>& error) {
    if (error) suspects_.push_back({.warning = warning_for(*error), .offset = in.offset, .error = error});
  }

  void inspect_activation(const Instruction& in) {
    if (method_.activation->methods().empty()) return;
    const RunTimeError error{.code = ErrorCode::CorruptAbc, .holder = method_.activation};
    suspects_.push_back({.warning = Warning::CannotCreate, .offset = in.offset, .error = error});
  }

  void inspect_base(const Instruction& in) {
    const Type& made = *module_.class_statics(in.first).instance;
    const Entry& given = frame_->stack.back();
    const Type* base = given.facts.type->instance;
    if (base == nullptr || made.base == nullptr || base == made.base) return;
    if (made.base->is_unknown() || made.base->is_placeholder || base->is_placeholder) return;
    const RunTimeError error{.code = ErrorCode::WrongBaseClass, .holder = &made};
    suspects_.push_back({Warning::WrongBase, in.offset, {}, top(), given, error});
  }

  void inspect_read(const Instruction& in) {
    const Entry& value = frame_->locals[in.first];
    if (value.facts.type->kind != TypeKind::Void) return;
    suspects_.push_back({Warning::KilledRegister, in.offset, "reads a register that was killed",
                         Place{Place::Kind::Local, in.first}, value});
  }

  // Facts do not follow tests, so a null that has been tested may well be guarded.
  void inspect_nulls(const Instruction& in) {
    const EntryStack& stack = frame_->stack;
    for (std::size_t i = stack.size() - in.info().pops; is_test(in) && i < stack.size(); ++i) {
      has_tested_null_ |= is_always_null(stack[i]);
    }
    if (has_tested_null_ || !dereferences(in)) return;
    const auto position = static_cast<std::uint32_t>(stack.size() - abc::values_taken(*module_.file, in));
    if (!is_always_null(stack[position])) return;
    const std::string value = stack[position].facts.type->kind == TypeKind::Null ? "null" : "undefined";
    suspects_.push_back({Warning::NullDereference, in.offset, "works on a value that is always " + value,
                         Place{Place::Kind::Stack, position}, stack[position]});
  }

  void inspect_return(const Instruction& in) {
    if (in.op == Op::ReturnValue) inspect_coercion(in);
    const auto left = static_cast<std::uint32_t>(frame_->stack.size() - in.info().pops);
    if (left == 0 || !is_text(module_)) return;
    suspects_.push_back(
        {Warning::WrongReceiver, in.offset, {}, Place{Place::Kind::Stack, left - 1}, frame_->stack[left - 1]});
  }

  void inspect_coercion(const Instruction& in) {
    const Entry& value = frame_->stack.back();
    // Code that throws on purpose, as tests do, stands in a `try` block.
    if (!value.facts.not_null || (!finds_all_ && !method_.body->handlers.empty())) return;
    const Type& wanted = in.op == Op::Coerce ? module_.type(in.first) : *method_.signature().result;
    if (!cannot_coerce(*value.facts.type, wanted)) return;
    const RunTimeError error{.code = ErrorCode::CoercionFailed, .holder = &wanted};
    suspects_.push_back({Warning::FailingCoercion, in.offset, {}, top(), value, error});
  }

  [[nodiscard]] Place top() const { return {Place::Kind::Stack, static_cast<std::uint32_t>(frame_->stack.size() - 1)}; }

  const VerifiedMethod& verified_;
  const Method& method_;
  const Module& module_;
  const Screen& screen_;
  std::vector<Suspect>& suspects_;
  bool finds_all_;
  std::optional<Replay> replay_;  // Many methods need none.
  const Frame* frame_ = nullptr;  // The replay's.
  std::vector<Callee> callees_;   // Lowest first.
  bool has_tested_null_ = false;
};

}  // namespace

void scan_values(const VerifiedMethod& verified, WarningLevel level, std::vector<Instruction>& buffer,
                 std::vector<Suspect>& suspects) {
  const Screen screen(verified, buffer);
  ValueScan(verified, level, screen, suspects).run();
}

}  // namespace avm2::verifier
