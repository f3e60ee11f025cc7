// What is kept of a drawing: its outline, for bounds and hit tests. Colours and textures are not.
#pragma once

#include <optional>

#include "builtins/player/display/twips.h"
#include "vm/heap/buffer.h"

namespace avm2::builtins {

enum class Winding : std::uint8_t { EvenOdd, NonZero };

class Drawing {
 public:
  // Each closes the fill before it.
  void begin_fill();
  void end_fill();
  // For the present fill.
  void set_winding(Winding winding) { winding_ = winding; }
  void set_stroke(std::optional<Twips> thickness) { stroke_ = thickness; }

  void move_to(Spot spot);
  void line_to(Spot spot);
  void curve_to(Spot control, Spot end);
  void curve_to(Spot first_control, Spot second_control, Spot end);

  [[nodiscard]] Drawing copy() const;
  [[nodiscard]] const Box& bounds() const { return bounds_; }
  [[nodiscard]] const Box& bounds_without_strokes() const { return bounds_without_strokes_; }
  [[nodiscard]] bool covers(Spot spot) const;

 private:
  struct Edge {
    Spot from;
    Spot to;
    std::uint32_t fill = 0;  // 0 for none. The edges of one fill follow each other.
    Winding winding = Winding::EvenOdd;
    std::optional<Twips> stroke;
  };
  struct Cubic;

  void trace(const Cubic& x, const Cubic& y, Spot end);
  void close_fill();

  vm::Buffer<Edge> edges_;
  Box bounds_;
  Box bounds_without_strokes_;
  Spot pen_;
  Spot start_;  // Where the pen last moved to, which is where a fill closes.
  std::optional<Twips> stroke_;
  std::uint32_t fill_ = 0;
  std::uint32_t fill_count_ = 0;
  Winding winding_ = Winding::EvenOdd;
};

struct Graphics : vm::Object {
  static constexpr ClassName kClass{"flash.display", "Graphics"};

  Drawing* drawing = nullptr;  // Never null, since programs cannot construct a Graphics.
};

}  // namespace avm2::builtins
