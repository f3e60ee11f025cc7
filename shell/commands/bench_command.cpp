// avm2 bench: measures programs on the three engines, and on other runtimes.
#include "shell/bench/measurement.h"
#include "shell/bench/reports.h"
#include "shell/command.h"
#include "shell/input.h"
#include "shell/os/files.h"
#include "shell/os/output.h"

namespace avm2::shell {
namespace {

constexpr int kMaxRuns = 10000;

class BenchCommand final : public Command {
 public:
  void declare(Options& options) override {
    options.texts({"FILE", "", "The programs, each measured on its own", true}, paths_);
    options.number({"--runs", "N", "Runs of each program on each engine and peer (default: 5)"}, plan_.runs, 1,
                   kMaxRuns);
    options.texts(
        {"--peer", "NAME=COMMAND", "Another runtime; {stem}.lua in the command takes a twin; may be repeated"}, peers_);
    options.texts(
        {"--run-option", "OPTION", "Pass this to avm2 run, as in --run-option=--max-frames=100; may be repeated"},
        run_options_);
    options.flag({"--ignore-output", "", "Do not require the same output from every run"}, plan_.ignores_output);
    options.text({"--metric", "REGEX", "Take the time that the program prints, from the first group"}, metric_);
    options.text({"--score", "REGEX", "The same for a figure where higher is better"}, score_);
    options.seconds({"--timeout", "SECONDS", "The time limit for each run (default: 600)"}, plan_.timeout);
    options.choice({"--format", "", "The form of the report"}, prints_json_, {{"text", false}, {"json", true}});
    options.text({"--html", "FILE", "Also write the result as a chart"}, html_path_);
    source_.declare(options);
  }

  ExitCode execute() override {
    prepare();
    const std::vector<std::string> programs = usable_programs();
    const std::vector<bench::Table> tables = measure_all(programs);
    if (!tables.empty()) report(tables);
    if (programs.size() < paths_.size()) return ExitCode::Unusable;
    return tables.size() == programs.size() ? ExitCode::Success : ExitCode::Failure;
  }

 private:
  void report(const std::vector<bench::Table>& tables) const {
    if (prints_json_) print(json_report(tables, plan_.runs));
    if (!prints_json_ && tables.size() > 1) print('\n' + text_report(geometric_mean(tables)));
    if (!html_path_.empty()) write_file(html_path_, html_report(tables, plan_.runs));
  }

  void prepare() {
    std::vector<std::string> run_options = source_.as_arguments();
    run_options.insert(run_options.end(), run_options_.begin(), run_options_.end());
    plan_.runners = bench::make_runners(run_options, peers_);
    if (!metric_.empty()) plan_.metric.emplace(metric_);
    if (!score_.empty()) plan_.score.emplace(score_);
    for (const std::string& path : paths_) require_other_file(html_path_, path);
  }

  // A bad file shows before the long wait, and source is compiled into the cache outside any measured run.
  [[nodiscard]] std::vector<std::string> usable_programs() const {
    std::vector<std::string> programs;
    for (const std::string& path : paths_) {
      try {
        if (const std::string problem = problem_of(path); !problem.empty()) throw CommandError(problem);
        load_program(path, source_);
        programs.push_back(path);
      } catch (const CommandError& error) {
        report_error(error.what());
      }
    }
    return programs;
  }

  // A program that fails is left out, and the others go on.
  [[nodiscard]] std::vector<bench::Table> measure_all(const std::vector<std::string>& programs) const {
    std::vector<bench::Table> tables;
    ProgressBar progress(programs.size() * plan_.runners.size() * plan_.runs);
    for (const std::string& path : programs) {
      try {
        tables.push_back(measure(path, plan_, progress));
        progress.clear();
        if (!prints_json_) print((tables.size() > 1 ? "\n" : "") + text_report(tables.back()));
        flush_output();
      } catch (const CommandError& error) {
        if (error.code() != ExitCode::Failure) throw;
        progress.clear();
        report_error(error.what());
      }
    }
    return tables;
  }

  std::vector<std::string> paths_;
  std::vector<std::string> peers_;
  std::vector<std::string> run_options_;
  std::string metric_;
  std::string score_;
  std::string html_path_;
  bool prints_json_ = false;
  SourceOptions source_;
  bench::Plan plan_;
};

}  // namespace

std::unique_ptr<Command> make_bench_command() { return std::make_unique<BenchCommand>(); }

}  // namespace avm2::shell
