// Shows single instructions and names to a person, for listings in errors, traces and reports.
#pragma once

#include <cstdint>
#include <functional>
#include <string>

#include "abc/file.h"
#include "abc/instruction.h"

namespace avm2::abc::text {

class Notation;

// For example `callproperty push 1` or `iffalse 14`. It is safe to print, and copes with bad indices and with an
// instruction that has a fault. Long strings are cut, and namespaces other than packages are left out.
std::string format_instruction(const File& file, const Body& body, const Instruction& in);

// In the same manner, for example `flash.utils::ByteArray`.
std::string format_name(const File& file, Index name);

// With the caller's notation for constants and for branch targets. `in` must have no fault.
std::string format_instruction(Notation& notation, const Body& body, const Instruction& in,
                               const std::function<std::string(std::int64_t)>& target);

// For example `bytes ff 0a`.
std::string format_bytes(std::span<const std::uint8_t> bytes);

}  // namespace avm2::abc::text
