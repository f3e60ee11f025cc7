#include "shell/report/text.h"

#include "abc/printable.h"
#include "verifier/explain/trace.h"

namespace avm2::shell {

using Kind = verifier::Explanation::Kind;

std::string trace_of(const Inspection::Item& item) {
  return item.method != nullptr && !item.has(Kind::Unreached) ? verifier::trace(*item.method) : std::string();
}

std::string text_report(const Inspection& inspection, const ReportOptions& options) {
  std::string text;
  for (const Inspection::Item& item : inspection.items()) {
    if (options.shows_trace) text += trace_of(item);
    for (const verifier::Explanation& finding : item.findings) {
      text += render(finding, {.colour = options.colour, .shows_verdict = true});
      if (finding.kind != Kind::Unreached) text += '\n';
    }
  }
  if (options.lists_assumptions) {
    for (const verifier::Assumption& assumption : inspection.assumptions()) {
      text += "assumed: " + abc::printable(to_string(assumption)) + '\n';
    }
  }
  return text + abc::printable(inspection.path()) + ": " + inspection.summary() + '\n';
}

}  // namespace avm2::shell
