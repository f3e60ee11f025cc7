#include "shell/os/temporary_folder.h"

#include <cerrno>
#include <filesystem>

#include "shell/command.h"
#include "shell/os/environment.h"

namespace avm2::shell {
namespace {

Leftover::Item make_folder() {
  const std::string parent(environment("TMPDIR").empty() ? "/tmp" : environment("TMPDIR"));
  std::string pattern = parent + "/avm2-XXXXXX";
  if (mkdtemp(pattern.data()) == nullptr) {
    throw CommandError(parent + ": cannot make a temporary folder here: " + std::generic_category().message(errno));
  }
  return {.path = std::filesystem::canonical(pattern)};
}

}  // namespace

TemporaryFolder::TemporaryFolder() : folder_(make_folder) {}

TemporaryFolder::~TemporaryFolder() {
  std::error_code ignored;
  std::filesystem::remove_all(path(), ignored);
}

}  // namespace avm2::shell
