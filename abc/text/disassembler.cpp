#include "abc/text/disassembler.h"

#include <fmt/core.h>

#include "abc/limits.h"
#include "abc/printable.h"
#include "abc/text/declaration_printer.h"
#include "abc/text/vocabulary.h"

namespace avm2::abc::text {
namespace {

std::string program_header(const Program& program) {
  std::string text = fmt::format("format {}\n", kFormatVersion);
  if (program.swf_version != kLatestSwfVersion) text += fmt::format("swf_version {}\n", program.swf_version);
  if (!program.document_class.empty()) text += fmt::format("document_class {}\n", quoted(program.document_class));
  return text;
}

std::string block_header(const CodeBlock& block) {
  std::string text = "block";
  if (!block.name.empty()) text += ' ' + quoted(block.name);
  if (block.lazy) text += " lazy";
  if (block.frame != 0) text += fmt::format(" frame {}", block.frame);
  return text;
}

DisassemblyAllowances allowances_for(const Program& program) {
  const std::size_t constants = grown_size_limit(program.abc_bytes(), kMaxSpellingRatio);
  return {
      {constants, fmt::format("the constants in its disassembly pass the limit of {} MiB for a file of its size",
                              constants >> 20)},
      {kMaxDisassemblyBytes, fmt::format("its disassembly passes the limit of {} MiB", kMaxDisassemblyBytes >> 20)}};
}

std::string declarations(const File& file, std::size_t block, const DisassemblyOptions& options,
                         DisassemblyAllowances& allowances) {
  if (!options.list_pools) {
    DeclarationPrinter symbolic(file, Detail::Symbolic, block, options, allowances);
    std::string text = symbolic.print();
    if (!symbolic.depends_on_pools()) return text;
  }
  return DeclarationPrinter(file, Detail::Exact, block, options, allowances).print();
}

}  // namespace

std::string disassemble(const Program& program, const DisassemblyOptions& options) {
  DisassemblyAllowances allowances = allowances_for(program);
  std::string text = program_header(program);
  for (std::size_t i = 0; i < program.blocks.size(); ++i) {
    const std::string header = block_header(program.blocks[i]);
    const std::string contents = declarations(*program.blocks[i].file, i, options, allowances);
    if (program.blocks.size() > 1 || header != "block" || contents.empty()) text += '\n' + header + '\n';
    text.append("\n").append(contents);
  }
  return text;
}

}  // namespace avm2::abc::text
