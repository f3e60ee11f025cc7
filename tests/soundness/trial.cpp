#include "tests/soundness/trial.h"

#include <array>

#include "builtins/library.h"
#include "builtins/player.h"
#include "interp/engine.h"
#include "shell/diff.h"
#include "shell/uncaught.h"
#include "tests/soundness/isolation.h"
#include "verifier/explain/explanation.h"
#include "verifier/proof/checker.h"
#include "verifier/whole/loading.h"
#include "verifier/whole/walk.h"
#include "vm/runtime.h"

namespace avm2::soundness {
namespace {

using interp::EngineKind;
using Ending = Outcome::Ending;

// The other engines get so much more than the oracle that to run out is their fault.
constexpr int kOracleSeconds = 1;
constexpr int kGenerousSeconds = 30;
constexpr std::size_t kOracleHeapBytes = std::size_t{128} << 20;
constexpr std::string_view kStackOverflow = "Error #1023";

struct Contender {
  const char* name;
  EngineKind kind;
  bool audits;
};

constexpr Contender kOracle{"the checked engine", EngineKind::Checked, false};
constexpr std::array kContenders{Contender{"the typed engine", EngineKind::Typed, false},
                                 Contender{"the untyped engine", EngineKind::Untyped, false},
                                 Contender{"the audit", EngineKind::Typed, true}};

// Writes why the program is rejected, if it is. Throws if the frame checker disagrees with the verifier.
void verify(const abc::Program& program, const Writer& write) {
  verifier::Domain domain(builtins::library());
  const verifier::LoadedProgram loaded = load_blocks(domain, verifier::parse_blocks(program, "program"));
  if (!loaded.failures.empty()) return write("it does not load\n");
  std::vector<verifier::MethodFrames> frames;
  for (const verifier::Verdict& verdict : verifier::verify_all(loaded.modules)) {
    if (verdict.rejection != nullptr) return write(verifier::explain(*verdict.rejection, {}));
    if (verdict.verified == nullptr) continue;
    const std::span<const verifier::Block> blocks = verdict.verified->blocks();
    frames.push_back({verdict.method, {blocks.begin(), blocks.end()}});
  }
  const verifier::ProofReport report = check_frames(loaded.modules, frames);
  if (!report.faults.empty()) throw std::logic_error("the frame checker says: " + report.faults.front().cause);
}

builtins::Movie movie_of(const abc::Program& program) {
  builtins::Movie movie{
      .origin = "program", .swf_version = program.swf_version, .document_class = program.document_class};
  for (const abc::CodeBlock& block : program.blocks) {
    movie.blocks.push_back({std::make_shared<abc::File>(abc::read_abc(block.bytes)), block.lazy, block.frame});
  }
  return movie;
}

Outcome run(const builtins::Movie& movie, const Contender& contender) {
  const bool is_oracle = contender.kind == kOracle.kind;
  return run_isolated(is_oracle ? kOracleSeconds : kGenerousSeconds, [&](const Writer& write) {
    const auto engine = interp::make_engine({.kind = contender.kind, .audits = contender.audits});
    const vm::HeapOptions heap{.max_bytes = is_oracle ? kOracleHeapBytes : 8 * kOracleHeapBytes};
    const vm::Runtime runtime(builtins::library(), *engine, {.host = {.write = write}, .heap = heap});
    try {
      builtins::play(movie);
      builtins::run_event_loop();
    } catch (const vm::Thrown& thrown) {
      write(shell::describe_uncaught(thrown.value));
    } catch (const vm::Exit& exit) {
      write("exit " + std::to_string(exit.status) + '\n');
    }
  });
}

std::string last_line(const Outcome& outcome) {
  const std::vector<std::string_view> lines = shell::split_lines(outcome.output);
  return lines.empty() ? "" : std::string(lines.back()) + '\n';
}

std::string describe_difference(const Outcome& expected, const Outcome& actual) {
  if (actual.ending == Ending::Crashed) return last_line(actual);
  if (actual.ending == Ending::Exhausted) return "it runs out of time, memory or room for output\n";
  std::string text;
  for (const std::string& line :
       shell::diff_lines(shell::split_lines(expected.output), shell::split_lines(actual.output))) {
    text += line + '\n';
  }
  return text;
}

Finding compare_engines(const builtins::Movie& movie) {
  const Outcome expected = run(movie, kOracle);
  if (expected.ending == Ending::Crashed) return {Finding::Kind::Fault, kOracle.name, last_line(expected)};
  if (expected.ending == Ending::Exhausted) return {Finding::Kind::Inconclusive};
  for (const Contender& contender : kContenders) {
    const Outcome actual = run(movie, contender);
    if (actual == expected) continue;
    // Each engine has its own depth at which the stack is full.
    const bool overflows = expected.output.find(kStackOverflow) != std::string::npos;
    if (actual.ending != Ending::Crashed && (overflows || run(movie, kOracle) != expected)) {
      return {Finding::Kind::Inconclusive};
    }
    return {Finding::Kind::Fault, contender.name, describe_difference(expected, actual)};
  }
  return {};
}

}  // namespace

Finding try_program(const abc::Program& program) {
  const Outcome verdict = run_isolated(kGenerousSeconds, [&](const Writer& write) { verify(program, write); });
  if (verdict.ending != Ending::Finished) return {Finding::Kind::Fault, "the verifier", last_line(verdict)};
  if (!verdict.output.empty()) return {Finding::Kind::Rejected, "the verifier", verdict.output};
  return compare_engines(movie_of(program));
}

}  // namespace avm2::soundness
