#include "abc/cursor.h"

#include <fmt/core.h>

namespace avm2::abc {

std::uint64_t Cursor::little_endian(int width, const char* what) {
  std::uint64_t value = byte(what);
  for (int i = 1; i < width; ++i) value |= std::uint64_t{next_byte(what)} << (8 * i);
  return value;
}

FormatError Cursor::describe(std::string cause, ErrorCode code, std::initializer_list<std::size_t> arguments) const {
  FormatError error;
  error.code = code;
  for (const std::size_t argument : arguments) error.arguments.push_back(std::to_string(argument));
  error.byte = field_;
  error.entry = entry_ ? fmt::format("{} {}", table_, *entry_) : std::string(table_);
  if (trait_) error.entry = fmt::format("trait {} of {}", *trait_, error.entry);
  error.cause = std::move(cause);
  return error;
}

void Cursor::fail(std::string cause, ErrorCode code, std::initializer_list<std::size_t> arguments) const {
  throw FormatError(suspect_ ? *suspect_ : describe(std::move(cause), code, arguments));
}

void Cursor::suspect(std::string cause, ErrorCode code, std::initializer_list<std::size_t> arguments) {
  if (!suspect_) suspect_ = describe(std::move(cause), code, arguments);
}

void Cursor::fail_at_end(const char* what) const { fail(fmt::format("is cut off: the data ends in {}", what)); }

void Cursor::fail_too_large(const char* what, std::uint32_t value) const {
  fail(fmt::format("gives {} as {}, which needs more than 30 bits", value, what));
}

void Cursor::fail_too_many(const char* items, std::uint32_t count) const {
  fail(fmt::format("declares {} {}, but {} bytes are left", count, items, bytes_.size() - position_));
}

}  // namespace avm2::abc
