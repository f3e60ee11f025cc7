// Stack traces. Capturing one is cheap: offsets and lines are worked out only when it is printed.
#include "abc/source_line.h"
#include "vm/errors.h"
#include "vm/runtime.h"

namespace avm2::vm {

std::span<const TraceEntry> capture_trace() {
  constexpr std::size_t kMaxEntries = 64;
  const CallStack& stack = runtime().stack;
  const std::size_t count = std::min<std::size_t>(stack.top - stack.bottom(), kMaxEntries);
  // Routines are kept for good, so the collector need not scan these.
  auto* entries = static_cast<TraceEntry*>(allocate_bytes(count * sizeof(TraceEntry)));
  for (std::size_t i = 0; i < count; ++i) entries[i] = {(stack.top - i)->routine, (stack.top - i)->position};
  return {entries, count};
}

std::string format_trace(std::span<const TraceEntry> trace) {
  std::string text;
  for (const auto& [routine, position] : trace) {
    const verifier::Method& method = *routine->method;
    text += "\n\tat " + to_string(method);
    if (method.body == nullptr) continue;
    const abc::Offset offset = runtime().engine.offset_of(*routine, position);
    if (const auto place = abc::source_line(*method.module->file, *method.body, offset); place.line != 0) {
      text += "[" + std::string(place.file) + ":" + std::to_string(place.line) + "]";
    }
  }
  return text;
}

}  // namespace avm2::vm
