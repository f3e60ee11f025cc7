#include "shell/report/text.h"

#include "abc/printable.h"
#include "verifier/explain/trace.h"

namespace avm2::shell {

using Kind = verifier::Explanation::Kind;

std::string trace_of(const Inspection::Item& item, abc::Allowance& allowance) {
  if (item.method == nullptr || item.has(Kind::Unreached)) return {};
  std::string trace = verifier::trace(*item.method);
  allowance.spend(trace.size());
  return trace;
}

std::string text_report(const Inspection& inspection, const ReportOptions& options) {
  abc::Allowance allowance = inspection.report_allowance();
  std::string text;
  for (const Inspection::Item& item : inspection.items()) {
    if (options.shows_trace) text += trace_of(item, allowance);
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
