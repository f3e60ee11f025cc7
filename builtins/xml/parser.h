// Builds trees from text, by the current settings and default namespace. Any depth can be read.
#pragma once

#include "builtins/xml/list.h"

namespace avm2::builtins::xml {

// `XML(value)` and `XMLList(value)`. Both throw a TypeError for text that Flash would not read.
Xml& to_xml(Value value);
XmlList& to_xml_list(Value value);

}  // namespace avm2::builtins::xml
