// Checks and records captured scopes. Code is verified once, so each creation of it must capture the same types.
#include "verifier/flow/captures.h"

#include <algorithm>

#include "verifier/reject.h"

namespace avm2::verifier {
namespace {

bool suits(const Entry& recorded, const Entry& given) {
  if (recorded.is_with != given.is_with) return false;
  if (recorded.type->is_unknown() || given.type->is_unknown()) return true;
  return recorded.type == given.type && given.facts.is_proven(*recorded.facts.type);
}

// Whether code that was verified for the first chain may run under the second.
bool suits(const ScopeChain& recorded, const ScopeChain& given) {
  return std::equal(recorded.scopes.begin(), recorded.scopes.end(), given.scopes.begin(), given.scopes.end(),
                    [](const Entry& one, const Entry& other) { return suits(one, other); });
}

}  // namespace

void add_methods_of(const Type& type, std::vector<const Method*>& methods) {
  if (type.initializer != nullptr) methods.push_back(type.initializer);
  for (const abc::Trait& trait : type.traits) {
    if (!trait.is_slot()) methods.push_back(&type.module->method(trait.item));
  }
}

CapturedScopes::CapturedScopes(const Subject& subject, std::span<const Capture> captures)
    : subject_(subject), registry_(registry_of(*subject.method.module)) {
  const Module& module = *subject.method.module;
  for (const Capture& capture : captures) {
    const abc::Instruction& in = capture.instruction;
    try {
      if (in.op == abc::Op::NewFunction) capture_function(module.method(in.first), capture);
      if (in.op == abc::Op::NewClass) capture_class(module.class_statics(in.first), capture);
      if (in.op == abc::Op::NewActivation) give(*subject.method.activation, subject.outer);
    } catch (Rejection& rejection) {
      place_at(rejection.diagnostic, in.offset);
      throw;
    }
  }
}

void CapturedScopes::capture_function(const Method& function, const Capture& capture) {
  if (function.owner != nullptr) reject_as_corrupt(to_string(function) + " is a method, not a function");
  static_cast<void>(function.signature());
  // Old compilers make a named function create itself, and Flash lets that pass.
  if (&function == &subject_.method) return;
  const Home home = &record_of(function).scopes;
  if (!chains_.contains(home)) created_.push_back(&function);
  if (!give(home, chain_at(capture))) reject_as_corrupt(to_string(function) + " is created under other scopes too");
}

void CapturedScopes::capture_class(const Type& statics, const Capture& capture) {
  const Type& instance = *statics.instance;
  check_base_scope(instance, capture);
  statics.resolve();
  instance.resolve();

  ScopeChain of_statics = chain_at(capture);
  ScopeChain of_instances{of_statics.scopes, &instance};
  of_statics.first_pushed = &statics;
  of_instances.scopes.push_back(captured({.type = &statics, .facts = {.type = &statics}}));
  if (!give(statics, std::move(of_statics)) || !give(instance, std::move(of_instances))) {
    reject_as_corrupt(to_string(statics) + " is created under other scopes too");
  }
}

void CapturedScopes::check_base_scope(const Type& instance, const Capture& capture) const {
  const Type* innermost = capture.scopes.empty() ? nullptr : capture.scopes.back().type;
  const Type* base = instance.base;
  if (innermost != nullptr && innermost->kind != TypeKind::Any && innermost->instance == base) return;
  // A later block may define such a base, so its name is bound only as the code runs.
  if (innermost != nullptr && base != nullptr && (base->is_unknown() || base->is_placeholder)) return;
  if (innermost != nullptr && innermost->is_unknown()) {
    if (base != nullptr && !base->is_unknown()) {
      registry_.assume(Assumption::Kind::IsSubtype, *innermost, qualified_name(*base->statics));
    }
    return;
  }
  reject_as_corrupt(base == nullptr ? "the innermost scope must be an object of a known type that is no class"
                                    : "the innermost scope must be the base class, " + to_string(*base));
}

ScopeChain CapturedScopes::chain_at(const Capture& capture) const {
  ScopeChain chain;
  chain.scopes.reserve(subject_.outer.scopes.size() + capture.scopes.size());
  chain.scopes = subject_.outer.scopes;
  for (const Entry& scope : capture.scopes) chain.scopes.push_back(captured(scope));
  return chain;
}

// A later creation has to prove these facts again, where Flash asks only for the same verdict types. So they say no
// more than those do, and nothing of a builtin class, about which Flash is most easily wrong.
Entry CapturedScopes::captured(const Entry& scope) const {
  const Type& type = *scope.type;
  const bool is_native = type.module == nullptr || (type.kind == TypeKind::Instance && type.module->is_native);
  const bool is_kept = !is_native && scope.facts.is_proven(type);
  return {&type, true, scope.is_with, Prover(registry_).fresh(is_kept ? type : *registry_.core.object)};
}

bool CapturedScopes::give(const Type& type, ScopeChain chain) {
  const Home home = &members_of(type).scopes;
  if (!chains_.contains(home) && type.kind != TypeKind::Interface) {
    subject_.budget.spend(2 * type.traits.size());
    add_methods_of(type, created_);
  }
  return give(home, std::move(chain));
}

bool CapturedScopes::give(Home home, ScopeChain chain) {
  subject_.budget.spend(steps_to_keep<Entry>(chain.scopes.size()));
  if (*home != nullptr && !suits(**home, chain)) return false;
  const auto pending = chains_.find(home);
  if (pending != chains_.end()) return suits(pending->second, chain);
  chains_.emplace(home, std::move(chain));
  return true;
}

std::vector<const Method*> CapturedScopes::commit() {
  for (auto& [home, chain] : chains_) {
    if (*home == nullptr) *home = &registry_.scope_chains.emplace_back(std::move(chain));
  }
  return std::move(created_);
}

}  // namespace avm2::verifier
