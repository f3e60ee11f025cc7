#include "shell/testing/unit/source/selection.h"

#include <algorithm>
#include <map>

#include "shell/os/files.h"
#include "shell/pattern.h"

namespace avm2::shell::unit {
namespace {

using Classes = std::vector<const ClassSummary*>;

// The frameworks before version 4 know tests and suites by their base classes.
bool is_old_framework_class(const ClassSummary& summary) {
  static const Pattern name(R"(^(flexunit\.framework|asunit\.framework|net\.digitalprimates\.fluint\.tests)\.Test)");
  return name.find(summary.name).has_value();
}

struct Role {
  std::set<std::string> tests;  // Inherited ones too.
  bool is_suite = false;
  bool is_old_suite = false;
  bool has_own_runner = false;         // Or, in FlexUnit 1, a suite() method that says what to run.
  bool has_missing_test_base = false;  // The compiler will say so, which is better than skipping the class.
};

Role role_of(const ClassSummary& summary, ClassIndex& index) {
  const Classes lineage = index.lineage(summary);
  const auto old = std::find_if(lineage.begin(), lineage.end(), [](auto* c) { return is_old_framework_class(*c); });
  Role role;
  role.is_old_suite = old != lineage.end() && (*old)->name.ends_with("TestSuite");
  role.is_suite = role.is_old_suite || summary.has_suite_tag || summary.run_with.ends_with(".Suite");
  role.has_missing_test_base = old == lineage.end() && lineage.back()->base.find("Test") != std::string::npos;
  role.has_own_runner =
      old != lineage.end() && (*old)->name == "flexunit.framework.TestCase" && summary.methods.contains("suite");
  for (auto link = lineage.begin(); link != old; ++link) {
    role.tests.insert((*link)->tagged_tests.begin(), (*link)->tagged_tests.end());
    if (old != lineage.end()) role.tests.insert((*link)->named_tests.begin(), (*link)->named_tests.end());
    if (!(*link)->run_with.empty() && !(*link)->run_with.ends_with(".Suite")) role.has_own_runner = true;
  }
  return role;
}

bool looks_abstract(const ClassSummary& summary) {
  static const Pattern name(R"((^|\.)(Abstract|Base)[A-Z]\w*$|Base(Test|Tests|Case|TestCase)?$)");
  return name.find(summary.name).has_value();
}

class Selector {
 public:
  Selector(const std::vector<std::string>& excluded, const std::string& filter, ClassIndex& index)
      : excluded_(excluded), filter_(filter), index_(index) {}

  Selection select(const Classes& found) {
    for (const ClassSummary* summary : found) visit(*summary);
    for (const auto& [name, summary] : candidates_) {
      if (covered_.contains(summary)) continue;
      if (is_mere_base(*summary)) {
        selection_.notes.push_back(name + " runs only as the base of other test classes");
      } else {
        choose(*summary);
      }
    }
    return std::move(selection_);
  }

 private:
  // A suite is taken apart into its classes, unless it does more than list them.
  void visit(const ClassSummary& summary) {
    if (is_excluded(summary) || !visited_.insert(&summary).second) return;
    const Role role = role_of(summary, index_);
    bool stays_whole = role.has_own_runner || summary.has_class_fixture;
    const Classes members = role.is_suite ? members_of(summary, role, stays_whole) : Classes();
    for (const ClassSummary* member : members) {
      listed_.insert(member);
      visit(*member);
    }
    members_[&summary] = members;
    if (role.is_suite && !stays_whole && !members.empty()) return;
    candidates_.emplace(summary.name, &summary);
    for (const ClassSummary* member : members) cover(*member);
  }

  Classes members_of(const ClassSummary& suite, const Role& role, bool& stays_whole) {
    Classes members;
    if (!role.is_old_suite && !suite.base.empty()) stays_whole = true;  // It may inherit a part of its list.
    for (const std::string& name : role.is_old_suite ? suite.words : suite.variable_types) {
      const ClassSummary* member = index_.resolve(suite, name);
      if (member != nullptr && member != &suite && holds_tests(*member, index_)) {
        members.push_back(member);
      } else if (!role.is_old_suite) {
        stays_whole = true;  // The compiler or the framework will know what to make of it.
      }
    }
    return members;
  }

  void cover(const ClassSummary& summary) {
    if (!covered_.insert(&summary).second) return;
    if (is_excluded(summary)) {
      selection_.notes.push_back(summary.name +
                                 " is excluded, but a suite that must stay whole lists it; exclude that too");
    }
    for (const ClassSummary* member : members_[&summary]) cover(*member);
  }

  [[nodiscard]] bool is_excluded(const ClassSummary& summary) const {
    return !summary.path.empty() && is_within_any(summary.path, excluded_);
  }

  // ActionScript has no abstract classes, so go by the class's name, and by what the project's suites list.
  bool is_mere_base(const ClassSummary& base) {
    if (listed_.contains(&base)) return false;
    return std::any_of(candidates_.begin(), candidates_.end(), [&](const auto& candidate) {
      const Classes lineage = index_.lineage(*candidate.second);
      const bool extends_it = std::find(lineage.begin() + 1, lineage.end(), &base) != lineage.end();
      return extends_it && (looks_abstract(base) || listed_.contains(candidate.second));
    });
  }

  [[nodiscard]] bool matches(const std::string& name) const { return name.find(filter_) != std::string::npos; }

  // Another runner makes up its own names for the tests, so its class runs whole if it may hold a wanted one.
  void choose(const ClassSummary& summary) {
    const Role role = role_of(summary, index_);
    ChosenClass chosen{&summary};
    for (const std::string& method : role.tests) {
      const bool may_have_suffix = role.has_own_runner && filter_.find(method) != std::string::npos;
      if (matches(summary.name + '.' + method) || may_have_suffix) chosen.methods.insert(method);
    }
    const bool has_unknown_tests = role.is_suite || (role.has_own_runner && role.tests.empty());
    if (chosen.methods.empty() && !matches(summary.name) && !has_unknown_tests) return;
    if (!role.has_own_runner && !role.is_suite) {
      for (const std::string& method : chosen.methods) selection_.tests.push_back({summary.name, method});
    }
    if (role.has_own_runner || chosen.methods == role.tests) chosen.methods.clear();
    selection_.classes.push_back(std::move(chosen));
  }

  const std::vector<std::string>& excluded_;
  const std::string& filter_;
  ClassIndex& index_;
  std::multimap<std::string, const ClassSummary*> candidates_;  // By name. Two of one name are refused later.
  std::map<const ClassSummary*, Classes> members_;
  std::set<const ClassSummary*> visited_;
  std::set<const ClassSummary*> listed_;   // By some suite.
  std::set<const ClassSummary*> covered_;  // By a suite that stays whole.
  Selection selection_;
};

}  // namespace

bool holds_tests(const ClassSummary& summary, ClassIndex& index) {
  if (summary.name.empty() || is_old_framework_class(summary)) return false;
  const Role role = role_of(summary, index);
  const bool may_have_old_tests = role.has_missing_test_base && !summary.named_tests.empty();
  return !role.tests.empty() || role.is_suite || role.has_own_runner || !summary.run_with.empty() || may_have_old_tests;
}

Selection select_tests(const std::vector<const ClassSummary*>& found, const std::vector<std::string>& excluded,
                       const std::string& filter, ClassIndex& index) {
  return Selector(excluded, filter, index).select(found);
}

}  // namespace avm2::shell::unit
