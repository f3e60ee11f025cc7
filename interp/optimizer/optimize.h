// Makes a unit of optimised code from cold code that has proved hot.
//
// The cold code is read into a graph (builder/), in which each value is written once. Small callees are read in along
// with it, and what was seen of it becomes guesses. Passes improve the graph (passes/). Then it gets registers again,
// and is written out as register code (emit/).
#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <unordered_map>

#include "interp/registers/code.h"

namespace avm2::interp::optimizer {

// For code that has never run, these stand in for what would have been seen.
struct Foresight {
  // The routine at this place in the table of the class, if no loaded class overrides it. Otherwise null.
  std::function<Routine*(const Type& holder, std::uint32_t method)> sole_method;
  std::function<void(Routine&)> translate;  // Gives it cold code if it can.
};

struct Request {
  const registers::Code& cold;
  std::uint32_t tick = 0;                  // The unit starts after this instruction.
  const verifier::Frame* frame = nullptr;  // There, if it is the head of a loop.
  const Word* registers = nullptr;         // Their values just now, for guesses.
  std::uint32_t runs_to_prune = 0;         // A branch that has gone one way so often keeps only that. 0: none does.
  bool guesses = true;
  bool audits = false;
  bool profiles = false;
  const Foresight* foresight = nullptr;
};

class ColdCode;

class Optimizer {
 public:
  Optimizer();
  ~Optimizer();

  // Nothing if the code is too large. It runs no ActionScript, and verifies nothing.
  std::optional<registers::Code> optimize(const Request& request);

  // What that cost, in steps of some tens of nanoseconds. It is counted, so that every run optimises the same code.
  [[nodiscard]] std::uint64_t latest_effort() const { return latest_effort_; }

  const ColdCode& analysis_of(const registers::Code& cold);
  // Whether any method of the file sets a default XML namespace, which its others may then capture.
  bool sets_xml_namespace(const verifier::Module& module);

 private:
  std::uint64_t latest_effort_ = 0;
  std::unordered_map<const registers::Code*, std::unique_ptr<ColdCode>> analyses_;  // Only for the unit at hand.
  std::unordered_map<const verifier::Module*, bool> xml_modules_;
};

}  // namespace avm2::interp::optimizer
