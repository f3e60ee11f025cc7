// Finds code that verifies but is probably not what its author meant.
#pragma once

#include <cstdint>
#include <vector>

#include "verifier/explain/explanation.h"
#include "verifier/verified_method.h"

namespace avm2::verifier {

// Flash uses none of these numbers.
enum class Warning : std::uint16_t {
  NoConstructSuper = 9001,
  NullDereference = 9002,
  FailingCoercion = 9003,
  KilledRegister = 9004,
  DeadCode = 9005,
  UnreachableHandler = 9006,
  OneRuleSetOnly = 9007,
};

enum class WarningLevel : std::uint8_t {
  None,
  LikelyBugs,  // Leaves out what compilers emit in the ordinary course.
  All,
};

// In time linear in the method's size: it gives only the first few of each number.
std::vector<Explanation> find_warnings(const VerifiedMethod& method, WarningLevel level);

}  // namespace avm2::verifier
