#include "verifier/mend/patch.h"

#include <algorithm>
#include <tuple>

#include "abc/flow.h"

namespace avm2::verifier {
namespace {

constexpr std::int64_t kBranchBytes = 3;

}  // namespace

Patch::Patch(const abc::Body& original, std::vector<Splice> splices) : splices_(std::move(splices)), body_(original) {
  std::stable_sort(splices_.begin(), splices_.end(), [](const Splice& a, const Splice& b) {
    return std::tuple(a.at, !a.is_skipped_by_branches, a.removed) <
           std::tuple(b.at, !b.is_skipped_by_branches, b.removed);
  });
  splice_code(original);
  retarget_branches(original);
  for (abc::Handler& handler : body_.handlers) {
    for (abc::Offset* offset : {&handler.from, &handler.to, &handler.target}) {
      *offset = static_cast<abc::Offset>(new_offset(*offset, Approach::ByBranch));
    }
  }
}

abc::Offset Patch::original_offset(abc::Offset offset) const {
  std::int64_t growth = 0;
  for (const Splice& splice : splices_) {
    const std::int64_t start = splice.at + growth;
    if (offset < start) break;
    if (offset < start + std::ssize(splice.inserted)) return splice.at;
    growth += std::ssize(splice.inserted) - splice.removed;
  }
  return static_cast<abc::Offset>(offset - growth);
}

std::int64_t Patch::new_offset(std::int64_t offset, Approach approach) const {
  std::int64_t moved = offset;
  for (const Splice& splice : splices_) {
    const bool is_passed = approach == Approach::InSequence || splice.is_skipped_by_branches;
    if (splice.at < offset || (splice.at == offset && is_passed)) moved += std::ssize(splice.inserted);
    if (splice.at < offset) moved -= std::min<std::int64_t>(splice.removed, offset - splice.at);
  }
  return moved;
}

bool Patch::is_removed(abc::Offset offset) const {
  return std::any_of(splices_.begin(), splices_.end(),
                     [&](const Splice& splice) { return offset >= splice.at && offset < splice.at + splice.removed; });
}

void Patch::splice_code(const abc::Body& original) {
  const std::span<const std::uint8_t> code = original.code;
  body_.code.clear();
  std::size_t copied = 0;
  const auto append = [&](std::span<const std::uint8_t> bytes) {
    body_.code.insert(body_.code.end(), bytes.begin(), bytes.end());
  };
  for (const Splice& splice : splices_) {
    if (splice.at > copied) append(code.subspan(copied, splice.at - copied));
    append(splice.inserted);
    copied = std::max<std::size_t>(copied, splice.at + splice.removed);
  }
  append(code.subspan(copied));
}

void Patch::retarget_branches(const abc::Body& original) {
  for (const abc::Instruction& in : abc::reachable_instructions(original)) {
    const std::vector<std::int64_t> targets = abc::branch_targets(in);
    if (targets.empty() || is_removed(in.offset)) continue;
    const std::int64_t start = new_offset(in.offset, Approach::InSequence);
    const std::int64_t end = start + (in.next - in.offset);
    const std::int64_t base = in.op == abc::Op::LookupSwitch ? start : end;
    for (std::int64_t i = 0; i < std::ssize(targets); ++i) {
      const std::int64_t field = i == 0 ? start + 1 : end - kBranchBytes * (std::ssize(targets) - i);
      write_distance(field, new_offset(targets[i], Approach::ByBranch) - base);
    }
  }
}

// Where instructions overlap, a removal can cut a branch short.
void Patch::write_distance(std::int64_t field, std::int64_t distance) {
  if (field + kBranchBytes > std::ssize(body_.code)) return;
  for (std::int64_t i = 0; i < kBranchBytes; ++i) {
    body_.code[field + i] = static_cast<std::uint8_t>(distance >> (8 * i));
  }
}

}  // namespace avm2::verifier
