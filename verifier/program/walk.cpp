#include "verifier/program/walk.h"

#include <unordered_set>

#include "abc/flow.h"
#include "verifier/domain.h"
#include "verifier/flow/captures.h"

namespace avm2::verifier {
namespace {

class Walk {
 public:
  explicit Walk(std::span<const Module* const> modules) : modules_(modules) {
    std::size_t bodies = 0;
    for (const Module* module : modules) {
      if (module->id >= is_listed_.size()) is_listed_.resize(module->id + 1);
      is_listed_[module->id].resize(module->file->methods.size());
      bodies += module->file->bodies.size();
    }
    verdicts_.reserve(bodies);
  }

  std::vector<Verdict> run() {
    start_at_scripts();
    for (std::size_t next = 0; next < verdicts_.size(); ++next) verify(next);
    add_blocked();
    for (const Module* module : modules_) {
      for (const abc::Body& body : module->file->bodies) add(module->method(body.method));
    }
    return std::move(verdicts_);
  }

 private:
  // All initializers come first, as they do when the program runs: `callstatic` needs its callee's class to exist.
  void start_at_scripts() {
    std::vector<const Method*> members;
    for (const Module* module : modules_) {
      for (const Type* script : module->scripts()) {
        add(*script->initializer);
        add_methods_of(*script, members);
      }
    }
    for (const Method* method : members) add(*method);
  }

  void verify(std::size_t index) {
    const Method& method = *verdicts_[index].method;
    try {
      const VerifiedMethod& verified = method.module->domain->verify(method);
      verdicts_[index].verified = &verified;
      for (const Method* created : verified.created()) add(*created);
    } catch (Rejection& rejection) {
      verdicts_[index].rejection = std::make_unique<Diagnostic>(std::move(rejection.diagnostic));
    }
  }

  void add_blocked() {
    for (std::size_t next = 0; next < verdicts_.size();) {  // The list grows on the way.
      const Verdict& verdict = verdicts_[next++];
      const Method* culprit = verdict.rejection != nullptr ? verdict.method : verdict.blocked_by;
      if (culprit == nullptr) continue;
      for (const Method* named : methods_named_in(*verdict.method)) {
        if (named->body != nullptr) add(*named, culprit);
      }
    }
  }

  // What the code would create if it were accepted, but for the classes that an earlier call has given.
  std::vector<const Method*> methods_named_in(const Method& method) {
    const Module& module = *method.module;
    std::vector<const Method*> named;
    if (method.body == nullptr) return named;
    for (const abc::Instruction& in : abc::reachable_instructions(*method.body)) {
      if (in.op == abc::Op::NewFunction && in.first < module.file->methods.size()) {
        named.push_back(&module.method(in.first));
      } else if (in.op == abc::Op::NewClass && in.first < module.file->classes.size()) {
        const Type& statics = module.class_statics(in.first);
        if (!named_classes_.insert(&statics).second) continue;
        add_methods_of(statics, named);
        add_methods_of(*statics.instance, named);
      }
    }
    return named;
  }

  void add(const Method& method, const Method* blocked_by = nullptr) {
    if (method.declaration->has(abc::Method::Native)) return;
    std::vector<bool>::reference is_listed = is_listed_[method.module->id][method.index];
    if (!is_listed) verdicts_.push_back({.method = &method, .blocked_by = blocked_by});
    is_listed = true;
  }

  std::span<const Module* const> modules_;
  std::vector<std::vector<bool>> is_listed_;  // By module id, then by method index.
  std::vector<Verdict> verdicts_;
  std::unordered_set<const Type*> named_classes_;
};

}  // namespace

std::vector<Verdict> verify_all(std::span<const Module* const> modules) { return Walk(modules).run(); }

}  // namespace avm2::verifier
