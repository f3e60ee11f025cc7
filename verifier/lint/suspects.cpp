#include "verifier/lint/suspects.h"

#include <fmt/core.h>

#include <algorithm>
#include <unordered_set>

#include "abc/flow.h"
#include "verifier/explain/wording.h"
#include "verifier/flow/facts.h"
#include "verifier/module.h"

namespace avm2::verifier {
namespace {

using abc::Family;
using abc::Op;

// Of one warning in one method.
constexpr std::ptrdiff_t kMaxSuspects = 4;
// How many of the handlers before it may hide a handler. The bound keeps the scan linear.
constexpr std::size_t kHandlersCompared = 32;

bool has_room(const std::vector<Suspect>& suspects, Warning warning) {
  const auto is_same = [&](const Suspect& suspect) { return suspect.warning == warning; };
  return std::count_if(suspects.begin(), suspects.end(), is_same) < kMaxSuspects;
}

// Haxe starts each constructor with a test of this flag, to make instances without running it.
bool reads_skip_flag(const Module& module, const abc::Instruction& in) {
  if (in.op != Op::GetProperty) return false;
  const Symbol* name = module.name(in.first).local;
  return name != nullptr && name->text == "skip_constructor";
}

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

// What compilers leave behind after a jump, a return or a throw.
bool is_filler(const abc::Instruction& in) {
  switch (in.family()) {
    case Family::Coerce:
    case Family::Debug:
    case Family::Jump:
    case Family::Kill:
    case Family::Nothing:
    case Family::Pop:
    case Family::PopScope:
    case Family::Return:
      return true;
    default:
      return in.op == Op::PushUndefined;
  }
}

class ValueScan {
 public:
  ValueScan(const VerifiedMethod& verified, WarningLevel level, std::vector<Suspect>& suspects)
      : verified_(verified),
        method_(verified.method()),
        suspects_(suspects),
        replay_(verified),
        finds_all_(level == WarningLevel::All) {}

  void run() {
    for (const Block& block : verified_.blocks()) {
      replay_.enter(block);
      for (abc::Offset offset = block.start; offset < block.end;) {
        const abc::Instruction in = abc::decode(method_.body->code, offset);
        inspect(in, replay_.frame());
        replay_.step(in);
        offset = in.next;
      }
    }
    for (const Suspect& read : undefined_reads_) {
      if (killed_.contains(read.value->index) && has_room(suspects_, read.warning)) suspects_.push_back(read);
    }
  }

 private:
  void inspect(const abc::Instruction& in, const Frame& frame) {
    const Family family = in.family();
    if (family == Family::Kill) {
      killed_.insert(in.first);
    } else if (family == Family::GetLocal || family == Family::StepLocal) {
      inspect_read(in, frame.locals[in.first]);
    } else if (is_test(in)) {
      has_tested_null_ |= std::any_of(frame.stack.end() - in.info().pops, frame.stack.end(), is_always_null);
    } else if (finds_all_ && dereferences(in)) {
      inspect_receiver(in, frame.stack);
    } else if (in.op == Op::Coerce || in.op == Op::ReturnValue) {
      inspect_coercion(in, frame.stack);
    }
  }

  void inspect_read(const abc::Instruction& in, const Entry& value) {
    if (value.facts.type->kind != TypeKind::Void) return;
    undefined_reads_.push_back({Warning::KilledRegister, in.offset, "reads a register that was killed",
                                Place{Place::Kind::Local, in.first}, "undefined"});
  }

  // Facts do not follow tests, so a null that has been tested may well be guarded.
  void inspect_receiver(const abc::Instruction& in, const std::vector<Entry>& stack) {
    const abc::Operands operands = in.info().operands;
    const bool has_name = operands == abc::Operands::Name || operands == abc::Operands::NameAndCount;
    const std::uint32_t taken =
        in.info().pops + in.argument_count() + (has_name ? method_.module->name(in.first).stack_parts() : 0);
    const auto position = static_cast<std::uint32_t>(stack.size()) - taken;
    if (!is_always_null(stack[position]) || has_tested_null_) return;
    if (!has_room(suspects_, Warning::NullDereference)) return;
    const std::string value = stack[position].facts.type->kind == TypeKind::Null ? "null" : "undefined";
    suspects_.push_back({Warning::NullDereference, in.offset, "works on a value that is always " + value,
                         Place{Place::Kind::Stack, position}, value});
  }

  void inspect_coercion(const abc::Instruction& in, const std::vector<Entry>& stack) {
    const Type& wanted = in.op == Op::Coerce ? method_.module->type(in.first) : *method_.signature().result;
    const Facts& value = stack.back().facts;
    if (!value.not_null || !cannot_coerce(*value.type, wanted)) return;
    // Code that throws on purpose, as tests do, stands in a `try` block.
    if (!finds_all_ && !method_.body->handlers.empty()) return;
    if (!has_room(suspects_, Warning::FailingCoercion)) return;
    suspects_.push_back({Warning::FailingCoercion, in.offset,
                         fmt::format("needs {}, but always gets {}", to_string(wanted), to_string(*value.type)),
                         Place{Place::Kind::Stack, static_cast<std::uint32_t>(stack.size() - 1)},
                         to_string(*value.type)});
  }

