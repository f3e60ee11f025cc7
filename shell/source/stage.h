// A temporary copy of a source file, laid out as mxmlc demands: a main class in a file and a folder of the right names.
#pragma once

#include <string>
#include <vector>

#include "shell/os/temporary_folder.h"
#include "shell/source/outline.h"

namespace avm2::shell {

class Stage {
 public:
  // `folders` are the user's additions to the source path. Throws CommandError.
  Stage(const std::string& path, const std::vector<std::string>& folders);

  [[nodiscard]] std::string path_of(const std::string& name) const { return folder_.path() + '/' + name; }
  [[nodiscard]] const std::string& main_file() const { return main_file_; }

  [[nodiscard]] const Outline& outline() const { return outline_; }

  // Where the compiler finds the copy, whatever lies around the original, and the user's folders.
  [[nodiscard]] const std::vector<std::string>& source_path() const { return source_path_; }

  // Replaces the copy's path with `name`, in a message or in debug information.
  [[nodiscard]] std::string with_name(std::string text, const std::string& name) const;

 private:
  void write_copy(const std::string& text);
  void add_surroundings(const std::string& path);

  Outline outline_;
  TemporaryFolder folder_;
  std::string copy_;
  std::string main_file_;
  std::vector<std::string> source_path_;
};

}  // namespace avm2::shell
