#include "interp/profile.h"

#include <algorithm>
#include <map>
#include <tuple>

#include "abc/source_line.h"
#include "interp/registers/engine.h"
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

}  // namespace

Profile take_profile(const Engine& engine) {
  Profile profile;
  std::map<std::string, std::uint64_t> methods;
  std::map<std::tuple<std::string, std::string, std::string>, std::uint64_t> checks;
  for (const registers::Code& code : static_cast<const registers::RegisterEngine&>(engine).translated()) {
    const verifier::Method& method = *code.routine->method;
    const std::string name = to_string(method);
    for (std::size_t i = 0; i < code.origins.size(); ++i) {
      const registers::Origin& origin = code.origins[i];
      if (origin.runs == 0) continue;
      profile.instructions += origin.runs;
      methods[name] += origin.runs;
      const std::string what = describe_check(code, i);
      if (!what.empty()) checks[{place_of(method, origin.offset), name, what}] += origin.runs;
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
