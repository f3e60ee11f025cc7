// The verifier with all that follows from it: reports, libraries, exported frames, and running the program.
#include "builtins/library.h"
#include "shell/input.h"
#include "tests/fuzz/target.h"
#include "tests/soundness/trial.h"
#include "verifier/explain/findings.h"
#include "verifier/program/groups.h"
#include "verifier/program/wanted_classes.h"
#include "verifier/proof/frames_file.h"

namespace avm2::fuzz {
namespace {

// Frames belong to a program. The first byte of an input chooses one of these.
const std::vector<abc::Program>& framed_programs() {
  static const std::vector<abc::Program> programs = [] {
    std::vector<abc::Program> parsed;
    for (const std::string& path : shell::expand_folders({"examples", "tests/verifier"})) {
      parsed.push_back(shell::load_program(path));
    }
    return parsed;
  }();
  return programs;
}

void feed_frames(Input input) {
  if (input.empty()) return;
  verifier::Domain domain(builtins::library());
  const verifier::LoadedProgram loaded = load_blocks(domain, framed_programs()[input[0] % framed_programs().size()]);
  try {
    const std::vector<verifier::MethodFrames> frames = import_frames(loaded.modules, as_text(input.subspan(1)));
    for (const verifier::ProofFault& fault : check_frames(loaded.modules, frames).faults) render(analyse(fault));
  } catch (const verifier::FramesError&) {
    return;
  }
}

std::vector<Bytes> frames_seeds() {
  std::vector<Bytes> seeds;
  for (const abc::Program& program : framed_programs()) {
    verifier::Domain domain(builtins::library());
    const verifier::LoadedProgram loaded = load_blocks(domain, program);
    verifier::verify_all(loaded.modules);
    seeds.push_back(as_bytes(static_cast<char>(seeds.size()) + verifier::export_frames(loaded.modules)));
  }
  return seeds;
}

// As `avm2 verify` does, with options that vary from input to input.
void report_on(const abc::Program& program, std::size_t choice,
               std::vector<std::shared_ptr<const abc::Program>> libraries = {}) {
  verifier::DomainOptions options;
  if (choice % 2 == 0) options.rules = verifier::RuleSet::Notes2008;
  if (choice % 3 != 0) options.assume = choice % 3 == 1 ? verifier::Assume::FlashClasses : verifier::Assume::AnyClass;
  const verifier::Survey survey(
      builtins::library(), program,
      {.domain = options, .libraries = std::move(libraries), .warnings = verifier::WarningLevel::All});
  for (const verifier::Group& group : group_by_cause(survey)) {
    to_string(group.cause);
    for (const verifier::Group::Member& member : group.members) render(member.finding->explain());
  }
  wanted_classes(survey);
}

// A class is linked only if a program needs it, so the input is also verified against itself.
void feed_library(Input input) {
  static const abc::Program client = shell::load_program("tests/fuzz/player_client.abcs");
  try {
    const auto library = std::make_shared<const abc::Program>(abc::parse_blocks(as_program(input), "input"));
    report_on(client, input.size(), {library});
    report_on(*library, input.size(), {library});
  } catch (const abc::InputError&) {
    return;
  } catch (const verifier::LibraryError&) {
    return;
  }
}

std::vector<Bytes> library_seeds() {
  std::vector<Bytes> blocks;
  for (const std::string& path : shell::expand_folders({"tests/fuzz/player.abcs", "tests/verifier"})) {
    for (abc::CodeBlock& block : shell::load_program(path).blocks) blocks.push_back(std::move(block.bytes));
  }
  return blocks;
}

void feed_run(Input input) {
  const abc::Program program = as_program(input);
  try {
    if (input.size() % 4 == 0) report_on(abc::parse_blocks(program, "input"), input.size() / 4);
    soundness::Stage stage{};
    const soundness::Finding finding = try_program(program, stage);
    require(finding.kind != soundness::Finding::Kind::Fault,
            std::string(to_string(finding.culprit)) + " is right:\n" + finding.details);
  } catch (const abc::InputError&) {
    return;
  }
}

std::vector<Bytes> float_blocks() {
  std::vector<Bytes> blocks = own_blocks();
  std::erase_if(blocks, [](const Bytes& block) {
    const abc::Program parsed = abc::parse_blocks(as_program(block), "seed");
    return parsed.blocks[0].file == nullptr || !parsed.blocks[0].file->version.has_floats();
  });
  return blocks;
}

}  // namespace

const Target kFrames{"frames", feed_frames, frames_seeds};
const Target kLib{"lib", feed_library, library_seeds, true};
const Target kRun{"run", feed_run, own_blocks, true};
const Target kFloats{"floats", feed_run, float_blocks, true};

}  // namespace avm2::fuzz
