#include "verifier/lint/warnings.h"

#include <fmt/core.h>

#include <algorithm>

#include "verifier/cost.h"
#include "verifier/explain/excerpt.h"
#include "verifier/explain/topics/topics.h"
#include "verifier/lint/suspects.h"
#include "verifier/module.h"

namespace avm2::verifier {
namespace {

Explanation start_warning(Warning warning, const Method& method, std::optional<abc::Offset> offset) {
  const Topic& topic = *find_topic(static_cast<int>(warning));
  Explanation explanation{
      .kind = Explanation::Kind::Warning,
      .number = topic.number,
      .headline = fmt::format("Warning #{}: {}.", topic.number, topic.summary),
      .location = locate(method),
      .hint = std::string(topic.advice),
  };
  explanation.location.offset = offset;
  return explanation;
}

// The scan sees only that a register is undefined and is killed somewhere. Its origin tells whether that is why.
std::optional<Explanation> explain_suspect(const Suspect& suspect, const Recording& recording) {
  Excerpt excerpt(recording.method());
  const auto step = recording.final_steps().find(suspect.offset);
  if (suspect.value && step != recording.final_steps().end()) {
    const Origin origin = path_to(recording, *step->second, suspect.value).origin;
    const bool is_killed = origin.writer != nullptr && origin.writer->instruction.op == abc::Op::Kill;
    if (suspect.warning == Warning::KilledRegister && !is_killed) return std::nullopt;
    excerpt.show_origin(origin, Excerpt::Mark::FirstPath, suspect.value_name);
  }
  Explanation explanation = start_warning(suspect.warning, recording.method(), suspect.offset);
  explanation.cause = excerpt.mention(suspect.offset) + ' ' + suspect.predicate;
  excerpt.show_around(suspect.offset);
  excerpt.point_at(suspect.offset, Excerpt::Mark::Fault, "here");
  excerpt.add_to(explanation);
  return explanation;
}

std::optional<Explanation> compare_rule_sets(const Method& method) {
  Domain& domain = *method.module->domain;
  const bool is_flash = domain.options().rules == RuleSet::Flash;
  const std::optional<Diagnostic> rejection =
      domain.try_verify(method, {.rules = is_flash ? RuleSet::Notes2008 : RuleSet::Flash});
  if (!rejection || is_too_costly(*rejection)) return std::nullopt;
  Explanation explanation = start_warning(Warning::OneRuleSetOnly, method, rejection->offset);
  explanation.cause = fmt::format("--rules {} gives {}", is_flash ? "2008" : "flash", rejection->message());
  if (rejection->offset) {
    Excerpt excerpt(method);
    excerpt.show_around(*rejection->offset);
    excerpt.point_at(*rejection->offset, Excerpt::Mark::Fault, "here");
    excerpt.add_to(explanation);
  }
  return explanation;
}

}  // namespace

std::vector<Explanation> find_warnings(const VerifiedMethod& method, WarningLevel level) {
  if (level == WarningLevel::None) return {};
  std::vector<Suspect> suspects;
  scan_constructor(method, level, suspects);
  scan_values(method, level, suspects);
  if (level == WarningLevel::All) {
    scan_dead_code(method, suspects);
    scan_handlers(method, suspects);
  }

  std::vector<Explanation> warnings;
  const auto add = [&](std::optional<Explanation> warning) {
    if (warning) warnings.push_back(std::move(*warning));
  };
  if (!suspects.empty()) {
    std::stable_sort(suspects.begin(), suspects.end(),
                     [](const auto& a, const auto& b) { return a.offset < b.offset; });
    const Recording recording(method.method());
    for (const Suspect& suspect : suspects) add(explain_suspect(suspect, recording));
  }
  if (level == WarningLevel::All) add(compare_rule_sets(method.method()));
  return warnings;
}

}  // namespace avm2::verifier
