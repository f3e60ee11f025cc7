// Prints nodes and lists.
#include "builtins/xml/printer.h"

#include <algorithm>
#include <string>
#include <string_view>

#include "builtins/nesting.h"
#include "builtins/xml/scopes.h"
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

// The declarations that hold in one tag: those printed above it, and those that it has to print.
class TagScope {
 public:
  TagScope(const Xml& element, const Xml* printed_parent, NamespaceSpan outer) : outer_(outer) {
    // What a printed parent has in scope has been printed with it.
    if (printed_parent != nullptr && element.parent == printed_parent) {
      declare_unless_printed(element.declarations());
    } else {
      declare_unless_printed(namespaces_in_scope(element).span());
    }
    provide_prefix(element);
    for (const Xml* attribute : element.attributes()) provide_prefix(*attribute);
  }

  [[nodiscard]] NamespaceSpan own() const { return own_.span(); }

  // Null for a name without a namespace.
  [[nodiscard]] const Namespace* declaration_for(const Xml& node) const {
    if (node.ns == nullptr) return nullptr;
    const Namespace* inherited = find_uri(outer_, *node.ns->uri);
    return inherited != nullptr ? inherited : find_uri(own(), *node.ns->uri);
  }

  // What holds below the tag.
  [[nodiscard]] NamespaceSpan inner() const {
    if (own_.empty()) return outer_;
    NamespaceList merged;
    for (Namespace* ns : outer_) {
      if (find_prefix(own(), *prefix_of(*ns)) == nullptr) merged.push_back(ns);
    }
    merged.append(own());
    return merged.span();
  }

 private:
  void declare_unless_printed(NamespaceSpan declarations) {
    for (Namespace* ns : declarations) {
      const bool is_hidden = find_prefix(declarations, *prefix_of(*ns)) != ns;
      if (!is_hidden && find_binding(outer_, *ns) == nullptr && find_binding(own(), *ns) == nullptr) own_.push_back(ns);
    }
  }

  void provide_prefix(const Xml& node) {
    if (node.ns == nullptr || declaration_for(node) != nullptr) return;
    String* prefix = String::empty();
    while (find_prefix(outer_, *prefix) != nullptr || find_prefix(own(), *prefix) != nullptr) {
      prefix = &invented_prefix(invented_++);
    }
    own_.push_back(Namespace::create(*node.ns->uri, prefix));
  }

  NamespaceSpan outer_;
  NamespaceList own_;
  std::uint32_t invented_ = 0;
};

class Printer {
 public:
  String& print(vm::Object& nodes) {
    const char* separator = "";
    for (const Xml* item : Items(nodes)) {
      out_.append(std::exchange(separator, "\n"));
      print_node(*item, nullptr, {}, 0);
    }
    return *out_.finish();
  }

 private:
  void print_node(const Xml& node, const Xml* parent, NamespaceSpan outer, std::size_t indent) {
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
        print_element(node, TagScope(node, parent, outer), indent);
        break;
    }
  }

  void print_element(const Xml& element, const TagScope& scope, std::size_t indent) {
    const NestingLevel level;
    print_start_tag(element, scope);
    const auto children = element.children();
    if (children.empty()) {
      out_.append("/>");
      return;
    }
    out_.append(u'>');
    const bool takes_lines = is_pretty_ && (children.size() > 1 || !children.front()->is_text());
    const NamespaceSpan inner = scope.inner();
    for (const Xml* child : children) {
      if (takes_lines) start_line(indent + indent_step_);
      print_node(*child, &element, inner, indent + indent_step_);
    }
    if (takes_lines) start_line(indent);
    out_.append("</");
    print_name(element, scope);
    out_.append(u'>');
  }

  void print_start_tag(const Xml& element, const TagScope& scope) {
    out_.append(u'<');
    print_name(element, scope);
    for (const Xml* attribute : element.attributes()) {
      out_.append(u' ');
      print_name(*attribute, scope);
      out_.append("=\"");
      vm::append_attribute_text(out_, *attribute->value);
      out_.append(u'"');
    }
    for (const Namespace* ns : scope.own()) {
      if (ns->uri->length() == 0) continue;
      print_between(has_visible_prefix(*ns) ? " xmlns:" : " xmlns", *prefix_of(*ns), "=");
      print_between("\"", *ns->uri, "\"");  // Flash does not escape it.
    }
  }

  void print_name(const Xml& node, const TagScope& scope) {
    const Namespace* ns = scope.declaration_for(node);
    if (ns != nullptr && has_visible_prefix(*ns)) print_between("", *prefix_of(*ns), ":");
    out_.append(*node.local);
  }

  void print_between(std::string_view before, const String& text, std::string_view after) {
    out_.append(before);
    out_.append(text);
    out_.append(after);
  }

  void start_line(std::size_t indent) {
    constexpr std::string_view kSpaces = "                                                                ";
    out_.append(u'\n');
    for (; indent > 0; indent -= std::min(indent, kSpaces.size())) out_.append(kSpaces.substr(0, indent));
  }

  vm::StringBuilder out_;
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
