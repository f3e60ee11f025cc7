#include "verifier/mend/fix.h"

#include <fmt/core.h>

#include <algorithm>

#include "abc/text/listing.h"
#include "verifier/domain.h"
#include "verifier/explain/wording.h"
#include "verifier/mend/patch.h"
#include "verifier/mend/proposals.h"

namespace avm2::verifier {
namespace {

using Kind = Edit::Kind;

// A fix is a chain of proposals, each for the rejection that the one before it leaves.
constexpr std::size_t kMaxChainLength = 5;
constexpr int kMaxTrials = 24;

std::vector<Splice> splices_of(const abc::Body& body, const std::vector<Edit>& edits) {
  std::vector<Splice> splices;
  for (const Edit& edit : edits) {
    const abc::Offset next = std::min<abc::Offset>(abc::decode(body.code, edit.at).next, body.code.size());
    if (edit.kind == Kind::InsertBefore) {
      splices.push_back({.at = edit.at, .inserted = edit.code});
    } else if (edit.kind == Kind::InsertAfter) {
      splices.push_back({.at = next, .inserted = edit.code, .is_skipped_by_branches = true});
    } else {
      splices.push_back({.at = edit.at, .removed = next - edit.at, .inserted = edit.code});
    }
    if (edit.kind == Kind::Hoist) {
      splices.push_back({.at = edit.destination, .inserted = {body.code.begin() + edit.at, body.code.begin() + next}});
    }
  }
  return splices;
}

// An underflow after an edit shows that the edit was wrong, whereas these faults may have been there all along.
bool is_worth_mending_next(const Diagnostic& next) {
  return !std::holds_alternative<std::monostate>(next.detail) || next.code == abc::ErrorCode::BadBranchTarget ||
         next.code == abc::ErrorCode::FallsOffEnd;
}

// Empty unless two types clash.
std::string clashing_place(const Diagnostic& diagnostic) {
  const auto* merge = std::get_if<MergeDetail>(&diagnostic.detail);
  return merge != nullptr && merge->place ? to_string(*merge->place) : std::string();
}

class Search {
 public:
  explicit Search(const Method& method) : method_(method), file_(*method.module->file) {}

  std::string mend(const Recording& recording) {
    for (Proposal& proposal : propose(recording)) {
      std::stable_sort(proposal.edits.begin(), proposal.edits.end(), [](const Edit& a, const Edit& b) {
        return std::pair(a.kind == Kind::Hoist, a.at) < std::pair(b.kind == Kind::Hoist, b.at);
      });
      proposal.edits.erase(std::unique(proposal.edits.begin(), proposal.edits.end()), proposal.edits.end());
      if (proposal.edits.empty() && !proposal.raised) continue;
      if (++trials_ > kMaxTrials) break;
      if (std::string fix = attempt(recording, proposal); !fix.empty()) return fix;
    }
    return {};
  }

 private:
  std::string attempt(const Recording& recording, const Proposal& proposal) {
    Patch patch(recording.body(), splices_of(recording.body(), proposal.edits));
    if (proposal.raised) patch.body().*proposal.raised->field = proposal.raised->needed;
    if (patch.body().code.empty()) return {};
    const std::optional<Diagnostic> next = method_.module->domain->try_verify(method_, {.body = &patch.body()});
    if (!next) return describe(recording.body(), proposal);
    if (chain_.size() + 1 == kMaxChainLength || !is_worth_mending_next(*next)) return {};
    if (is_unchanged(recording, *next, patch)) return {};

    chain_.push_back(&patch);
    const std::string rest = mend(Recording(method_, patch.body()));
    chain_.pop_back();
    return rest.empty() ? rest : describe(recording.body(), proposal) + ", then " + rest;
  }

  static bool is_unchanged(const Recording& recording, const Diagnostic& next, const Patch& patch) {
    const std::optional<Diagnostic>& old = recording.failure();
    if (!old || old->message() != next.message()) return false;
    return clashing_place(*old) == clashing_place(next) &&
           old->offset == patch.original_offset(next.offset.value_or(0));
  }

  [[nodiscard]] std::string describe(const abc::Body& body, const Proposal& proposal) const {
    if (const std::optional<Limit>& limit = proposal.raised) {
      return fmt::format("raise {} from {} to {}", limit->name, body.*limit->field, limit->needed);
    }
    std::string text;
    const Code* last_inserted = nullptr;
    for (const Edit& edit : proposal.edits) {
      const bool inserts = edit.kind == Kind::InsertBefore || edit.kind == Kind::InsertAfter;
      if (!text.empty()) text += " and ";
      if (inserts && (last_inserted == nullptr || *last_inserted != edit.code)) {
        text += "insert " + list(edit.code) + ' ';
      }
      last_inserted = inserts ? &edit.code : nullptr;
      text += describe(body, edit);
    }
    return text;
  }

  [[nodiscard]] std::string describe(const abc::Body& body, const Edit& edit) const {
    const abc::Instruction in = abc::decode(body.code, edit.at);
    const std::string subject = fmt::format("{} at {}", in.info().mnemonic, original(edit.at));
    switch (edit.kind) {
      case Kind::InsertBefore:
        return fmt::format("before {}", original(edit.at));
      case Kind::InsertAfter:
        // An earlier edit of the chain may have put the instruction there.
        return fmt::format("{} {}", original(in.next) == original(edit.at) ? "before" : "after", original(edit.at));
      case Kind::Remove:
        return "remove " + subject;
      case Kind::Replace:
        return fmt::format("replace {} with {}", subject, list(edit.code));
      case Kind::Hoist:
        return fmt::format("move {} outside the branch, before {}", subject, original(edit.destination));
    }
    return {};
  }

  [[nodiscard]] std::string list(const Code& code) const {
    const abc::Body body{.code = code};
    std::string text;
    for (abc::Offset offset = 0; offset < code.size();) {
      const abc::Instruction in = abc::decode(code, offset);
      text += (offset == 0 ? "" : "; ") + abc::text::format_instruction(file_, body, in);
      offset = in.next;
    }
    return text.find(' ') == std::string::npos ? text : '`' + text + '`';
  }

  // The reader has the original before them, so all offsets are given as they are there.
  [[nodiscard]] abc::Offset original(abc::Offset offset) const {
    for (std::size_t i = chain_.size(); i > 0; --i) offset = chain_[i - 1]->original_offset(offset);
    return offset;
  }

  const Method& method_;
  const abc::File& file_;
  std::vector<const Patch*> chain_;
  int trials_ = 0;
};

}  // namespace

std::string find_fix(const Recording& recording) { return Search(recording.method()).mend(recording); }

}  // namespace avm2::verifier
