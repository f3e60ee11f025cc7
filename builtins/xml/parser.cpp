// Builds trees from tokens, and resolves their prefixes.
#include "builtins/xml/parser.h"

#include <algorithm>
#include <array>
#include <optional>
#include <unordered_set>

#include "builtins/key_map.h"
#include "builtins/xml/scanner.h"
#include "builtins/xml/scopes.h"
#include "builtins/xml/settings.h"
#include "vm/runtime.h"
#include "vm/text/xml_text.h"

namespace avm2::builtins::xml {
namespace {

using vm::ErrorCode;

// Before it, the text ends at a NUL, and an element in a namespace takes any end tag.
constexpr int kStrictParsingSwfVersion = 11;
// Up to this many in a tag are compared with each other, which is quicker than hashing them.
constexpr std::uint32_t kFewAttributes = 16;

constexpr std::string_view kXmlns = "xmlns";

[[noreturn]] void fail(ErrorCode code, std::initializer_list<std::string> arguments = {}) {
  vm::throw_error(vm::kTypeError, code, arguments);
}

[[noreturn]] void fail_unclosed(const Xml& element) {
  fail(ErrorCode::XmlUnmatchedEndTag, {element.local->utf8(), element.local->utf8()});
}

struct Halves {
  String* before = nullptr;
  String* after = nullptr;
};

std::optional<Halves> split_at(String& text, char16_t separator) {
  for (std::uint32_t i = 0; i < text.length(); ++i) {
    if (text.at(i) == separator) return Halves{text.substring(0, i), text.substring(i + 1, text.length())};
  }
  return std::nullopt;
}

bool is_declaration(const String& name) {
  return has_text_in_any_case(name, 0, kXmlns) && (name.length() == kXmlns.size() || name.at(kXmlns.size()) == ':');
}

bool is_spelled(const Xml& element, String& name) {
  if (element.ns == nullptr || !has_visible_prefix(*element.ns)) return element.local->equals(name);
  const auto halves = split_at(name, ':');
  return halves && halves->before->equals(*prefix_of(*element.ns)) && halves->after->equals(*element.local);
}

Xml& new_instruction(String& text) {
  const auto [target, rest] = split_at(text, ' ').value_or(Halves{&text, String::empty()});
  Xml& node = Xml::leaf(NodeKind::Instruction, *rest->substring(vm::skip_xml_space(*rest), rest->length()));
  node.local = target;
  return node;
}

// A URI may be long and is spelled only once, so its hash, which is kept, goes first.
bool has_same_name(const Xml* left, const Xml* right) {
  return left->local->equals(*right->local) && left->uri().hash() == right->uri().hash() &&
         left->uri().equals(right->uri());
}

// Finds an attribute whose name an earlier one of its element has.
class AttributeNames {
 public:
  bool is_repeated(const Xml& attribute) {
    const auto earlier = attribute.parent->attributes();
    if (earlier.size() < kFewAttributes) {
      return std::any_of(earlier.begin(), earlier.end(),
                         [&](const Xml* other) { return has_same_name(other, &attribute); });
    }
    if (earlier.size() == kFewAttributes) many_ = Set(earlier.begin(), earlier.end());
    return !many_.insert(&attribute).second;
  }

 private:
  struct Hash {
    std::size_t operator()(const Xml* node) const { return std::size_t{node->local->hash()} * 31 + node->uri().hash(); }
  };
  struct Equal {
    bool operator()(const Xml* left, const Xml* right) const { return has_same_name(left, right); }
  };
  using Set = std::unordered_set<const Xml*, Hash, Equal>;

  Set many_;  // Their element keeps them alive.
};

// What each prefix means at the current place in the text.
class Prefixes {
 public:
  [[nodiscard]] Namespace* find(String& prefix) const {
    const Value* meaning = !hidden_.empty() ? meanings_.find(vm::Key::of(prefix)) : nullptr;
    return meaning != nullptr ? meaning->as<Namespace>() : nullptr;
  }

  void enter(NamespaceSpan declarations) {
    for (Namespace* ns : declarations) hidden_.push_back(std::exchange(meaning_of(*ns), ns));
  }

