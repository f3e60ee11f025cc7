// Stack traces. Capturing one is cheap: offsets and lines are worked out only when it is printed.
#include "abc/source_line.h"
#include "vm/calls/native_call.h"
#include "vm/errors.h"

namespace avm2::vm {
namespace {

bool can_construct(const Routine& routine, const Type& type) {
  return routine.method->role == verifier::Role::Constructor && type.is_subtype_of(*routine.home->type);
}

constexpr std::size_t kMaxEntries = 64;
using Entries = std::array<TraceEntry, kMaxEntries>;

// Gives their number.
std::size_t find_calls(const Error* error, Entries& found) {
  std::size_t count = 0;
  bool is_constructing = error != nullptr;
  const CallStack& stack = runtime().stack;
  const CallFrame* frame = stack.top;
  const NativeCall* native = NativeCall::innermost;
  const LogicalFrame* inliner = nullptr;  // The next call of the frame that was passed last.
  while (count < kMaxEntries && (inliner != nullptr || frame != stack.bottom() || native != nullptr)) {
    if (inliner == nullptr && native != nullptr && native->caller >= frame) {
      found[count] = {std::exchange(native, native->outer)->routine};
    } else {
      const LogicalFrame call = inliner != nullptr ? *inliner : runtime().engine.innermost_call(*frame--);
      found[count] = {call.routine, call.position};
      inliner = call.caller;
    }
    // The trace starts where the error is made, not inside its constructors. That place may be in the
    // constructor of another error, so the search ends at that of the error's own class.
    const Routine& routine = *found[count].routine;
    const bool is_own = is_constructing && can_construct(routine, error->type());
    is_constructing = is_own && routine.home->type != &error->type();
    if (!is_own) ++count;
  }
  return count;
}

}  // namespace

OutOfMemory::OutOfMemory() {
  const bool is_running = current_runtime != nullptr && runtime().stack.top != nullptr;
  if (is_running) stack = std::make_shared<const std::string>(format_running_calls());
}

std::string format_running_calls() {
  Entries found;
  return format_trace({found.data(), find_calls(nullptr, found)});
}

std::span<const TraceEntry> capture_trace(const Error* error) {
  Entries found;
  const std::size_t count = find_calls(error, found);
  // Routines are kept for good, so the collector need not scan these.
  auto* entries = static_cast<TraceEntry*>(allocate_bytes(count * sizeof(TraceEntry)));
  std::copy_n(found.begin(), count, entries);
  return {entries, count};
}

std::string format_trace(std::span<const TraceEntry> trace) {
  std::string text;
  for (const auto& [routine, position] : trace) {
    const verifier::Method& method = *routine->method;
    text += "\n\tat " + to_string(method);
    // A constructor that refuses has a body, but native code runs in its place.
    if (method.body == nullptr || routine->native != nullptr) continue;
    const abc::Offset offset = runtime().engine.offset_of(*routine, position);
    if (const auto place = abc::source_line(*method.module->file, *method.body, offset); place.line != 0) {
      text += "[" + std::string(place.file) + ":" + std::to_string(place.line) + "]";
    }
  }
  return text;
}

}  // namespace avm2::vm
