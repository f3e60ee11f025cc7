// avm2 run: loads files into one domain and runs them.
#include <fmt/core.h>

#include <chrono>

#include "builtins/library.h"
#include "builtins/player/event_loop.h"
#include "builtins/player/player.h"
#include "interp/coverage.h"
#include "interp/engine.h"
#include "shell/command.h"
#include "shell/commands/avmshell_api.h"
#include "shell/commands/avmshell_manners.h"
#include "shell/commands/eager.h"
#include "shell/coverage/coverage_file.h"
#include "shell/input.h"
#include "shell/os/output.h"
#include "shell/os/standard_input.h"
#include "shell/os/terminal.h"
#include "shell/os/time_limit.h"
#include "shell/report/profile_text.h"
#include "shell/report/statistics_text.h"
#include "shell/report/uncaught.h"
#include "shell/testing/unit/watch.h"
#include "verifier/explain/trace.h"
#include "vm/runtime.h"

namespace avm2::shell {
namespace {

using interp::EngineKind;

class RunCommand final : public Command {
 public:
  void declare(Options& options) override;
  ExitCode execute() override;

 private:
  void read_programs();
  void start_coverage();
  ExitCode finish_coverage(ExitCode code);
  ExitCode run_on(interp::Engine& engine);
  ExitCode verify_and_run_on(interp::Engine& engine);
  ExitCode play_programs();
  ExitCode play_and_report();
  ExitCode play_within_time(vm::Runtime& runtime);
  ExitCode report_lack_of_memory(const std::string& stack);
  [[nodiscard]] vm::RuntimeOptions runtime_options() const;

  std::vector<std::string> paths_;
  std::vector<std::string> arguments_;
  SourceOptions source_;
  interp::EngineOptions engine_;
  verifier::DomainOptions domain_;
  std::string allowed_directory_;
  std::string unit_log_;
  int swf_version_ = 0;
  int max_frames_ = 0;
  double timeout_ = 0;
  std::uint64_t max_heap_ = 0;
  int collect_every_ = 0;
  int profile_rows_ = 15;
  bool is_eager_ = false;
  bool traces_ = false;
  bool prints_statistics_ = false;
  CoverageFile coverage_file_;
  AvmshellManners avmshell_;

