#include "builtins/player/geometry.h"

#include <array>

#include "builtins/player/declarations.h"
#include "vm/objects/properties.h"

namespace avm2::builtins {
namespace {

template <class T, class... Numbers>
T* construct(Numbers... numbers) {
  const std::array arguments{Value::number(numbers)...};
  return static_cast<T*>(vm::builtin_class(T::kClass).construct_ordinarily(arguments));
}

// It looks in T itself, since a subclass can declare the same name again, as anything.
template <class T, class... Names>
typename T::Fields read(T* object, Names... names) {
  const vm::VTable& own = *vm::builtin_class(T::kClass).instances;
  return {vm::to_number(vm::get_super(own, object, vm::public_name(names)))...};
}

double to_float32(double number) { return static_cast<float>(number); }

}  // namespace

Point* Point::make(const Fields& fields) { return construct<Point>(fields.x, fields.y); }

Point::Fields Point::fields() { return read(this, "x", "y"); }

Rectangle* Rectangle::make(const Fields& fields) {
  return construct<Rectangle>(fields.x, fields.y, fields.width, fields.height);
}

Rectangle::Fields Rectangle::fields() { return read(this, "x", "y", "width", "height"); }

Matrix* Matrix::make(const Fields& fields) {
  return construct<Matrix>(fields.a, fields.b, fields.c, fields.d, fields.tx, fields.ty);
}

Matrix::Fields Matrix::fields() { return read(this, "a", "b", "c", "d", "tx", "ty"); }

ColorTransform* ColorTransform::make(const Fields& fields) {
  return construct<ColorTransform>(fields.red_multiplier, fields.green_multiplier, fields.blue_multiplier,
                                   fields.alpha_multiplier, fields.red_offset, fields.green_offset, fields.blue_offset,
                                   fields.alpha_offset);
}

ColorTransform::Fields ColorTransform::fields() {
  return read(this, "redMultiplier", "greenMultiplier", "blueMultiplier", "alphaMultiplier", "redOffset", "greenOffset",
              "blueOffset", "alphaOffset");
}

void declare_to_float32(Declaration& function) { function.function<&to_float32>(); }

}  // namespace avm2::builtins
