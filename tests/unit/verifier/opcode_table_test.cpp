// Keeps the table at the end of docs/verifier.md in step with the opcode table. AVM2_UPDATE=1 rewrites it.
#include <doctest/doctest.h>
#include <fmt/core.h>

#include <cstdlib>
#include <fstream>
#include <string>

namespace {

constexpr const char* kPath = "docs/verifier.md";
constexpr std::string_view kHeading = "| Byte | Instruction | Operands | Pops | Pushes | Throws | Rule |\n";

std::string opcode_table() {
  std::string table = std::string(kHeading) + "| --- | --- | --- | --- | --- | --- | --- |\n";
  const auto add = [&](int byte, const char* mnemonic, std::string_view operands, const char* family, int pops,
                       int pushes, bool throws) {
    table += fmt::format("| {:02x} | `{}` | {} | {} | {} | {} | {} |\n", byte, mnemonic,
                         operands == "None" ? "" : operands, pops, pushes, throws ? "yes" : "", family);
  };
#define OPCODE(byte, name, mnemonic, operands, family, pops, pushes, throws) \
  add(byte, mnemonic, #operands, #family, pops, pushes, throws);
#include "abc/opcodes.def"
#undef OPCODE
  return table;
}

TEST_CASE("the manual's table of instructions is current") {
  std::ifstream in(kPath);
  std::string page(std::istreambuf_iterator<char>(in), {});
  const std::size_t start = page.find(kHeading);
  REQUIRE(start != std::string::npos);
  if (std::getenv("AVM2_UPDATE") != nullptr) std::ofstream(kPath) << page.replace(start, page.size(), opcode_table());
  CHECK_MESSAGE((page.substr(start) == opcode_table()), "run this test with AVM2_UPDATE=1");
}

}  // namespace
