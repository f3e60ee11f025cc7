#include "abc/errors.h"

namespace avm2::abc {

std::string_view message_pattern(ErrorCode code) {
  switch (static_cast<int>(code)) {
#define FLASH_MESSAGE(number, text) \
  case number:                      \
    return text;
#define FLASH_ERROR(number, name, text) FLASH_MESSAGE(number, text)
#include "abc/errors.def"
#include "abc/other_errors.def"
#undef FLASH_ERROR
#undef FLASH_MESSAGE
    default:
      return {};
  }
}

std::string format_message(ErrorCode code, std::span<const std::string> arguments) {
  std::string message = "Error #" + std::to_string(static_cast<int>(code)) + ": ";
  const std::string_view pattern = message_pattern(code);
  for (std::size_t i = 0; i < pattern.size(); ++i) {
    if (pattern[i] != '%') {
      message += pattern[i];
    } else if (const auto argument = static_cast<std::size_t>(pattern[++i] - '1'); argument < arguments.size()) {
      message += arguments[argument];
    }
  }
  return message;
}

}  // namespace avm2::abc
