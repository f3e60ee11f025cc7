// Boolean.
#include "builtins/core/declarations.h"
#include "builtins/core/error.h"
#include "vm/runtime.h"

namespace avm2::builtins {
namespace {

Value convert(vm::ClassObject& /*self*/, Args args) { return Value::boolean(!args.empty() && vm::to_boolean(args[0])); }

// Gives compilers the signature; `convert` does the work.
void initialize(Value /*self*/, Value /*value*/) {}

vm::String* to_string(bool self) { return vm::to_string(Value::boolean(self)); }

bool value_of(bool self) { return self; }

// The prototype counts as false.
bool receiver_of(Value self, const char* function) {
  if (self.is_boolean()) return self.as_boolean();
  if (self.is(&vm::builtin_class(*vm::runtime().types.boolean).instance_prototype())) return false;
  throw_incompatible_receiver(function);
}

vm::String* prototype_to_string(Value self) { return to_string(receiver_of(self, "Boolean.prototype.toString")); }

bool prototype_value_of(Value self) { return receiver_of(self, "Boolean.prototype.valueOf"); }

}  // namespace

void declare_boolean(Declaration& boolean) {
  boolean.is_final();
  boolean.native_class().call = convert;
  boolean.native_class().construct = convert;
  boolean.static_constant("length", 1);
  boolean.constructor<&initialize>({kUndefined});
  boolean.method<&to_string>({kAs3, "toString"});
  boolean.method<&value_of>({kAs3, "valueOf"});
  boolean.prototype<&prototype_to_string>("toString");
  boolean.prototype<&prototype_value_of>("valueOf");
}

}  // namespace avm2::builtins
