#include "shell/testing/unit/log.h"

#include <cerrno>
#include <map>
#include <nlohmann/json.hpp>
#include <utility>

#include "shell/os/files.h"

namespace avm2::shell::unit {

NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(TestName, class_name, method)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Case, name, status, message, details, place, seconds, is_fixture)

namespace {

Report joined(const std::map<int, Report>& runs) {
  Report all{.has_begun = !runs.empty(), .is_closed = !runs.empty()};
  for (const auto& [number, run] : runs) {
    all.cases.insert(all.cases.end(), run.cases.begin(), run.cases.end());
    if (!run.is_closed) all.is_closed = false;
  }
  return all;
}

}  // namespace

LogWriter::LogWriter(const std::string& path) : path_(path), file_(path) {
  if (!file_) throw file_error(path, "write it", errno);
}

void LogWriter::write(Record record, const Case& test, int run) {
  const nlohmann::json line{{"record", record}, {"case", test}, {"run", run}};
  file_ << line.dump(-1, ' ', false, nlohmann::json::error_handler_t::replace) << '\n' << std::flush;
  if (!file_) throw file_error(path_, "write it", errno);
}

Log read_log(const std::string& path) {
  Log log;
  std::map<int, Report> runs;
  bool has_lost_track = false;
  std::ifstream file(path);
  for (std::string text; std::getline(file, text);) {
    const nlohmann::json line = nlohmann::json::parse(text, nullptr, false);
    if (line.is_discarded()) break;  // The process was ended as it wrote.
    Case test = line.at("case").get<Case>();
    const auto record = line.at("record").get<Record>();
    const int run = line.at("run").get<int>();
    if (record == Record::FollowedStart) runs[run].has_begun = true;
    if (record == Record::FollowedCase) runs[run].add(test);
    if (record == Record::FollowedEnd) runs[run].close();
    if (record == Record::LostTrack) has_lost_track = true;
    if (record == Record::CiCase) log.ci.add(test);
    if (record == Record::CiEnd) log.ci.close();
    if (record == Record::OtherFailure) log.has_other_failure = true;
    if (record == Record::TriedToDraw) log.has_tried_to_draw = true;
    if (record == Record::Uncaught) log.uncaught.push_back(std::move(test));
  }
  log.followed = joined(runs);
  if (has_lost_track) {
    if (log.followed.has_failure()) log.has_other_failure = true;
    log.followed = {};
  }
  return log;
}

}  // namespace avm2::shell::unit
