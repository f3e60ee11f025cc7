// Finds a project's classes by name, in its source folders and its libraries.
#pragma once

#include <filesystem>
#include <map>
#include <set>
#include <string>
#include <vector>

#include "shell/source/libraries.h"
#include "shell/testing/unit/source/class_summary.h"

namespace avm2::shell::unit {

// All of these may throw CommandError.
class ClassIndex {
 public:
  explicit ClassIndex(const Settings& settings);

  // Reads a file. If it holds a class, the folder in which its package starts joins the source path.
  const ClassSummary& add_file(const std::string& path);
  [[nodiscard]] const std::vector<std::string>& source_path() const { return source_path_; }

  // Takes "package.Name". Null if there is no such class.
  const ClassSummary* find(const std::string& name);
  // The same for a name as `user` writes it.
  const ClassSummary* resolve(const ClassSummary& user, const std::string& name);
  // The class and then its bases, as far as they are found.
  std::vector<const ClassSummary*> lineage(const ClassSummary& summary);

 private:
  std::string text_with_includes(const std::filesystem::path& path, std::set<std::filesystem::path>& included) const;
  const ClassSummary& read_source(const std::string& path);
  void read_library(Library& library);

  std::string encoding_;
  std::vector<std::string> source_path_;
  std::vector<Library> libraries_;
  std::map<std::string, ClassSummary> files_;
  std::map<std::string, ClassSummary> compiled_;
};

// "a.b.C" as "a/b/C.as".
std::string file_of_class(std::string name);

}  // namespace avm2::shell::unit
