// Checks a method's header.
#include "verifier/flow/subject.h"

#include "verifier/link/registry.h"
#include "verifier/reject.h"

namespace avm2::verifier {
namespace {

// Flash's verifier allocates 16 bytes for each entry of a frame, and counts them in an `int`.
constexpr std::uint64_t kMaxFrameEntries = INT32_MAX / 16;
// The least that they take in a file.
constexpr std::size_t kHeaderBytes = 12;
constexpr std::size_t kHandlerBytes = 5;

}  // namespace

Subject prepare(const Method& method, const Trial* trial) {
  if (method.owner != nullptr) method.owner->resolve();
  const Signature& signature = method.signature();
  if (method.body == nullptr) reject(error(ErrorCode::NotImplemented, method));
  const ScopeChain* outer = scopes_of(method);
  if (outer == nullptr && method.owner == nullptr) reject(error(ErrorCode::MethodNotReferenced));

  const abc::Body& body = trial != nullptr && trial->body != nullptr ? *trial->body : *method.body;
  if (frame_size(body) > kMaxFrameEntries) reject_as_corrupt("its frame is too large");
  static_cast<void>(method.catches());
  const auto needed = static_cast<std::uint32_t>(signature.parameters.size() + 1);
  if (body.local_count < needed) {
    reject_as_corrupt("it has too few registers for `this` and its parameters",
                      LimitDetail{LimitDetail::Kind::Locals, body.local_count, needed});
  }
  if (outer == nullptr) reject(error(ErrorCode::UnknownScope, method));

  Registry& registry = registry_of(*method.module);
  Budget& budget = trial != nullptr ? registry.budgets.trials : registry.budgets.methods;
  // An explanation tries many edited copies, which must make do with what the original has brought.
  if (&body == method.body) budget.renew(kHeaderBytes + body.code.size() + kHandlerBytes * body.handlers.size());
  // The library's ActionScript was compiled for Flash's rules, whichever the program is held to.
  const RuleSet usual = method.module->is_system ? RuleSet::Flash : registry.options.rules;
  const RuleSet rules = trial != nullptr && trial->rules ? *trial->rules : usual;
  return {method, body, *outer, rules, registry.horizon(), budget};
}

}  // namespace avm2::verifier
