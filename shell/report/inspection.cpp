#include "shell/report/inspection.h"

#include <fmt/core.h>

#include <algorithm>

#include "builtins/library.h"
#include "shell/command.h"
#include "shell/report/first_library.h"
#include "shell/report/second_library.h"
#include "verifier/explain/wording.h"
#include "verifier/proof/frames_file.h"

namespace avm2::shell {
namespace {

using verifier::counted;
using NoteKind = abc::PartNote::Kind;

const verifier::Library& library_numbered(std::uint32_t number) {
  if (number == verifier::kFirstLibrary) return first_library();
  return number == verifier::kSecondLibrary ? second_library() : builtins::library();
}

verifier::Survey survey_of(const abc::Program& program, InspectionOptions options) {
  const verifier::FramesBasis basis =
      options.frames ? verifier::basis_of_frames(*options.frames) : verifier::FramesBasis();
  options.domain.knows_player_exactly = basis.knows_player_exactly;
  const bool is_first = basis.library == verifier::kFirstLibrary;
  if (is_first) options.domain.api_version = abc::kLatestSwfVersion;  // Every file saw the whole of that library.
  try {
    return {library_numbered(basis.library), program, options};
  } catch (const verifier::LibraryError& error) {
    throw CommandError(error.what(), error.details);
  }
}

// Whether the methods of a block that will not load were verified all the same.
bool looks_into_bad_block(const verifier::Survey::Part& part) {
  const std::vector<std::size_t>& blocks = part.loaded.blocks;
  return std::any_of(part.loaded.failures.begin(), part.loaded.failures.end(), [&](const auto& failure) {
    return std::binary_search(blocks.begin(), blocks.end(), failure.block);
  });
}

}  // namespace

Inspection::Inspection(const abc::Program& program, const InspectionOptions& options)
    : Survey(survey_of(program, options)) {}

std::string Inspection::summary() const {
  std::string text = summary_of_verdicts();
  std::size_t left_out = 0;
  for (const Part& part : parts()) left_out += part.loaded.left_out;
  if (left_out > 0) text += fmt::format(", {} of core classes left out", counted(left_out, "block"));
  if (!assumptions().empty()) text += ", " + counted(assumptions().size(), "assumption");
  if (const std::size_t unseen = count_notes(NoteKind::Encrypted) + count_notes(NoteKind::Unreadable); unseen > 0) {
    text += fmt::format("; {} not verified", counted(unseen, "part"));
  }
  return text;
}

std::string Inspection::summary_of_verdicts() const {
  const Counts& counts = this->counts();
  const auto has_modules = [](const Part& part) { return !part.loaded.modules.empty(); };
  if (counts.unloadable_blocks > 0 && std::none_of(parts().begin(), parts().end(), has_modules)) return "will not load";
  std::string text = counted(counts.verified, "method") + (confirms_frames() ? " confirmed" : " verified");
  if (parts().size() > 1) text += " in " + counted(parts().size(), "program");
  if (counts.unloadable_blocks > 0) {
    const bool is_partial = std::any_of(parts().begin(), parts().end(), looks_into_bad_block);
    text = fmt::format("{} will not load; {}, {}", counted(counts.unloadable_blocks, "block"),
                       is_partial ? "apart from that" : "in the others", text);
  }
  if (counts.rejected > 0) text += fmt::format(", {} rejected", counts.rejected);
  if (counts.unreached > 0) text += fmt::format(", {} unreached", counts.unreached);
  if (counts.warnings > 0) text += ", " + counted(counts.warnings, "warning");
  return text;
}

std::size_t Inspection::count_notes(NoteKind kind) const {
  return std::count_if(notes().begin(), notes().end(), [&](const abc::PartNote& note) { return note.kind == kind; });
}

std::string Inspection::error() const {
  const std::size_t unreadable = count_notes(NoteKind::Unreadable);
  return unreadable == 0
             ? ""
             : fmt::format("{}: {} of it cannot be read", abc::printable(path()), counted(unreadable, "part"));
}

}  // namespace avm2::shell
