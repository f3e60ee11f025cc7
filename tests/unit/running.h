// A runtime for a test, and programs in the text form to run in it.
#pragma once

#include <memory>
#include <string>
#include <string_view>

#include "abc/program.h"
#include "builtins/library.h"
#include "interp/engine.h"
#include "vm/conversions.h"
#include "vm/runtime.h"

namespace avm2::test {

class Running {
 public:
  explicit Running(interp::EngineOptions options = {}, vm::HeapOptions heap = {})
      : engine(interp::make_engine(std::move(options))),
        runtime(builtins::library(), *engine,
                {.host = {.write = [this](std::string_view text) { output_ += text; }}, .heap = heap}) {}

  const verifier::Module& load(std::string_view text) {
    const abc::Program program = abc::read_program({reinterpret_cast<const std::uint8_t*>(text.data()), text.size()});
    return runtime.load(std::make_shared<abc::File>(abc::read_abc(program.blocks[0].bytes)), "test",
                        program.swf_version);
  }

  // What the program prints, followed by the exception that ends it, if any.
  std::string run(std::string_view text) {
    try {
      runtime.global(*load(text).scripts().back());
    } catch (const vm::Thrown& thrown) {
      output_ += vm::to_string(thrown.value)->utf8();
    }
    return std::exchange(output_, {});
  }

  std::unique_ptr<interp::Engine> engine;
  vm::Runtime runtime;

 private:
  std::string output_;
};

}  // namespace avm2::test
