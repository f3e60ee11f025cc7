// What there is to say about each outcome of verifying a whole file.
#pragma once

#include <vector>

#include "verifier/explain/explanation.h"
#include "verifier/lint/warnings.h"
#include "verifier/program/loading.h"
#include "verifier/program/walk.h"
#include "verifier/proof/checker.h"

namespace avm2::verifier {

Explanation analyse(const LoadedProgram::Failure& failure);
Explanation analyse(const ProofFault& fault);

// Its rejection, or that nothing reaches it, or its warnings.
std::vector<Explanation> findings_of(const Verdict& verdict, WarningLevel level);

// For example "flash.display::Stage is a subtype of flash.display::DisplayObject".
std::string to_string(const Assumption& assumption);

}  // namespace avm2::verifier
