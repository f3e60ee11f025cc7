// Searches for a program that the verifier accepts and the engines disagree on, among generated or mutated ones.
#include <fmt/core.h>

#include <climits>
#include <map>

#include "abc/text/assembler.h"
#include "abc/text/disassembler.h"
#include "shell/files.h"
#include "shell/input.h"
#include "shell/option_parser.h"
#include "shell/output.h"
#include "tests/soundness/grammar.h"
#include "tests/soundness/mutator.h"
#include "tests/soundness/trial.h"

namespace avm2::soundness {
namespace {

using Kind = Finding::Kind;

class Search final : public shell::Command {
 public:
  void declare(shell::Options& options) override {
    options.texts({"PATH", "", "A .grammar file to generate from, or programs and folders to mutate", true}, paths_);
    options.number({"--seed", "N", "The seed of the first program; each further one takes the next (default: 1)"},
                   first_seed_, 0, INT_MAX / 2);
    options.number({"--count", "N", "How many programs to try (default: 100)"}, count_, 1, INT_MAX / 2);
    options.text({"--output", "FOLDER", "Where to write the programs that fail (default: here)"}, folder_);
    options.flag({"--write-only", "", "Write every program, and run none"}, only_writes_);
  }

  shell::ExitCode execute() override {
    if (paths_.size() == 1 && shell::has_extension(paths_[0], ".grammar")) {
      const Grammar grammar = parse_grammar(shell::read_text_file(paths_[0]));
      for (int i = 0; i < count_; ++i) try_generated(grammar, first_seed_ + i);
    } else {
      const std::vector<std::string> originals = shell::expand_folders(paths_);
      for (int i = 0; i < count_; ++i) try_mutant(originals[(first_seed_ + i) % originals.size()], first_seed_ + i);
    }
    if (only_writes_) return shell::ExitCode::Success;
    shell::print(fmt::format("{} agreed, {} rejected, {} inconclusive, {} failed\n", tally_[Kind::Agreed],
                             tally_[Kind::Rejected], tally_[Kind::Inconclusive], tally_[Kind::Fault]));
    return tally_[Kind::Fault] == 0 && tally_[Kind::Agreed] > 0 ? shell::ExitCode::Success : shell::ExitCode::Failure;
  }

 private:
  void try_generated(const Grammar& grammar, int seed) {
    const std::string name = fmt::format("generated_{}", seed);
    const std::string text = derive(grammar, seed);
    if (only_writes_) return save(name, text);
    const Finding finding = try_program(abc::text::assemble(text));
    // The grammar is meant to make valid programs only, so a rejection is a fault too.
    if (finding.kind != Kind::Fault && finding.kind != Kind::Rejected) {
      ++tally_[finding.kind];
      return;
    }
    const std::string small = shrink(grammar, seed, [&](const std::string& candidate) {
      const Finding other = try_program(abc::text::assemble(candidate));
      return other.kind == finding.kind && other.culprit == finding.culprit;
    });
    report(name, small, try_program(abc::text::assemble(small)));
  }

  void try_mutant(const std::string& original, int seed) {
    const abc::Program mutant = mutate(shell::load_program(original), seed);
    const std::string name = fmt::format("mutant_{}", seed);
    const auto text = [&] {
      return fmt::format("// A mutant of {}\n{}", original,
                         abc::text::disassemble(mutant, shell::read_blocks(original, mutant)));
    };
    if (only_writes_) return save(name, text());
    const Finding finding = try_program(mutant);
    if (finding.kind == Kind::Fault) return report(name, text(), finding);
    ++tally_[finding.kind];
  }

  void report(const std::string& name, const std::string& text, const Finding& finding) {
    ++tally_[Kind::Fault];
    save(name, text);
    shell::print(fmt::format("{}/{}.abcs fails in {}:\n{}\n", folder_, name, finding.culprit, finding.details));
    shell::flush_output();
  }

  void save(const std::string& name, const std::string& text) const {
    shell::create_folders(folder_);
    shell::write_file(fmt::format("{}/{}.abcs", folder_, name), text);
  }

  std::vector<std::string> paths_;
  int first_seed_ = 1;
  int count_ = 100;
  std::string folder_ = ".";
  bool only_writes_ = false;
  std::map<Kind, int> tally_;
};

}  // namespace
}  // namespace avm2::soundness

int main(int argc, char** argv) {
  using avm2::shell::ExitCode;
  ExitCode code = ExitCode::Success;
  try {
    avm2::soundness::Search search;
    const avm2::shell::CommandInfo info{"soundness", "Compare the engines on generated or mutated programs"};
    if (parse_options(info, search, {argv + 1, argv + argc})) code = search.execute();
  } catch (const std::runtime_error& error) {
    avm2::shell::report_error(error.what());
    code = ExitCode::Unusable;
  }
  avm2::shell::flush_output();
  return static_cast<int>(code);
}