  void leave(NamespaceSpan declarations) {
    for (std::size_t i = declarations.size(); i-- > 0;) meaning_of(*declarations[i]) = hidden_.pop_back();
  }

 private:
  Value& meaning_of(const Namespace& declaration) {
    const vm::Key prefix = vm::Key::of(*prefix_of(declaration));
    if (meanings_.find(prefix) == nullptr) meanings_.add(prefix, Value::null());
    return *meanings_.find(prefix);
  }

  KeyMap meanings_;
  vm::Buffer<Value> hidden_;  // What each declaration's prefix meant before it.
};

class Parser {
 public:
  explicit Parser(String& source) : scanner_(readable_part(source), settings_.ignore_whitespace) {
    if (const Namespace* chosen = vm::runtime().default_xml_namespace()) {
      default_uri_ = chosen->uri;
      prefixes_.enter(std::array{Namespace::create(*default_uri_, String::empty())});
    }
  }

  // The nodes at the top level.
  vm::Buffer<Xml*> parse() {
    for (Token token = scanner_.next(); token.kind != TokenKind::End; token = scanner_.next()) take(token);
    if (open_ != nullptr) fail_unclosed(*open_);
    return roots_;
  }

 private:
  [[nodiscard]] String& readable_part(String& source) const {
    if (is_strict_) return source;
    const auto halves = split_at(source, u'\0');
    return halves ? *halves->before : source;
  }

  void take(const Token& token) {
    switch (token.kind) {
      case TokenKind::StartTag:
        open_element(*token.text);
        break;
      case TokenKind::EmptyTag:
        open_element(*token.text);
        close_element();
        break;
      case TokenKind::EndTag:
        check_end_tag(*token.text);
        close_element();
        break;
      case TokenKind::Comment:
        if (!settings_.ignore_comments) add(Xml::leaf(NodeKind::Comment, *token.text));
        break;
      case TokenKind::Instruction:
        if (!settings_.ignore_instructions) add(new_instruction(*token.text));
        break;
      case TokenKind::Declaration:
      case TokenKind::Doctype:
        break;
      default:
        add(Xml::leaf(token.kind == TokenKind::Cdata ? NodeKind::Cdata : NodeKind::Text, *token.text));
        break;
    }
  }

  void add(Xml& node) {
    if (open_ != nullptr) {
      open_->append(node);
    } else {
      roots_.push_back(&node);
    }
  }

  void open_element(String& name) {
    Xml& element = Xml::element(nullptr, name);
    add(element);
    open_ = &element;
    std::uint32_t attribute_count = 0;
    for (const RawAttribute& raw : scanner_.attributes()) {
      if (is_declaration(*raw.name)) {
        declare(raw);
      } else {
        ++attribute_count;
      }
    }
    prefixes_.enter(element.declarations());

    element.content->attributes.reserve(attribute_count);
    for (const RawAttribute& raw : scanner_.attributes()) {
      if (!is_declaration(*raw.name)) add_attribute(raw);
    }
    resolve_name(element);
  }

  // One with a prefix that is no name, or that it would bind to nothing, is dropped.
  void declare(const RawAttribute& raw) {
    String* prefix = String::empty();
    if (raw.name->length() > kXmlns.size()) {
      prefix = raw.name->substring(kXmlns.size() + 1, raw.name->length());
      if (prefix->length() == 0) fail(ErrorCode::XmlBadQName, {raw.name->utf8()});
      if (raw.value->length() == 0 || !is_xml_name(*prefix)) return;
    }
    bind_prefix(*open_, *Namespace::create(*raw.value, prefix));
  }

  void add_attribute(const RawAttribute& raw) {
    Xml& attribute = Xml::attribute(open_, nullptr, *raw.name, *raw.value);
    resolve_name(attribute);
    if (attribute_names_.is_repeated(attribute)) {
      fail(ErrorCode::XmlDuplicateAttribute, {attribute.local->utf8(), open_->local->utf8()});
    }
    open_->content->attributes.push_back(&attribute);
  }

