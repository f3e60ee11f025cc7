// A temporary copy of a source file, laid out as mxmlc demands: a main class in a file and a folder of the right names.
#pragma once

#include <string>
#include <vector>

#include "shell/source/outline.h"
#include "shell/temporary_folder.h"

namespace avm2::shell {

class Stage {
 public:
  // Throws CommandError.
  explicit Stage(const std::string& path);

  [[nodiscard]] std::string path_of(const std::string& name) const { return folder_.path() + '/' + name; }
  [[nodiscard]] const std::string& main_file() const { return main_file_; }

  [[nodiscard]] const Outline& outline() const { return outline_; }

  // Where the compiler finds the copy, and whatever lies around the original.
  [[nodiscard]] const std::vector<std::string>& source_path() const { return source_path_; }

  // Replaces the copy's name with the original's, in a message or in debug information.
  [[nodiscard]] std::string with_original_name(std::string text) const;

 private:
  void write_copy(const std::string& text);
  void add_surroundings();

  std::string original_;
  Outline outline_;
  TemporaryFolder folder_;
  std::string copy_;
  std::string main_file_;
  std::vector<std::string> source_path_;
};

// The text of a source file in UTF-8, with LF line ends. Throws CommandError.
std::string read_source(const std::string& path);

}  // namespace avm2::shell
