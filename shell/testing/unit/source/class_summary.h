// What must be known of a class to tell whether it holds tests.
#pragma once

#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "abc/file.h"

namespace avm2::shell::unit {

struct ClassSummary {
  std::string package;
  std::string name;                  // With the package. Empty if the file holds no class.
  std::string path;                  // Of its source; empty for a library's class.
  std::string base;                  // As written, like all the names below.
  std::vector<std::string> imports;  // Such as "a.B" and "a.*".

  bool has_suite_tag = false;
  std::string run_with;  // The argument of [RunWith].
  bool has_class_fixture = false;
  std::set<std::string> methods;
  std::set<std::string> tagged_tests;  // Methods with [Test] or [Theory].
  std::set<std::string> named_tests;   // Public methods whose names start with "test".
  std::set<std::string> variable_types;
  std::set<std::string> words;

  void add_method(const std::string& method, const std::set<std::string>& tags, bool is_public_instance_method);
};

// Of the file's first class. It skips comments and strings, but does not parse.
ClassSummary summary_of_source(std::string_view text);

ClassSummary summary_of_compiled(const abc::File& file, const abc::Class& info);

}  // namespace avm2::shell::unit
