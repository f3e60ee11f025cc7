// A finding as a person needs it: where, why, and what to change. Text, JSON and HTML are all made from this.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "abc/program.h"
#include "verifier/diagnostic.h"

namespace avm2::verifier {

struct ListingLine {
  // What the note is about.
  enum class Mark : std::uint8_t { None, FirstPath, SecondPath, Fault };

  abc::Offset offset = 0;
  std::string text;
  std::string note;
  Mark mark = Mark::None;
  bool is_pointed_at = false;  // The note tells what the instruction does, not the state after it.
  bool follows_gap = false;
};

struct Location {
  std::string file;
  std::string class_name;
  std::string method;
  std::optional<abc::Index> method_index;
  std::optional<abc::Offset> offset;
  std::optional<std::size_t> byte;  // Of the ABC data, where that is corrupt.
  std::string source_file;
  std::uint32_t line = 0;
};

// Its strings hold names as the input has them, so a writer must escape them.
struct Explanation {
  enum class Kind : std::uint8_t { WillNotLoad, FailsWhenCalled, Unreached, Warning, BadFrames };

  Kind kind = Kind::FailsWhenCalled;
  int number = 0;        // Of an error or a warning.
  std::string headline;  // For an error, Flash's own line.
  Pass pass = Pass::DataFlow;
  Location location;
  std::string cause;
  std::vector<std::string> details;
  std::vector<ListingLine> listing;
  std::vector<Edge> arrows;                     // Between lines of the listing.
  std::vector<std::vector<abc::Offset>> paths;  // Two that clash, from where they part to where they meet.
  std::string fix;                              // The method verifies after it.
  std::string hint;                             // Advice that nothing has checked.

  [[nodiscard]] bool is_error() const { return kind == Kind::WillNotLoad || kind == Kind::FailsWhenCalled; }
};

// Verifies the method again, and copies of it, in its domain; the domain stays as it is.
Explanation analyse(const Diagnostic& diagnostic);
Explanation analyse(const abc::FormatError& error, std::string file);

struct RenderOptions {
  bool colour = false;
  bool shows_verdict = false;  // A last line with the kind of finding and the pass.
};

// Whole lines, safe to print on a terminal.
std::string render(const Explanation& explanation, const RenderOptions& options = {});

inline std::string explain(const Diagnostic& diagnostic, const RenderOptions& options = {}) {
  return render(analyse(diagnostic), options);
}

// For example "data flow".
std::string_view to_string(Pass pass);

}  // namespace avm2::verifier
