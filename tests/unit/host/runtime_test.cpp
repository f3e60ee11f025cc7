// The public runtime: calls, native functions and errors, on each engine.
#include "avm2/runtime.h"

#include <doctest/doctest.h>

#include <bit>
#include <cmath>

namespace avm2 {
namespace {

constexpr const char* kProgram = R"(
class geo::Point {
  var x: int
  constructor(x: int) { getlocal0; constructsuper 0; getlocal0; getlocal1; setproperty x; returnvoid }
  function plus(n: int): int { getlocal0; getproperty x; getlocal1; add; returnvalue }
}
class Odd extends Error {
  constructor(text: String) { getlocal0; getlocal1; constructsuper 1; returnvoid }
}
class Mute { function toString(): String { pushstring "no"; throw } }
var answer: int = 42
function same(x: *) { getlocal1; returnvalue }
function count(...) { getlocal1; getproperty length; returnvalue }
function raise(x: *) { getlocal1; throw }
function broken() { pop }
function outer() { getlocal0; pushscope; findpropstrict inner; callproperty inner 0; returnvalue }
function inner() { pushnull; getproperty x; returnvalue }
function relay(x: *) { getlocal0; pushscope; findpropstrict host; getlocal1; callproperty host 1; returnvalue }
function guarded(x: *) {
  getlocal0; pushscope
From: findpropstrict relay; getlocal1; callproperty relay 1; returnvalue
Caught: returnvalue
  catch From Caught Caught
}
)";

template <class Test>
void on_each_engine(const Test& test) {
  for (const Engine engine : {Engine::Typed, Engine::Untyped, Engine::Checked}) {
    CAPTURE(static_cast<int>(engine));
    Runtime runtime({.engine = engine});
    runtime.load(Program::from_text(kProgram));
    test(runtime);
  }
}

template <class Action>
ScriptError error_of(const Action& action) {
  try {
    action();
  } catch (const ScriptError& error) {
    return error;
  }
  return {"nothing was thrown", ""};
}

TEST_CASE("values pass both ways") {
  on_each_engine([](Runtime& runtime) {
    const std::vector<Value> values{Value(),
                                    nullptr,
                                    true,
                                    false,
                                    -7,
                                    4000000000U,
                                    0.5,
                                    "",
                                    "gr\u00fc\u00df \U0001f600",
                                    std::string("a\0b", 3),
                                    runtime.construct("Object")};
    for (const Value& value : values) CHECK(runtime.call("same", {value}) == value);
    CHECK(std::signbit(runtime.call("same", {-0.0}).as_number()));
    // Boxed as it is, this NaN would be a pointer.
    CHECK(std::isnan(runtime.call("same", {std::bit_cast<double>(0xfffe000000001000)}).as_number()));
    CHECK(runtime.get("answer").as_int() == 42);
    CHECK(runtime.call("count", std::vector<Value>(1000, "text")) == Value(1000));
    CHECK(runtime.call("count", std::vector<Value>(100000)) == Value(100000));
  });
}

TEST_CASE("a value converts nothing") {
  CHECK(Value(static_cast<const char*>(nullptr)).is_null());
  CHECK(Value(4294967295.5).as_int() == -1);
  CHECK_THROWS_WITH_AS((void)Value("1").as_number(),
                       "TypeError: Error #1034: Type Coercion failed: cannot convert String to Number.", ScriptError);
  CHECK_THROWS_AS((void)Value(nullptr).as_object(), ScriptError);
  static_assert(!std::is_convertible_v<int*, Value> && !std::is_convertible_v<char, Value>);
}

TEST_CASE("objects have properties and methods") {
  on_each_engine([](Runtime& runtime) {
    const Object point = runtime.construct("geo.Point", {3}).as_object();
    CHECK(point.class_name() == "geo::Point");
    CHECK(point.to_string() == "[object Point]");
    CHECK(point.call("plus", {4}) == Value(7));
    point.set("x", "10");
    CHECK(point.get("x") == Value(10));
    CHECK(point.get("plus").as_object().invoke({1}) == Value(11));
    CHECK(point != runtime.construct("geo::Point", {10}).as_object());
    CHECK(error_of([&] { point.set("y", 1); }).id() == 1056);

    const Object array = runtime.construct("Array", {"a", "b"}).as_object();
    array.call("push", {point});
    CHECK(array.get(2) == Value(point));
    CHECK(runtime.get("Math").as_object().call("max", {1, 5}) == Value(5));
  });
}

TEST_CASE("an uncaught exception reaches the host") {
  on_each_engine([](Runtime& runtime) {
    const ScriptError error = error_of([&] { runtime.call("outer"); });
    CHECK(error.class_name() == "TypeError");
    CHECK(error.id() == 1009);
    CHECK(error.message() == "Error #1009: Cannot access a property or method of a null object reference.");
    CHECK(error.what() == "TypeError: " + error.message());
    CHECK(error.stack_trace() == "\tat global/inner()\n\tat global/outer()\n");
    CHECK(error.value().as_object().get("errorID") == Value(1009));

    const ScriptError plain = error_of([&] { runtime.call("raise", {"oops"}); });
    CHECK(plain.class_name() == "String");
    CHECK(plain.message() == "oops");
    CHECK(plain.value() == Value("oops"));
    CHECK(error_of([&] { runtime.call("raise", {nullptr}); }).class_name() == "null");
    CHECK(error_of([&] { runtime.call("raise", {runtime.construct("Mute")}); }).message().starts_with("Mute@"));
    CHECK(error_of([&] { runtime.call("absent"); }).id() == 1065);
    CHECK(error_of([&] { runtime.call("answer"); }).id() == 1006);
  });
}

TEST_CASE("the verifier's errors are explained") {
  Runtime runtime;
  runtime.load(Program::from_text(kProgram, "shapes"));
  const ScriptError rejected = error_of([&] { runtime.call("broken"); });
  CHECK(rejected.id() == 1024);
  CHECK(rejected.explanation().find("in global/broken(), shapes") != std::string::npos);
  CHECK(error_of([&] { runtime.load(Program::from_text("class A extends Lost {}")); }).id() == 1014);

  const std::vector<std::uint8_t> cut{16, 0, 46, 0, 0};
  const ScriptError corrupt = error_of([&] { runtime.load(Program::from_bytes(cut, "cut.abc")); });
  CHECK(corrupt.class_name() == "VerifyError");
  CHECK(corrupt.id() == 1107);
  CHECK(corrupt.explanation().find("cut.abc") != std::string::npos);
}

TEST_CASE("the options choose the rules and the engine") {
  const Program clash = Program::from_text(R"(
    pushbyte 0; setlocal1; pushtrue; iffalse Done; pushuint 1; setlocal1
    Done: getlocal1; pop)");
  CHECK_NOTHROW(Runtime().load(clash));
  CHECK(error_of([&] { Runtime({.rules = Rules::Notes2008}).load(clash); }).id() == 1068);
  CHECK_NOTHROW(Runtime({.engine = Engine::Checked, .rules = Rules::Notes2008}).load(clash));
}

TEST_CASE("a bound function gets its arguments, even from code that missed it before") {
  on_each_engine([](Runtime& runtime) {
    CHECK(error_of([&] { runtime.call("relay", {1}); }).id() == 1065);
    runtime.bind("host", [](const Arguments& given) { return given[1].is_undefined() ? given[0].as_int() + 1 : 0; });
    std::vector<Value> seen;
    runtime.bind("app.log", [&](const Arguments& given) { seen.assign(given.begin(), given.end()); });

    CHECK(runtime.call("relay", {1}) == Value(2));
    runtime.load(Program::from_text("findpropstrict app::log; pushtrue; pushnull; callpropvoid app::log 2"));
    CHECK(seen == std::vector<Value>{true, nullptr});
    CHECK(runtime.construct("Array", {5, 6}).as_object().call("map", {runtime.get("app::log")}).is_object());
    CHECK(seen.at(0) == Value(6));
    CHECK(runtime.call("guarded", {"one"}).as_object().get("errorID") == Value(1034));
  });
}

TEST_CASE("a bound function takes the place of a program's stand-in") {
  Runtime runtime;
  runtime.bind("host", [](const Arguments&) { return "native"; });
  runtime.load(Program::from_text(R"(
    script { function host(): String { pushstring "stand-in"; returnvalue } }
    function f() { getlocal0; pushscope; findpropstrict host; callproperty host 0; returnvalue })"));
  CHECK(runtime.call("f") == Value("native"));

  const NativeFunction nothing = [](const Arguments&) { return Value(); };
  for (const char* name : {"host", "f", "trace", "flash.utils.getTimer", "", "a."}) {
    CHECK_THROWS_AS(runtime.bind(name, nothing), UsageError);
  }
  CHECK_THROWS_AS(runtime.bind("empty", NativeFunction()), UsageError);
}

TEST_CASE("compiled ActionScript calls a bound function") {
  const Program client = Program::from_file("tests/unit/host/programs/Client.swf");
  CHECK_THROWS_WITH_AS(Runtime().load(client), "Error: not bound", ScriptError);
  for (const Engine engine : {Engine::Typed, Engine::Untyped, Engine::Checked}) {
    std::string output;
    Runtime runtime({.engine = engine, .output = [&](std::string_view text) { output += text; }});
    runtime.bind("host.twice", [](const Arguments& given) { return 2 * given[0].as_number(); });
    runtime.load(client);
    CHECK(output == "9 42\n");
  }
}

TEST_CASE("a program catches a bound function's ScriptError") {
  on_each_engine([](Runtime& runtime) {
    runtime.bind("host", [&](const Arguments& given) {
      if (!given[0].is_string()) runtime.call("raise", {given[0]});
      throw ScriptError(given[0].as_string(), "bad", given[0] == Value("Odd") ? 0 : 7);
    });
    const Object caught = runtime.call("guarded", {"RangeError"}).as_object();
    CHECK(caught.to_string() == "RangeError: bad");
    CHECK(caught.get("errorID") == Value(7));
    CHECK(runtime.call("guarded", {"Odd"}).as_object().class_name() == "Odd");
    CHECK(runtime.call("guarded", {"Lost"}).as_object().get("errorID") == Value(1065));
    // What the program throws through the host arrives as the same value.
    for (const Value& value : {Value(caught), Value(5), Value()}) CHECK(runtime.call("guarded", {value}) == value);
  });
}

TEST_CASE("any other exception passes through the program, which can be called again") {
  struct Private {};
  on_each_engine([](Runtime& runtime) {
    runtime.bind("host", [&](const Arguments& given) {
      if (given[0] == Value(0)) throw Private();
      return runtime.call("guarded", {given[0].as_int() - 1});
    });
    for (int i = 0; i < 3; ++i) CHECK_THROWS_AS(runtime.call("guarded", {4}), Private);
    CHECK(error_of([&] { runtime.call("outer"); }).stack_trace() == "\tat global/inner()\n\tat global/outer()\n");
  });
}

TEST_CASE("endless recursion through the host is an error") {
  on_each_engine([](Runtime& runtime) {
    runtime.bind("host", [&](const Arguments&) { return runtime.call("relay", {0}); });
    CHECK(error_of([&] { runtime.call("relay", {0}); }).id() == 1023);
  });
}

TEST_CASE("output is captured, and timers wait for the event loop") {
  std::string output;
  Runtime runtime({.output = [&](std::string_view text) { output += text; }});
  runtime.load(Program::from_file("examples/countdown.abcs"));
  runtime.call("flash.utils.setTimeout", {runtime.get("trace"), 0, "later"});
  CHECK(output == "3\n2\n1\n");
  runtime.run_event_loop();
  CHECK(output == "3\n2\n1\nlater\n");
}

TEST_CASE("System.exit ends the call, not the process") {
  on_each_engine([](Runtime& runtime) {
    int status = 0;
    try {
      runtime.get("avmplus.System").as_object().call("exit", {3});
    } catch (const Exit& exit) {
      status = exit.status();
    }
    CHECK(status == 3);
    CHECK(runtime.call("same", {1}) == Value(1));
  });
}

}  // namespace
}  // namespace avm2
