#include "shell/bench/measurement.h"

#include <fmt/core.h>

#include <algorithm>

#include "shell/command.h"
#include "shell/os/process.h"
#include "shell/testing/diff.h"

namespace avm2::shell::bench {
namespace {

constexpr double kClockResolution = 1e-6;
constexpr std::size_t kErrorLinesShown = 5;

// Reads a line of `avm2 run --stats`.
double reported_seconds(const std::string& activity, const std::string& statistics) {
  const auto match = FigurePattern("^time " + activity + ": (\\S+) ms$").find(statistics);
  return match ? match->figure / 1000 : 0;
}

std::string indented(std::string_view line) { return "\n  " + std::string(line); }

class Measurement {
 public:
  Measurement(const std::string& program, const Plan& plan) : program_(program), plan_(plan) {}

  Table run(ProgressBar& progress) {
    const std::size_t count = plan_.runners.size();
    std::vector<std::vector<Sample>> samples(count);
    for (int round = 0; round < plan_.runs; ++round) {
      for (std::size_t turn = 0; turn < count; ++turn) {
        // Each round starts one runner later, so that none always has the same place.
        const std::size_t index = (round + turn) % count;
        const Runner& runner = plan_.runners[index];
        progress.advance(program_ + " on " + runner.name);
        if (const auto command = runner.command_for(program_)) samples[index].push_back(sample(runner, *command));
      }
    }
    return tabulate(program_, *measure_, plan_.runners, samples);
  }

 private:
  Sample sample(const Runner& runner, const std::vector<std::string>& command) {
    ProcessResult run = run_process(command, plan_.timeout);
    if (!run.succeeded()) fail(runner, run.describe_ending(), first_errors(run));
    Sample sample{.figure = take_figure(runner, run), .peak_bytes = static_cast<double>(run.peak_bytes)};
    if (runner.is_engine) {
      sample.seconds_verifying = reported_seconds("verifying", run.errors);
      sample.seconds_translating = reported_seconds("translating", run.errors);
    }
    if (!plan_.ignores_output) compare_output(runner, run.output);
    return sample;
  }

  static std::string first_errors(const ProcessResult& run) {
    const std::string_view errors = std::string_view(run.errors).substr(0, run.errors.rfind("methods loaded: "));
    // Some runtimes, avmshell among them, end their output with the error.
    std::vector<std::string_view> lines = split_lines(errors.empty() ? run.output : errors);
    const auto hidden = static_cast<std::ptrdiff_t>(lines.size() - std::min(lines.size(), kErrorLinesShown));
    const auto first_hidden = errors.empty() ? lines.begin() : lines.end() - hidden;
    lines.erase(first_hidden, first_hidden + hidden);
    std::string text;
    for (const std::string_view line : lines) text += indented(line);
    return text;
  }

  [[nodiscard]] Measure choose_measure(const std::string& output) const {
    if (!plan_.metric && !plan_.score) return Measure::Seconds;
    return !plan_.metric || (plan_.score && plan_.score->find(output)) ? Measure::Score : Measure::Metric;
  }

  // A figure that the program printed leaves the output, which can then be compared.
  double take_figure(const Runner& runner, ProcessResult& run) {
    if (!measure_) measure_ = choose_measure(run.output);
    if (measure_ == Measure::Seconds) return std::max(run.cpu_seconds, kClockResolution);
    const auto match = (measure_ == Measure::Score ? plan_.score : plan_.metric)->find(run.output);
    if (!match) fail(runner, "printed no figure that fits the pattern, whose first group must be a number");
    if (match->figure <= 0) fail(runner, fmt::format("printed the figure {}, which gives no ratio", match->figure));
    run.output.erase(match->start, match->length);
    return match->figure;
  }

  void compare_output(const Runner& runner, const std::string& output) {
    if (!first_output_) first_output_ = output;
    std::string differences;
    for (const std::string& line : diff_lines(split_lines(*first_output_), split_lines(output))) {
      differences += indented(line);
    }
    if (differences.empty()) return;
    fail(runner, "printed something else than checked did at first; if that is expected, pass --ignore-output",
         differences);
  }

  [[noreturn]] void fail(const Runner& runner, const std::string& what, const std::string& details = {}) const {
    throw CommandError(fmt::format("{}: {} {}", program_, runner.name, what), details, ExitCode::Failure);
  }

  const std::string& program_;
  const Plan& plan_;
  std::optional<Measure> measure_;
  std::optional<std::string> first_output_;
};

}  // namespace

Table measure(const std::string& program, const Plan& plan, ProgressBar& progress) {
  return Measurement(program, plan).run(progress);
}

}  // namespace avm2::shell::bench
