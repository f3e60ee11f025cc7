#include "shell/os/temporary_folder.h"

#include <cerrno>
#include <filesystem>

#include "shell/command.h"
#include "shell/os/environment.h"

namespace avm2::shell {

TemporaryFolder::TemporaryFolder() {
  const std::string parent(environment("TMPDIR").empty() ? "/tmp" : environment("TMPDIR"));
  std::string pattern = parent + "/avm2-XXXXXX";
  if (mkdtemp(pattern.data()) == nullptr) {
    throw CommandError(parent + ": cannot make a temporary folder here: " + std::generic_category().message(errno));
  }
  path_ = std::filesystem::canonical(pattern);
}

TemporaryFolder::~TemporaryFolder() {
  std::error_code ignored;
  std::filesystem::remove_all(path_, ignored);
}

}  // namespace avm2::shell
