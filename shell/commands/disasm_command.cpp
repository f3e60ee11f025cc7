// avm2 disasm: prints a program in the text form.
#include "abc/text/disassembler.h"
#include "shell/command.h"
#include "shell/input.h"
#include "shell/os/files.h"
#include "shell/report/register_comments.h"
#include "shell/report/type_comments.h"

namespace avm2::shell {
namespace {

class DisasmCommand final : public Command {
 public:
  void declare(Options& options) override {
    options.text({"FILE", "", "ABC, a SWF, a SWC, the text form or ActionScript source", true}, input_);
    options.text({"-o,--output", "FILE", "Write here instead of to standard output"}, output_);
    options.flag({"--types", "", "Show the stack, scopes and locals that the verifier finds at each instruction"},
                 shows_types_);
    options.flag({"--registers", "", "Show the typed register code beside the instructions that it comes from"},
                 shows_registers_);
    source_.declare(options);
  }

  ExitCode execute() override {
    require_other_file(output_, input_);
    blaming(input_, [&] { write_file(output_, disassemble(load_sound_program(input_, source_))); });
    return ExitCode::Success;
  }

 private:
  [[nodiscard]] std::string disassemble(const abc::Program& program) const {
    abc::text::DisassemblyOptions options;
    if (shows_types_) add_type_comments(program, options);
    if (shows_registers_) add_register_comments(program, options);
    return abc::text::disassemble(program, options);
  }

  std::string input_;
  std::string output_ = "-";
  bool shows_types_ = false;
  bool shows_registers_ = false;
  SourceOptions source_;
};

}  // namespace

std::unique_ptr<Command> make_disasm_command() { return std::make_unique<DisasmCommand>(); }

}  // namespace avm2::shell
