#include "vm/objects/array.h"

#include "vm/runtime.h"

namespace avm2::vm {

Array* Array::create(Args elements) {
  Shape*& shape = runtime().shapes.array;
  if (shape == nullptr) shape = builtin_class(kClass).instances->shape;
  auto* array = static_cast<Array*>(instantiate(*shape));
  array->dense.append(elements);
  return array;
}

}  // namespace avm2::vm
