// Verifies one input file, and holds what the reports on it are made from.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "verifier/explain/findings.h"
#include "verifier/program/survey.h"

namespace avm2::shell {

struct InspectionOptions {
  verifier::DomainOptions domain{.assume = verifier::Assume::FlashClasses};
  std::vector<std::shared_ptr<const abc::Program>> libraries;
  verifier::WarningLevel warnings = verifier::WarningLevel::LikelyBugs;
  std::string method;                 // If not empty, only the methods of this name are reported.
  std::optional<std::string> frames;  // Confirm these instead of verifying.
};

class Inspection {
 public:
  // A method, or a block that will not load.
  struct Item {
    std::size_t block = 0;
    const verifier::Method* method = nullptr;
    std::vector<verifier::Explanation> findings;

    [[nodiscard]] bool has(verifier::Explanation::Kind kind) const {
      return !findings.empty() && findings.front().kind == kind;
    }
  };

  struct Counts {
    std::size_t unloadable_blocks = 0;
    std::size_t verified = 0;
    std::size_t rejected = 0;
    std::size_t unreached = 0;
    std::size_t warnings = 0;
  };

  // Throws abc::InputError, verifier::FramesError, and CommandError for a library that will not load.
  Inspection(const abc::Program& program, const InspectionOptions& options);

  [[nodiscard]] const std::string& path() const { return path_; }
  [[nodiscard]] const std::vector<const verifier::Module*>& modules() const { return survey_.loaded().modules; }
  [[nodiscard]] const std::vector<Item>& items() const { return items_; }
  [[nodiscard]] const Counts& counts() const { return counts_; }
  [[nodiscard]] const std::vector<verifier::Assumption>& assumptions() const { return assumptions_; }

  // For the text of one report.
  [[nodiscard]] abc::Allowance report_allowance() const;

  // For example "12 methods verified, 1 rejected, 3 assumptions".
  [[nodiscard]] std::string summary() const;

 private:
  void verify(const InspectionOptions& options);
  void confirm_frames(const std::string& frames);

  std::string path_;
  std::size_t abc_bytes_ = 0;
  verifier::Survey survey_;
  bool confirms_frames_;
  std::vector<Item> items_;
  Counts counts_;
  std::vector<verifier::Assumption> assumptions_;
};

}  // namespace avm2::shell
