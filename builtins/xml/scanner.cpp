// Splits text into XML's tokens.
#include "builtins/xml/scanner.h"

#include <algorithm>
#include <charconv>
#include <optional>
#include <string>
#include <utility>

#include "vm/text/xml_text.h"

namespace avm2::builtins::xml {
namespace {

using vm::ErrorCode;

[[noreturn]] void fail(ErrorCode code) { vm::throw_error(vm::kTypeError, code); }

// `to` if it is not there.
std::uint32_t find_unit(const String& text, char unit, std::uint32_t from, std::uint32_t to) {
  return text.visit([&](auto units) {
    return static_cast<std::uint32_t>(std::find(units.data() + from, units.data() + to, unit) - units.data());
  });
}

// `name` is what lies between "&" and ";".
std::optional<char16_t> entity_value(std::string_view name) {
  static constexpr std::array<std::pair<std::string_view, char16_t>, 6> kNamed{
      {{"amp", u'&'}, {"lt", u'<'}, {"gt", u'>'}, {"quot", u'"'}, {"apos", u'\''}, {"nbsp", u'\u00a0'}}};
  for (const auto& [known, unit] : kNamed) {
    if (name == known) return unit;
  }
  if (!name.starts_with('#')) return std::nullopt;
  const bool is_hex = name.starts_with("#x");
  const char* const end = name.data() + name.size();
  std::uint16_t unit = 0;
  const auto [stop, error] = std::from_chars(name.data() + (is_hex ? 2 : 1), end, unit, is_hex ? 16 : 10);
  return error == std::errc() && stop == end ? std::optional<char16_t>(unit) : std::nullopt;
}

// What is no known entity, or stands for more than one code unit, stays as it is, up to the next ";".
String* unescaped(String& source, std::uint32_t from, std::uint32_t to) {
  std::uint32_t ampersand = find_unit(source, '&', from, to);
  if (ampersand == to) return source.substring(from, to);
  vm::StringBuilder text;
  while (ampersand < to) {
    const std::uint32_t semicolon = find_unit(source, ';', ampersand, to);
    if (semicolon == to) break;
    if (const auto unit = entity_value(source.substring(ampersand + 1, semicolon)->utf8())) {
      text.append(source, from, ampersand);
      text.append(*unit);
      from = semicolon + 1;
    }
    ampersand = find_unit(source, '&', semicolon, to);
  }
  text.append(source, from, to);
  return text.finish();
}

}  // namespace

bool has_text_in_any_case(const String& text, std::uint32_t from, std::string_view lower_case) {
  if (lower_case.size() > text.length() - from) return false;
  for (const char wanted : lower_case) {
    const char16_t unit = text.at(from++);
    if ((unit >= 'A' && unit <= 'Z' ? unit - 'A' + 'a' : unit) != wanted) return false;
  }
  return true;
}

Token Scanner::next() {
  if (ignores_whitespace_) position_ = vm::skip_xml_space(source_, position_);
  if (at_end()) return {};
  const std::uint32_t start = position_;
  if (!accept("<")) return scan_text();
  if (!is_at("?") && !is_at("!")) return scan_tag();
  if (accept_in_any_case("?xml ")) {
    scan_until("?>", ErrorCode::XmlOpenDeclaration);
    return {TokenKind::Declaration, source_.substring(start, position_)};
  }
  if (accept_in_any_case("!doctyp")) {  // Flash looks no further.
    skip_doctype();
    return {TokenKind::Doctype, source_.substring(start, position_)};
  }
  if (accept_in_any_case("![cdata[")) return {TokenKind::Cdata, scan_until("]]>", ErrorCode::XmlOpenCdata)};
  if (accept("?")) return {TokenKind::Instruction, scan_until("?>", ErrorCode::XmlOpenInstruction)};
  if (accept("!--")) return {TokenKind::Comment, scan_until("-->", ErrorCode::XmlOpenComment)};
  return scan_tag();
}

bool Scanner::is_at(std::string_view text) const {
  if (text.size() > source_.length() - position_) return false;
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (source_.at(position_ + i) != static_cast<char16_t>(text[i])) return false;
  }
  return true;
}

