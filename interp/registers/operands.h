// The registers that a line reads and writes, as instructions.def declares them.
#pragma once

#include "interp/registers/draft.h"
#include "interp/registers/probe.h"

namespace avm2::interp::registers {

// The registers of its window that it reads or fills.
template <class Visit>
void for_each_in_window(const Line& line, Visit visit) {
  const std::uint32_t skipped = line.info().c == Datum::Arguments ? 1 : 0;
  for (std::uint32_t i = skipped; i < line.count; ++i) visit(static_cast<Register>(line.c + i));
}

template <class Visit>
void for_each_read(const Line& line, Visit visit) {
  const OpcodeInfo& fields = line.info();
  if (fields.a != Datum::No) visit(line.a);
  if (fields.b != Datum::No) visit(line.b);
  if (fields.reads_c()) visit(line.c);
  if (fields.has_window() && fields.c != Datum::Filled) for_each_in_window(line, visit);
  const Claims* claims = fields.k == Literal::Probe ? pointer_in<const Probe>(line.k)->claims : nullptr;
  if (claims == nullptr) return;
  visit(claims->receiver);
  for (const Claim& claim : claims->list) {
    if (!claim.is_constant) visit(static_cast<Register>(claim.source));
  }
}

// Those that lose their value. A call overwrites its window too, but nothing reads that afterwards.
template <class Visit>
void for_each_written(const Line& line, Visit visit) {
  const OpcodeInfo& fields = line.info();
  if (fields.has_result()) visit(line.a);
  if (fields.has(kSetsK)) visit(static_cast<Register>(line.k));
  if (fields.has(kSetsX)) visit(static_cast<Register>(line.x));
  if (fields.c == Datum::Filled) for_each_in_window(line, visit);
}

// Those that keep their value in another representation. `visit` gets the register, the old one and the new one.
template <class Visit>
void for_each_converted(const verifier::Locals& from, const verifier::Locals& to, Visit visit) {
  from.for_each_difference(to, [&](std::uint32_t index) {
    const vm::Representation held = vm::representation_of(*from[index].facts.type);
    const vm::Representation wanted = vm::representation_of(*to[index].facts.type);
    if (held != wanted) visit(static_cast<Register>(index), held, wanted);
  });
}

template <class Visit>
void for_each_converted(const Line& line, Visit visit) {
  if (line.info().k != Literal::Conversion) return;
  const LocalsConversion& locals = *pointer_in<const LocalsConversion>(line.k);
  for_each_converted(locals.from, locals.to, visit);
}

// The instruction that widens a representation.
inline Opcode widening(vm::Representation from, vm::Representation to) {
  if (from == vm::Representation::Double) return Opcode::BoxDouble;
  return to == vm::Representation::Double ? Opcode::IntegerToDouble : Opcode::BoxInteger;
}

}  // namespace avm2::interp::registers
