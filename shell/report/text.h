// The report on one file as text.
#pragma once

#include <string>

#include "shell/report/inspection.h"

namespace avm2::shell {

struct ReportOptions {
  bool shows_trace = false;
  bool lists_assumptions = false;
  bool colour = false;
};

// The findings, then a line that sums them up.
std::string text_report(const Inspection& inspection, const ReportOptions& options);

// Empty unless verification got to the item's code.
std::string trace_of(const Inspection::Item& item, abc::Allowance& allowance);

}  // namespace avm2::shell
