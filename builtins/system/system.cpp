// avmplus.System, and the global functions that stand for its methods.
#include <chrono>
#include <cmath>
#include <string>

#include "builtins/checks.h"
#include "builtins/core/globals.h"
#include "builtins/core/reflection.h"
#include "builtins/error_classes.h"
#include "builtins/player/event_loop.h"
#include "builtins/system/build_description.h"
#include "builtins/system/declarations.h"
#include "vm/heap/usage.h"
#include "vm/objects/array.h"
#include "vm/objects/properties.h"
#include "vm/runtime.h"

namespace avm2::builtins {
namespace {

struct CommandLine {
  vm::Array* arguments = nullptr;
};

// Always the same array, so that a program can consume it with shift().
vm::Array* argv() {
  vm::Array*& arguments = vm::runtime().state<CommandLine>().arguments;
  if (arguments == nullptr) {
    arguments = vm::Array::create();
    for (const std::string& text : vm::runtime().host.arguments) {
      arguments->dense.push_back(vm::String::from_utf8(text));
    }
  }
  return arguments;
}

void exit(std::int32_t status) { throw vm::Exit{status}; }

std::int32_t exec(vm::String* command) {
  const std::string text = "Cannot run " + given(command, "command").utf8() + ": a program may not start another.";
  vm::throw_value(vm::construct(&vm::builtin_class(kSecurityError), {vm::String::from_utf8(text)}));
}

void sleep(std::int32_t milliseconds) { vm::runtime().sleep(milliseconds); }

void write(vm::String* text) { vm::runtime().host.write(given(text, "string").utf8()); }

void trace_elements(vm::Array* array) {
  vm::Buffer<Value> values;
  values.resize(given(array, "array").length());
  for (std::uint32_t i = 0; i < values.size(); ++i) values[i] = vm::get_element(array, Value::unsigned_integer(i));
  trace(values.span());
}

// Empty at the end of the input, as in avmshell.
vm::String* read_line() {
  std::string line;
  const auto& read = vm::runtime().host.read_line;
  return read && read(line) ? vm::String::from_utf8(line) : vm::String::empty();
}

std::uint32_t get_timer() { return vm::to_uint32(elapsed_milliseconds()); }
double get_nanosecond_timer() { return elapsed_milliseconds() * 1e6; }

double total_memory() { return static_cast<double>(vm::heap::bytes_in_use()); }
double free_memory() { return static_cast<double>(vm::heap::free_bytes()); }
double private_memory() { return static_cast<double>(vm::heap::resident_bytes()); }

constexpr double kDefaultImminence = 0.75;

void collect_if_imminent(double imminence) {
  const double least = std::isnan(imminence) ? kDefaultImminence : imminence;
  if (vm::heap::collection_imminence() > least) vm::heap::collect();
}

// A whole number is held as an integer afterwards, which no program can tell.
Value canonicalize_number(Value value) { return value.is_number() ? Value::number(value.as_number()) : value; }

vm::String* avmplus_version() { return vm::runtime().string(std::string(kAvmplusVersion) + " " + kAvmplusBuild); }
vm::String* features() { return vm::runtime().string(avmplus_features()); }
// Errors have their full messages and stack traces, as in a debugging build.
bool is_debugger() { return true; }

std::int32_t swf_version() { return vm::runtime().swf_version(); }

// avmshell numbers the releases of Flash Player and AIR in one row. From SWF 11 on, the two take turns.
std::int32_t api_version() {
  const verifier::Module* module = vm::runtime().calling_module();
  const int version = module != nullptr ? module->api_version : abc::kLatestSwfVersion;
  constexpr std::int32_t kFlashPlayer10 = 2;
  if (version < 11) return version == 10 ? kFlashPlayer10 : 0;
  return 2 * version - 12;
}

vm::String* get_runmode() { return vm::runtime().string("interp"); }
bool is_64_bit() { return sizeof(void*) == sizeof(std::uint64_t); }

bool is_global(ObjectValue object) {
  return !object.value.is_null() && vm::type_of(object.value).kind == verifier::TypeKind::Script;
}

}  // namespace

void declare_shell_system(Declaration& system) {
  system.native_class().construct = refuse_instantiation;
  system.static_getter<&api_version>("apiVersion");
  system.static_getter<&argv>("argv");
  system.static_getter<&free_memory>("freeMemory");
  system.static_getter<&private_memory>("privateMemory");
  system.static_getter<&swf_version>("swfVersion");
  system.static_getter<&total_memory>("totalMemory");
  system.static_method<&canonicalize_number>("canonicalizeNumber");
  system.static_method<&exec>("exec");
  system.static_method<&exit>("exit");
  system.static_method<&vm::heap::collect>("forceFullCollection");
  system.static_method<&avmplus_version>("getAvmplusVersion");
  system.static_method<&features>("getFeatures");
  system.static_method<&get_nanosecond_timer>("getNanosecondTimer");
  system.static_method<&get_runmode>("getRunmode");
  system.static_method<&get_timer>("getTimer");
  system.static_method<&is_64_bit>("is64bit");
  system.static_method<&is_debugger>("isDebugger");
  system.static_method<&is_global>("isGlobal");
  system.static_method<&collect_if_imminent>("pauseForGCIfCollectionImminent", {kDefaultImminence});
  system.static_method<&vm::heap::collect>("queueCollection");
  system.static_method<&read_line>("readLine");
  system.static_method<&sleep>("sleep");
  system.static_method<&trace_elements>("trace");
  system.static_method<&write>("write");
}

void declare_shell_get_timer(Declaration& function) { function.function<&get_timer>(); }
void declare_get_class_by_name(Declaration& function) { function.function<&get_class_by_name>(); }
void declare_read_line(Declaration& function) { function.function<&read_line>(); }

}  // namespace avm2::builtins