  const VerifiedMethod& verified_;
  const Method& method_;
  std::vector<Suspect>& suspects_;
  Replay replay_;
  bool finds_all_;
  std::unordered_set<std::uint32_t> killed_;
  std::vector<Suspect> undefined_reads_;
  bool has_tested_null_ = false;
};

// The first instruction between the two offsets that does real work, if any.
std::optional<abc::Offset> first_work(const abc::Body& body, abc::Offset start, abc::Offset end) {
  for (abc::Offset offset = start; offset < end;) {
    const abc::Instruction in = abc::decode(body.code, offset);
    if (in.fault != abc::DecodeFault::None || !is_filler(in)) return offset;
    offset = in.next;
  }
  return std::nullopt;
}

std::optional<std::size_t> handler_that_hides(const Method& method, std::size_t hidden) {
  const std::vector<abc::Handler>& handlers = method.body->handlers;
  for (std::size_t i = hidden - std::min(hidden, kHandlersCompared); i < hidden; ++i) {
    const bool covers = handlers[i].from <= handlers[hidden].from && handlers[i].to >= handlers[hidden].to;
    if (covers && method.catches()[hidden].caught->is_subtype_of(*method.catches()[i].caught)) return i;
  }
  return std::nullopt;
}

}  // namespace

void scan_constructor(const VerifiedMethod& verified, WarningLevel level, std::vector<Suspect>& suspects) {
  const Method& method = verified.method();
  const Type* base = method.role == Role::Constructor ? method.owner->base : nullptr;
  // Object's constructor does nothing, and some compilers leave out the call.
  if (base == nullptr || (base->builtin == Builtin::Object && level != WarningLevel::All)) return;
  std::vector<bool> is_seen(method.body->code.size());
  for (std::vector<std::int64_t> pending{0}; !pending.empty();) {
    const auto offset = static_cast<abc::Offset>(pending.back());
    pending.pop_back();
    if (is_seen[offset]) continue;
    is_seen[offset] = true;
    const abc::Instruction in = abc::decode(method.body->code, offset);
    if (in.op == Op::ConstructSuper || reads_skip_flag(*method.module, in)) continue;
    if (in.family() == Family::Return) {
      return suspects.push_back({Warning::NoConstructSuper, offset,
                                 "can be reached before the constructor of " + to_string(*base) + " has run"});
    }
    for (const std::int64_t target : abc::branch_targets(in)) pending.push_back(target);
    if (in.falls_through()) pending.push_back(in.next);
  }
}

void scan_values(const VerifiedMethod& verified, WarningLevel level, std::vector<Suspect>& suspects) {
  ValueScan(verified, level, suspects).run();
}

void scan_dead_code(const VerifiedMethod& verified, std::vector<Suspect>& suspects) {
  const abc::Body& body = *verified.method().body;
  std::vector<bool> starts_handler(body.code.size());
  for (const abc::Handler& handler : body.handlers) starts_handler[handler.target] = true;
  const std::span<const Block> blocks = verified.blocks();
  for (std::size_t i = 0; i < blocks.size() && has_room(suspects, Warning::DeadCode); ++i) {
    const abc::Offset start = blocks[i].end;
    const auto end = i + 1 < blocks.size() ? blocks[i + 1].start : static_cast<abc::Offset>(body.code.size());
    const std::optional<abc::Offset> work = first_work(body, start, end);
    // A handler that cannot be reached has a warning of its own.
    if (!work || std::count(starts_handler.begin() + start, starts_handler.begin() + *work + 1, true) > 0) continue;
    suspects.push_back({Warning::DeadCode, *work, "starts " + counted(end - *work, "byte") + " that no path reaches"});
  }
}

void scan_handlers(const VerifiedMethod& verified, std::vector<Suspect>& suspects) {
  const std::vector<abc::Handler>& handlers = verified.method().body->handlers;
  for (std::size_t i = 0; i < handlers.size() && has_room(suspects, Warning::UnreachableHandler); ++i) {
    const abc::Handler& handler = handlers[i];
    std::string reason;
    if (verified.block_at(handler.target) == nullptr) {
      reason = fmt::format("nothing from {} to {} can throw", handler.from, handler.to);
    } else if (const std::optional<std::size_t> earlier = handler_that_hides(verified.method(), i)) {
      reason = fmt::format("handler {} catches all of that first", *earlier);
    } else {
      continue;
    }
    suspects.push_back(
        {Warning::UnreachableHandler, handler.target, fmt::format("starts handler {}, but {}", i, reason)});
  }
}

}  // namespace avm2::verifier
