// What a public Program holds.
#pragma once

#include <string>

#include "avm2/program.h"
#include "verifier/program/loading.h"

namespace avm2 {

struct Program::Impl {
  Impl(std::span<const std::uint8_t> bytes, std::string given_name);

  std::string name;
  bool is_swc;
  abc::Program container;  // Without the blocks' bytes.
  std::size_t abc_bytes = 0;
  verifier::ParsedProgram parsed;
};

namespace embed {

inline verifier::RuleSet rule_set(Rules rules) {
  return rules == Rules::Notes2008 ? verifier::RuleSet::Notes2008 : verifier::RuleSet::Flash;
}

}  // namespace embed
}  // namespace avm2
