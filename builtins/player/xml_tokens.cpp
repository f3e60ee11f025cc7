// Lends E4X's scanner to flash.xml.XMLDocument, since Flash reads both kinds of XML with one.
#include <string_view>

#include "builtins/checks.h"
#include "builtins/player/declarations.h"
#include "builtins/xml/scanner.h"
#include "vm/objects/array.h"
#include "vm/runtime.h"

namespace avm2::builtins {
namespace {

using xml::TokenKind;

// Empty for what an XMLDocument does not keep.
std::string_view name_of(TokenKind kind) {
  switch (kind) {
    case TokenKind::StartTag:
      return "start";
    case TokenKind::EmptyTag:
      return "empty";
    case TokenKind::EndTag:
      return "end";
    case TokenKind::Text:
    case TokenKind::Cdata:
      return "text";
    case TokenKind::Declaration:
      return "declaration";
    case TokenKind::Doctype:
      return "doctype";
    default:
      return {};
  }
}

// Each is an array: its kind, its text, and then the name and the value of each attribute. Throws E4X's TypeErrors.
vm::Array* xml_tokens(vm::String* source, bool ignores_whitespace) {
  xml::Scanner scanner(non_null(source, "source"), ignores_whitespace);
  vm::Array* tokens = vm::Array::create();
  for (xml::Token token = scanner.next(); token.kind != TokenKind::End; token = scanner.next()) {
    const std::string_view kind = name_of(token.kind);
    if (kind.empty()) continue;
    vm::Array* parts = vm::Array::create();
    parts->dense.push_back(vm::runtime().string(kind));
    parts->dense.push_back(token.text);
    if (token.kind == TokenKind::StartTag || token.kind == TokenKind::EmptyTag) {
      for (const auto [name, value] : scanner.attributes()) {
        parts->dense.push_back(name);
        parts->dense.push_back(value);
      }
    }
    tokens->dense.push_back(parts);
  }
  return tokens;
}

}  // namespace

void declare_xml_tokens(Declaration& function) { function.function<&xml_tokens>(); }

}  // namespace avm2::builtins
