#include "verifier/explain/trace.h"

#include <fmt/core.h>

#include "abc/printable.h"
#include "abc/text/listing.h"
#include "verifier/explain/wording.h"
#include "verifier/link/module_tables.h"

namespace avm2::verifier {
namespace {

// A method may have thousands of registers, most of them alike.
constexpr std::uint32_t kLongRun = 8;
// And a hostile one may have millions, or a stack as deep, which would make a trace endless.
constexpr std::uint32_t kMaxEntriesShown = 1024;
constexpr std::size_t kMaxTraceBytes = std::size_t{16} << 20;

std::string list_locals(const Locals& locals) {
  const std::uint32_t shown = std::min(locals.size(), kMaxEntriesShown);
  std::string text;
  for (std::uint32_t start = 0, end = 0; start < shown; start = end) {
    const Entry& first = locals[start];
    while (end < shown && locals[end].type == first.type && locals[end].not_null == first.not_null) ++end;
    const std::string type = ' ' + to_string(first);
    if (end - start >= kLongRun) {
      text += fmt::format("{} ({} times)", type, end - start);
    } else {
      for (std::uint32_t i = start; i < end; ++i) text += type;
    }
  }
  return shown < locals.size() ? text + " ..." : text;
}

std::string list_stack(const Cell* top) {
  const Cell* floor = top;
  for (std::uint32_t i = 0; floor != nullptr && i < kMaxEntriesShown; ++i) floor = floor->below;
  if (top == nullptr) return {};
  return (floor != nullptr ? " ... " : " ") + to_string(entries_of(top, floor));
}

// The captured scopes stand in brackets.
std::string describe_scopes(const Method& method, const Cell* top) {
  const std::span<const Entry> captured = scopes_of(method)->scopes;
  const std::span<const Entry> shown = captured.last(std::min<std::size_t>(captured.size(), kMaxEntriesShown));
  const char* gap = shown.size() < captured.size() ? "... " : "";
  return abc::printable(fmt::format("scope: [{}{}]{}", gap, to_string(shown), list_stack(top)));
}

std::string describe_stack(const Cell* top) { return abc::printable("stack:" + list_stack(top)); }
std::string describe_locals(const Locals& locals) { return abc::printable("locals:" + list_locals(locals)); }

}  // namespace

std::string describe_change(const Recording& recording, const Step& step) {
  const Snapshot& frame = step.before;
  std::string text = describe_stack(frame.stack);
  if (step.previous == nullptr || step.previous->before.scopes != frame.scopes) {
    text += " | " + describe_scopes(recording.method(), frame.scopes);
  }
  if (step.previous == nullptr) return text + " | " + describe_locals(frame.locals);
  const Locals& earlier = step.previous->before.locals;
  frame.locals.for_each_difference(earlier, [&](std::uint32_t index) {
    const std::string type = to_string(frame.locals[index]);
    if (type != to_string(earlier[index])) text += fmt::format(" | local {}: {}", index, abc::printable(type));
  });
  return text;
}

std::string trace(const Method& method) {
  std::string text = fmt::format("verify {}\n", abc::printable(title_of(method)));
  if (method.body == nullptr) return text;
  const Recording recording(method);
  const std::string indent(24, ' ');
  std::size_t blocks = 0;
  for (const auto& [offset, step] : recording.final_steps()) {
    if (text.size() > kMaxTraceBytes) return text + fmt::format("  {}: the trace is cut off here\n", offset);
    if (offset != 0 && !recording.arrivals_at(offset).empty()) text += fmt::format("B{}:\n", blocks++);
    const Snapshot& frame = step->before;
    text += fmt::format("{0}{1}\n{0}{2}\n{0}{3}\n", indent, describe_stack(frame.stack),
                        describe_scopes(method, frame.scopes), describe_locals(frame.locals));
    text += fmt::format("  {}:{}\n", offset,
                        abc::text::format_instruction(*method.module->file, *method.body, step->instruction));
  }
  return text;
}

}  // namespace avm2::verifier
