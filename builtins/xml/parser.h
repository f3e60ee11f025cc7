// Builds trees from text, by the current settings and default namespace.
#pragma once

#include "builtins/xml/list.h"

namespace avm2::builtins::xml {

// `XML(value)` and `XMLList(value)`. Both throw a TypeError for text that Flash would not read, and Error #1023
// for elements nested deeper than kMaxNesting.
Xml& to_xml(Value value);
XmlList& to_xml_list(Value value);

}  // namespace avm2::builtins::xml