  std::vector<std::shared_ptr<const abc::Program>> programs_;
  std::unique_ptr<unit::Watch> watch_;
  interp::Coverage coverage_;
};

void RunCommand::declare(Options& options) {
  options.choice({"--engine", "", "What the interpreter takes from the verifier: types, only the shape, or nothing"},
                 engine_.kind,
                 {{"typed", EngineKind::Typed}, {"untyped", EngineKind::Untyped}, {"checked", EngineKind::Checked}});
  options.choice({"--rules", "", "The verifier's rule set"}, domain_.rules,
                 {{"flash", verifier::RuleSet::Flash}, {"2008", verifier::RuleSet::Notes2008}});
  options.choice({"--verify", "", "Verify each method at its first call, or all before any runs"}, is_eager_,
                 {{"lazy", false}, {"eager", true}});
  options.flag({"--trace-verify", "", "Print each method's frames as it is verified"}, traces_);
  options.flag({"--stats", "", "Print what was verified and optimised, and the checks dropped and kept"},
               prints_statistics_);
  options.flag({"--profile", "", "Print the hottest methods, the checks that remain, and what was optimised"},
               engine_.profiles);
  options.number({"--profile-rows", "N", "The most rows in each table of the profile (default: 15)"}, profile_rows_, 1,
                 1 << 30);
  coverage_file_.declare(options);
  coverage_file_.declare_for_child(options);
  options.flag({"--audit", "", "Hold each value against what the verifier proved about it"}, engine_.audits);
  options.number({"--optimize-after", "N", "Optimise after so many calls or turns of a loop (default: 500)"},
                 engine_.optimize_after, 0, 1 << 30);
  options.number({"--swf-version", "N", "Behave as Flash does for this SWF version, whatever the files say"},
                 swf_version_, 9, 255);
  options.text({"--allow-dir", "FOLDER", "Let the program use the files below this folder"}, allowed_directory_);
  options.number({"--max-frames", "N", "End the program, as a success, after this many frames; skip all waiting"},
                 max_frames_, 1, 1 << 30);
  options.seconds({"--timeout", "SECONDS", "End the program after this time"}, timeout_);
  options.byte_size({"--max-heap", "SIZE", "End the program if its objects need more than this, such as 512M"},
                    max_heap_);
  options.number({"--collect-every", "N", "Collect garbage at every Nth allocation, to test the runtime"},
                 collect_every_, 1, 1 << 30);
  options.text({"--unit-log", "FILE", "For avm2 test --unit: watch the program's tests, and log them here"}, unit_log_);
  source_.declare(options);
  avmshell_.declare(options);
  declare_api_version(options, domain_);
  options.texts({"FILE", "", "ABC, a SWF, a SWC, the text form or ActionScript source", true}, paths_);
  options.program_arguments(arguments_);
}

// All files are read before any runs, so that a missing one is noticed before there is output.
void RunCommand::read_programs() {
  if (!unit_log_.empty()) watch_ = std::make_unique<unit::Watch>(unit_log_);
  if (swf_version_ != 0) source_.compiler_options.push_back(fmt::format("-swf-version={}", swf_version_));
  for (std::size_t i = 0; i < paths_.size(); ++i) {
    abc::Program program = load_sound_program(paths_[i], source_.among(paths_, i));
    if (swf_version_ != 0) program.swf_version = swf_version_;
    if (watch_) watch_->prepare(program);
    programs_.push_back(std::make_shared<const abc::Program>(std::move(program)));
  }
}

void RunCommand::start_coverage() {
  coverage_file_.prepare(paths_);
  for (const auto& program : programs_) {
    for (const abc::CodeBlock& block : program->blocks) coverage_.include(block.file);
  }
  engine_.coverage = &coverage_;
}

ExitCode RunCommand::finish_coverage(ExitCode code) {
  coverage_file_.add(coverage_);
  return coverage_file_.finish(code, source_, print_error);
}

vm::RuntimeOptions RunCommand::runtime_options() const {
  return {.host = {print, read_line, arguments_, allowed_directory_},
          .heap = {max_heap_, static_cast<std::uint32_t>(collect_every_), true},
          .domain = domain_};
}

ExitCode RunCommand::play_programs() {
  try {
    for (const auto& program : programs_) {
      builtins::play(program, program == programs_.back() ? builtins::Role::Main : builtins::Role::Library);
    }
    builtins::run_event_loop(max_frames_);
    return ExitCode::Success;
  } catch (const vm::Exit& exit) {
    if (exit.status == 0) builtins::throw_postponed();  // A listener's error must not pass for a success.
    return static_cast<ExitCode>(exit.status);
  }
}

ExitCode RunCommand::play_and_report() {
  try {
    return play_programs();
  } catch (const vm::Thrown& thrown) {
    if (avmshell_.apply()) return AvmshellManners::report_uncaught(thrown.value);
    print_error(describe_uncaught(thrown.value));
    return ExitCode::Failure;
  }
}

ExitCode RunCommand::play_within_time(vm::Runtime& runtime) {
  try {
    const TimeLimited limited(runtime);
    return play_and_report();
  } catch (const vm::Interrupted& interrupted) {
    report_time_limit(*interrupted.stack);
    return ExitCode::Failure;
  }
}

ExitCode RunCommand::report_lack_of_memory(const std::string& stack) {
  if (avmshell_.apply()) return AvmshellManners::report_lack_of_memory();
  report_error(abc::printable(paths_.back()) +
               (max_heap_ != 0 ? ": stopped at the heap limit set by --max-heap" : ": out of memory") + stack);
  return ExitCode::Failure;
}

ExitCode RunCommand::run_on(interp::Engine& engine) {
  try {
    vm::Runtime runtime(builtins::library(), engine, runtime_options());
    if (watch_) watch_->attach();
    const ExitCode code = play_within_time(runtime);
    avmshell_.report_memory();
    if (coverage_file_.is_wanted()) coverage_.include(runtime.domain);
    if (engine_.profiles) print_error(describe(interp::take_profile(engine), profile_rows_));
    return code;
  } catch (const vm::Exit& exit) {  // From the toString of an uncaught exception.
    return static_cast<ExitCode>(exit.status);
  } catch (const interp::AuditFailure& failure) {
    report_error(abc::printable(paths_.back() + ": the audit failed " + failure.what()));
    return ExitCode::Failure;
  } catch (const vm::OutOfMemory& lack) {
    return report_lack_of_memory(lack.stack != nullptr ? *lack.stack : "");
  } catch (const std::bad_alloc&) {
    return report_lack_of_memory("");
  }
}

ExitCode RunCommand::verify_and_run_on(interp::Engine& engine) {
  const auto start = std::chrono::steady_clock::now();
  const EagerResult eager = verify_eagerly(programs_, domain_, traces_);
  engine.statistics.seconds_verifying = std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
  if (!eager.is_accepted && avmshell_.apply()) AvmshellManners::report_rejection(eager.first_rejection);
  const ExitCode code = eager.is_accepted ? run_on(engine) : ExitCode::Failure;
  engine.statistics.methods_verified = eager.verified;
  return code;
}

ExitCode RunCommand::execute() {
  if (engine_.kind == EngineKind::Checked && (engine_.profiles || engine_.audits)) {
    throw CommandError("--profile and --audit need verified code, which the checked engine does not have");
  }
  try {
    read_programs();
  } catch (const CorruptBlock& error) {
    if (avmshell_.apply()) return AvmshellManners::report_rejection(error.what());
    print_error(error.what() + std::string("\n"));  // Like any other VerifyError that nothing catches.
    return error.code();
  }
  if (coverage_file_.is_wanted()) start_coverage();
  if (timeout_ > 0) start_time_limit(timeout_, paths_.back());
  if (traces_ && !is_eager_) {
    engine_.before_verifying = [](const verifier::Method& method) { print(verifier::trace(method)); };
  }
  const std::unique_ptr<interp::Engine> engine = interp::make_engine(engine_);
  const ExitCode code = is_eager_ ? verify_and_run_on(*engine) : run_on(*engine);
  if (prints_statistics_) print_error(describe(engine->statistics, programs_));
  return coverage_file_.is_wanted() ? finish_coverage(code) : code;
}

}  // namespace

std::unique_ptr<Command> make_run_command() { return std::make_unique<RunCommand>(); }

}  // namespace avm2::shell
