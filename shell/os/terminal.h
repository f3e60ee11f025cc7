// Colour and progress, shown only where a person is watching.
#pragma once

#include <chrono>
#include <cstdint>
#include <string>
#include <string_view>

namespace avm2::shell {

enum class Stream : std::uint8_t { Output = 1, Error = 2 };

// True on a terminal, unless NO_COLOR is set or TERM is "dumb".
bool wants_colour(Stream stream);

// Each has its number in the terminal's escape sequence.
enum class Style : std::uint8_t { Bold = 1, Dim = 2, Red = 31, Green = 32, Yellow = 33, Blue = 34, Cyan = 36 };

// `text` in the style if the stream wants colour, and unchanged otherwise.
std::string styled(Stream stream, Style style, std::string_view text);

// abc::printable for text of several lines: line breaks and tabs stay.
std::string printable_lines(std::string_view text);

// One line on standard error, if that is a terminal. It is gone when the bar is destroyed.
class ProgressBar {
 public:
  explicit ProgressBar(std::size_t total);
  ProgressBar(const ProgressBar&) = delete;
  ProgressBar& operator=(const ProgressBar&) = delete;
  ~ProgressBar() { clear(); }

  // Counts one more item as done.
  void advance(std::string_view label);

  // Call this before printing anything else. The next advance draws the bar again.
  void clear();

 private:
  std::size_t total_;
  std::size_t done_ = 0;
  bool is_enabled_;
  bool is_drawn_ = false;
  std::chrono::steady_clock::time_point next_draw_;
};

}  // namespace avm2::shell
