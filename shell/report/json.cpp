#include "shell/report/json.h"

#include <array>
#include <nlohmann/json.hpp>

#include "abc/printable.h"

namespace avm2::shell {
namespace {

using Json = nlohmann::ordered_json;

constexpr int kVersion = 1;

// Each in the order of its enumeration.
constexpr std::array kFindingKinds{"will-not-load", "fails-when-called", "unreached", "warning", "bad-frames"};
constexpr std::array kAssumptionKinds{"exists", "is-subtype", "has-member", "has-slot"};

// JSON cannot hold bytes that are not UTF-8, and it is often printed on a terminal as it is.
Json text_or_null(const std::string& text) { return text.empty() ? Json() : Json(abc::printable(text)); }

template <typename Number>
Json number_or_null(const std::optional<Number>& number) {
  return number ? Json(*number) : Json();
}

Json to_json(const verifier::Explanation& finding, std::size_t block) {
  const verifier::Location& location = finding.location;
  Json details = Json::array();
  for (const std::string& detail : finding.details) details.push_back(abc::printable(detail));
  return {
      {"kind", kFindingKinds.at(static_cast<std::size_t>(finding.kind))},
      {"number", finding.number != 0 ? Json(finding.number) : Json()},
      {"message", text_or_null(finding.headline)},
      {"pass", finding.is_error() ? Json(to_string(finding.pass)) : Json()},
      {"block", block},
      {"class", text_or_null(location.class_name)},
      {"method", text_or_null(location.method)},
      {"method_index", number_or_null(location.method_index)},
      {"offset", number_or_null(location.offset)},
      {"byte", number_or_null(location.byte)},
      {"source", text_or_null(location.source_file)},
      {"line", location.line != 0 ? Json(location.line) : Json()},
      {"cause", text_or_null(finding.cause)},
      {"details", std::move(details)},
      {"fix", text_or_null(finding.fix)},
      {"hint", text_or_null(finding.hint)},
  };
}

Json start_report(const std::string& path, const char* status, const Inspection::Counts& counts) {
  return {
      {"version", kVersion},
      {"file", abc::printable(path)},
      {"status", status},
      {"methods", {{"verified", counts.verified}, {"rejected", counts.rejected}, {"unreached", counts.unreached}}},
      {"findings", Json::array()},
      {"assumptions", Json::array()},
  };
}

}  // namespace

std::string json_report(const Inspection& inspection, const ReportOptions& options) {
  const Inspection::Counts& counts = inspection.counts();
  const char* status = counts.rejected > 0 ? "rejected" : "ok";
  Json report = start_report(inspection.path(), counts.unloadable_blocks > 0 ? "will-not-load" : status, counts);
  abc::Allowance allowance = inspection.report_allowance();
  std::string trace;
  for (const Inspection::Item& item : inspection.items()) {
    for (const verifier::Explanation& finding : item.findings) {
      report["findings"].push_back(to_json(finding, item.block));
    }
    if (options.shows_trace) trace += trace_of(item, allowance);
  }
  for (const verifier::Assumption& assumption : inspection.assumptions()) {
    report["assumptions"].push_back({{"kind", kAssumptionKinds.at(static_cast<std::size_t>(assumption.kind))},
                                     {"subject", abc::printable(assumption.subject)},
                                     {"object", text_or_null(assumption.object)}});
  }
  if (options.shows_trace) report["trace"] = trace;
  return report.dump() + '\n';
}

std::string json_report_of_unreadable(const std::string& path, const std::string& error) {
  Json report = start_report(path, "unreadable", {});
  report["error"] = abc::printable(error);
  return report.dump() + '\n';
}

}  // namespace avm2::shell
