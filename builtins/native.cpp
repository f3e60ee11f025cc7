// The part of the natives' wrappers that is not worth inlining.
#include "builtins/native.h"

#include "vm/errors.h"

namespace avm2::builtins::detail {

Value check_receiver(Value receiver, const ClassName& expected) {
  if (receiver.is_nullish()) vm::throw_nullish(receiver);
  return vm::coerce(receiver, vm::builtin_class(expected).instance_type());
}

}  // namespace avm2::builtins::detail
