// A name as E4X reads it: a pattern that picks children or attributes.
#pragma once

#include <cstdint>
#include <optional>

#include "builtins/xml/node.h"

namespace avm2::builtins::xml {

// The default one is `*`, which picks every child. Unlike a vm::Name it may be kept in the heap.
class Selector {
 public:
  // Of a property access. "*" and a leading "@" have their E4X meanings.
  static Selector of_name(const vm::Name& name);
  // Of a method's argument. Throws TypeError #1010 for null and undefined.
  static Selector of_value(Value value);
  // Of the argument of attribute(), which takes no number or Boolean either.
  static Selector of_attribute_value(Value value);
  // These two match in one namespace only.
  static Selector of_qname(const QName& name);
  static Selector of_node(const Xml& node);
  static Selector any_attribute();

  // Unless it is qualified, it then matches in the default namespace too.
  [[nodiscard]] Selector with_default_namespace() const;

  [[nodiscard]] String* local() const { return local_; }  // Null for any.
  [[nodiscard]] bool is_attribute() const { return is_attribute_; }
  [[nodiscard]] bool is_qualified() const { return is_qualified_; }
  [[nodiscard]] std::optional<std::uint32_t> index() const {
    return local_ != nullptr && !is_attribute_ ? local_->as_index() : std::nullopt;
  }
  [[nodiscard]] Namespace* first_namespace() const;  // Null for any.

  // For a node that has a name, whatever its kind.
  [[nodiscard]] bool matches_name(const Xml& node) const {
    if (local_ == nullptr) return !is_qualified_ || matches_namespace(node);
    return local_->equals(*node.local) && matches_namespace(node);
  }
  [[nodiscard]] bool matches_child(const Xml& child) const {
    return child.is_element() ? matches_name(child) : local_ == nullptr && !is_qualified_;
  }
  // For an attribute or a child, whichever it picks.
  [[nodiscard]] bool matches(const Xml& node) const { return is_attribute_ ? matches_name(node) : matches_child(node); }

 private:
  void read_text(String& text);
  void set_namespace(Namespace& ns);
  [[nodiscard]] bool matches_namespace(const Xml& node) const {
    return node.ns == nullptr ? matches_no_namespace_ : matches_namespace(*node.ns);
  }
  [[nodiscard]] bool matches_namespace(Namespace& ns) const;

  String* local_ = nullptr;
  // At most one of these two is set, and neither for any namespace.
  Namespace* given_ = nullptr;
  verifier::Namespaces declared_;  // A module's, which outlives the heap.
  Namespace* default_ = nullptr;
  bool matches_no_namespace_ = true;
  bool is_attribute_ = false;
  bool is_qualified_ = false;
};

}  // namespace avm2::builtins::xml
