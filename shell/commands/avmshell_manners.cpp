#include "shell/commands/avmshell_manners.h"

#include <fmt/core.h>

#include "shell/os/output.h"
#include "shell/report/uncaught.h"
#include "vm/errors.h"
#include "vm/heap/heap.h"
#include "vm/heap/usage.h"

namespace avm2::shell {
namespace {

constexpr auto kOutOfMemory = static_cast<ExitCode>(128);

}  // namespace

void AvmshellManners::declare(Options& options) {
  options.flag({"--as-avmshell", "", ""}, apply_);
  options.flag({"--memstats", "", ""}, reports_memory_);
}

ExitCode AvmshellManners::report_uncaught(vm::Value exception) {
  const UncaughtText text = describe_uncaught_plainly(exception);
  print(text.error);
  if (!text.note.empty()) print_error(text.note);
  const auto* error = vm::cast<vm::Error>(exception);
  const bool lacks_memory = error != nullptr && error->id == static_cast<int>(vm::ErrorCode::OutOfMemory);
  return lacks_memory ? kOutOfMemory : ExitCode::Failure;
}

ExitCode AvmshellManners::report_rejection(std::string_view explanation) {
  print(fmt::format("{}\n", explanation.substr(0, explanation.find('\n'))));
  return ExitCode::Failure;
}

ExitCode AvmshellManners::report_lack_of_memory() {
  print("error: out of memory\n");
  return kOutOfMemory;
}

void AvmshellManners::report_memory() const {
  if (!reports_memory_) return;
  print(fmt::format("[mem] in use {}K, free {}K, resident {}K\n", vm::heap::bytes_in_use() >> 10,
                    vm::heap::free_bytes() >> 10, vm::heap::resident_bytes() >> 10));
}

}  // namespace avm2::shell
