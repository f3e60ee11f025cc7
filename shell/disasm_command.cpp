// avm2 disasm: prints a program in the text form.
#include "abc/text/disassembler.h"
#include "shell/command.h"
#include "shell/files.h"
#include "shell/input.h"
#include "shell/report/register_comments.h"
#include "shell/report/type_comments.h"

namespace avm2::shell {
namespace {

class DisasmCommand final : public Command {
 public:
  void declare(Options& options) override {
    options.text({"FILE", "", "ABC, a SWF, a SWC, the text form or ActionScript source", true}, input_);
    options.text({"-o,--output", "FILE", "Write here instead of to standard output"}, output_);
    options.flag({"--pools", "", "List the constant pools, so that assembling keeps every index and offset"},
                 disassembly_.list_pools);
    options.flag({"--types", "", "Show the stack, scopes and locals that the verifier finds at each instruction"},
                 shows_types_);
    options.flag({"--registers", "", "Show the typed register code beside the instructions that it comes from"},
                 shows_registers_);
    source_.declare(options);
  }

  ExitCode execute() override {
    const abc::Program program = load_program(input_, source_);
    const std::vector<abc::File> files = read_blocks(input_, program);
    if (shows_types_) add_type_comments(program, input_, disassembly_);
    if (shows_registers_) add_register_comments(program, files, input_, disassembly_);
    try {
      write_file(output_, abc::text::disassemble(program, files, disassembly_));
    } catch (const abc::InputError& error) {
      throw CommandError(input_ + ": " + error.what());
    }
    return ExitCode::Success;
  }

 private:
  std::string input_;
  std::string output_ = "-";
  abc::text::DisassemblyOptions disassembly_;
  bool shows_types_ = false;
  bool shows_registers_ = false;
  SourceOptions source_;
};

}  // namespace

std::unique_ptr<Command> make_disasm_command() { return std::make_unique<DisasmCommand>(); }

}  // namespace avm2::shell
