// Turns names and arguments into selectors.
#include "builtins/xml/selector.h"

#include <algorithm>

#include "vm/conversions.h"
#include "vm/errors.h"
#include "vm/runtime.h"

namespace avm2::builtins::xml {
namespace {

[[noreturn]] void throw_not_a_name() { vm::throw_error(vm::kTypeError, vm::ErrorCode::UndefinedReference); }

const verifier::Namespace* identity(Namespace& ns) { return ns.qualifier().front(); }

}  // namespace

Selector Selector::of_name(const vm::Name& name) {
  Selector selector;
  selector.is_attribute_ = name.is_attribute;
  selector.is_qualified_ = name.is_qualified;
  if (name.text != nullptr) selector.read_text(*name.text);
  if (name.given_namespace != nullptr) {
    selector.set_namespace(*name.given_namespace);
  } else {
    selector.declared_ = name.namespaces;
    selector.matches_no_namespace_ = name.has_public || name.namespaces.empty();
  }
  return selector.with_default_namespace();
}

// In Flash an argument is never qualified, so `QName(ns, "*")` picks everything, and a null URI is taken for the text
// "null".
Selector Selector::of_value(Value value) {
  if (value.is_nullish()) throw_not_a_name();
  Selector selector;
  if (const auto* name = vm::cast<QName>(value)) {
    selector.local_ = name->local;
    selector.is_attribute_ = name->is_attribute;
    selector.set_namespace(to_namespace(name->ns));
  } else {
    selector.read_text(*vm::to_string(value));
    selector.declared_ = {&vm::runtime().public_namespace, 1};
  }
  return selector;
}

Selector Selector::of_attribute_value(Value value) {
  if (!value.is_cell()) throw_not_a_name();
  Selector selector = of_value(&to_qname(value));
  selector.is_attribute_ = true;
  return selector;
}

Selector Selector::of_qname(const QName& name) {
  Selector selector;
  selector.local_ = name.local;
  selector.is_qualified_ = name.ns != nullptr;
  if (name.ns != nullptr) selector.set_namespace(*name.ns);
  return selector;
}

Selector Selector::of_node(const Xml& node) {
  Selector selector;
  selector.local_ = node.local;
  selector.is_attribute_ = node.is_attribute();
  selector.is_qualified_ = true;
  if (node.ns != nullptr) {
    selector.set_namespace(*node.ns);
  } else {
    selector.declared_ = {&vm::runtime().public_namespace, 1};
  }
  return selector;
}

Selector Selector::any_attribute() {
  Selector selector;
  selector.is_attribute_ = true;
  return selector;
}

Selector Selector::with_default_namespace() const {
  Selector selector = *this;
  if (is_qualified_) return selector;
  selector.default_ = vm::runtime().default_xml_namespace();
  if (selector.default_ == nullptr || selector.default_->uri->length() == 0) selector.matches_no_namespace_ = true;
  return selector;
}

Namespace* Selector::first_namespace() const {
  return declared_.empty() ? given_ : vm::runtime().namespace_value(*declared_.front());
}

void Selector::read_text(String& text) {
  local_ = &text;
  if (!is_attribute_ && text.length() > 0 && text.at(0) == '@') {
    is_attribute_ = true;
    local_ = text.substring(1, text.length());
  }
  if (local_->length() == 1 && local_->at(0) == '*') local_ = nullptr;
}

void Selector::set_namespace(Namespace& ns) {
  given_ = &ns;
  matches_no_namespace_ = ns.uri->length() == 0;
}

bool Selector::matches_namespace(Namespace& ns) const {
  if (given_ == nullptr && declared_.empty()) return true;
  const verifier::Namespace* wanted = identity(ns);
  return (given_ != nullptr && identity(*given_) == wanted) || (default_ != nullptr && identity(*default_) == wanted) ||
         std::find(declared_.begin(), declared_.end(), wanted) != declared_.end();
}

}  // namespace avm2::builtins::xml