bool Scanner::accept(std::string_view text) {
  if (!is_at(text)) return false;
  position_ += text.size();
  return true;
}

bool Scanner::accept_in_any_case(std::string_view lower_case) {
  if (!has_text_in_any_case(source_, position_, lower_case)) return false;
  position_ += lower_case.size();
  return true;
}

char16_t Scanner::peek_in_tag() {
  position_ = vm::skip_xml_space(source_, position_);
  if (at_end()) fail(ErrorCode::XmlMalformedElement);
  return source_.at(position_);
}

Token Scanner::scan_text() {
  const std::uint32_t start = std::exchange(position_, find_unit(source_, '<', position_, source_.length()));
  String* text = unescaped(source_, start, position_);
  return {TokenKind::Text, ignores_whitespace_ ? &vm::trim_xml_space(*text) : text};
}

String* Scanner::scan_until(std::string_view terminator, ErrorCode if_missing) {
  for (const std::uint32_t start = position_; !at_end(); ++position_) {
    if (accept(terminator)) return source_.substring(start, position_ - terminator.size());
  }
  fail(if_missing);
}

// Only the angle brackets count, even in quotes.
void Scanner::skip_doctype() {
  for (std::uint32_t depth = 1; depth > 0; ++position_) {
    if (at_end()) fail(ErrorCode::XmlOpenDoctype);
    if (source_.at(position_) == '<') ++depth;
    if (source_.at(position_) == '>') --depth;
  }
}

Token Scanner::scan_tag() {
  if (is_at(">") || is_at("/>") || at_end() || vm::is_xml_space(source_.at(position_))) {
    fail(ErrorCode::XmlMalformedElement);
  }
  const bool is_end_tag = accept("/");
  const std::uint32_t start = position_;
  for (; !at_end(); ++position_) {
    const char16_t unit = source_.at(position_);
    if (unit == '>' || vm::is_xml_space(unit) || (unit == '/' && is_at("/>"))) break;
  }
  String* name = name_from(start);

  attributes_.resize(0);
  while (peek_in_tag() != '>' && !is_at("/>")) attributes_.push_back(scan_attribute());
  const bool is_empty = accept("/");
  ++position_;
  if (is_end_tag) return {TokenKind::EndTag, name};
  return {is_empty ? TokenKind::EmptyTag : TokenKind::StartTag, name};
}

RawAttribute Scanner::scan_attribute() {
  const std::uint32_t start = position_;
  for (; !at_end(); ++position_) {
    const char16_t unit = source_.at(position_);
    if (unit == '=' || unit == '>' || vm::is_xml_space(unit)) break;
  }
  String* name = name_from(start);
  if (name->length() == 0 || peek_in_tag() != '=') fail(ErrorCode::XmlMalformedElement);
  ++position_;

  const char16_t quote = peek_in_tag();
  if (quote != '"' && quote != '\'') fail(ErrorCode::XmlMalformedElement);
  const std::uint32_t from = position_ + 1;
  const std::uint32_t to = find_unit(source_, static_cast<char>(quote), from, source_.length());
  if (to == source_.length() || find_unit(source_, '<', from, to) != to) fail(ErrorCode::XmlOpenAttribute);
  position_ = to + 1;
  return {name, unescaped(source_, from, to)};
}

String* Scanner::name_from(std::uint32_t start) {
  const std::uint32_t length = position_ - start;
  std::uint32_t hash = 0;
  for (std::uint32_t i = 0; i < length; ++i) hash = hash * 31 + source_.at(start + i);
  String*& recent = recent_names_[hash % recent_names_.size()];
  bool is_same = recent != nullptr && recent->length() == length;
  for (std::uint32_t i = 0; is_same && i < length; ++i) is_same = recent->at(i) == source_.at(start + i);
  if (is_same) return recent;

  String* name = unescaped(source_, start, position_);
  if (name->length() == length) recent = name;  // One that had an entity would not stand for its own spelling.
  return name;
}

}  // namespace avm2::builtins::xml
