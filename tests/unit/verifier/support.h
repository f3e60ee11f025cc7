// A domain with one program in the text form, for tests to ask questions of.
#pragma once

#include <memory>
#include <string_view>
#include <vector>

#include "abc/text/assembler.h"
#include "builtins/library.h"
#include "verifier/domain.h"
#include "verifier/verified_method.h"

namespace avm2::verifier {

class Loaded {
 public:
  explicit Loaded(std::string_view source, DomainOptions options = {}) : domain(builtins::library(), options) {
    add(source);
  }

  static std::shared_ptr<const abc::File> assemble(std::string_view source) {
    return std::make_shared<abc::File>(abc::read_abc(abc::text::assemble(source).blocks.front().bytes));
  }

  void add(std::string_view source) { modules.push_back(&domain.load(assemble(source), "test")); }

  QualifiedName name(std::string_view local) { return {domain.names().package(""), domain.names().symbol(local)}; }
  const Type& type(std::string_view local) { return *domain.find_type(name(local)); }

  // A function of the first script.
  const Method& function(std::string_view local = "f") {
    const Type& script = *modules.front()->scripts().front();
    return *script.methods()[script.find(name(local)).index];
  }

  Domain domain;
  std::vector<const Module*> modules;
};

// Calls `visit` with each reachable instruction, the frame before it, and what it resolves to.
template <typename Visit>
void replay(const VerifiedMethod& verified, const Visit& visit) {
  Replay replay(verified);
  for (const Block& block : verified.blocks()) {
    replay.enter(block);
    for (abc::Offset offset = block.start; offset < block.end;) {
      const abc::Instruction in = abc::decode(verified.method().body->code, offset);
      const Frame before{replay.snapshot(), replay.frame().scopes, replay.frame().stack};
      visit(in, before, replay.step(in));
      offset = in.next;
    }
  }
}

}  // namespace avm2::verifier
