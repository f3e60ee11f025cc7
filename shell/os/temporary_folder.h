// A new folder that is removed, with all in it, when its owner goes.
#pragma once

#include <string>

#include "shell/os/leftovers.h"

namespace avm2::shell {

class TemporaryFolder {
 public:
  TemporaryFolder();  // Throws CommandError.
  TemporaryFolder(const TemporaryFolder&) = delete;
  TemporaryFolder& operator=(const TemporaryFolder&) = delete;
  ~TemporaryFolder();

  [[nodiscard]] const std::string& path() const { return folder_->path; }

 private:
  Leftover folder_;
};

}  // namespace avm2::shell
