// avmshell's -api, which names a release of Flash Player or AIR.
#pragma once

#include <string>

#include "shell/options.h"
#include "verifier/domain.h"

namespace avm2::shell {

// The SWF version that came with a release such as SWF_12, FP_10_2 or AIR_3_1, as text. Throws CommandError.
std::string swf_version_of_release(const std::string& name);

// The option --api, which takes that version and is for translate_avmshell_call() alone.
void declare_api_version(Options& options, verifier::DomainOptions& domain);

}  // namespace avm2::shell
