// Library methods so small and so frequent that each is an instruction.
#include <algorithm>

#include "interp/optimizer/builder/builder.h"

namespace avm2::interp::optimizer {
namespace {

using enum Opcode;
using verifier::Builtin;

struct Intrinsic {
  std::string_view name;
  std::size_t arguments = 0;
  Opcode opcode = Nop;
};

// A getter takes no argument and a setter one, which tells the two apart.
constexpr auto kOfMath = std::to_array<Intrinsic>({
    {"sqrt", 1, SquareRoot},
    {"abs", 1, Absolute},
    {"floor", 1, Floor},
    {"ceil", 1, Ceiling},
    {"min", 2, Minimum},
    {"max", 2, Maximum},
});
constexpr auto kOfScripts = std::to_array<Intrinsic>({{"isNaN", 1, IsNaN}, {"isFinite", 1, IsFinite}});
constexpr auto kOfStringClass = std::to_array<Intrinsic>({{"fromCharCode", 1, FromCharCode}});
constexpr auto kOfString = std::to_array<Intrinsic>({
    {"length", 0, StringLength},
    {"charCodeAt", 1, CharCodeAtDouble},
    {"charAt", 1, CharAt},
});
constexpr auto kOfArray = std::to_array<Intrinsic>({{"length", 0, ArrayLength}, {"push", 1, PushArray}});
constexpr auto kOfVector = std::to_array<Intrinsic>({{"length", 0, VectorLength}});
constexpr auto kOfByteArray = std::to_array<Intrinsic>({
    {"readBoolean", 0, ReadBoolean},
    {"readByte", 0, ReadByte},
    {"readUnsignedByte", 0, ReadUnsignedByte},
    {"readShort", 0, ReadShort},
    {"readUnsignedShort", 0, ReadUnsignedShort},
    {"readInt", 0, ReadInt},
    {"readUnsignedInt", 0, ReadUnsignedInt},
    {"readFloat", 0, ReadFloat},
    {"readDouble", 0, ReadDouble},
    {"writeBoolean", 1, WriteBoolean},
    {"writeByte", 1, WriteByte},
    {"writeShort", 1, WriteShort},
    {"writeInt", 1, WriteInt},
    {"writeUnsignedInt", 1, WriteInt},
    {"writeFloat", 1, WriteFloat},
    {"writeDouble", 1, WriteDouble},
    {"length", 0, BytesLength},
    {"bytesAvailable", 0, BytesAvailable},
    {"position", 0, GetPosition},
    {"position", 1, SetPosition},
});

bool is_math(const Type& owner) {
  const Type* instance = owner.instance;
  return instance != nullptr && qualified_name(*instance) == "Math";
}

std::span<const Intrinsic> intrinsics_of(const Type& owner) {
  if (owner.kind == verifier::TypeKind::Script) return kOfScripts;
  if (is_math(owner)) return kOfMath;
  if (owner.instance != nullptr)
    return owner.instance->builtin == Builtin::String ? kOfStringClass : std::span<const Intrinsic>();
  if (owner.builtin == Builtin::String) return kOfString;
  if (owner.builtin == Builtin::Array) return kOfArray;
  if (owner.element != nullptr) return kOfVector;
  return vm::layout_of(owner).kind == vm::Kind::ByteArray ? kOfByteArray : std::span<const Intrinsic>();
}

const Intrinsic* find_intrinsic(const Routine& native, std::size_t arguments) {
  const verifier::Method& method = *native.method;
  if (method.owner == nullptr || method.trait == nullptr || method.module->is_placeholder) return nullptr;
  const verifier::Name& name = method.module->name(method.trait->name);
  if (method.owner->kind == verifier::TypeKind::Script && !name.has_public) return nullptr;
  const std::span<const Intrinsic> known = intrinsics_of(*method.owner);
  const auto found = std::ranges::find_if(known, [&](const Intrinsic& intrinsic) {
    return intrinsic.arguments == arguments && intrinsic.name == name.local->text;
  });
  return found != known.end() ? &*found : nullptr;
}

}  // namespace

bool leaves_heap_alone(Routine& native, std::size_t arguments) {
  const Type* owner = native.method->owner;
  if (owner == nullptr || (owner->builtin != Builtin::String && !is_math(*owner))) return false;
  const std::span<const vm::Parameters::Parameter> parameters = native.parameters().list;
  return arguments <= parameters.size() && std::ranges::all_of(parameters, [](const auto& parameter) {
           return parameter.type->is_value() || parameter.type->builtin == Builtin::String;
         });
}

Node* Builder::emit_intrinsic(const Invocation& call) {
  const Intrinsic* found = find_intrinsic(call.routine, call.arguments.size());
  if (found == nullptr) return nullptr;
  const Intrinsic& intrinsic = *found;
  const Type& owner = *call.routine.method->owner;
  std::vector<Node*> operands = call.arguments;
  if (owner.kind == verifier::TypeKind::Instance) operands.insert(operands.begin(), call.receiver);
  Node node{.opcode = intrinsic.opcode, .b = operands[0], .c = operands.size() > 1 ? operands[1] : nullptr};
  if (node.info().k == Literal::Routine) node.k = word_of(&call.routine);
  if (intrinsic.opcode == FromCharCode) {
    // Converting an object runs its valueOf, whose stack trace must show the native.
    const bool is_number = node.b->has(kCopies) || node.b->facts.is_primitive();
    if (!is_number && (!may_guess() || feedback().failures > 0)) return nullptr;
    node.b = is_number ? coerce(node.b, *vm::runtime().types.int32, false)
                       : emit({.opcode = DoubleToInt, .b = emit_guess({.opcode = UnboxNumber, .b = node.b})});
  }
  if (intrinsic.opcode == CharAt) {
    // NaN is the first place, and so is all that truncates to 0. Any place that is no int lies outside the string.
    Node* inside = emit({.opcode = Minimum, .b = node.c, .c = graph_.real(kIntRange.most)});
    node.c =
        emit({.opcode = DoubleToInt, .b = emit({.opcode = Maximum, .b = inside, .c = graph_.real(kIntRange.least)})});
  }
  if (owner.builtin == Builtin::Array) {
    node.k = std::ranges::find(owner.methods(), call.routine.method) - owner.methods().begin();
    node.x = word_of(&call.routine);
    // These call the receiver's own method, which `super.push()` must not.
    if (call.receiver_class == nullptr || call.receiver_class->methods[node.k] != &call.routine) return nullptr;
  }
  Node* made = make(std::move(node));
  if (!made->has(kThrows) || made->opcode == ArrayLength) made->make_harmless();  // The receiver has been checked.
  append(made);
  return made->gives_value() ? made : graph_.value(Value::undefined());
}

}  // namespace avm2::interp::optimizer
