// All that the compiler may read for one program. It gets copies of these and sees nothing else, so the cache can know
// what a program depends on, and every source passes the same check of its encoding.
#pragma once

#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "shell/input.h"
#include "shell/source/libraries.h"
#include "shell/source/settings.h"

namespace avm2::shell {

// It ends the name of a source that we supply, so that its lines do not pass for those of a file of the project.
inline constexpr const char* kSuppliedSuffix = " (supplied)";

// A class or a plain script.
struct MainSource {
  std::string name;                 // Its path, unless it has a text.
  std::optional<std::string> text;  // For one that is in no file.
};

struct InputFile {
  std::string name;  // For messages and debug information: its true path.
  std::string contents;
};

// A source is not UTF-8, or cannot be read. Its copy has a mark for each fault, and the compiler then shows whether one
// matters: a mark in a comment, or in a class that is never used, reaches neither the program nor a message.
struct Flaw {
  std::string mark;
  std::string problem;
};

// A place is a path from the folder that the copies go to.
struct Inputs {
  std::string main_name;
  Settings settings;
  std::vector<Library> libraries;
  std::map<std::string, InputFile> files;  // By place. One that a source names by an absolute path stays there.
  std::vector<std::string> roots;          // The places of the source path.
  std::string main_class;                  // The place of its file.
  std::set<std::string> metadata;
  std::vector<Flaw> flaws;

  // These serve only to explain a failure.
  std::map<std::string, std::string> folders;         // The true path of each root and of what is above it, by place.
  std::multimap<std::string, std::string> misplaced;  // A note on each class that was left out, by its name.
};

// Throws CommandError, and abc::InputError for a main file that is not text.
Inputs gather_inputs(const MainSource& main, const SourceOptions& options);

}  // namespace avm2::shell
