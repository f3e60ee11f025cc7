#include "shell/source/mxmlc.h"

#include <fmt/core.h>

#include "shell/command.h"
#include "shell/os/files.h"
#include "shell/os/process.h"
#include "shell/source/problems.h"
#include "shell/source/stage.h"
#include "shell/source/tidy.h"

namespace avm2::shell {
namespace {

constexpr double kTimeLimitSeconds = 600;
constexpr const char* kHowToInstall =
    "\nInstall Java and Apache Royale (npm install -g @apache-royale/royale-js), "
    "or name its mxmlc with --compiler or AVM2_MXMLC.";

void require_no_flaw_in(std::string_view text, const Inputs& inputs) {
  for (const auto& [mark, problem] : inputs.flaws) {
    if (text.find(mark) != std::string_view::npos) throw CommandError(problem);
  }
}

void run_compiler(const Inputs& inputs, const Stage& stage) {
  const std::string& name = inputs.files.at(inputs.main_source).name;
  const Settings& settings = inputs.settings;
  std::vector<std::string> command{settings.compiler, "-load-config=" + stage.configuration(), "-targets=SWF"};
  command.insert(command.end(), settings.arguments.begin(), settings.arguments.end());
  if (!settings.arguments.empty()) command.emplace_back("--");  // The last of them might take the file for a value.
  command.push_back(stage.path_of(inputs.main_class));
  // Java reads file names by the locale. The other settings suit a short run.
  const std::vector<std::string> environment{
      "LC_ALL=C.UTF-8", "SETUP_SH_VMARGS=-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Djava.awt.headless=true"};
  ProcessResult result;
  try {
    result = run_process(command, kTimeLimitSeconds, environment);
  } catch (const CommandError& error) {
    throw CommandError(fmt::format("{}: needs a compiler: {}", name, error.what()), kHowToInstall);
  }
  if (result.succeeded() && is_file(stage.output())) return;
  require_no_flaw_in(result.errors, inputs);
  const std::string problems = tidy_problems(stage.with_true_paths(result.errors));
  if (problems.find("rror") != std::string::npos) throw CommandError(name + ": does not compile", problems);
  throw CommandError(
      fmt::format("{}: the compiler {} {} and wrote nothing", name, settings.compiler, result.describe_ending()),
      problems + kHowToInstall);
}

}  // namespace

abc::Program compile(const Inputs& inputs, bool with_debug_information) {
  const Stage stage(inputs, with_debug_information);
  run_compiler(inputs, stage);
  abc::Program program = load_sound_program(stage.output());
  for (const abc::CodeBlock& block : program.blocks) {
    for (const std::string& text : block.file->strings) require_no_flaw_in(text, inputs);
  }
  return tidied(std::move(program), inputs, stage);
}

}  // namespace avm2::shell
