// The declarations that this folder's table of contents lists.
#pragma once

#include "builtins/declaration.h"

namespace avm2::builtins::xml {

void declare_namespace(Declaration& klass);
void declare_qname(Declaration& klass);
void declare_is_xml_name(Declaration& function);

}  // namespace avm2::builtins::xml
