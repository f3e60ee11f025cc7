// Class, the class of class objects.
#include "builtins/core/declarations.h"
#include "vm/errors.h"

namespace avm2::builtins {
namespace {

Value refuse_construction(vm::ClassObject& /*self*/, Args /*args*/) {
  vm::throw_error(vm::kTypeError, vm::ErrorCode::NotAConstructor, {"Class$"});
}

Value prototype(vm::ClassObject& self) { return &self.instance_prototype(); }

}  // namespace

void declare_class(Declaration& klass) {
  klass.is_dynamic();
  klass.instances<vm::ClassObject>();
  klass.native_class().construct = refuse_construction;
  klass.static_constant("length", 1);
  klass.getter<&prototype>("prototype").is_final();
}

}  // namespace avm2::builtins
