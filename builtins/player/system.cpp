// Capabilities, System and fscommand of flash.system.
#include "builtins/player/system.h"

#include "builtins/checks.h"
#include "builtins/player/declarations.h"
#include "vm/runtime.h"

namespace avm2::builtins {
namespace {

// Test programs choose between the player's classes and avmshell's by this.
vm::String* player_type() {
  return vm::runtime().string(vm::runtime().state<Launch>().has_document_class ? "StandAlone" : "AVMPlus");
}

// Errors have their full messages and stack traces, as in a debugging player.
bool is_debugger() { return true; }

vm::String* version() { return vm::runtime().string("LNX 32,0,0,0"); }

double total_memory_number() { return static_cast<double>(vm::heap::bytes_in_use()); }

// 0 where it does not fit.
std::uint32_t total_memory() {
  const std::size_t bytes = vm::heap::bytes_in_use();
  return std::in_range<std::uint32_t>(bytes) ? static_cast<std::uint32_t>(bytes) : 0;
}

void exit(std::uint32_t status) { throw vm::Exit{static_cast<int>(status)}; }

// Every other command is about the player's window.
void fscommand(vm::String* command, vm::String* /*arguments*/) {
  if (command != nullptr && command->equals("quit")) exit(0);
}

}  // namespace

void declare_capabilities(Declaration& capabilities) {
  capabilities.is_final();
  capabilities.native_class().construct = refuse_instantiation;
  capabilities.static_getter<&is_debugger>("isDebugger");
  capabilities.static_getter<&player_type>("playerType");
  capabilities.static_getter<&version>("version");
}

void declare_player_system(Declaration& system) {
  system.is_final();
  system.native_class().construct = refuse_instantiation;
  system.static_getter<&total_memory>("totalMemory");
  system.static_getter<&total_memory_number>("totalMemoryNumber");
  system.static_method<&exit>("exit");
  system.static_method<&vm::heap::collect>("gc");
}

void declare_fscommand(Declaration& function) { function.function<&fscommand>({""}); }

}  // namespace avm2::builtins
