// The library's parsers, reached as a program reaches them: through the methods of Parsers.as.
#include "builtins/library.h"

#include "builtins/collections/bytes/byte_array.h"
#include "builtins/core/reflection.h"
#include "builtins/player.h"
#include "interp/engine.h"
#include "shell/input.h"
#include "tests/fuzz/target.h"
#include "vm/array.h"
#include "vm/conversions.h"
#include "vm/properties.h"
#include "vm/runtime.h"

namespace avm2::fuzz {
namespace {

// Calls a static method of Parsers, in a runtime that lasts for one call.
template <class Use>
void with_parsers(const Use& use) {
  static const builtins::Movie movie = [] {
    builtins::Movie loaded{.origin = "Parsers", .swf_version = abc::kLatestSwfVersion};
    for (const abc::CodeBlock& block : shell::load_program("tests/fuzz/Parsers.swf").blocks) {
      loaded.blocks.push_back({std::make_shared<abc::File>(abc::read_abc(block.bytes))});
    }
    return loaded;
  }();
  const auto engine = interp::make_engine({});
  const vm::Runtime runtime(builtins::library(), *engine, {});
  try {
    builtins::play(movie);
    use([](std::string_view method, vm::Value argument) {
      return vm::call_property(builtins::get_definition("Parsers"), vm::public_name(method), {&argument, 1});
    });
  } catch (const vm::Thrown& thrown) {
    require(false, "Parsers returns; it throws " + vm::to_string(thrown.value)->utf8());
  }
}

void feed_amf(Input input) {
  with_parsers([&](const auto& call) { call("amf", builtins::ByteArray::create(input)); });
}

void feed_json(Input input) {
  with_parsers([&](const auto& call) { call("json", vm::String::from_utf8(as_text(input))); });
}

void feed_xml(Input input) {
  with_parsers([&](const auto& call) { call("xml", vm::String::from_utf8(as_text(input))); });
}

// The string constants of our programs that start with one of the characters.
std::vector<Bytes> constants_starting_with(std::string_view starts) {
  std::vector<Bytes> constants;
  for (const std::string& path : shell::expand_folders({"tests/programs"})) {
    for (const abc::File& file : shell::read_blocks(path, shell::load_program(path))) {
      for (const std::string& text : file.strings) {
        if (text.find_first_of(starts) == 0) constants.push_back(as_bytes(text));
      }
    }
  }
  return constants;
}

std::vector<Bytes> amf_seeds() {
  std::vector<Bytes> seeds;
  with_parsers([&](const auto& call) {
    for (vm::Value sample; !(sample = call("amfSample", vm::Value::whole(std::ssize(seeds)))).is_null();) {
      const Input bytes = sample.as<builtins::ByteArray>()->bytes.span();
      seeds.emplace_back(bytes.begin(), bytes.end());
    }
  });
  return seeds;
}

}  // namespace

const Target kAmf{"amf", feed_amf, amf_seeds};
const Target kJson{"json", feed_json, [] { return constants_starting_with("[{\"-"); }};
const Target kXml{"xml", feed_xml, [] { return constants_starting_with("<"); }};

}  // namespace avm2::fuzz
