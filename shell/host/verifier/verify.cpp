// Verifies a program, and copies the outcome into the public structs.
#include "abc/printable.h"
#include "avm2/verifier.h"
#include "shell/host/access.h"
#include "shell/host/verifier/declarations.h"
#include "shell/host/verifier/program.h"
#include "verifier/explain/findings.h"
#include "verifier/explain/wording.h"
#include "verifier/program/survey.h"

namespace avm2 {
namespace {

using abc::printable;
using embed::Access;

verifier::WarningLevel warning_level(Warnings warnings) {
  if (warnings == Warnings::Off) return verifier::WarningLevel::None;
  return warnings == Warnings::All ? verifier::WarningLevel::All : verifier::WarningLevel::LikelyBugs;
}

Finding::Kind kind_of(const verifier::Explanation& explanation) {
  switch (explanation.kind) {
    case verifier::Explanation::Kind::WillNotLoad:
      return Finding::Kind::WillNotLoad;
    case verifier::Explanation::Kind::Unreached:
      return Finding::Kind::Unreached;
    case verifier::Explanation::Kind::Warning:
      return Finding::Kind::Warning;
    default:
      return Finding::Kind::FailsWhenCalled;
  }
}

Assumption::Kind kind_of(const verifier::Assumption& assumption) {
  switch (assumption.kind) {
    case verifier::Assumption::Kind::Exists:
      break;
    case verifier::Assumption::Kind::IsSubtype:
      return Assumption::Kind::IsSubtype;
    case verifier::Assumption::Kind::HasMember:
      return Assumption::Kind::HasMember;
    case verifier::Assumption::Kind::HasSlot:
      return Assumption::Kind::HasSlot;
  }
  return Assumption::Kind::Exists;
}

Verdict outcome_of(const verifier::Verdict& verdict) {
  if (verdict.verified != nullptr) return Verdict::Verified;
  return verdict.is_unreached() ? Verdict::Unreached : Verdict::Rejected;
}

Finding finding_of(const verifier::Explanation& explanation, std::size_t block) {
  const verifier::Location& location = explanation.location;
  return {
      .kind = kind_of(explanation),
      .number = explanation.number,
      .message = printable(explanation.headline),
      .block = block,
      .class_name = printable(location.class_name),
      .method = printable(location.method),
      .method_index = location.method_index,
      .offset = location.offset,
      .byte = location.byte,
      .source_file = printable(location.source_file),
      .line = location.line != 0 ? std::optional(location.line) : std::nullopt,
      .cause = printable(explanation.cause),
      .fix = printable(explanation.fix),
      .hint = printable(explanation.hint),
      .explanation = render(explanation, {.shows_verdict = true}),
  };
}

verifier::Survey survey_of(const Program& program, const VerifyOptions& options) {
  std::vector<std::shared_ptr<const abc::Program>> libraries;
  for (const Program& library : options.libraries) libraries.push_back(Access::inside(library).program);
  const auto assume = options.open_world ? verifier::Assume::AnyClass : verifier::Assume::FlashClasses;
  const verifier::DomainOptions domain{embed::rule_set(options.rules), assume};
  return {embed::declared_library(), domain, libraries, *Access::inside(program).program};
}

Report report_on(const verifier::Survey& survey, verifier::WarningLevel warnings, abc::Allowance allowance) {
  Report report;
  const auto add_finding = [&](const verifier::Explanation& explanation, std::size_t block) {
    report.accepted = report.accepted && !explanation.is_error();
    allowance.spend(report.findings.emplace_back(finding_of(explanation, block)).explanation.size());
  };
  for (const auto& failure : survey.loaded().failures) add_finding(analyse(failure), failure.block);

  const std::vector<verifier::Verdict> verdicts = verifier::verify_all(survey.loaded().modules);
  for (const verifier::Assumption& made : survey.assumptions()) {
    report.assumptions.push_back(
        {kind_of(made), printable(made.subject), printable(made.object), printable(to_string(made))});
    allowance.spend(report.assumptions.back().text.size());
  }
  for (const verifier::Verdict& verdict : verdicts) {
    const std::size_t block = survey.block_of(*verdict.method);
    report.methods.push_back({printable(title_of(*verdict.method)), block, verdict.method->index, outcome_of(verdict)});
    allowance.spend(report.methods.back().name.size());
    for (const verifier::Explanation& explanation : findings_of(verdict, warnings)) add_finding(explanation, block);
  }
  return report;
}

}  // namespace

Report verify(const Program& program, const VerifyOptions& options) {
  try {
    return report_on(survey_of(program, options), warning_level(options.warnings),
                     verifier::report_allowance(Access::inside(program).program->abc_bytes()));
  } catch (const verifier::LibraryError& error) {
    throw InputError(printable(error.what()) + error.details);
  } catch (const abc::InputError& error) {
    throw InputError(printable(error.with_name(program.name())));
  }
}

}  // namespace avm2
