// Translates a method in one pass over its verified frames. Each family of instructions has a function here.
#pragma once

#include <cstdint>
#include <optional>
#include <unordered_map>

#include "interp/coverage.h"
#include "interp/registers/probe.h"
#include "interp/site.h"
#include "interp/translator/operand_stack.h"
#include "interp/translator/translate.h"

namespace avm2::interp::translator {

using abc::Family;
using abc::Instruction;
using abc::Op;
using verifier::Builtin;

// What must be known of the whole method before its first instruction is translated.
struct Outline {
  bool overwrites_receiver = false;
  std::size_t scopes = 0;
  std::vector<bool> is_loop_head;  // By block.
};

// Notes in the code how its routine is called, and gives the line that completes the arguments, if it needs one.
std::optional<Line> receive_arguments(registers::Code& code);

class Translator {
 public:
  Translator(const verifier::VerifiedMethod& verified, Routine& routine, const EngineOptions& options,
             const Outline& outline);

  registers::Code run(Statistics& statistics);

 private:
  // The method as a whole (translator.cpp).
  void prologue();
  void translate_block(const verifier::Block& block);
  void translate_instruction(const Instruction& in);
  void dispatch(const Instruction& in);
  void learn_facts(std::size_t count);
  void emit_probe(const Instruction& in);
  registers::Claims claims_before(const Instruction& in);
  void emit_tick(const verifier::Frame* loop_frame);
  void finish();
  void count_checks(Statistics& statistics) const;

  // Locals, branches and the edges between blocks (control.cpp).
  void get_local(std::uint32_t index, const verifier::Entry& entry);
  void set_local(std::uint32_t index);
  void change_local(const Instruction& in);
  void throw_value();
  void has_next(const Instruction& in);
  void enumerate(const Instruction& in);
  void branch(const Instruction& in);
  void lookup_switch(const Instruction& in);
  void return_value(const Instruction& in);
  void settle(std::size_t operands);
  void take_edge(std::int64_t offset);
  void convert_locals(const verifier::Frame& target);
  void convert_resting_entries(const verifier::Frame& target);
  void convert_register(Register place, Representation from, Representation to);
  [[nodiscard]] Label label_of(const verifier::Block& block) const;

  // Arithmetic (arithmetic.cpp).
  void add(const Instruction& in);
  void number_unary(Op op, const Instruction& in);
  void number_binary(Op op, const Instruction& in);
  bool whole_binary(Op op, const Instruction& in);
  void double_binary(Op op);
  void int_unary(Op op);
  void int_binary(Op op);
  void access_memory(const Instruction& in);
  [[nodiscard]] bool ignores_sign_of_zero(const Instruction& producer) const;

  // Arithmetic whose result may be a float (floats.cpp). Each gives false for any other.
  bool float_unary(Op op);
  bool float_binary(Op op);

  // Comparisons and type tests (comparisons.cpp). A Line is a branch that is taken if the comparison holds.
  Line comparison(Op op);
  Line whole_comparison(Op test);
  Line double_comparison(Op test);
  Line equality_comparison(Op test);
  void stringify(const Instruction& in);
  void test_type(const Instruction& in);

  // Scopes and the making of objects (scopes.cpp).
  void push_scope();
  void get_scope(const Instruction& in);
  void get_outer_scope(std::size_t index);
  void get_global_scope();
  void get_script(const Type& script);
  void find_property(const Instruction& in);
  void new_function(const Instruction& in);
  void new_literal(const Instruction& in);
  void apply_type(const Instruction& in);
  void evaluate(const Instruction& in);
  Line with_scopes(Opcode opcode, Site& site);
  [[nodiscard]] std::optional<Operand> implied_by(const verifier::Facts& facts) const;
  [[nodiscard]] Operand scope_operand(std::size_t index) const;

  // Properties (properties.cpp).
  void get_property(const Instruction& in);
  void set_property(const Instruction& in);
  void get_member();
  void get_slot();
  void set_slot();
  void use_slot_id(const Instruction& in);
  void get_element(const Instruction& in);
  void set_element(const Instruction& in);
  const Type* indexed_element(std::size_t key_depth);
  void check_not_null(std::size_t depth);
  [[nodiscard]] const vm::Layout::Slot& resolved_slot() const;

  // Calls (calls.cpp).
  void call_property(const Instruction& in);
  void call_member(std::uint32_t method, std::uint32_t arguments);
  void call_routine(Routine& routine, std::uint32_t arguments);
  void call_native(Routine& routine, std::uint32_t arguments);
  bool call_cast(std::size_t callee, std::size_t argument);
  void call_stored(const Instruction& in);
  void check_class(std::size_t depth, abc::ErrorCode error);
  void call_value(const Instruction& in);
  void use_super(const Instruction& in);
  void construct_property(const Instruction& in);
  void construct(std::uint32_t arguments);
  void pass_arguments(const verifier::Signature& signature, std::uint32_t arguments);
  void pass_boxed(std::size_t count);
  void emit_call(Line line, std::uint32_t arguments, const Type& result);
  [[nodiscard]] bool coerces_silently(const verifier::Signature& signature, std::uint32_t arguments);

  // Library methods that are instructions (intrinsics.cpp). Each gives false for any other call.
  bool call_intrinsic(std::uint32_t method, std::uint32_t arguments);
  bool call_on_string(std::string_view name, std::uint32_t arguments);
  bool call_on_array(std::string_view name, std::uint32_t method, std::uint32_t arguments);
  bool call_on_vector(std::string_view name, std::uint32_t method, std::uint32_t arguments);

  // What this engine may know: `untyped` sees the shape of each frame, and no type.
  [[nodiscard]] verifier::Facts facts_of(const verifier::Entry& entry) const {
    return is_erased_ ? verifier::Facts{.type = types_.any} : entry.facts;
  }
  [[nodiscard]] Representation held_as(const verifier::Entry& entry) const {
    return vm::representation_of(*facts_of(entry).type);
  }
  [[nodiscard]] const verifier::Frame& frame() const { return replay_.frame(); }
  [[nodiscard]] Word site(const Instruction& in) const { return word_of(Site::create(method_, in)); }
  [[nodiscard]] Register scope_register(std::size_t index) const { return static_cast<Register>(scope_base_ + index); }

  const verifier::VerifiedMethod& verified_;
  const verifier::Method& method_;
  const verifier::Module& module_;
  const abc::Body& body_;
  Routine& routine_;
  const EngineOptions& options_;
  const verifier::CoreTypes& types_;
  const Outline& outline_;
  const bool is_erased_;
  Counters* const counters_;  // Null unless this method's lines are counted.

  // The registers are the locals, these two, the scopes and the stack.
  const Register new_object_;  // Of the `new` that is under way.
  const Register receiver_;    // Local 0, or a copy of it if the method overwrites that.
  const std::uint32_t scope_base_;

  verifier::Replay replay_;
  verifier::Resolution resolution_;  // Of the instruction at hand. The frame is already that after it.
  verifier::Entry local_before_;     // The local that the instruction names, before it.
  abc::Offset block_end_ = 0;
  std::unordered_map<std::uint32_t, Range> local_ranges_;  // Within the block, where narrower than the type's.
  std::vector<abc::Offset> needing_checks_;                // Instructions that would check if nothing were known.

  Emitter out_;
  OperandStack stack_;
  registers::Code code_;
};

}  // namespace avm2::interp::translator
