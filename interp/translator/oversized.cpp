#include "interp/translator/oversized.h"

#include "interp/checked/code.h"
#include "interp/translator/translator.h"

namespace avm2::interp::translator {
namespace {

void note_scopes(const verifier::VerifiedMethod& method, checked::Code& code) {
  verifier::Replay replay(method);
  for (const verifier::Block& block : method.blocks()) {
    replay.enter(block);
    for (abc::Offset offset = block.start; offset < block.end;) {
      const Instruction in = abc::decode(method.method().body->code, offset);
      replay.step(in);
      if (in.family() == Family::PushScope) code.proven_scopes[offset] = replay.frame().scopes.back().facts;
      offset = in.next;
    }
  }
}

}  // namespace

registers::Code code_for_oversized(const verifier::VerifiedMethod& method, Routine& routine,
                                   const EngineOptions& options) {
  static constexpr std::array kReturns{Opcode::Return, Opcode::ReturnInteger, Opcode::ReturnDouble};
  registers::Code code{.routine = &routine};
  code.bytecode = code.keep(checked::Code(routine, options.coverage));
  note_scopes(method, *code.bytecode);
  code.register_count = code.bytecode->register_count;

  registers::Draft draft;
  if (const std::optional<Line> filling = receive_arguments(code)) draft.lines.push_back(*filling);
  draft.lines.push_back({.opcode = Opcode::RunBytecode});
  const bool is_constructor = routine.method->role == verifier::Role::Constructor;
  const Representation result =
      is_constructor ? Representation::Boxed : vm::representation_of(*routine.parameters().result_type);
  draft.lines.push_back({.opcode = kReturns[static_cast<std::size_t>(result)]});
  link(draft, registers::Tier::Cold, code);
  return code;
}

}  // namespace avm2::interp::translator
