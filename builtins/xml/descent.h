// A walk down a tree of any depth, which keeps its place in the collected heap and not on the C++ stack:
//
//   Descent descent(top);
//   do {
//     while (Xml* child = descent.next_child()) {
//       if (child->is_element()) descent.enter(*child);
//     }
//   } while (descent.leave());
#pragma once

#include <cstdint>

#include "builtins/xml/node.h"
#include "vm/errors.h"

namespace avm2::builtins::xml {

// The tree may change meanwhile.
class Descent {
 public:
  explicit Descent(const Xml& top) : current_{const_cast<Xml*>(&top)} {}

  // The element whose children are being gone through, and how many lie around it.
  [[nodiscard]] Xml& element() const { return *current_.element; }
  [[nodiscard]] std::uint32_t depth() const { return outer_.size(); }
  // Of the child that comes next.
  std::uint32_t& position() { return current_.position; }

  // Null after the last.
  Xml* next_child() {
    const auto children = element().children();
    return position() < children.size() ? children[position()++] : nullptr;
  }

  // A tree that holds itself throws Error #1023, as in Flash. Its path repeats, and so comes to an element that it
  // has met halfway.
  void enter(Xml& child) {
    outer_.push_back(current_);
    if (outer_[depth() / 2].element == &child) vm::throw_stack_overflow();
    current_ = {&child};
  }

  // Goes back to the element around this one. False if there is none.
  bool leave() {
    if (outer_.empty()) return false;
    current_ = outer_.pop_back();
    return true;
  }

 private:
  struct Place {
    Xml* element = nullptr;
    std::uint32_t position = 0;
  };

  Place current_;
  vm::Buffer<Place> outer_;
};

}  // namespace avm2::builtins::xml
