// Copies programs by way of the text form, in which renaming is simple.
#include "tests/bench/verifier/large_file.h"

#include <regex>

#include "abc/text/assembler.h"
#include "abc/text/disassembler.h"
#include "tests/tools/reference.h"

namespace avm2::bench {
namespace {

// A listing, cut at each place where its copies must differ.
class Template {
 public:
  explicit Template(const std::string& path) {
    const abc::Program program = abc::read_program(tools::read_file(path));
    const abc::File file = abc::read_abc(program.blocks.at(0).bytes);
    methods_ = file.methods.size();
    std::string text = abc::text::disassemble(program);
    text.erase(0, text.find('\n', text.find("\nblock") + 1));
    text = std::regex_replace(text, std::regex(R"(((class|interface) \S+) #\d+)"), "$1");

    std::string varying = R"(#\d+|%\d+)";
    for (const abc::Class& each : file.classes) varying += "|\\b" + file.strings[file.names[each.name].local] + "\\b";
    const std::regex pattern(varying);
    parts_.assign(std::sregex_token_iterator(text.begin(), text.end(), pattern, {-1, 0}), {});
  }

  void append_copy(std::string& text, std::size_t& methods) const {
    for (std::size_t i = 0; i < parts_.size(); ++i) {
      if (i % 2 == 0) {
        text += parts_[i];
      } else if (parts_[i].front() == '#') {
        text += "#" + std::to_string(methods + std::stoul(parts_[i].substr(1)));
      } else {
        text += parts_[i] + "_" + std::to_string(methods);
      }
    }
    methods += methods_;
  }

 private:
  std::vector<std::string> parts_;  // Fixed text and varying words, by turns.
  std::size_t methods_ = 0;
};

}  // namespace

std::vector<std::uint8_t> make_large_file(std::span<const std::string> paths, int copies) {
  const std::vector<Template> templates(paths.begin(), paths.end());
  std::string text;
  std::size_t methods = 0;
  for (int copy = 0; copy < copies; ++copy) {
    for (const Template& each : templates) each.append_copy(text, methods);
  }
  return std::move(abc::text::assemble(text).blocks.front().bytes);
}

}  // namespace avm2::bench
