// The character sets that Flash has and iconv lacks.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace avm2::builtins {

// One that extends ASCII with single bytes. What cannot be converted becomes a question mark.
struct CodePage {
  std::u16string upper_half;
  // ISCII writes some letters as another letter and a nukta.
  std::u16string with_nukta;
  std::u16string without_nukta;

  static std::optional<CodePage> named(std::string_view name);

  [[nodiscard]] std::u16string decode(std::string_view bytes) const;
  [[nodiscard]] std::string encode(std::u16string_view units) const;
};

// HZ (RFC 1843) is EUC-CN in seven bits, with the Chinese between "~{" and "~}".
std::string hz_to_euc(std::string_view hz);
std::string euc_to_hz(std::string_view euc);

}  // namespace avm2::builtins
