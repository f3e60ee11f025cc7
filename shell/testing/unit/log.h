// The file through which a running suite's process tells `avm2 test` what it has seen. Each record is written at once,
// so that a process which hangs or dies leaves all that came before.
#pragma once

#include <cstdint>
#include <fstream>
#include <string>
#include <vector>

#include "shell/testing/unit/results.h"

namespace avm2::shell::unit {

enum class Record : std::uint8_t {
  FollowedStart,  // These four are about the framework's own calls.
  FollowedCase,
  FollowedEnd,
  LostTrack,
  CiCase,
  CiEnd,
  OtherFailure,
  Uncaught,
  TriedToDraw,
};

class LogWriter {
 public:
  explicit LogWriter(const std::string& path);  // Throws CommandError, as does write().

  // `run` keeps apart the followed runs, which may overlap.
  void write(Record record, const Case& test = {}, int run = 0);

 private:
  std::string path_;
  std::ofstream file_;
};

struct Log {
  Report followed;  // Not begun if the framework is not one that we can follow.
  Report ci;
  bool has_other_failure = false;  // One that neither of those need know of.
  std::vector<Case> uncaught;      // Each has the name of the test that was running, if any is known.
  bool has_tried_to_draw = false;
};

// A missing file is an empty log.
Log read_log(const std::string& path);

}  // namespace avm2::shell::unit
