#include "shell/report/uncaught.h"

#include "abc/printable.h"
#include "builtins/player/player.h"
#include "shell/os/terminal.h"
#include "verifier/explain/explanation.h"
#include "vm/conversions.h"
#include "vm/errors.h"
#include "vm/report_text.h"

namespace avm2::shell {
namespace {

// A frame at a time, so that a line break in a name cannot pass for the start of another.
std::string printable_trace(std::span<const vm::TraceEntry> trace) {
  constexpr std::string_view kLineStart = "\n\t";
  std::string text;
  for (const vm::TraceEntry& frame : trace) {
    text.append(kLineStart).append(abc::printable(vm::format_trace({&frame, 1}).substr(kLineStart.size())));
  }
  return text;
}

std::string missing_note(const verifier::Name& name) {
  return "the program needs " + std::string(name.namespaces.front()->uri->text) + "." + std::string(name.local->text) +
         ", which is part of Flash Player or AIR; this runtime has only a player without a screen\n";
}

bool is_failed_load(const vm::Error& error, std::string_view headline) {
  constexpr int kUnhandledEvent = 2044;
  return error.id == kUnhandledEvent && headline.find(" URL: ") != std::string_view::npos;
}

UncaughtText describe(vm::Value exception, bool explains) {
  const std::string headline = vm::report_text(exception);
  const auto* error = vm::cast<vm::Error>(exception);
  // The program's own message may have several lines. In a numbered one, a line break could only come from a name.
  std::string text = error != nullptr && error->id != 0 ? abc::printable(headline) : printable_lines(headline);
  if (explains && error != nullptr && error->diagnostic != nullptr) {
    text = verifier::explain(*error->diagnostic, {.colour = wants_colour(Stream::Error)});
    text.pop_back();  // Each line of the trace starts with a line break.
  }
  text += (error != nullptr ? printable_trace(error->trace) : "") + "\n";
  std::string note;
  if (error != nullptr && error->missing != nullptr) note += missing_note(*error->missing);
  if (error != nullptr && is_failed_load(*error, headline)) {
    note += "a program can load only files below the folder that --allow-dir names, and opens no connection\n";
  }
  for (const std::string& omitted : builtins::omission_notes()) note += "note: " + abc::printable(omitted) + "\n";
  return {text, note};
}

}  // namespace

std::string describe_uncaught(vm::Value exception) {
  const UncaughtText text = describe(exception, true);
  return text.error + text.note;
}

UncaughtText describe_uncaught_plainly(vm::Value exception) { return describe(exception, false); }

}  // namespace avm2::shell
