// Flash's numbered errors, which the reader, the verifier and the runtime share.
#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>

namespace avm2::abc {

enum class ErrorCode : std::uint16_t {
#define FLASH_ERROR(number, name, text) name = (number),
#include "abc/errors.def"
#undef FLASH_ERROR
};

// The message with %1, %2 and %3 still in it; empty for a number that Flash does not use.
std::string_view message_pattern(ErrorCode code);

// For example "Error #1014: Class A could not be found."
std::string format_message(ErrorCode code, std::span<const std::string> arguments);

}  // namespace avm2::abc
