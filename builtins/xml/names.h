// Making namespaces and qualified names from values, as their constructors do.
#pragma once

#include "vm/objects/object.h"

namespace avm2::builtins::xml {

using vm::Namespace;
using vm::QName;
using vm::String;
using vm::Value;

// Whether the text is an NCName: an XML 1.0 name without a colon.
bool is_xml_name(const String& text);

Namespace& public_namespace();
// `default xml namespace`.
Namespace& default_namespace();

// A namespace whose prefix is still to be chosen.
Namespace& unprefixed_namespace(String& uri);
// The prefix is dropped if it is no XML name. It must be empty if the URI is.
Namespace& prefixed_namespace(String& prefix, String& uri);
// `Namespace(value)`.
Namespace& to_namespace(Value value);

// A null part matches anything.
QName& new_qname(Namespace* ns, String* local, bool is_attribute = false);
// `QName(value)`.
QName& to_qname(Value value);
// "*" where the name matches anything.
String& local_name(const QName& name);

}  // namespace avm2::builtins::xml
