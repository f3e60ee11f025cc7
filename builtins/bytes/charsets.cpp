// Text to and from bytes, in the character sets that Flash knows.
#include "builtins/bytes/charsets.h"

#include <iconv.h>

#include <cerrno>

#include "builtins/bytes/charset_labels.h"
#include "builtins/bytes/code_pages.h"
#include "builtins/error_classes.h"
#include "builtins/native.h"
#include "builtins/text/surrogates.h"
#include "vm/errors.h"

namespace avm2::builtins {
namespace {

constexpr std::string_view kUtf8Mark = "\xef\xbb\xbf";
constexpr std::string_view kBigEndianMark = "\xfe\xff";
constexpr std::string_view kLittleEndianMark = "\xff\xfe";
constexpr const char* kEucCn = "EUC-CN";

class Converter {
 public:
  // UTF-8 needs none.
  Converter(const std::string& from, const std::string& to)
      : handle_(from == kUtf8 || to == kUtf8 ? nullptr : iconv_open(to.c_str(), from.c_str())) {
    if (reinterpret_cast<std::intptr_t>(handle_) == -1) handle_ = nullptr;
  }
  ~Converter() {
    if (handle_ != nullptr) iconv_close(handle_);
  }
  Converter(const Converter&) = delete;
  Converter& operator=(const Converter&) = delete;

  explicit operator bool() const { return handle_ != nullptr; }

  // Appends to output(), and returns the rest of the input from the first unit that it cannot convert.
  std::string_view convert(std::string_view input) {
    char* next = const_cast<char*>(input.data());  // iconv does not write through it.
    std::size_t left = input.size();
    while (step(&next, &left)) {
    }
    return input.substr(input.size() - left);
  }

  std::string& output() { return output_; }

  // Writes what is pending, and returns a stateful encoding to its initial state.
  void finish() { step(nullptr, nullptr); }

 private:
  // Whether it stopped for lack of room.
  bool step(char** next, std::size_t* left) {
    std::array<char, 1024> chunk{};
    char* end = chunk.data();
    std::size_t room = chunk.size();
    const bool is_full = iconv(handle_, next, left, &end, &room) == static_cast<std::size_t>(-1) && errno == E2BIG;
    output_.append(chunk.data(), end);
    return is_full;
  }

  iconv_t handle_;
  std::string output_;
};

std::u16string to_units(std::string_view bytes, std::endian order) {
  std::u16string units(bytes.size() / 2, u'\0');
  const std::size_t high = order == std::endian::little ? 1 : 0;
  const Bytes raw = as_bytes(bytes);
  for (std::size_t i = 0; i < units.size(); ++i) {
    units[i] = static_cast<char16_t>(raw[2 * i + high] << 8 | raw[2 * i + 1 - high]);
  }
  return units;
}

std::string_view without_utf8_mark(std::string_view text) {
  return text.substr(text.starts_with(kUtf8Mark) ? kUtf8Mark.size() : 0);
}

constexpr std::string_view kQuestionMarkInUtf16{"?\0", 2};

// For a character set that has no converter. Only one that Flash does not know either may pass for UTF-8.
void check_passes_for_utf8(const std::string& name, const vm::String& label) {
  if (name == kUtf8 || !is_listed_charset(name)) return;
  const Value message =
      vm::String::from_utf8("Flash has the character set " + label.utf8() + ", but this runtime lacks it.");
  vm::throw_value(vm::construct(&vm::builtin_class(kIllegalOperationError), {message}));
}

vm::String* up_to_nul(std::u16string_view units) { return vm::String::from_utf16(units.substr(0, units.find(u'\0'))); }

}  // namespace

vm::String* decode_utf8(Bytes bytes) {
  const std::string_view text = without_utf8_mark(as_text(bytes));
  return vm::String::from_utf8(text.substr(0, text.find('\0')));
}

vm::String* decode_by_mark(Bytes bytes) {
  const std::string_view text = as_text(bytes);
  const bool is_little = text.starts_with(kLittleEndianMark);
  if (text.size() > 2 && (is_little || text.starts_with(kBigEndianMark))) {
    return vm::String::from_utf16(to_units(text.substr(2), is_little ? std::endian::little : std::endian::big));
  }
  return vm::String::from_utf8(without_utf8_mark(text));
}

vm::String* decode(Bytes bytes, const vm::String& charset) {
  const std::string name = charset_name(charset.utf8());
  if (const auto page = CodePage::named(name)) return up_to_nul(page->decode(as_text(bytes)));
  Converter converter(name == kHz ? kEucCn : name, kUtf16);
  if (!converter) {
    check_passes_for_utf8(name, charset);
    return decode_utf8(bytes);
  }
  const std::string euc = name == kHz ? hz_to_euc(as_text(bytes)) : "";
  for (std::string_view rest = converter.convert(name == kHz ? euc : as_text(bytes)); !rest.empty();) {
    converter.output().append(kQuestionMarkInUtf16);
    rest = converter.convert(rest.substr(1));
  }
  converter.finish();  // Some hold a letter back, in case an accent follows.
  return up_to_nul(to_units(converter.output(), std::endian::little));
}

std::string encode(const vm::String& text, const vm::String& charset) {
  const std::string name = charset_name(charset.utf8());
  if (const auto page = CodePage::named(name)) return page->encode(text.utf16());
  Converter converter(kUtf16, name == kHz ? kEucCn : name);
  if (!converter) {
    check_passes_for_utf8(name, charset);
    return well_formed_utf8(text);
  }
  std::string utf16;
  for (const char16_t unit : text.utf16()) utf16 += {static_cast<char>(unit), static_cast<char>(unit >> 8)};
  for (std::string_view rest = converter.convert(utf16); !rest.empty();) {
    converter.convert(kQuestionMarkInUtf16);
    rest = converter.convert(rest.substr(2));
  }
  converter.finish();
  return name == kHz ? euc_to_hz(converter.output()) : std::move(converter.output());
}

}  // namespace avm2::builtins
