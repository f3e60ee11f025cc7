// Counts what a file uses up of a limit.
#pragma once

#include <cstddef>
#include <string>
#include <utility>

#include "abc/program.h"

namespace avm2::abc {

class Allowance {
 public:
  Allowance(std::size_t limit, std::string refusal) : left_(limit), refusal_(std::move(refusal)) {}

  // Throws InputError with the refusal if less than that is left.
  void spend(std::size_t amount) {
    if (amount > left_) throw InputError(refusal_);
    left_ -= amount;
  }

 private:
  std::size_t left_;
  std::string refusal_;
};

}  // namespace avm2::abc
