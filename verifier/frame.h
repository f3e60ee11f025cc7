// The abstract machine's state at one instruction.
#pragma once

#include <cstdint>
#include <functional>
#include <vector>

#include "verifier/type.h"

namespace avm2::verifier {

// What is proven about a value beyond what Flash would know. Facts never change a verdict.
struct Facts {
  // Never null, and at least as exact as the verdict type. Among numbers it tells the range of the value: `int` merges
  // with `uint` or Number to Number, and a Number that holds an `int` may stay `int`.
  const Type* type = nullptr;
  bool not_null = false;     // Neither null nor undefined.
  bool is_receiver = false;  // The very value that the method was called on.

  bool operator==(const Facts&) const = default;
};

// What is known about one register, scope or stack entry.
struct Entry {
  const Type* type = nullptr;  // Exactly as Flash has it.
  bool not_null = false;       // Likewise.
  bool is_with = false;        // Of a scope.
  Facts facts;

  bool operator==(const Entry&) const = default;
};

// The local registers. Copies share structure, so a copy is cheap, and so is comparing two that are nearly the same.
// A copy that a client takes of a VerifiedMethod's or a Replay's locals stays valid as long as the domain.
class Locals {
 public:
  [[nodiscard]] std::uint32_t size() const;
  [[nodiscard]] const Entry& operator[](std::uint32_t index) const;

  // Visits the registers whose entries differ, in time that depends on their number, not on size().
  void for_each_difference(const Locals& other, const std::function<void(std::uint32_t)>& visit) const;
};

struct Frame {
  Locals locals;
  std::vector<Entry> scopes;
  std::vector<Entry> stack;
};

}  // namespace avm2::verifier
