// XML nodes, and the primitive changes to a tree, which keep it free of cycles through `parent`.
#pragma once

#include <cstdint>
#include <optional>
#include <span>

#include "builtins/xml/names.h"
#include "vm/calls/function.h"
#include "vm/heap/buffer.h"

namespace avm2::builtins::xml {

struct ElementIndex;

enum class NodeKind : std::uint8_t { Text, Cdata, Comment, Instruction, Attribute, Element };

// The node is the ActionScript object itself.
//
// As in Flash, the links down and up need not agree: a node can be among the children of several elements, and can
// keep as its parent one that has dropped it. So a walk down may never end, and needs a Descent; a walk up ends.
struct Xml : vm::Object {
  static constexpr vm::Kind kKind = vm::Kind::Xml;
  static constexpr vm::ClassName kClass{"", "XML"};

  struct Content {
    vm::Buffer<Xml*> children;
    vm::Buffer<Xml*> attributes;
    vm::Buffer<Namespace*> declarations;  // Each has a prefix, which may be empty.
    vm::Function* listener = nullptr;
    ElementIndex* index = nullptr;  // It must be told of any change to the nodes but an addition at the end.
  };

  Xml* parent = nullptr;
  String* local = nullptr;     // Of an element, attribute or processing instruction.
  Namespace* ns = nullptr;     // Null for none.
  String* value = nullptr;     // Of all but an element.
  Content* content = nullptr;  // Of an element.
  NodeKind kind = NodeKind::Text;
  bool has_had_children = false;  // If not, it is nobody's ancestor, which spares most checks for cycles.
  bool is_indexed = false;        // Some element's index may know it by its name.

  static Xml& element(Namespace* ns, String& local);
  static Xml& leaf(NodeKind kind, String& value);
  static Xml& attribute(Xml* parent, Namespace* ns, String& local, String& value);

  [[nodiscard]] bool is_element() const { return kind == NodeKind::Element; }
  [[nodiscard]] bool is_attribute() const { return kind == NodeKind::Attribute; }
  [[nodiscard]] bool is_text() const { return kind == NodeKind::Text || kind == NodeKind::Cdata; }
  [[nodiscard]] bool is_remark() const { return kind == NodeKind::Comment || kind == NodeKind::Instruction; }

  // A change to the element makes these stale, so none may be held across a call into the program.
  [[nodiscard]] std::span<Xml*> children() const { return is_element() ? content->children.span() : std::span<Xml*>(); }
  [[nodiscard]] std::span<Xml*> attributes() const {
    return is_element() ? content->attributes.span() : std::span<Xml*>();
  }
  [[nodiscard]] std::span<Namespace*> declarations() const {
    return is_element() ? content->declarations.span() : std::span<Namespace*>();
  }

  [[nodiscard]] String& uri() const { return ns != nullptr ? *ns->uri : *String::empty(); }
  void set_namespace(Namespace* new_ns) { ns = new_ns != nullptr && new_ns->uri->length() > 0 ? new_ns : nullptr; }

  [[nodiscard]] bool has_complex_content() const;
  [[nodiscard]] bool has_simple_content() const { return !is_remark() && !has_complex_content(); }
  [[nodiscard]] std::optional<std::uint32_t> position_of(const Xml& child) const;
  [[nodiscard]] std::optional<std::uint32_t> position_in_parent() const;

  // The rest are for elements.

  // Throws TypeError #1118 if one of the nodes is this one or its ancestor.
  void check_adoptable(std::span<Xml* const> nodes) const;
  // A position past the end means the end.
  void insert(std::uint32_t position, std::span<Xml* const> nodes);
  void append(Xml& child);
  // Puts the nodes in place of a child, which it returns. Past the end it appends, and returns null.
  Xml* replace(std::uint32_t position, std::span<Xml* const> nodes);
  void remove(std::uint32_t position, std::uint32_t count = 1);
};

// Leaves out the comments and processing instructions that the settings ignore.
Xml& deep_copy(const Xml& node);
// The same kind, name, value, attributes and children.
bool is_deeply_equal(const Xml& left, const Xml& right);

}  // namespace avm2::builtins::xml
