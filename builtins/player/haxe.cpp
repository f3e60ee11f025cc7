// Replaces haxe.Log.trace, which Haxe keeps in a variable for that purpose.
#include "builtins/player/haxe.h"

#include "builtins/core/globals.h"
#include "builtins/core/reflection.h"
#include "builtins/player/declarations.h"
#include "vm/objects/array.h"
#include "vm/objects/properties.h"

namespace avm2::builtins {
namespace {

Value get(Value object, std::string_view name) { return vm::get_property(object, vm::public_name(name)); }

// What Std.string gives.
vm::String& haxe_string(Value value) {
  const std::array<Value, 2> args{value, vm::String::empty()};
  return *vm::to_string(vm::call_property(get_definition("flash.Boot"), vm::public_name("__string_rec"), args));
}

// "Main.hx:3: first,second", as the text field would show it.
vm::String* format_for_text_field(Value value, Value position) {
  vm::StringBuilder line;
  if (!position.is_nullish()) {
    line.append(*vm::to_string(get(position, "fileName")));
    line.append(":");
    line.append(*vm::to_string(get(position, "lineNumber")));
    line.append(": ");
  }
  line.append(haxe_string(value));
  const vm::Array* more = position.is_nullish() ? nullptr : vm::cast<vm::Array>(get(position, "customParams"));
  for (std::uint32_t i = 0; more != nullptr && i < more->length(); ++i) {
    line.append(",");
    line.append(haxe_string(vm::get_element(more, Value::unsigned_integer(i))));
  }
  return line.finish();
}

// A program has formatOutput only if it was compiled to print its traces, or with all of its dead code.
void haxe_trace(Value value, Value position) {
  const Value log = get_definition("haxe.Log");
  const vm::Name format = vm::public_name("formatOutput");
  const Value line = vm::has_property(log, format) ? vm::call_property(log, format, std::array{value, position})
                                                   : format_for_text_field(value, position);
  trace({&line, 1});
}

}  // namespace

void declare_haxe_trace(Declaration& function) { function.function<&haxe_trace>({nullptr}); }

void redirect_haxe_trace(const verifier::AppDomain& domain) {
  if (!find_definition("flash.Boot", &domain)) return;
  const std::optional<Value> log = find_definition("haxe.Log", &domain);
  if (!log || log->is_nullish()) return;
  vm::set_property(*log, vm::public_name("trace"), library_definition({"avm2", "haxeTrace"}));
}

}  // namespace avm2::builtins
