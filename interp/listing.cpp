#include "interp/listing.h"

#include <fmt/core.h>

#include "abc/printable.h"
#include "interp/site.h"
#include "interp/translator/translate.h"

namespace avm2::interp {
namespace {

using registers::Code;
using registers::Instruction;

std::string register_range(std::uint32_t first, std::uint32_t end) {
  if (first >= end) return "";
  return end - first == 1 ? fmt::format("r{}", first) : fmt::format("r{}..r{}", first, end - 1);
}

std::string routine_name(const Routine& routine) {
  const std::string name = to_string(*routine.method);
  return name.substr(0, name.rfind("()"));
}

std::string describe_field(const Code& code, const Instruction& in, char field) {
  // clang-format off
  switch (field) {
    case 'a': return fmt::format("r{}", in.a);
    case 'b': return fmt::format("r{}", in.b);
    case 'c': return fmt::format("r{}", in.c);
    case '*': return register_range(in.c, in.c + in.count);
    case '+': return register_range(in.c + 1, in.c + in.count);
    case 'i': return std::to_string(static_cast<std::int64_t>(in.k));
    case 'f': return vm::describe(Value::real(std::bit_cast<double>(in.k)));
    case 'v': return vm::describe(Value::from_bits(in.k));
    case 'm': return in.x == ~Word{0} ? "" : ", as uint";
    case 'n': return to_string(in.data<Site>().name());
    case 'o': return std::string(in.data<Site>().in.info().mnemonic);
    case 'r': return routine_name(in.data<Routine>());
    case 'y': return to_string(in.data<const Type>());
    default:  return std::to_string(in.target() - code.instructions.data());
  }
  // clang-format on
}

// A table for a class that has not been created: it has routines to call, but no scopes.
vm::VTable& bare_vtable(const Type& type) {
  if (type.module->is_native && type.kind == verifier::TypeKind::Instance) return vm::builtin_vtable(type);
  vm::runtime().check_native_stack();
  vm::VTable*& vtable = vm::runtime().data(type).vtable;
  if (vtable == nullptr) {
    vtable = &vm::new_vtable(type, type.base != nullptr ? &bare_vtable(*type.base) : nullptr, nullptr);
  }
  return *vtable;
}

}  // namespace

std::string describe_instruction(const Code& code, std::size_t position) {
  const Instruction& in = code.instructions[position];
  const registers::OpcodeInfo& info = registers::info(code.origins[position].opcode);
  std::string_view pattern = info.text;
  std::string text;
  if (info.is_conditional && in.flag == 0) {
    text = "unless";
    pattern.remove_prefix(std::string_view("if").size());
  }
  for (std::size_t i = 0; i < pattern.size(); ++i) {
    text += pattern[i] == '$' ? describe_field(code, in, pattern[++i]) : std::string(1, pattern[i]);
  }
  return abc::printable(text);
}

std::map<abc::Offset, std::string> list_register_code(const verifier::VerifiedMethod& method) {
  const Type* owner = method.method().owner;
  Routine& routine = *Routine::create(method.method(), nullptr, owner != nullptr ? &bare_vtable(*owner) : nullptr);
  Statistics unused;
  const Code code = translator::translate(method, routine, {}, unused);
  std::map<abc::Offset, std::string> lines;
  for (std::size_t i = 0; i < code.instructions.size(); ++i) {
    std::string& text = lines[code.origins[i].offset];
    text += fmt::format("{}{}: {}", text.empty() ? "" : "\n", i, describe_instruction(code, i));
  }
  return lines;
}

}  // namespace avm2::interp
