// The frame checker must refuse every claim that the code does not bear out.
#include <doctest/doctest.h>

#include <functional>
#include <nlohmann/json.hpp>

#include "tests/unit/verifier/support.h"
#include "verifier/proof/frames_file.h"

namespace avm2::verifier {
namespace {

using Json = nlohmann::json;

// The blocks of f: 0 the entry, 1 the loop, 2 the merge of A and B, 3 the handler.
constexpr std::string_view kProgram = R"(
  class A; class B; class C
  function f(int, A, B) {
    catch top handler handler
    getlocal0; pushscope
  top:
    label; inclocal 1; getlocal2; dup; iftrue join; pop; getlocal3
  join:
    iftrue top
    returnvoid
  handler:
    throw
  })";

// What a fresh domain says of the exported frames once `tamper` has changed those of f.
std::string outcome(const std::function<void(Json& file, Json& blocks)>& tamper) {
  Loaded verified(kProgram);
  const Method& initializer = *verified.modules.front()->scripts().front()->initializer;
  for (const Method* created : verified.domain.verify(initializer).created()) verified.domain.verify(*created);
  verified.domain.verify(verified.function());
  Json file = Json::parse(export_frames(verified.modules));
  for (Json& method : file["modules"][0]["methods"]) {
    if (method["method"] != verified.function().index) continue;
    tamper(file, method["blocks"]);
    break;
  }

  Loaded fresh(kProgram);
  try {
    const ProofReport report = check_frames(fresh.modules, import_frames(fresh.modules, file.dump()));
    return report.faults.empty() ? "confirmed " + std::to_string(report.confirmed) : report.faults.front().cause;
  } catch (const FramesError& error) {
    return error.what();
  }
}

std::string with(const char* pointer, const Json& value) {
  return outcome([&](Json& /*file*/, Json& blocks) { blocks[Json::json_pointer(pointer)] = value; });
}

TEST_CASE("the verifier's own frames are confirmed, and so are weaker ones") {
  CHECK(outcome([](Json&, Json&) {}) == "confirmed 8");
  CHECK(with("/2/stack/0", {{"type", "*"}, {"facts", {{"type", "*"}}}}) == "confirmed 8");
}

TEST_CASE("a frame that claims too much is refused") {
  CHECK(with("/1/locals/0/type", "int") == "local 1 is Number here, but the frame at 2 says int");
  CHECK(with("/1/locals/0/facts/type", "int") == "local 1 is Number here, but the frame at 2 says proven int");
  CHECK(with("/2/stack/0/type", "class 0.0") == "stack entry 0 is B here, but the frame at 13 says A");
  CHECK(with("/2/stack/0/not_null", true).ends_with("says not null"));
  CHECK(with("/2/stack/0/facts/not_null", true).ends_with("says proven not null"));
  CHECK(with("/2/stack/0/facts/receiver", true).ends_with("says the receiver"));
  CHECK(with("/2/stack/0/facts/classes/1", "class 0.2").ends_with("says of the listed classes"));
  CHECK(with("/1/scopes/0/with", true).ends_with("says a with scope"));
  CHECK(with("/0/locals/1/type", "String") == "local 1 is int here, but the frame at 0 says String");
  CHECK(with("/3/stack/0/type", "Error") == "stack entry 0 is * here, but the frame at 18 says Error");
}

TEST_CASE("a frame that is missing or misshapen is refused") {
  CHECK(outcome([](Json&, Json& blocks) { blocks.erase(3); }) == "there is no frame at 18");
  CHECK(outcome([](Json&, Json& blocks) { blocks.clear(); }) == "there is no frame at 0");
  CHECK(outcome([](Json& file, Json&) { file["modules"][0]["methods"].erase(0); }) == "there are no frames for it");
  CHECK(with("/2/stack", Json::array()) == "the frame at 13 has other depths");
  CHECK(with("/1/end", 4) == "the block does not end at 4");
  CHECK(with("/2/start", 3) == "the blocks must be in order, apart and inside the code");
  CHECK(with("/3/end", 99) == "the blocks must be in order, apart and inside the code");
}

TEST_CASE("a file that is not frames for this program is refused") {
  CHECK(with("/2/stack/0/type", "class 0.9") == "there is no type \"class 0.9\"");
  CHECK(with("/2/stack/0/type", "unknown x") == "there is no type \"unknown x\"");
  CHECK(with("/0/locals/0/register", 4) == "\"register\" must be a whole number below 4");
  CHECK(with("/0/start", -1).starts_with("\"start\" must be a whole number"));
  CHECK(with("/0/locals/0", 7).starts_with("it is not a valid frames file"));
  CHECK(outcome([](Json& file, Json&) { file["version"] = 2; }).starts_with("it has version 2"));
  CHECK(outcome([](Json& file, Json&) { file["modules"].clear(); }) == "it is for 0 ABC blocks, not 1");
  CHECK(outcome([](Json& file, Json&) { file = Json::array(); }) == "it is not a frames file");
  CHECK_THROWS_AS(import_frames({}, "{"), FramesError);
}

}  // namespace
}  // namespace avm2::verifier
