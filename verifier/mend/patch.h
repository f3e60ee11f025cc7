// Inserts and removes instructions in a copy of a method body, keeping its branches and handlers on target.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "abc/file.h"

namespace avm2::verifier {

struct Splice {
  abc::Offset at = 0;
  std::uint32_t removed = 0;  // Bytes.
  std::vector<std::uint8_t> inserted;
  bool is_skipped_by_branches = false;  // It belongs to the instruction before `at`.
};

class Patch {
 public:
  // The splices remove whole instructions, and insert no branch.
  Patch(const abc::Body& original, std::vector<Splice> splices);

  [[nodiscard]] const abc::Body& body() const { return body_; }
  [[nodiscard]] abc::Body& body() { return body_; }

  // The offset in the original of what is now at `offset`. Inserted code counts as the instruction after it.
  [[nodiscard]] abc::Offset original_offset(abc::Offset offset) const;

 private:
  enum class Approach : std::uint8_t { InSequence, ByBranch };

  [[nodiscard]] std::int64_t new_offset(std::int64_t offset, Approach approach) const;
  [[nodiscard]] bool is_removed(abc::Offset offset) const;
  void splice_code(const abc::Body& original);
  void retarget_branches(const abc::Body& original);
  void write_distance(std::int64_t field, std::int64_t distance);

  std::vector<Splice> splices_;  // In the order of the code.
  abc::Body body_;
};

}  // namespace avm2::verifier
