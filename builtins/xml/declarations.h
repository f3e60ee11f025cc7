// The declarations that this folder's table of contents lists.
#pragma once

#include "builtins/declaration.h"

namespace avm2::builtins::xml {

void declare_namespace(Declaration& klass);
void declare_qname(Declaration& klass);
void declare_xml(Declaration& klass);
void declare_xml_list(Declaration& klass);
void declare_is_xml_name(Declaration& function);

// Parts of XML and XMLList.
void declare_node_methods(Declaration& xml_class);
void declare_forwarded_node_methods(Declaration& list_class);

}  // namespace avm2::builtins::xml
