// Where the verifier did not know a type, the optimiser guesses that it stays what it was seen to be. A cheap test
// stands for the guess, and typed instructions follow it. All the tests of a line come before anything that it does.
#include <algorithm>

#include "interp/optimizer/builder/builder.h"

namespace avm2::interp::optimizer {
namespace {

using Access = vm::PropertyCache::Access;
using verifier::Builtin;

// After so many units were given up for one instruction, nothing more is guessed about it.
constexpr std::uint8_t kMostUnitsLost = 3;

bool is_number(std::uint8_t kinds) { return kinds != 0 && (kinds & ~(Feedback::kInt | Feedback::kDouble)) == 0; }

struct VectorOpcodes {
  Opcode get;
  Opcode set;
};

VectorOpcodes opcodes_for(const Type& element) {
  if (element.builtin == Builtin::Int) return {Opcode::GetInt, Opcode::SetInt};
  if (element.builtin == Builtin::Uint) return {Opcode::GetUint, Opcode::SetInt};
  if (element.builtin == Builtin::Number) return {Opcode::GetNumber, Opcode::SetNumber};
  return {Opcode::GetObject, Opcode::SetObject};
}

}  // namespace

bool Builder::may_guess() const {
  return shared_.request.guesses && feedback().runs > 0 && feedback().failures < kMostUnitsLost;
}

// A slow path that may run a script makes the optimiser forget all that it knew of the heap.
void Builder::spare_slow_path(Node& node) {
  if (node.has(kQuick) && may_guess() && !feedback().was_slow) node.leave_if_slow(state_before(), Exit::Reason::Guess);
}

// Gives a double. One that is made of an integer becomes that again in the passes.
Node* Builder::guess_number(Node* boxed, std::uint8_t kinds) {
  if (kinds != Feedback::kInt || feedback().failures > 0)
    return emit_guess({.opcode = Opcode::UnboxNumber, .b = boxed});
  return convert(emit_guess({.opcode = Opcode::UnboxInt, .b = boxed}), Representation::Integer, Representation::Double);
}

bool Builder::guess_operation(const Node& node) {
  if (!may_guess()) return false;
  const Feedback& seen = feedback();
  if (node.info().check == Check::Element) return guess_element(node);
  Node* result = nullptr;
  if (node.opcode == Opcode::ToDouble && is_number(seen.b)) {
    result = guess_number(node.b, seen.b);
  } else if (node.opcode == Opcode::ToInt && seen.b == Feedback::kInt && seen.failures == 0) {
    result = emit_guess({.opcode = Opcode::UnboxInt, .b = node.b});
  } else if (node.opcode == Opcode::AddValues && is_number(seen.b) && is_number(seen.c)) {
    Node* left = guess_number(node.b, seen.b);
    Node* sum = emit({.opcode = Opcode::AddDouble, .b = left, .c = guess_number(node.c, seen.c)});
    result = emit({.opcode = (seen.b | seen.c) == Feedback::kInt ? Opcode::BoxCompactly : Opcode::BoxDouble, .b = sum});
  }
  if (result != nullptr) finish_line(result);
  return result != nullptr;
}

Node* Builder::guess_test(const Node& node) {
  const Feedback& seen = feedback();
  if (!may_guess() || node.info().c != Datum::Value || !is_number(seen.b) || !is_number(seen.c)) return nullptr;
  Node* left = guess_number(node.b, seen.b);
  Node* right = guess_number(node.c, seen.c);
  if (node.opcode == Opcode::IfValueAtLeast)
    return make({.opcode = Opcode::IfAtMostDouble, .b = right, .c = left, .flag = node.flag});
  const Opcode opcode = node.opcode == Opcode::IfValueLess ? Opcode::IfLessDouble : Opcode::IfEqualDouble;
  return make({.opcode = opcode, .b = left, .c = right, .flag = node.flag});
}

// One shape for each class that the receiver is thought to have. Empty if there are too many.
std::vector<vm::Shape*> Builder::shapes_of(const Node& receiver) const {
  const vm::VTable* known = &receiver == receiver_ ? receiver_class_ : receiver.facts.vtable;
  if (!may_guess()) return {};
  std::vector<vm::Shape*> shapes;
  for (vm::Shape* shape : feedback().receiver_shapes()) {
    const auto is_alike = [&](const vm::Shape* other) { return other->vtable == shape->vtable; };
    if (known != nullptr && shape->vtable != known) continue;
    // Given a class's first shape, class_test() accepts no other. So of several shapes, a later one must stand for it.
    if (const auto same = std::ranges::find_if(shapes, is_alike); same == shapes.end()) {
      shapes.push_back(shape);
    } else if (*same == shape->vtable->shape) {
      *same = shape;
    }
  }
  if (shapes.empty() && known != nullptr && known->shape != nullptr) shapes.push_back(known->shape);
  return shapes;
}

// Testing the shape saves a load, where the objects of the class all keep the one that they start with.
Node Builder::class_test(Node* receiver, const vm::Shape& shape) {
  vm::runtime().keep(shape.vtable);
  if (&shape == shape.vtable->shape)
    return {.opcode = Opcode::IfShape, .b = receiver, .k = word_of(&shape), .flag = true};
  return {.opcode = Opcode::IfClass, .b = receiver, .k = word_of(shape.vtable), .flag = true};
}

bool Builder::guess_element(const Node& node) {
  const std::vector<vm::Shape*> shapes = shapes_of(*node.b);
  const Datum key = node.info().c;
  if (shapes.size() != 1 || (key == Datum::Value && !is_number(feedback().c)) || feedback().failures > 1) return false;
  vm::Shape& shape = *shapes.front();
  const bool is_read = node.info().has_result();
  const bool is_bytes = shape.kind == vm::Kind::ByteArray && (is_read || is_number(feedback().a));
  const Type* element = shape.type->element;
  const bool is_vector = element != nullptr && !element->is_float() && !feedback().was_slow;
  if (shape.kind != vm::Kind::Array && !is_bytes && !is_vector) return false;

  expect(class_test(node.b, shape));
  Node* number = key == Datum::Value ? guess_number(node.c, feedback().c) : node.c;
  if (shape.kind == vm::Kind::Array) {
    static constexpr std::array kOpcodesFor{Opcode::SetArrayAtDouble, Opcode::SetArray, Opcode::GetArrayAtDouble,
                                            Opcode::GetArray};
    const Opcode opcode = kOpcodesFor[(is_read ? 2 : 0) + (key == Datum::Whole ? 1 : 0)];
    Node* access = make({.opcode = opcode, .a = node.a, .b = node.b, .c = number, .k = node.k});
    spare_slow_path(*access);
    finish_line(append(access));
    return true;
  }
  Node* index = node.c;
  if (key != Datum::Whole)
    index = emit_guess({.opcode = Opcode::UnboxInt, .b = emit({.opcode = Opcode::BoxCompactly, .b = number})});
  is_vector ? guess_vector_element(node, *element, index) : guess_byte(node, index);
  return true;
}

void Builder::guess_vector_element(const Node& node, const Type& element, Node* index) {
  const VectorOpcodes opcodes = opcodes_for(element);
  if (node.info().has_result()) {
    const Type* type = element.builtin == Builtin::Boolean ? nullptr : &element;  // Such a vector may hold null.
    Node* item = emit_guess({.opcode = opcodes.get, .b = node.b, .c = index, .k = word_of(&element), .type = type});
    return finish_line(convert(item, vm::representation_of(element), Representation::Boxed));
  }
  emit_guess(
      {.opcode = opcodes.set, .a = coerce(node.a, element, true), .b = node.b, .c = index, .k = word_of(&element)});
}

void Builder::guess_byte(const Node& node, Node* index) {
  if (node.info().has_result()) {
    Node* byte = emit_guess({.opcode = Opcode::GetByte, .b = node.b, .c = index});
    return finish_line(convert(byte, Representation::Integer, Representation::Boxed));
  }
  emit({.opcode = Opcode::SetByte, .a = emit_guess({.opcode = Opcode::ToInt, .b = node.a}), .b = node.b, .c = index});
}

// Gives the value that a read finds.
Node* Builder::access_slot(const Node& node, const vm::PropertyCache::Entry& entry) {
  const Representation held = vm::representation_of(*entry.type);
  const bool is_double = entry.access == Access::DoubleSlot;
  Node access{.b = node.b, .k = entry.offset, .type = entry.type};
  if (node.opcode != Opcode::SetProperty) {
    access.opcode = is_double ? Opcode::GetDouble : Opcode::GetSlot;
    return convert(emit(std::move(access)), held, Representation::Boxed);
  }
  access.opcode = is_double ? Opcode::SetDouble : Opcode::SetSlot;
  access.a = coerce(node.a, *entry.type, feedback().failures == 0);
  return emit(std::move(access));
}

// As a late-bound call or store does. If it is `quick`, it guesses that no script runs and nothing is thrown.
Node* Builder::coerce(Node* boxed, const Type& type, bool is_quick) {
  if (type.builtin == Builtin::Any) return boxed;
  Node conversion{.opcode = Opcode::Coerce, .b = boxed, .k = word_of(&type), .type = &type};
  const bool is_class = type.is_reference() && type.kind != verifier::TypeKind::Interface;
  if (type.builtin == Builtin::Number && is_quick) {
    conversion = {.opcode = Opcode::UnboxNumber, .b = boxed};
  } else if (type.is_numeric()) {
    conversion = {.opcode = type.builtin == Builtin::Number ? Opcode::ToDouble : Opcode::ToInt, .b = boxed};
  } else if (is_class && type.depth < Type::kDisplaySize) {
    conversion.opcode = Opcode::Cast;
    conversion.x = type.depth;
  }
  const bool only_checks = !type.is_value() && type.builtin != Builtin::String;
  Node* result = is_quick && !only_checks ? emit_guess(std::move(conversion)) : emit(std::move(conversion));
  if (only_checks) result->effects &= ~(kScript | kQuick);
  return type.builtin == Builtin::Uint ? emit({.opcode = Opcode::AddUint, .b = result, .c = graph_.whole(0)}) : result;
}

}  // namespace avm2::interp::optimizer
