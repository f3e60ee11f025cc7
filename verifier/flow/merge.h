// What happens where paths meet. This, and the order of blocks, is where the two rule sets differ.
#pragma once

#include "verifier/flow/facts.h"
#include "verifier/locals.h"

namespace avm2::verifier {

// The first edge into a block, and the one that arrives now.
struct Meeting {
  Edge earlier;
  Edge later;
};

class FrameMerger {
 public:
  FrameMerger(Registry& registry, RuleSet rules, Budget& budget);

  // Each returns whether `held` changed, and throws Rejection. What arrives must be frozen, and its stack shared.
  bool merge(Frame& held, const Frame& arriving, const Meeting& meeting);
  bool merge(Locals& held, const Locals& arriving, const Meeting& meeting);

 private:
  bool merge(Place::Kind kind, Locals& held, const Locals& arriving);
  bool merge(Place::Kind kind, std::vector<Entry>& held, const std::vector<Entry>& arriving);
  [[nodiscard]] Entry combine(Place place, const Entry& held, const Entry& arriving) const;
  [[nodiscard]] const Type* merged_type(const Type& one, const Type& other) const;
  [[nodiscard]] bool must_keep_target() const { return rules_ == RuleSet::Notes2008 && meeting_.later.is_backward(); }
  void check_kept(Place place, const Entry& held, const Entry& arriving, const Entry& merged) const;
  void check_depth(abc::ErrorCode code, std::size_t held, std::size_t arriving) const;
  [[noreturn]] void reject_clash(Place place, const Entry& held, const Entry& arriving) const;

  Registry& registry_;
  RuleSet rules_;
  Budget& budget_;
  Prover prover_;
  LocalsMerger locals_;
  LocalsMerger stack_;
  Meeting meeting_;
};

}  // namespace avm2::verifier
