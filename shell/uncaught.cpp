#include "shell/uncaught.h"

#include "builtins/player.h"
#include "shell/terminal.h"
#include "verifier/explain/explanation.h"
#include "vm/conversions.h"
#include "vm/errors.h"

namespace avm2::shell {
namespace {

std::string text_of(vm::Value exception) {
  try {
    return vm::to_string(exception)->utf8();
  } catch (const vm::Thrown&) {
    return vm::describe(exception);  // Its own toString threw.
  }
}

}  // namespace

std::string describe_uncaught(vm::Value exception) {
  const std::string headline = text_of(exception);
  const auto* error = vm::cast<vm::Error>(exception);
  std::string text = printable_lines(headline);
  if (error != nullptr && error->diagnostic != nullptr) {
    text = verifier::explain(*error->diagnostic, {.colour = wants_colour(Stream::Error)});
    text.pop_back();  // Each line of the trace starts with a line break.
  }
  text += printable_lines(error != nullptr ? vm::format_trace(error->trace) : "") + "\n";
  if (const std::string note = builtins::missing_player_note(headline); !note.empty()) {
    text += printable_lines(note) + "\n";
  }
  return text;
}

}  // namespace avm2::shell
