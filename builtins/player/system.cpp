// System and fscommand of flash.system, and what Capabilities cannot know by itself.
#include "builtins/player/system.h"

#include <sys/resource.h>

#include <algorithm>
#include <ctime>
#include <utility>

#include "builtins/checks.h"
#include "builtins/player/declarations.h"
#include "builtins/player/event_loop.h"
#include "vm/runtime.h"

namespace avm2::builtins {
namespace {

// Test programs choose between the player's classes and avmshell's by this.
vm::String* player_type() {
  return vm::runtime().string(vm::runtime().state<Launch>().has_document_class ? "StandAlone" : "AVMPlus");
}

double total_memory_number() { return static_cast<double>(vm::heap::bytes_in_use()); }

// 0 where it does not fit.
std::uint32_t total_memory() {
  const std::size_t bytes = vm::heap::bytes_in_use();
  return std::in_range<std::uint32_t>(bytes) ? static_cast<std::uint32_t>(bytes) : 0;
}

// The most that the process has had in memory.
double private_memory() {
  rusage usage{};
  getrusage(RUSAGE_SELF, &usage);
  return std::max(static_cast<double>(usage.ru_maxrss) * 1024, total_memory_number());
}

double free_memory() { return private_memory() - total_memory_number(); }

// As a percentage of one core, since the start.
double processor_usage() {
  const double busy_milliseconds = static_cast<double>(std::clock()) * 1000 / CLOCKS_PER_SEC;
  return std::min(100.0, 100 * busy_milliseconds / std::max(elapsed_milliseconds(), 1.0));
}

// It makes no difference, since the system's code page is UTF-8.
struct CodePage {
  bool is_used = false;
};

bool uses_code_page() { return vm::runtime().state<CodePage>().is_used; }
void use_code_page(bool is_used) { vm::runtime().state<CodePage>().is_used = is_used; }

vm::String* vm_version() { return vm::runtime().string("2.1"); }
Value no_input_method() { return Value::null(); }

// No program can read the clipboard back.
void set_clipboard(vm::String* text) { non_null(text, "string"); }

// For advice to a debugger or to Flash's collector.
template <class... Parameters>
void ignore(Parameters... /*arguments*/) {}

void exit(std::uint32_t status) { throw vm::Exit{static_cast<int>(status)}; }

// Every other command is about the player's window.
void fscommand(vm::String* command, vm::String* /*arguments*/) {
  if (command != nullptr && command->equals("quit")) exit(0);
}

}  // namespace

void declare_launched_as(Declaration& function) { function.function<&player_type>(); }

void declare_player_system(Declaration& system) {
  system.is_final();
  system.native_class().construct = refuse_instantiation;
  system.static_getter<&total_memory>("totalMemory");
  system.static_getter<&total_memory_number>("totalMemoryNumber");
  system.static_getter<&private_memory>("privateMemory");
  system.static_getter<&free_memory>("freeMemory");
  system.static_getter<&processor_usage>("processCPUUsage");
  system.static_getter<&uses_code_page>("useCodePage");
  system.static_setter<&use_code_page>("useCodePage");
  system.static_getter<&vm_version>("vmVersion");
  system.static_getter<&no_input_method>("ime").returns({"flash.system", "IME"});
  system.static_method<&set_clipboard>("setClipboard");
  system.static_method<&ignore<Value>>("disposeXML").parameter(0, {"", "XML"});
  system.static_method<&ignore<>>("pause");
  system.static_method<&ignore<>>("resume");
  system.static_method<&ignore<double>>("pauseForGCIfCollectionImminent", {0.75});
  system.static_method<&exit>("exit");
  system.static_method<&vm::heap::collect>("gc");
}

void declare_fscommand(Declaration& function) { function.function<&fscommand>({""}); }

}  // namespace avm2::builtins
