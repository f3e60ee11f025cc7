#include "shell/commands/command_line.h"

#include <fmt/core.h>

#include <algorithm>
#include <cstdlib>
#include <exception>
#include <new>
#include <system_error>

#include "abc/printable.h"
#include "shell/commands/avmshell_arguments.h"
#include "shell/commands/option_parser.h"
#include "shell/os/output.h"

namespace avm2::shell {
namespace {

constexpr std::string_view kOutOfMemory = "avm2: out of memory\n";

std::string overview() {
  std::string text =
      "A verifier and interpreter for ActionScript 3 bytecode\n"
      "Usage: avm2 COMMAND [OPTIONS] ...\n"
      "       avm2 [AVMSHELL-FLAGS] FILE... [-- ARGS]\n\n"
      "Commands:\n";
  for (const CommandInfo& command : commands()) text += fmt::format("  {:<14}{}\n", command.name, command.summary);
  return text +
         "\nOptions:\n"
         "  -h,--help     Print this help; after a command, print that command's\n"
         "  --version     Print the version\n";
}

const CommandInfo* find_command(std::string_view name) {
  const auto all = commands();
  const auto found = std::find_if(all.begin(), all.end(), [&](const CommandInfo& info) { return info.name == name; });
  return found == all.end() ? nullptr : &*found;
}

ExitCode dispatch(std::vector<std::string> arguments) {
  if (arguments.empty()) {
    print_error(overview());
    return ExitCode::Unusable;
  }
  if (arguments[0] == "--help" || arguments[0] == "-h" || arguments[0] == "--version") {
    print(arguments[0] == "--version" ? "avm2 " AVM2_VERSION "\n" : overview());
    return ExitCode::Success;
  }
  if (find_command(arguments[0]) == nullptr && is_avmshell_call(arguments[0])) {
    if (asks_avmshell_version(arguments)) {
      print(avmshell_version());
      return ExitCode::Success;
    }
    arguments = translate_avmshell_call(arguments);
  }
  const CommandInfo* info = find_command(arguments[0]);
  if (info == nullptr) {
    throw CommandError(fmt::format("{} is neither a command nor a file; see avm2 --help", abc::quoted(arguments[0])));
  }
  const std::unique_ptr<Command> command = info->make();
  arguments.erase(arguments.begin());
  return parse_options(*info, *command, std::move(arguments)) ? command->execute() : ExitCode::Success;
}

std::terminate_handler usual_termination = nullptr;

// Memory may also run out where no exception can pass, as in a destructor.
[[noreturn]] void on_termination() {
  try {
    if (const std::exception_ptr cause = std::current_exception()) std::rethrow_exception(cause);
  } catch (const std::bad_alloc&) {
    print_error(kOutOfMemory);
    std::_Exit(static_cast<int>(ExitCode::Unusable));
  } catch (...) {
    usual_termination();
  }
  std::abort();
}

}  // namespace

ExitCode run_command_line(std::vector<std::string> arguments) {
  usual_termination = std::set_terminate(on_termination);
  try {
    return dispatch(std::move(arguments));
  } catch (const CommandError& error) {
    report_error(error.what());
    return error.code();
  } catch (const std::system_error& error) {
    report_error(abc::printable(error.what()));
    return ExitCode::Unusable;
  } catch (const std::bad_alloc&) {
    print_error(kOutOfMemory);
    return ExitCode::Unusable;
  }
}

}  // namespace avm2::shell
