// Text to and from bytes, in the character sets that Flash knows.
#include "builtins/bytes/charsets.h"
#include "builtins/text/surrogates.h"

#include <iconv.h>

#include <cctype>
#include <cerrno>

namespace avm2::builtins {
namespace {

constexpr std::string_view kUtf8Mark = "\xef\xbb\xbf";
constexpr std::string_view kBigEndianMark = "\xfe\xff";
constexpr std::string_view kLittleEndianMark = "\xff\xfe";
constexpr const char* kUtf16 = "UTF-16LE";

// Flash's labels that iconv lacks, or takes to mean something else.
constexpr auto kAliases = std::to_array<std::pair<std::string_view, const char*>>({
    {"unicode", kUtf16},
    {"utf-16", kUtf16},
    {"unicodefffe", "UTF-16BE"},
    {"shift_jis", "CP932"},
    {"shift-jis", "CP932"},
    {"x-sjis", "CP932"},
    {"x-ms-cp932", "CP932"},
    {"gb2312", "GBK"},
    {"cn-gb", "GBK"},
    {"chinese", "GBK"},
    {"ks_c_5601-1987", "CP949"},
    {"korean", "CP949"},
    {"x-euc", "EUC-JP"},
    {"x-euc-jp", "EUC-JP"},
    {"x-euc-cn", "EUC-CN"},
    {"x-x-big5", "BIG5"},
    {"x-ansi", "CP1252"},
    {"x-cp1250", "CP1250"},
    {"x-cp1251", "CP1251"},
    {"dos-862", "CP862"},
    {"dos-874", "CP874"},
    {"x-mac-ce", "MAC-CENTRALEUROPE"},
    {"x-mac-cyrillic", "MAC-CYRILLIC"},
    {"x-mac-icelandic", "MAC-IS"},
});

// Empty for UTF-8, which needs no converter.
std::string iconv_name(const vm::String& charset) {
  std::string label = charset.utf8();
  for (char& c : label) c = static_cast<char>(std::tolower(static_cast<unsigned char>(c)));
  for (const auto& [alias, name] : kAliases) {
    if (label == alias) return name;
  }
  const bool has_iconv_options = label.find('/') != std::string::npos;
  return label == "utf-8" || has_iconv_options ? "" : label;
}

class Converter {
 public:
  Converter(const std::string& from, const std::string& to)
      : handle_(from.empty() || to.empty() ? nullptr : iconv_open(to.c_str(), from.c_str())) {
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

  // Returns a stateful encoding to its initial state.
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
  Converter converter(iconv_name(charset), kUtf16);
  if (!converter) return decode_utf8(bytes);
  for (std::string_view rest = converter.convert(as_text(bytes)); !rest.empty();) {
    converter.output().append(kQuestionMarkInUtf16);
    rest = converter.convert(rest.substr(1));
  }
  const std::u16string units = to_units(converter.output(), std::endian::little);
  return vm::String::from_utf16(std::u16string_view(units).substr(0, units.find(u'\0')));
}

std::string encode(const vm::String& text, const vm::String& charset) {
  Converter converter(kUtf16, iconv_name(charset));
  if (!converter) return well_formed_utf8(text);
  std::string utf16;
  for (const char16_t unit : text.utf16()) utf16 += {static_cast<char>(unit), static_cast<char>(unit >> 8)};
  for (std::string_view rest = converter.convert(utf16); !rest.empty();) {
    converter.convert(kQuestionMarkInUtf16);
    rest = converter.convert(rest.substr(2));
  }
  converter.finish();
  return std::move(converter.output());
}

}  // namespace avm2::builtins
