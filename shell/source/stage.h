// A temporary folder that holds the copies of a program's inputs, and the compiler's configuration.
#pragma once

#include <map>
#include <string>

#include "shell/os/temporary_folder.h"
#include "shell/source/inputs.h"

namespace avm2::shell {

class Stage {
 public:
  // Throws CommandError.
  Stage(const Inputs& inputs, bool with_debug_information);

  [[nodiscard]] std::string path_of(const std::string& place) const { return folder_.path() + '/' + place; }
  [[nodiscard]] std::string configuration() const { return path_of("config.xml"); }
  [[nodiscard]] std::string output() const { return path_of("program.swf"); }

  // Replaces the path of each copy with that of its original, in a message or in debug information.
  [[nodiscard]] std::string with_true_paths(std::string text) const;

 private:
  TemporaryFolder folder_;
  std::map<std::string, std::string> names_;  // By the path of the copy.
};

}  // namespace avm2::shell
