// Chooses the classes that a runner must name, so that each test runs once.
#pragma once

#include <set>
#include <string>
#include <vector>

#include "shell/testing/unit/results.h"
#include "shell/testing/unit/source/class_index.h"

namespace avm2::shell::unit {

struct ChosenClass {
  const ClassSummary* summary = nullptr;
  std::set<std::string> methods;  // If not empty, only these run.
};

struct Selection {
  std::vector<ChosenClass> classes;
  std::vector<TestName> tests;     // Those of their tests whose names can be foreseen.
  std::vector<std::string> notes;  // About what is left out.
};

// A test class or a suite.
bool holds_tests(const ClassSummary& summary, ClassIndex& index);

// holds_tests() is true of each of `found`. A test is wanted if "package.Class.method" holds `filter`.
// A class in the `excluded` files and folders is left out of the suites that list it.
Selection select_tests(const std::vector<const ClassSummary*>& found, const std::vector<std::string>& excluded,
                       const std::string& filter, ClassIndex& index);

}  // namespace avm2::shell::unit
