// The class of an embedded XML file has it in a static `data`. Flex makes that an XML, and Royale leaves it a string.
#pragma once

#include "abc/file.h"

namespace avm2::shell {

// Has each such class parse its string when it is initialised.
void parse_embedded_xml(abc::File& file);

}  // namespace avm2::shell
