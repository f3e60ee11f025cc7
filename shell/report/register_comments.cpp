#include "shell/report/register_comments.h"

#include <map>

#include "builtins/library.h"
#include "interp/engine.h"
#include "interp/listing.h"
#include "shell/command.h"
#include "verifier/program/walk.h"
#include "vm/conversions.h"

namespace avm2::shell {
namespace {

// By block and method.
using Listings = std::map<std::pair<std::size_t, abc::Index>, std::map<abc::Offset, std::string>>;

Listings translate_all(const abc::Program& program) {
  const std::unique_ptr<interp::Engine> engine = interp::make_engine({});
  vm::Runtime runtime(builtins::library(), *engine, {});
  std::vector<const verifier::Module*> modules;
  std::map<const verifier::Module*, std::size_t> blocks;
  try {
    for (const abc::CodeBlock& block : program.blocks) {
      modules.push_back(&runtime.load(block.file, program.name, program.swf_version, verifier::context_of(program)));
      blocks.emplace(modules.back(), modules.size() - 1);
    }
  } catch (const vm::Thrown& thrown) {
    throw CommandError(
        program.name + ": it will not load, so it has no register code: " + vm::to_string(thrown.value)->utf8(),
        ExitCode::Failure);
  }

  Listings listings;
  for (const verifier::Verdict& verdict : verifier::verify_all(modules)) {
    if (verdict.verified == nullptr) continue;
    auto& listing = listings[{blocks.at(verdict.method->module), verdict.method->index}];
    try {
      listing = interp::list_register_code(*verdict.verified);
    } catch (const vm::Thrown& thrown) {
      listing[0] = vm::to_string(thrown.value)->utf8();
    }
  }
  return listings;
}

}  // namespace

void add_register_comments(const abc::Program& program, abc::text::DisassemblyOptions& options) {
  options.instruction_comment = [listings = translate_all(program), earlier = options.instruction_comment](
                                    std::size_t block, abc::Index method, abc::Offset offset) {
    std::string comment = earlier ? earlier(block, method, offset) : "";
    const auto listing = listings.find({block, method});
    if (listing == listings.end() || !listing->second.contains(offset)) return comment;
    return comment + (comment.empty() ? "" : "\n") + listing->second.at(offset);
  };
}

}  // namespace avm2::shell
