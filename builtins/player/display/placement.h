// Where a display object is in its parent.
#pragma once

#include <array>
#include <numbers>

#include "builtins/declaration.h"
#include "builtins/player/display/display.h"
#include "builtins/player/display/twips.h"

namespace avm2::builtins {

inline constexpr ClassName kMatrix3D{"flash.geom", "Matrix3D"};
inline constexpr double kRadiansPerDegree = std::numbers::pi / 180;

// As Matrix3D.rawData has them: column by column, in pixels.
using SpaceMatrix = std::array<double, 16>;

// What an object gains when a program first uses the third dimension on it.
struct Depth {
  double z = 0;
  double scale_z = 1;
  double rotation_x = 0;  // In degrees.
  double rotation_y = 0;
  SpaceMatrix matrix{};
  vm::Object* shared = nullptr;  // The Matrix3D that the program holds. Changing that moves the object.
};

// Scale and rotation are kept beside the matrix, which would round them and lose a scale's sign.
struct Placement {
  Affine matrix;
  double percent_x = 100;
  double percent_y = 100;
  double rotation = 0;  // Of the x axis, in degrees.
  double skew = 0;      // How much further the y axis is turned, in radians.
  Depth* depth = nullptr;
  vm::Object* projection = nullptr;  // A PerspectiveProjection.

  // Makes it flat.
  void set_matrix(const Affine& flat);
  void set_matrix(const SpaceMatrix& space);
  [[nodiscard]] SpaceMatrix space_matrix() const;
  // Gives it a depth, if it has none.
  Depth& deepen();
};

// May run script, to read a shared Matrix3D.
Placement& placement_of(DisplayObject& object);
// The object's matrix, leaving out depth and perspective.
Affine flat_matrix_of(DisplayObject& object);
void set_scales(DisplayObject& object, double scale_x, double scale_y);

SpaceMatrix read_matrix_3d(vm::Object& matrix);
vm::Object* new_matrix_3d(const SpaceMatrix& elements);

// x, y, z, and the scales and rotations.
void add_placement_properties(Declaration& object);

}  // namespace avm2::builtins
