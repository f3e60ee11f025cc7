// escape, the URI functions and escapeMultiByte, with their inverses.
#include <array>
#include <bit>
#include <optional>
#include <string>

#include "builtins/text/declarations.h"
#include "builtins/text/surrogates.h"
#include "vm/errors.h"
#include "vm/runtime.h"
#include "vm/text/number_text.h"

namespace avm2::builtins {
namespace {

using vm::String;
using vm::StringBuilder;

constexpr std::u16string_view kEscapeMarks = u"@*_+-./";
constexpr std::u16string_view kUriMarks = u"-_.!~*'()";
constexpr std::u16string_view kUriDelimiters = u";/?:@&=+$,#";

constexpr int kSwfWithSurrogatePairs = 11;
constexpr std::uint32_t kLastCodePoint = 0x10ffff;
// For a UTF-8 sequence of two bytes, of three, and so on.
constexpr auto kLeastCodePoints = std::to_array<std::uint32_t>({0x80, 0x800, 0x10000, 0x200000, 0x4000000});

bool is_alphanumeric(char16_t unit) { return vm::digit_value(unit) < 36; }
bool is_among(std::u16string_view marks, char16_t unit) { return marks.find(unit) != std::u16string_view::npos; }
bool knows_surrogate_pairs() { return vm::runtime().swf_version() >= kSwfWithSurrogatePairs; }

void append_hex(StringBuilder& out, std::string_view prefix, std::uint32_t value, int digits) {
  constexpr std::u16string_view kDigits = u"0123456789ABCDEF";
  out.append(prefix);
  while (digits-- > 0) out.append(kDigits[(value >> (4 * digits)) & 0xf]);
}

void append_byte(StringBuilder& out, std::uint32_t byte) { append_hex(out, "%", byte, 2); }

// In UTF-8 as it was first defined, with up to six bytes.
void append_code_point(StringBuilder& out, std::uint32_t code_point) {
  int following = 0;
  for (const std::uint32_t least : kLeastCodePoints) following += code_point >= least ? 1 : 0;
  const std::uint32_t length_bits = following == 0 ? 0 : 0xff80U >> following;
  append_byte(out, length_bits | (code_point >> (6 * following)));
  while (following-- > 0) append_byte(out, 0x80 | ((code_point >> (6 * following)) & 0x3f));
}

// The value of `prefix` and so many hexadecimal digits, if they stand at `position`, which then moves past them.
std::optional<std::uint32_t> read_hex(const String& text, std::uint32_t& position, std::u16string_view prefix,
                                      std::uint32_t digits) {
  if (prefix.size() + digits > text.length() - position) return std::nullopt;
  std::uint32_t at = position;
  for (const char16_t unit : prefix) {
    if (text.at(at++) != unit) return std::nullopt;
  }
  std::uint32_t value = 0;
  for (; digits > 0; --digits) {
    const int digit = vm::digit_value(text.at(at++));
    if (digit >= 16) return std::nullopt;
    value = value * 16 + digit;
  }
  position = at;
  return value;
}

std::optional<std::uint32_t> read_byte(const String& text, std::uint32_t& position) {
  return read_hex(text, position, u"%", 2);
}

std::optional<std::uint32_t> read_code_point(const String& text, std::uint32_t& position) {
  const std::optional<std::uint32_t> first = read_byte(text, position);
  if (!first || *first < 0x80) return first;
  const int length = std::countl_one(static_cast<std::uint8_t>(*first));
  if (length < 2 || length > 4 || (length == 4 && !knows_surrogate_pairs())) return std::nullopt;
  std::uint32_t code_point = *first & (0x7fU >> length);
  for (int i = 1; i < length; ++i) {
    const std::optional<std::uint32_t> next = read_byte(text, position);
    if (!next || (*next & 0xc0) != 0x80) return std::nullopt;
    code_point = (code_point << 6) | (*next & 0x3f);
  }
  if (code_point < kLeastCodePoints[length - 2] || code_point > kLastCodePoint) return std::nullopt;
  return code_point;
}

String* escape(String* argument) {
  const String& text = *vm::to_string(argument);
  StringBuilder out;
  for (std::uint32_t i = 0; i < text.length(); ++i) {
    const char16_t unit = text.at(i);
    if (is_alphanumeric(unit) || is_among(kEscapeMarks, unit)) {
      out.append(unit);
    } else if (unit <= 0xff) {
      append_byte(out, unit);
    } else {
      append_hex(out, "%u", unit, 4);
    }
  }
  return out.finish();
}

String* unescape(String* argument) {
  const String& text = *vm::to_string(argument);
  StringBuilder out;
  for (std::uint32_t i = 0; i < text.length();) {
    std::optional<std::uint32_t> unit = read_hex(text, i, u"%u", 4);
    if (!unit) unit = read_byte(text, i);
    out.append(unit ? static_cast<char16_t>(*unit) : text.at(i++));
  }
  return out.finish();
}

[[noreturn]] void throw_invalid_uri(const char* function) {
  vm::throw_error(vm::kUriError, vm::ErrorCode::InvalidUri, {function});
}

String* encode(const String& text, std::u16string_view kept, const char* function) {
  StringBuilder out;
  std::uint32_t garbled_pairs = 0;
  for (std::uint32_t i = 0; i < text.length(); ++i) {
    const char16_t unit = text.at(i);
    if (is_alphanumeric(unit) || is_among(kUriMarks, unit) || is_among(kept, unit)) {
      out.append(unit);
    } else if (is_pair_at(text, i)) {
      const std::uint32_t high = (unit - kFirstLeadSurrogate) * kSurrogatesOfAKind;
      const std::uint32_t low = text.at(++i) - kFirstTrailSurrogate;
      // Old files get a wrong number for the pair, and a NUL for it at the end.
      const bool is_garbled = !knows_surrogate_pairs();
      append_code_point(out, high + (is_garbled ? low * kFirstPairedCodePoint : low + kFirstPairedCodePoint));
      garbled_pairs += is_garbled ? 1 : 0;
    } else if (is_lead_surrogate(unit) || is_trail_surrogate(unit)) {
      throw_invalid_uri(function);
    } else {
      append_code_point(out, unit);
    }
  }
  for (; garbled_pairs > 0; --garbled_pairs) append_byte(out, 0);
  return out.finish();
}

String* decode(const String& text, std::u16string_view kept, const char* function) {
  StringBuilder out;
  for (std::uint32_t i = 0; i < text.length();) {
    if (text.at(i) != '%') {
      out.append(text.at(i++));
      continue;
    }
    const std::uint32_t start = i;
    const std::optional<std::uint32_t> code_point = read_code_point(text, i);
    if (!code_point) throw_invalid_uri(function);
    if (*code_point >= kFirstPairedCodePoint) {
      const std::uint32_t offset = *code_point - kFirstPairedCodePoint;
      out.append(static_cast<char16_t>(kFirstLeadSurrogate + offset / kSurrogatesOfAKind));
      out.append(static_cast<char16_t>(kFirstTrailSurrogate + offset % kSurrogatesOfAKind));
    } else if (is_among(kept, static_cast<char16_t>(*code_point))) {
      out.append(text, start, i);
    } else {
      out.append(static_cast<char16_t>(*code_point));
    }
  }
  return out.finish();
}

String* encode_uri(String* text) { return encode(*vm::to_string(text), kUriDelimiters, "encodeURI"); }
String* decode_uri(String* text) { return decode(*vm::to_string(text), kUriDelimiters, "decodeURI"); }
String* encode_uri_component(String* text) { return encode(*vm::to_string(text), {}, "encodeURIComponent"); }
String* decode_uri_component(String* text) { return decode(*vm::to_string(text), {}, "decodeURIComponent"); }

// The player works on a C string, which a NUL ends.
String* escape_multi_byte(String* text) {
  StringBuilder out;
  for (const unsigned char byte : well_formed_utf8(*vm::to_string(text))) {
    if (byte == 0) break;
    if (is_alphanumeric(byte)) {
      out.append(byte);
    } else {
      append_byte(out, byte);
    }
  }
  return out.finish();
}

// A bad escape is dropped, up to and including the character that spoils it.
String* unescape_multi_byte(String* text) {
  const std::string escaped = well_formed_utf8(*vm::to_string(text));
  std::size_t i = 0;
  const auto next_digit = [&] {
    return i < escaped.size() ? vm::digit_value(static_cast<std::uint8_t>(escaped[i++])) : 16;
  };
  std::string bytes;
  while (i < escaped.size() && escaped[i] != 0) {
    if (const char byte = escaped[i++]; byte != '%') {
      bytes.push_back(byte);
    } else if (const int high = next_digit(); high < 16) {
      if (const int low = next_digit(); low < 16) bytes.push_back(static_cast<char>(high * 16 + low));
    }
  }
  return String::from_utf8(bytes);
}

}  // namespace

void declare_escape(Declaration& function) { function.function<&escape>({"undefined"}); }
void declare_unescape(Declaration& function) { function.function<&unescape>({"undefined"}); }
void declare_encode_uri(Declaration& function) { function.function<&encode_uri>({"undefined"}); }
void declare_decode_uri(Declaration& function) { function.function<&decode_uri>({"undefined"}); }
void declare_encode_uri_component(Declaration& function) { function.function<&encode_uri_component>({"undefined"}); }
void declare_decode_uri_component(Declaration& function) { function.function<&decode_uri_component>({"undefined"}); }
void declare_escape_multi_byte(Declaration& function) { function.function<&escape_multi_byte>(); }
void declare_unescape_multi_byte(Declaration& function) { function.function<&unescape_multi_byte>(); }

}  // namespace avm2::builtins
