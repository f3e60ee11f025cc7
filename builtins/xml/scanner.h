// Splits text into XML's tokens. It is ours, not a library's, because Flash reads much that is not well formed: any
// characters in names, unknown entities, a bare "&", attributes on end tags.
#pragma once

#include <array>
#include <cstdint>
#include <string_view>

#include "builtins/xml/names.h"
#include "vm/errors.h"
#include "vm/heap/buffer.h"

namespace avm2::builtins::xml {

enum class TokenKind : std::uint8_t {
  End,
  StartTag,
  EmptyTag,
  EndTag,
  Text,
  Cdata,
  Comment,
  Instruction,
  Declaration,
  Doctype
};

struct Token {
  TokenKind kind = TokenKind::End;
  String* text = nullptr;  // A tag's name, the whole of a declaration or DOCTYPE, or what lies between the delimiters.
};

struct RawAttribute {
  String* name = nullptr;
  String* value = nullptr;
};

// `from` is at most the length, and `lower_case` is ASCII.
bool has_text_in_any_case(const String& text, std::uint32_t from, std::string_view lower_case);

// It must live on the stack, where the collector sees it.
class Scanner {
 public:
  Scanner(String& source, bool ignores_whitespace) : source_(source), ignores_whitespace_(ignores_whitespace) {}

  // Throws a TypeError.
  Token next();
  // Of the latest tag.
  [[nodiscard]] std::span<const RawAttribute> attributes() const { return attributes_.span(); }

 private:
  [[nodiscard]] bool at_end() const { return position_ >= source_.length(); }
  [[nodiscard]] bool is_at(std::string_view text) const;
  bool accept(std::string_view text);
  bool accept_in_any_case(std::string_view lower_case);
  // The next unit that is no white space, inside a tag.
  char16_t peek_in_tag();

  Token scan_text();
  String* scan_until(std::string_view terminator, vm::ErrorCode if_missing);
  void skip_doctype();
  Token scan_tag();
  RawAttribute scan_attribute();
  String* name_from(std::uint32_t start);

  String& source_;
  bool ignores_whitespace_;
  std::uint32_t position_ = 0;
  vm::Buffer<RawAttribute> attributes_;
  std::array<String*, 64> recent_names_{};  // By hash, so that a name that repeats is mostly one string.
};

}  // namespace avm2::builtins::xml