  // Until now the node's `local` is its name as it was written.
  void resolve_name(Xml& node) const {
    const auto halves = split_at(*node.local, ':');
    if (!halves) {
      if (node.is_element()) node.set_namespace(prefixes_.find(*String::empty()));
      return;
    }
    if (halves->before->length() == 0) fail(ErrorCode::XmlBadQName, {node.local->utf8()});
    Namespace* ns = prefixes_.find(*halves->before);
    if (ns == nullptr && halves->before->equals("xml")) {
      ns = Namespace::create(*vm::runtime().string("http://www.w3.org/XML/1998/namespace"), String::empty());
    }
    if (ns == nullptr) fail(ErrorCode::XmlUnboundPrefix, {halves->before->utf8(), halves->after->utf8()});
    node.local = halves->after;
    node.set_namespace(ns);
  }

  void check_end_tag(String& name) const {
    if (open_ == nullptr) fail(ErrorCode::XmlAfterRoot);
    if (is_spelled(*open_, name)) return;
    const bool is_in_default = open_->uri().equals(*default_uri_);
    const bool has_local_name = open_->local->equals(name);
    const bool is_tolerated = is_strict_ ? has_local_name && is_in_default : has_local_name || !is_in_default;
    if (!is_tolerated) fail_unclosed(*open_);
  }

  void close_element() {
    prefixes_.leave(open_->declarations());
    open_ = open_->parent;
  }

  const Settings settings_ = settings();
  const bool is_strict_ = vm::runtime().swf_version() >= kStrictParsingSwfVersion;
  Scanner scanner_;
  String* default_uri_ = String::empty();
  Prefixes prefixes_;
  AttributeNames attribute_names_;
  Xml* open_ = nullptr;
  vm::Buffer<Xml*> roots_;
};

// Beside the one element there may be anything but text.
Xml& document_element(std::span<Xml*> roots) {
  const auto is_element = [](const Xml* node) { return node->is_element(); };
  const auto is_stray_text = [](const Xml* node) {
    return node->kind == NodeKind::Text && !vm::is_all_xml_space(*node->value);
  };
  if (std::count_if(roots.begin(), roots.end(), is_element) != 1 ||
      std::any_of(roots.begin(), roots.end(), is_stray_text)) {
    fail(ErrorCode::XmlAfterRoot);
  }
  return **std::find_if(roots.begin(), roots.end(), is_element);
}

String& source_text(Value value) { return value.is_nullish() ? *String::empty() : *vm::to_string(value); }

// Compilers pass a list literal with its "<>" and "</>".
String& without_list_tags(String& text) {
  constexpr std::string_view kOpen = "<>";
  constexpr std::string_view kClose = "</>";
  if (text.length() < kOpen.size() + kClose.size()) return text;
  const std::uint32_t end = text.length() - kClose.size();
  const bool is_wrapped = has_text_in_any_case(text, 0, kOpen) && has_text_in_any_case(text, end, kClose);
  return is_wrapped ? *text.substring(kOpen.size(), end) : text;
}

}  // namespace

Xml& to_xml(Value value) {
  if (vm::Object* nodes = as_nodes(value)) {
    Xml* only = Items(*nodes).only();
    if (only == nullptr) fail(ErrorCode::XmlAfterRoot);
    return *only;
  }
  const vm::Buffer<Xml*> roots = Parser(source_text(value)).parse();
  if (roots.empty()) return Xml::leaf(NodeKind::Text, *String::empty());
  return roots.size() == 1 ? *roots[0] : document_element(roots.span());
}

XmlList& to_xml_list(Value value) {
  if (auto* already = vm::cast<XmlList>(value)) return *already;
  XmlList& list = XmlList::create();
  list.follows_last_item = true;
  if (auto* node = vm::cast<Xml>(value)) {
    list.source = node->parent;
    if (node->local != nullptr) list.selector = Selector::of_node(*node);
    list.items.push_back(node);
  } else {
    list.items.append(Parser(without_list_tags(source_text(value))).parse().span());
    for (Xml* item : list.items) add_declaration(*item, default_namespace());
  }
  return list;
}

}  // namespace avm2::builtins::xml
