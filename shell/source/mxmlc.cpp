#include "shell/source/mxmlc.h"

#include <fmt/core.h>

#include <algorithm>
#include <functional>

#include "shell/command.h"
#include "shell/os/files.h"
#include "shell/os/process.h"
#include "shell/source/mentions.h"
#include "shell/source/problems.h"
#include "shell/source/resource_bundles.h"
#include "shell/source/stage.h"
#include "shell/source/tidy.h"
#include "verifier/link/api.h"

namespace avm2::shell {
namespace {

constexpr double kTimeLimitSeconds = 600;
constexpr const char* kHowToInstall =
    "\nInstall Java and Apache Royale (npm install -g @apache-royale/royale-js), "
    "or name its mxmlc with --compiler or AVM2_MXMLC.";
constexpr const char* kHowToSeeAllOfFlash =
    "\nIf that is a part of Flash which avm2 lacks, give a playerglobal.swc with --library-path.";

void require_no_flaw_in(std::string_view text, const Inputs& inputs) {
  for (const auto& [mark, problem] : inputs.flaws) {
    if (text.find(mark) != std::string_view::npos) throw CommandError(problem);
  }
}

// mxmlc says of a member that it cannot find: "... through a reference with static type NAME."
bool misses_member_of_flash(const std::string& problems) {
  const std::span<const verifier::ApiRow> rows = verifier::api_rows();
  return std::any_of(rows.begin(), rows.end(), [&](const verifier::ApiRow& row) {
    const std::string_view name = row.name();
    return name.starts_with("flash.") &&
           problems.find(fmt::format("static type {}.", name.substr(name.rfind('.') + 1))) != std::string::npos;
  });
}

std::string notes_on(const std::string& problems, const Inputs& inputs) {
  std::string notes;
  const std::set<std::string> words = mentions_in(problems).words;
  for (const auto& [name, note] : inputs.misplaced) {
    if (words.contains(name)) notes += '\n' + abc::printable(note);
  }
  const bool has_player =
      std::any_of(inputs.libraries.begin(), inputs.libraries.end(), std::mem_fn(&Library::is_player));
  if (!has_player && misses_member_of_flash(problems)) notes += kHowToSeeAllOfFlash;
  return notes;
}

void run_compiler(const Inputs& inputs, const Stage& stage) {
  const std::string& name = inputs.main_name;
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
  if (problems.find("rror") != std::string::npos)
    throw CommandError(name + ": does not compile", problems + notes_on(problems, inputs));
  throw CommandError(
      fmt::format("{}: the compiler {} {} and wrote nothing", name, settings.compiler, result.describe_ending()),
      problems + kHowToInstall);
}

abc::Program compile_once(const Inputs& inputs, bool with_debug_information) {
  const Stage stage(inputs, with_debug_information);
  run_compiler(inputs, stage);
  abc::Program program = load_sound_program(stage.output());
  for (const abc::CodeBlock& block : program.blocks) {
    for (const std::string& text : block.file->strings) require_no_flaw_in(text, inputs);
  }
  return tidied(std::move(program), inputs, stage);
}

}  // namespace

abc::Program compile(const Inputs& inputs, bool with_debug_information) {
  abc::Program program = compile_once(inputs, with_debug_information);
  if (const std::optional<Inputs> extended = with_resource_bundles(inputs, program)) {
    program = compile_once(*extended, with_debug_information);
  }
  return program;
}

}  // namespace avm2::shell
