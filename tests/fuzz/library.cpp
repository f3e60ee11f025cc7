// The library's parsers, reached as a program reaches them: through the methods of Parsers.as.
#include "builtins/library.h"

#include "builtins/bytes/byte_array.h"
#include "builtins/core/reflection.h"
#include "interp/engine.h"
#include "shell/input.h"
#include "tests/fuzz/target.h"
#include "vm/conversions.h"
#include "vm/objects/properties.h"
#include "vm/runtime.h"

namespace avm2::fuzz {
namespace {

// One serves all inputs: to start a runtime takes far longer than to parse.
struct ParsersRuntime {
  std::unique_ptr<interp::Engine> engine = interp::make_engine({});
  vm::Runtime runtime{builtins::library(), *engine, {.host = {.write = [](std::string_view) {}}}};
};

std::shared_ptr<void> load_parsers() {
  const std::string path = "tests/fuzz/Parsers.swf";
  auto running = std::make_shared<ParsersRuntime>();
  for (const abc::CodeBlock& block : shell::load_sound_program(path).blocks) {
    running->runtime.load(block.file, path, abc::kLatestSwfVersion);
  }
  return running;
}

vm::Value call(std::string_view method, vm::Value argument) {
  try {
    return vm::call_property(builtins::get_definition("Parsers"), vm::public_name(method), {&argument, 1});
  } catch (const vm::Thrown& thrown) {
    throw std::logic_error("Parsers throws " + vm::to_string(thrown.value)->utf8());
  }
}

void feed_amf(Input input) { call("amf", builtins::ByteArray::create(input)); }
void feed_json(Input input) { call("json", vm::String::from_utf8(as_text(input))); }
void feed_xml(Input input) { call("xml", vm::String::from_utf8(as_text(input))); }
void feed_xml_document(Input input) { call("xmlDocument", vm::String::from_utf8(as_text(input))); }
void feed_regexp(Input input) { call("regExp", vm::String::from_utf8(as_text(input))); }

// The string constants of our programs that start with one of the characters.
std::vector<Bytes> constants_starting_with(std::string_view starts) {
  std::vector<Bytes> constants;
  for (const std::string& path : shell::expand_folders({"tests/programs"})) {
    for (const abc::CodeBlock& block : shell::load_sound_program(path).blocks) {
      for (const std::string& text : block.file->strings) {
        if (text.find_first_of(starts) == 0) constants.push_back(as_bytes(text));
      }
    }
  }
  return constants;
}

std::vector<Bytes> amf_seeds() {
  std::vector<Bytes> seeds;
  const std::shared_ptr<void> parsers = load_parsers();
  for (vm::Value sample; !(sample = call("amfSample", vm::Value::whole(std::ssize(seeds)))).is_null();) {
    const Input bytes = sample.as<builtins::ByteArray>()->bytes.span();
    seeds.emplace_back(bytes.begin(), bytes.end());
  }
  return seeds;
}

}  // namespace

const Target kAmf{"amf", feed_amf, amf_seeds, false, load_parsers};
const Target kJson{"json", feed_json, [] { return constants_starting_with("[{\"-"); }, false, load_parsers};
const Target kXml{"xml", feed_xml, [] { return constants_starting_with("<"); }, false, load_parsers};
const Target kXmlDocument{"xml_document", feed_xml_document, kXml.seeds, false, load_parsers};
const Target kRegExp{"regexp", feed_regexp, [] { return constants_starting_with("([^\\"); }, false, load_parsers};

}  // namespace avm2::fuzz
