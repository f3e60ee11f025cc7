#include "shell/testing/unit/log.h"

#include <cerrno>
#include <nlohmann/json.hpp>
#include <utility>

#include "shell/os/files.h"

namespace avm2::shell::unit {

NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(TestName, class_name, method)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Case, name, status, message, details, place, seconds, is_fixture)

LogWriter::LogWriter(const std::string& path) : path_(path), file_(path) {
  if (!file_) throw file_error(path, "write it", errno);
}

void LogWriter::write(Record record, const Case& test) {
  const nlohmann::json line{{"record", record}, {"case", test}};
  file_ << line.dump(-1, ' ', false, nlohmann::json::error_handler_t::replace) << '\n' << std::flush;
  if (!file_) throw file_error(path_, "write it", errno);
}

Log read_log(const std::string& path) {
  Log log;
  bool has_lost_track = false;
  std::ifstream file(path);
  for (std::string text; std::getline(file, text);) {
    const nlohmann::json line = nlohmann::json::parse(text, nullptr, false);
    if (line.is_discarded()) break;  // The process was ended as it wrote.
    Case test = line.at("case").get<Case>();
    const auto record = line.at("record").get<Record>();
    if (record == Record::FollowedStart) log.followed = {std::move(log.followed.cases), true, false};
    if (record == Record::FollowedCase) log.followed.add(test);
    if (record == Record::FollowedEnd) log.followed.close();
    if (record == Record::LostTrack) has_lost_track = true;
    if (record == Record::CiCase) log.ci.add(test);
    if (record == Record::CiEnd) log.ci.close();
    if (record == Record::OtherFailure) log.has_other_failure = true;
    if (record == Record::Uncaught) log.uncaught.push_back(std::move(test));
  }
  if (has_lost_track) {
    if (log.followed.has_failure()) log.has_other_failure = true;
    log.followed = {};
  }
  return log;
}

}  // namespace avm2::shell::unit
