// avm2 declarations: writes the library's declarations, for any compiler to compile against.
#include "shell/command.h"
#include "shell/os/files.h"
#include "shell/source/declarations.h"

namespace avm2::shell {
namespace {

class DeclarationsCommand final : public Command {
 public:
  void declare(Options& options) override { options.text({"-o,--output", "FILE", "The SWC to write", true}, output_); }

  ExitCode execute() override {
    write_file(output_, declarations_swc());
    return ExitCode::Success;
  }

 private:
  std::string output_;
};

}  // namespace

std::unique_ptr<Command> make_declarations_command() { return std::make_unique<DeclarationsCommand>(); }

}  // namespace avm2::shell
