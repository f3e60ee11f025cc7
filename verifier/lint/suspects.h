// The scans behind the warnings. They only find places, so they cost little; warnings.cpp explains them.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "verifier/lint/warnings.h"

namespace avm2::verifier {

struct Suspect {
  Warning warning = Warning::DeadCode;
  abc::Offset offset = 0;
  std::string predicate;       // What the instruction there does wrong.
  std::optional<Place> value;  // The value at fault, in the frame before the instruction.
  std::string value_name;
};

// Each adds the first few that it finds.
void scan_constructor(const VerifiedMethod& verified, WarningLevel level, std::vector<Suspect>& suspects);
void scan_values(const VerifiedMethod& verified, WarningLevel level, std::vector<Suspect>& suspects);
void scan_dead_code(const VerifiedMethod& verified, std::vector<Suspect>& suspects);
void scan_handlers(const VerifiedMethod& verified, std::vector<Suspect>& suspects);

}  // namespace avm2::verifier
