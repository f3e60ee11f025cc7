#include "shell/os/terminal.h"

#include <fmt/core.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <algorithm>

#include "abc/printable.h"
#include "shell/os/environment.h"
#include "shell/os/output.h"

namespace avm2::shell {
namespace {

constexpr std::string_view kEraseLine = "\r\x1b[K";
constexpr std::size_t kBarWidth = 24;
constexpr std::chrono::milliseconds kDrawInterval{50};

bool is_capable_terminal(Stream stream) {
  return isatty(static_cast<int>(stream)) != 0 && environment("TERM") != "dumb";
}

std::size_t terminal_width() {
  winsize size{};
  return ioctl(STDERR_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0 ? size.ws_col : 80;
}

}  // namespace

bool wants_colour(Stream stream) { return is_capable_terminal(stream) && environment("NO_COLOR").empty(); }

std::string styled(Stream stream, Style style, std::string_view text) {
  return wants_colour(stream) ? fmt::format("\x1b[{}m{}\x1b[0m", static_cast<int>(style), text) : std::string(text);
}

std::string printable_lines(std::string_view text) {
  std::string lines;
  for (std::size_t end = 0; (end = text.find_first_of("\n\t")) != std::string_view::npos; text.remove_prefix(end + 1)) {
    lines += abc::printable(text.substr(0, end)) + text[end];
  }
  return lines + abc::printable(text);
}

ProgressBar::ProgressBar(std::size_t total)
    : total_(total), is_enabled_(total > 1 && is_capable_terminal(Stream::Error)) {}

void ProgressBar::advance(std::string_view label) {
  done_ = std::min(done_ + 1, total_);
  const auto now = std::chrono::steady_clock::now();
  if (!is_enabled_ || (is_drawn_ && now < next_draw_)) return;
  next_draw_ = now + kDrawInterval;
  is_drawn_ = true;
  const std::string line = fmt::format("[{:<{}}] {}/{} {}", std::string(kBarWidth * done_ / total_, '#'), kBarWidth,
                                       done_, total_, abc::printable(label));
  print_error(fmt::format("{}{:.{}}", kEraseLine, line, terminal_width() - 1));  // A wrapped line cannot be erased.
}

void ProgressBar::clear() {
  if (is_drawn_) print_error(kEraseLine);
  is_drawn_ = false;
}

}  // namespace avm2::shell
