// What a public Program holds.
#pragma once

#include <memory>

#include "avm2/program.h"
#include "verifier/domain.h"

namespace avm2 {

struct Program::Impl {
  explicit Impl(abc::Program read) : program(std::make_shared<const abc::Program>(std::move(read))) {}

  std::shared_ptr<const abc::Program> program;
};

namespace embed {

inline verifier::RuleSet rule_set(Rules rules) {
  return rules == Rules::Notes2008 ? verifier::RuleSet::Notes2008 : verifier::RuleSet::Flash;
}

}  // namespace embed
}  // namespace avm2
