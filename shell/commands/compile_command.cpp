// avm2 compile: turns each NAME.as into NAME.swf beside it.
#include "abc/writer.h"
#include "shell/command.h"
#include "shell/os/files.h"
#include "shell/os/output.h"
#include "shell/os/parallel.h"
#include "shell/os/terminal.h"
#include "shell/source/mxmlc.h"

namespace avm2::shell {
namespace {

class CompileCommand final : public Command {
 public:
  void declare(Options& options) override {
    options.texts({"FILE", "", "ActionScript files, each a class or a plain script", true}, paths_);
    options.number({"-j,--jobs", "N", "Files to compile at once (default: one per processor)"}, jobs_, 1, kMaxJobs);
    source_.declare(options);
  }

  ExitCode execute() override {
    std::vector<std::string> failures(paths_.size());
    ExitCode code = ExitCode::Success;
    ProgressBar progress(paths_.size());
    const auto report = [&](std::size_t i) {
      if (!failures[i].empty()) {
        progress.clear();
        report_error(failures[i]);
        code = ExitCode::Unusable;
      }
      progress.advance(paths_[i]);
    };
    const auto work = [&](std::size_t i) { failures[i] = compile(paths_[i]); };
    for_each_in_parallel(paths_.size(), jobs_, work, report);
    return code;
  }

 private:
  // Returns the failure, if any, so that one bad file does not stop the others.
  [[nodiscard]] std::string compile(const std::string& path) const {
    if (!has_extension(path, ".as")) return abc::printable(path) + ": the name of a source file must end in .as";
    try {
      blaming(path, [&] {
        write_file(path.substr(0, path.rfind('.')) + ".swf",
                   abc::write_swf(shell::compile(gather_inputs({.name = path}, source_), false)));
      });
      return {};
    } catch (const CommandError& error) {
      return error.what();
    }
  }

  std::vector<std::string> paths_;
  int jobs_ = default_jobs();
  SourceOptions source_;
};

}  // namespace

std::unique_ptr<Command> make_compile_command() { return std::make_unique<CompileCommand>(); }

}  // namespace avm2::shell
