// Explains the rejections that lie in declarations: bad overrides and missing classes.
#pragma once

#include "verifier/explain/explanation.h"

namespace avm2::verifier {

// Adds both signatures, and marks where they differ.
void explain_override(const OverrideDetail& detail, Explanation& explanation);

// Says whether the class comes too late, and offers the names that are near it.
void explain_missing_class(const MissingClassDetail& detail, Explanation& explanation);

}  // namespace avm2::verifier
