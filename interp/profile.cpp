#include "interp/profile.h"

#include <algorithm>
#include <map>
#include <tuple>

#include "abc/source_line.h"
#include "interp/registers/engine.h"
#include "interp/registers/probe.h"
#include "interp/site.h"

namespace avm2::interp {
namespace {

using registers::Check;

std::string place_of(const verifier::Method& method, abc::Offset offset) {
  const abc::SourceLine source = abc::source_line(*method.module->file, *method.body, offset);
  if (source.line == 0) return "offset " + std::to_string(offset);
  return std::string(source.file.substr(source.file.find_last_of("/\\;") + 1)) + ":" + std::to_string(source.line);
}

// Empty for what no type annotation would remove.
std::string describe_check(const registers::Code& code, std::size_t position) {
  const registers::OpcodeInfo& info = registers::info(code.origins[position].opcode);
  const registers::Instruction& in = code.instructions[position];
  if (info.check != Check::Type && info.check != Check::Name) return {};
  if (info.mentions("$n")) return "late-bound name " + to_string(in.data<Site>().name());
  if (info.mentions("$y")) return "type check for " + to_string(in.data<const Type>());
  const abc::Instruction source = abc::decode(code.routine->method->body->code, code.origins[position].offset);
  const bool is_element = info.text.find('[') != std::string_view::npos;
  return is_element ? "element of an untyped object" : "untyped operand of " + std::string(source.info().mnemonic);
}

// How often each instruction ran: as often as the probe that starts its block.
std::vector<std::uint64_t> runs_of(const registers::Code& code) {
  std::vector<std::uint64_t> runs(code.origins.size());
  std::uint64_t of_block = 0;
  for (std::size_t i = 0; i < runs.size(); ++i) {
    const registers::Opcode opcode = code.origins[i].opcode;
    if (opcode == registers::Opcode::Probe) {
      const std::uint64_t* counter = code.instructions[i].data<const registers::Probe>().counter;
      if (counter != nullptr) of_block = *counter;
    } else if (!registers::is_table_entry(opcode)) {
      runs[i] = of_block;
    }
  }
  return runs;
}

}  // namespace

Profile take_profile(const Engine& engine) {
  Profile profile;
  std::map<std::string, std::uint64_t> methods;
  std::map<std::tuple<std::string, std::string, std::string>, std::uint64_t> checks;
  for (const registers::Code& code : static_cast<const registers::RegisterEngine&>(engine).translated()) {
    const verifier::Method& method = *code.routine->method;
    if (method.module->is_system) continue;
    const std::string name = to_string(method);
    const std::vector<std::uint64_t> runs = runs_of(code);
    for (std::size_t i = 0; i < code.origins.size(); ++i) {
      if (runs[i] == 0) continue;
      profile.instructions += runs[i];
      methods[name] += runs[i];
      const std::string what = describe_check(code, i);
      if (!what.empty()) checks[{place_of(method, code.origins[i].offset), name, what}] += runs[i];
    }
  }
  for (const auto& [name, runs] : methods) profile.methods.push_back({name, runs});
  for (const auto& [key, runs] : checks) profile.checks.push_back({get<0>(key), get<1>(key), get<2>(key), runs});
  std::stable_sort(profile.methods.begin(), profile.methods.end(),
                   [](const auto& left, const auto& right) { return left.instructions > right.instructions; });
  std::stable_sort(profile.checks.begin(), profile.checks.end(),
                   [](const auto& left, const auto& right) { return left.runs > right.runs; });
  return profile;
}

}  // namespace avm2::interp
