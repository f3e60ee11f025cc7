// When code is optimised, and what becomes of its guesses. tests/registers/ has listings of the code itself.
#include <doctest/doctest.h>
#include <fmt/core.h>

#include <algorithm>

#include "interp/optimizer/check.h"
#include "interp/profile.h"
#include "interp/registers/engine.h"
#include "tests/unit/running.h"

namespace avm2::interp {
namespace {

using test::Running;

// Adds up `shape.area()` over 3000 turns, and gets its next shape from `pick` in each.
std::string summing_areas(std::string_view pick) {
  return R"(
    class Square { function area(): int { pushbyte 4; returnvalue } }
    script { class Circle extends Square { override function area(): int { pushbyte 3; returnvalue } } }
    function bad() { pop; returnvoid }
    function pick(turn: int, shape: Square): Square { getlocal0; pushscope; )" +
         std::string(pick) + R"( }
    function sum(shape: Square): int {
      getlocal0; pushscope; pushbyte 0; setlocal2; pushbyte 0; setlocal3
    Again: label
      findpropstrict pick; getlocal2; getlocal1; callproperty pick 2; setlocal1
      getlocal3; getlocal1; callproperty area 0; add_i; setlocal3
      inclocal_i 2; getlocal2; pushshort 3000; iflt Again
      getlocal3; returnvalue
    }
    findpropstrict trace; findpropstrict sum; findpropstrict Square; constructprop Square 0; callproperty sum 1
    callpropvoid trace 1
  )";
}

constexpr std::string_view kSameShape = "getlocal2; returnvalue";

TEST_CASE("a hot loop is optimised while it runs, and its calls are inlined") {
  for (const EngineKind kind : {EngineKind::Typed, EngineKind::Untyped}) {
    Running running({.kind = kind});
    CHECK(running.run(summing_areas(kSameShape)) == "12000\n");
    CHECK(running.engine->statistics.calls_inlined == 2);
    CHECK(running.engine->statistics.wrong_guesses == 0);
  }
}

TEST_CASE("code that is not hot is not optimised") {
  Running running({.optimize_after = 5000});
  CHECK(running.run(summing_areas(kSameShape)) == "12000\n");
  CHECK(running.engine->statistics.units_optimized == 0);
}

TEST_CASE("a method with very many loops is not analysed again for each") {
  std::string loops;
  for (int i = 0; i < 400; ++i) {
    loops += fmt::format("pushbyte 0; setlocal1; L{0}: label; inclocal_i 1; getlocal1; pushbyte 9; iflt L{0}\n", i);
  }
  Running running({.optimize_after = 4});
  running.run(loops);
  CHECK(running.engine->statistics.units_optimized > 10);
  CHECK(running.engine->statistics.units_optimized < 200);
}

TEST_CASE("code is not watched for good after one wrong guess") {
  Running running({.optimize_after = 20});
  running.run(R"(
    function f(value: *): int {
      getlocal1; convert_i; setlocal2
    From: getlocal2; throw
    Catch: pop; getlocal2; returnvalue
      catch From Catch Catch
    }
    function repeat(turns: int) {
    Again: label; getlocal0; getlocal1; callpropvoid f 1; declocal_i 1; getlocal1; iftrue Again
      returnvoid
    }
    getlocal0; pushbyte 100; callpropvoid repeat 1
    getlocal0; pushstring "1"; callpropvoid f 1
    getlocal0; pushshort 9000; callpropvoid repeat 1
  )");
  CHECK(running.engine->statistics.wrong_guesses > 0);
  for (const registers::Code& code : registers::RegisterEngine::current().translated()) {
    if (to_string(*code.routine->method) == "global/f()") CHECK(code.runs_to_watch == 0);
  }
}

TEST_CASE("a class that comes late overrides an inlined method, and the guess is soon given up") {
  Running running;
  CHECK(running.run(summing_areas(R"(getlocal1; pushshort 2000; ifne Same
                                     findpropstrict Circle; constructprop Circle 0; returnvalue
                                     Same: getlocal2; returnvalue)")) == "11000\n");
  CHECK(running.engine->statistics.wrong_guesses > 0);
  CHECK(running.engine->statistics.wrong_guesses < 10);
}

TEST_CASE("optimising verifies no method before its first call") {
  std::string verified;
  Running running(
      {.optimize_after = 0, .before_verifying = [&](const auto& method) { verified += to_string(method); }});
  CHECK(running.run(summing_areas(R"(getlocal1; pushbyte 0; ifge Same; findpropstrict bad; callpropvoid bad 0
                                     Same: getlocal2; returnvalue)")) == "12000\n");
  CHECK(verified.find("pick") != std::string::npos);
  CHECK(verified.find("bad") == std::string::npos);
}

TEST_CASE("a profile says what was inlined, and calls a function after its variable") {
  Running running({.profiles = true});
  running.run(R"(
    var twice: Function
    method doubler(n: int): int name "" { getlocal1; getlocal1; add_i; returnvalue }
    findproperty twice; newfunction doubler; setproperty twice; pushshort 3000; setlocal1
  Again: label
    getlex twice; pushnull; getlocal1; call 1; pop; declocal_i 1; getlocal1; iftrue Again
  )");
  const Profile profile = take_profile(*running.engine);
  CHECK(std::ranges::count(profile.inlined, "inlined Function/twice()", &Profile::Row::what) == 1);
}

TEST_CASE_FIXTURE(Running, "the check of the form notices a value that is used before it is made") {
  using namespace optimizer;
  Graph graph;
  graph.unit.routine = Routine::create(load("returnvoid").method(0), nullptr, nullptr);
  Block& block = graph.entry();
  Node* sum = graph.make_in(block, nullptr, {.opcode = Opcode::AddInt, .b = graph.whole(1), .c = graph.whole(2)});
  block.end = graph.make_in(block, nullptr, {.opcode = Opcode::ReturnInteger, .b = sum});
  graph.settle();
  CHECK_THROWS_AS(check_form(graph, "nothing"), AuditFailure);
  block.nodes.push_back(sum);
  CHECK_NOTHROW(check_form(graph, "nothing"));
  block.end->opcode = Opcode::ReturnDouble;
  CHECK_THROWS_AS(check_form(graph, "nothing"), AuditFailure);
}

TEST_CASE_FIXTURE(Running, "an audit notices each kind of false fact of the optimiser") {
  using optimizer::Facts;
  const Facts three_to_five = Facts::whole_real({3, 5});
  CHECK(optimizer::broken_fact(three_to_five, std::bit_cast<Word>(4.0)).empty());
  CHECK(!optimizer::broken_fact(three_to_five, std::bit_cast<Word>(4.5)).empty());
  CHECK(!optimizer::broken_fact(Facts::whole_real({0, 1}), std::bit_cast<Word>(-0.0)).empty());
  CHECK(!optimizer::broken_fact(Facts::integer({0, 9}), 10).empty());
  CHECK(!optimizer::broken_fact(Facts::boxed(nullptr, true), Value::undefined().bits()).empty());
  CHECK(!optimizer::broken_fact(Facts::boxed(runtime.types.string, false), Value::integer(1).bits()).empty());
}

}  // namespace
}  // namespace avm2::interp
