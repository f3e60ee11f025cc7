// The global function isXMLName.
#include <expat.h>

#include <algorithm>
#include <memory>
#include <string>

#include "builtins/xml/declarations.h"
#include "builtins/xml/names.h"

namespace avm2::builtins::xml {
namespace {

bool starts_ascii_name(char16_t unit) {
  return (unit >= 'a' && unit <= 'z') || (unit >= 'A' && unit <= 'Z') || unit == '_';
}

// Units beyond ASCII pass, to be judged later.
bool may_continue_name(char16_t unit) {
  return starts_ascii_name(unit) || (unit >= '0' && unit <= '9') || unit == '.' || unit == '-' || unit > 0x7f;
}

// Flash has the character classes of XML 1.0's fourth edition, which today's Unicode categories cannot reproduce.
// Expat has the same ones, and reveals them only by parsing.
bool expat_accepts_name(const String& text) {
  const std::unique_ptr<XML_ParserStruct, void (*)(XML_Parser)> parser(XML_ParserCreate("UTF-8"), XML_ParserFree);
  if (parser == nullptr) throw vm::OutOfMemory();
  const std::string tag = "<" + text.utf8() + "/>";
  return tag.size() <= String::kMaxLength &&
         XML_Parse(parser.get(), tag.data(), static_cast<int>(tag.size()), XML_TRUE) == XML_STATUS_OK;
}

bool is_name_value(Value value) { return !value.is_nullish() && is_xml_name(*vm::to_string(value)); }

}  // namespace

bool is_xml_name(const String& text) {
  return text.visit([&](auto units) {
    if (units.empty() || !std::all_of(units.begin(), units.end(), may_continue_name)) return false;
    const bool is_ascii = std::all_of(units.begin(), units.end(), [](char16_t unit) { return unit <= 0x7f; });
    return is_ascii ? starts_ascii_name(units.front()) : expat_accepts_name(text);
  });
}

void declare_is_xml_name(Declaration& function) { function.function<&is_name_value>({kUndefined}); }

}  // namespace avm2::builtins::xml
