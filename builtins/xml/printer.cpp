// Prints nodes and lists.
#include "builtins/xml/printer.h"

#include <algorithm>
#include <string>
#include <string_view>

#include "builtins/checks.h"
#include "builtins/xml/bindings.h"
#include "builtins/xml/descent.h"
#include "builtins/xml/settings.h"
#include "vm/text/xml_text.h"

namespace avm2::builtins::xml {
namespace {

// "aaa", "aab" and so on.
String& invented_prefix(std::uint32_t number) {
  constexpr std::uint32_t kLetters = 26;
  std::string text;
  for (; number > 0 || text.size() < 3; number /= kLetters) {
    text.insert(0, 1, static_cast<char>('a' + number % kLetters));
  }
  return *String::from_latin1(text);
}

// Adds the declarations that an element's tag has to print to those that were printed above it.
void declare_for(const Xml& element, const Xml* printed_parent, Bindings& scope) {
  // What a printed parent has in scope has been printed with it.
  const bool is_in_place = printed_parent != nullptr && element.parent == printed_parent;
  for (Namespace* ns : is_in_place ? without_repeats(element.declarations()) : namespaces_in_scope(element)) {
    if (!scope.has(*ns)) scope.add(*ns);
  }
  std::uint32_t invented = 0;
  const auto provide_prefix = [&](const Xml& node) {
    if (node.ns == nullptr || scope.find_uri(*node.ns->uri) != nullptr) return;
    String* prefix = String::empty();
    while (scope.find_prefix(*prefix) != nullptr) prefix = &invented_prefix(invented++);
    scope.add(*Namespace::create(*node.ns->uri, prefix));
  };
  provide_prefix(element);
  for (const Xml* attribute : element.attributes()) provide_prefix(*attribute);
}

std::uint64_t depth_below(const Xml& top) {
  std::uint32_t deepest = 0;
  Descent descent(top);
  do {
    while (Xml* child = descent.next_child()) {
      if (child->is_element()) descent.enter(*child);
    }
    deepest = std::max(deepest, descent.depth());
  } while (descent.leave());
  return deepest;
}

class Printer {
 public:
  String& print(vm::Object& nodes) {
    const char* separator = "";
    for (const Xml* item : Items(nodes)) {
      out_.append(std::exchange(separator, "\n"));
      if (start_node(*item, nullptr)) print_content(*item);
    }
    return *out_.finish();
  }

 private:
  // Indentation grows with the square of the depth, so a tree that gets this deep is measured before it is printed on.
  static constexpr std::uint32_t kDepthToMeasure = 1000;

  struct OpenTag {
    const Namespace* declaration = nullptr;  // That of the element's name.
    std::uint32_t scope_mark = 0;
    bool takes_lines = false;
  };

  void print_content(const Xml& top) {
    bool is_measured = false;
    Descent descent(top);
    do {
      while (Xml* child = descent.next_child()) {
        if (open_.back().takes_lines) start_line();
        if (start_node(*child, &descent.element())) descent.enter(*child);
        if (descent.depth() == kDepthToMeasure && !std::exchange(is_measured, true)) check_indentation(top);
      }
      end_element(descent.element());
    } while (descent.leave());
  }

  void check_indentation(const Xml& top) const {
    const std::uint64_t depth = depth_below(top);
    check_text_length(std::min<std::uint64_t>(depth * (depth - 1), UINT32_MAX) * indent_step_);
  }

  // Returns whether the node is an element whose children and end tag are still to be printed.
  bool start_node(const Xml& node, const Xml* parent) {
    switch (node.kind) {
      case NodeKind::Text:
        vm::append_element_text(out_, is_pretty_ ? vm::trim_xml_space(*node.value) : *node.value);
        break;
      case NodeKind::Attribute:
        vm::append_attribute_text(out_, *node.value);
        break;
      case NodeKind::Cdata:
        print_between("<![CDATA[", *node.value, "]]>");
        break;
      case NodeKind::Comment:
        print_between("<!--", *node.value, "-->");
        break;
      case NodeKind::Instruction:
        print_between("<?", *node.local, " ");
        print_between("", *node.value, "?>");
        break;
      case NodeKind::Element:
        return start_element(node, parent);
    }
    return false;
  }

