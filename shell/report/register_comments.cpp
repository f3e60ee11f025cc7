#include "shell/report/register_comments.h"

#include <fmt/core.h>

#include <map>
#include <memory>
#include <utility>

#include "abc/printable.h"
#include "builtins/library.h"
#include "interp/engine.h"
#include "interp/preview.h"
#include "verifier/explain/location.h"
#include "verifier/program/loading.h"
#include "verifier/program/stand_ins.h"
#include "verifier/program/walk.h"
#include "vm/conversions.h"

namespace avm2::shell {
namespace {

std::string joined(const std::string& first, const std::string& second) {
  return first + (first.empty() || second.empty() ? "" : "\n") + second;
}

// Translates each method only when it is printed, so a part of a large file costs little.
class RegisterComments {
 public:
  explicit RegisterComments(const abc::Program& program) {
    verifier::allow_stand_ins(runtime_.domain, program);
    loaded_ = verifier::load_blocks(runtime_.domain, program);
    std::map<const verifier::Module*, std::size_t> blocks;
    for (std::size_t i = 0; i < loaded_.modules.size(); ++i) blocks[loaded_.modules[i]] = loaded_.blocks[i];
    for (verifier::Verdict& verdict : verifier::verify_all_created(loaded_.modules)) {
      const Place place(blocks.at(verdict.method->module), verdict.method->index);
      verified_[verdict.method] = verdict.verified;
      verdicts_.emplace(place, std::move(verdict));
    }
    for (const auto& failure : loaded_.failures) failures_.emplace(failure.block, &failure);
    preview_.emplace(loaded_.modules, [this](const verifier::Method& method) { return verified_[&method]; });
  }

  [[nodiscard]] std::vector<std::string> missing_classes() const { return verifier::stand_ins_of(runtime_.domain); }

  std::string on_method(std::size_t block, abc::Index method) {
    turn_to({block, method});
    if (!obstacle_.empty()) return "no register code: " + abc::printable(obstacle_);
    const verifier::Method& shown = *verdicts_.at({block, method}).method;
    return shown.role == verifier::Role::Function ? abc::printable(display_name(shown)) : "";
  }

  std::string on_instruction(std::size_t block, abc::Index method, abc::Offset offset) {
    turn_to({block, method});
    const auto found = listing_.find(offset);
    return found == listing_.end() ? "" : found->second;
  }

 private:
  using Place = std::pair<std::size_t, abc::Index>;  // A block and a method.

  void turn_to(Place place) {
    if (std::exchange(place_, place) == place) return;
    listing_.clear();
    const auto found = verdicts_.find(place);
    obstacle_ = found == verdicts_.end() ? why_not_loaded(place.first) : why_not_verified(found->second);
    if (!obstacle_.empty()) return;
    try {
      listing_ = preview_->list(*found->second.verified);
    } catch (const vm::Thrown& thrown) {
      obstacle_ = vm::to_string(thrown.value)->utf8();
    }
  }

  [[nodiscard]] std::string why_not_loaded(std::size_t block) const {
    const auto failure = failures_.find(block);
    const auto* reason =
        failure == failures_.end() ? nullptr : std::get_if<verifier::Diagnostic>(&failure->second->reason);
    return reason == nullptr ? "it is not loaded" : "its block will not load: " + reason->message();
  }

  static std::string why_not_verified(const verifier::Verdict& verdict) {
    if (verdict.verified != nullptr) return {};
    if (verdict.rejection != nullptr) return verdict.rejection->message();
    if (verdict.blocked_by == nullptr) return "no code that can run creates it";
    return fmt::format("it is created by way of {}, which is rejected", to_string(*verdict.blocked_by));
  }

  std::unique_ptr<interp::Engine> engine_ = interp::make_engine({});
  vm::Runtime runtime_{builtins::library(), *engine_, {}};
  verifier::LoadedProgram loaded_;
  std::map<Place, verifier::Verdict> verdicts_;
  std::map<std::size_t, const verifier::LoadedProgram::Failure*> failures_;  // The first of each block.

  std::map<const verifier::Method*, const verifier::VerifiedMethod*> verified_;
  std::optional<interp::Preview> preview_;

  // Of the method that is being printed.
  std::optional<Place> place_;
  std::map<abc::Offset, std::string> listing_;
  std::string obstacle_;
};

}  // namespace

std::vector<std::string> add_register_comments(const abc::Program& program, abc::text::DisassemblyOptions& options) {
  const auto comments = std::make_shared<RegisterComments>(program);
  options.method_comment = [comments, earlier = options.method_comment](std::size_t block, abc::Index method) {
    return joined(earlier ? earlier(block, method) : "", comments->on_method(block, method));
  };
  options.instruction_comment = [comments, earlier = options.instruction_comment](std::size_t block, abc::Index method,
                                                                                  abc::Offset offset) {
    return joined(earlier ? earlier(block, method, offset) : "", comments->on_instruction(block, method, offset));
  };
  return comments->missing_classes();
}

}  // namespace avm2::shell
