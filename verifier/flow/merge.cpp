// Merges frames by Flash's rules or by those of 2008.
#include "verifier/flow/merge.h"

#include "verifier/reject.h"

namespace avm2::verifier {
namespace {

bool is_atom(const Type& type) { return !type.is_value() && !type.is_reference(); }

// Subtype tests walk the bases and the interfaces.
std::uint64_t steps_to_merge(const Entry& entry) {
  const auto steps_of = [](const Type& type) { return 1 + type.depth / 2 + type.interfaces.size() / 8; };
  std::uint64_t steps = steps_of(*entry.facts.type);
  if (entry.facts.classes == nullptr) return steps;
  for (const Type* type : *entry.facts.classes) steps += 4 * steps_of(*type);
  return steps;
}

}  // namespace

FrameMerger::FrameMerger(Registry& registry, RuleSet rules, Budget& budget)
    : registry_(registry),
      rules_(rules),
      budget_(budget),
      prover_(registry),
      locals_(registry.locals,
              [this](std::uint32_t index, const Entry& held, const Entry& arriving) {
                return combine({Place::Kind::Local, index}, held, arriving);
              }),
      stack_(registry.locals, [this](std::uint32_t index, const Entry& held, const Entry& arriving) {
        return combine({Place::Kind::Stack, index}, held, arriving);
      }) {}

bool FrameMerger::merge(Frame& held, const Frame& arriving, const Meeting& meeting) {
  meeting_ = meeting;
  check_depth(ErrorCode::StackUnbalanced, held.stack.size(), arriving.stack.size());
  check_depth(ErrorCode::ScopeUnbalanced, held.scopes.size(), arriving.scopes.size());
  const bool locals_changed = merge(held.locals, arriving.locals, meeting);
  const bool scopes_changed = merge(Place::Kind::Scope, held.scopes, arriving.scopes);
  const bool stack_changed = held.stack.shared_size_ > 0
                                 ? merge(Place::Kind::Stack, held.stack.shared_, arriving.stack.shared_)
                                 : merge(Place::Kind::Stack, held.stack.own_, arriving.stack.own_);
  return locals_changed || scopes_changed || stack_changed;
}

bool FrameMerger::merge(Locals& held, const Locals& arriving, const Meeting& meeting) {
  meeting_ = meeting;
  return merge(Place::Kind::Local, held, arriving);
}

bool FrameMerger::merge(Place::Kind kind, Locals& held, const Locals& arriving) {
  const Locals before = held;
  const bool changed = (kind == Place::Kind::Local ? locals_ : stack_).merge(held, arriving);
  budget_.spend(1 + registry_.locals.take_steps());
  if (!changed) return false;
  if (must_keep_target()) {
    held.for_each_difference(before, [&](std::uint32_t index) {
      check_kept({kind, index}, before[index], arriving[index], held[index]);
    });
  }
  return true;
}

bool FrameMerger::merge(Place::Kind kind, std::vector<Entry>& held, const std::vector<Entry>& arriving) {
  budget_.spend(held.size());
  bool changed = false;
  for (std::uint32_t index = 0; index < held.size(); ++index) {
    if (held[index] == arriving[index]) continue;
    const Entry merged = combine({kind, index}, held[index], arriving[index]);
    if (must_keep_target()) check_kept({kind, index}, held[index], arriving[index], merged);
    changed = changed || merged != held[index];
    held[index] = merged;
  }
  return changed;
}

Entry FrameMerger::combine(Place place, const Entry& held, const Entry& arriving) const {
  budget_.spend(steps_to_merge(held) + steps_to_merge(arriving));
  const Type* type = merged_type(*held.type, *arriving.type);
  if (type == nullptr || held.is_with != arriving.is_with) reject_clash(place, held, arriving);
  return {type, held.not_null && arriving.not_null, held.is_with, prover_.joined(held.facts, arriving.facts, *type)};
}

// Null where the types cannot be reconciled.
const Type* FrameMerger::merged_type(const Type& one, const Type& other) const {
  const Type* any = registry_.core.any;
  if (&one == &other) return &one;
  if (one.kind == TypeKind::Null && other.is_reference()) return &other;
  if (other.kind == TypeKind::Null && one.is_reference()) return &one;
  if (rules_ == RuleSet::Flash && (&one == any || &other == any)) return any;
  if (one.is_unknown() || other.is_unknown()) return &registry_.unknown_type();

  const Type* base = common_base(one, other);
  const bool are_references = one.is_reference() && other.is_reference();
  if (are_references && base != nullptr && base->is_reference()) return base;
  if (are_references && (has_missing_base(one) || has_missing_base(other))) return &registry_.unknown_type();
  if (rules_ == RuleSet::Flash) return base != nullptr ? base : any;
  return is_atom(one) && is_atom(other) ? any : nullptr;
}

// Flash's not-null mark on a number is an accident of how it was made, and no part of its type.
void FrameMerger::check_kept(Place place, const Entry& held, const Entry& arriving, const Entry& merged) const {
  if (merged.type->is_unknown()) return;
  if (merged.type != held.type || (merged.not_null != held.not_null && !held.type->is_value())) {
    reject_clash(place, held, arriving);
  }
}

void FrameMerger::check_depth(ErrorCode code, std::size_t held, std::size_t arriving) const {
  if (held != arriving) reject(error(code, arriving, held), MergeDetail{meeting_.earlier, meeting_.later});
}

void FrameMerger::reject_clash(Place place, const Entry& held, const Entry& arriving) const {
  reject(error(ErrorCode::CannotMerge, *held.type, *arriving.type),
         MergeDetail{meeting_.earlier, meeting_.later, place, held, arriving});
}

}  // namespace avm2::verifier