  bool start_element(const Xml& element, const Xml* parent) {
    const std::uint32_t mark = scope_.size();
    declare_for(element, parent, scope_);
    print_start_tag(element, scope_.since(mark));
    const auto children = element.children();
    if (children.empty()) {
      out_.append("/>");
      scope_.drop_since(mark);
      return false;
    }
    out_.append(u'>');
    const bool takes_lines = is_pretty_ && (children.size() > 1 || !children.front()->is_text());
    open_.push_back({declaration_for(element), mark, takes_lines});
    scope_.hide_behind(mark);  // Only now: as in Flash, the tag's own names may use a prefix that it hides.
    return true;
  }

  void end_element(const Xml& element) {
    const OpenTag tag = open_.pop_back();
    if (tag.takes_lines) start_line();
    out_.append("</");
    print_name(element, tag.declaration);
    out_.append(u'>');
    scope_.drop_since(tag.scope_mark);
  }

  void print_start_tag(const Xml& element, NamespaceSpan declarations) {
    out_.append(u'<');
    print_name(element, declaration_for(element));
    for (const Xml* attribute : element.attributes()) {
      out_.append(u' ');
      print_name(*attribute, declaration_for(*attribute));
      out_.append("=\"");
      vm::append_attribute_text(out_, *attribute->value);
      out_.append(u'"');
    }
    for (const Namespace* ns : declarations) {
      if (ns->uri->length() == 0) continue;
      print_between(has_visible_prefix(*ns) ? " xmlns:" : " xmlns", *prefix_of(*ns), "=");
      print_between("\"", *ns->uri, "\"");  // Flash does not escape it.
    }
  }

  // Null for a name without a namespace.
  [[nodiscard]] const Namespace* declaration_for(const Xml& node) const {
    return node.ns != nullptr ? scope_.find_uri(*node.ns->uri) : nullptr;
  }

  void print_name(const Xml& node, const Namespace* ns) {
    if (ns != nullptr && has_visible_prefix(*ns)) print_between("", *prefix_of(*ns), ":");
    out_.append(*node.local);
  }

  void print_between(std::string_view before, const String& text, std::string_view after) {
    out_.append(before);
    out_.append(text);
    out_.append(after);
  }

  void start_line() {
    constexpr std::string_view kSpaces = "                                                                ";
    out_.append(u'\n');
    std::size_t indent = open_.size() * indent_step_;
    for (; indent > 0; indent -= std::min(indent, kSpaces.size())) out_.append(kSpaces.substr(0, indent));
  }

  vm::StringBuilder out_;
  Bindings scope_;
  vm::Buffer<OpenTag> open_;
  bool is_pretty_ = settings().pretty_printing && settings().pretty_indent >= 0;
  std::size_t indent_step_ = is_pretty_ ? settings().pretty_indent : 0;
};

// None of the nodes is an element.
String& joined_text(std::span<Xml* const> nodes) {
  if (nodes.size() == 1 && !nodes.front()->is_remark()) return *nodes.front()->value;
  vm::StringBuilder text;
  for (const Xml* node : nodes) {
    if (!node->is_remark()) text.append(*node->value);
  }
  return *text.finish();
}

}  // namespace

String& to_text(vm::Object& nodes) {
  if (!has_simple_content(nodes)) return to_markup(nodes);
  const Items items(nodes);
  const Xml* only = items.only();
  return joined_text(only != nullptr && only->is_element() ? only->children() : items.span());
}

String& to_markup(vm::Object& nodes) { return Printer().print(nodes); }

}  // namespace avm2::builtins::xml
