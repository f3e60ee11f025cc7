// When methods are verified, what the engines report about it, and what the typed one leaves out.
#include "interp/engine.h"

#include <doctest/doctest.h>

#include <thread>

#include "interp/profile.h"
#include "interp/registers/audit.h"
#include "tests/unit/running.h"

namespace avm2::interp {
namespace {

using test::Running;

constexpr std::string_view kCatchesBadMethod = R"(
  function bad() { pop; returnvoid }
  function never_called() { bytes ff }
  function attempt() {
  From: getlocal0; callproperty bad 0; returnvalue
  To:   getproperty errorID; returnvalue
    catch From To To VerifyError
  }
  findpropstrict trace; getlocal0; callproperty attempt 0; getlocal0; callproperty attempt 0; callpropvoid trace 2
)";

constexpr std::string_view kSums = R"(
  function typed(n: int): int {
    pushbyte 0; setlocal2
  Again: label
    getlocal2; getlocal1; add; convert_i; setlocal2
    declocal_i 1; getlocal1; pushbyte 0; ifgt Again
    getlocal2; returnvalue
  }
  function untyped(point: *) { getlocal1; getproperty x; returnvalue }
  findpropstrict trace
  getlocal0; pushint 300000; callproperty typed 1
  getlocal0; pushstring "x"; pushbyte 7; newobject 1; callproperty untyped 1
  callpropvoid trace 2
)";

TEST_CASE("a method is verified once, at its first call, and a rejection can be caught each time") {
  for (const EngineKind kind : {EngineKind::Typed, EngineKind::Untyped}) {
    std::string verified;
    Running running(
        {.kind = kind, .before_verifying = [&](const auto& method) { verified += to_string(method) + " "; }});
    CHECK(running.run(kCatchesBadMethod) == "1024 1024\n");
    CHECK(verified == "global$init() global/attempt() global/bad() ");
    CHECK(running.engine->statistics.methods_verified == 3);
  }
}

TEST_CASE("the checked engine verifies nothing, and meets the fault as it runs") {
  Running running({.kind = EngineKind::Checked});
  CHECK(running.run(R"(findpropstrict trace; pushbyte 1; callpropvoid trace 1; pop)") ==
        "1\nVerifyError: Error #1024: Stack underflow occurred.");
  CHECK(running.engine->statistics.methods_verified == 0);
}

TEST_CASE("fuel ends a loop of jumps or of switches, and no handler stops that") {
  for (const std::string_view loop :
       {"A: label; jump A; B: returnvoid; catch A B B", "A: label; pushbyte 0; lookupswitch A A"}) {
    for (const EngineOptions& options : {EngineOptions{.kind = EngineKind::Checked}, EngineOptions{.audits = true}}) {
      Running running(options);
      running.engine->fuel = 100;
      CHECK_THROWS_AS(running.run(loop), OutOfFuel);
    }
  }
}

TEST_CASE("types drop more checks than the shape alone") {
  const auto checks_kept = [](EngineKind kind) {
    Running running({.kind = kind});
    CHECK(running.run(kSums) == "2050477040 7\n");
    return running.engine->statistics.checks_kept;
  };
  CHECK(checks_kept(EngineKind::Typed) == 1);
  CHECK(checks_kept(EngineKind::Untyped) > 5);
}

TEST_CASE("another thread can interrupt a loop, and the runtime goes on afterwards") {
  for (const EngineKind kind : {EngineKind::Typed, EngineKind::Checked}) {
    Running running({.kind = kind, .optimize_after = 0});
    running.run("function spin(turns: int) { Again: label; getlocal1; pushbyte 1; ifne Again; returnvoid }");
    std::jthread interrupter;
    running.runtime.host.write = [&](std::string_view /*text*/) {
      if (!interrupter.joinable()) interrupter = std::jthread([&] { running.runtime.interrupt(); });
    };
    CHECK_THROWS_AS(running.run("findpropstrict spin; pushbyte 1; callpropvoid spin 1\n"
                                "findpropstrict trace; callpropvoid trace 0\n"
                                "findpropstrict spin; pushbyte 0; callpropvoid spin 1"),
                    vm::Interrupted);
    interrupter.join();
    running.runtime.resume();
    CHECK(running.run("findpropstrict spin; pushbyte 1; callpropvoid spin 1; pushstring \"done\"; throw") == "done");
  }
}

TEST_CASE("a profile names the hottest method and the check that remains") {
  Running running({.profiles = true});
  running.run(kSums);
  const Profile profile = take_profile(*running.engine);
  CHECK(profile.methods.at(0).name == "global/typed()");
  CHECK(profile.methods.at(0).instructions == doctest::Approx(3 * 300000).epsilon(0.002));  // Cold turns take one more.
  REQUIRE(profile.checks.size() == 1);
  CHECK(profile.checks[0].what == "late-bound name x");
}

TEST_CASE_FIXTURE(Running, "an audit notices each kind of false claim") {
  const verifier::CoreTypes& types = runtime.types;
  std::array<vm::Word, 2> values{Value::integer(1).bits(), 0};
  const vm::CallFrame frame{.registers = values.data(),
                            .routine = Routine::create(load(kSums).method(0), nullptr, nullptr)};
  const auto check = [&](verifier::Facts facts, Value value) {
    values[1] = value.bits();
    registers::audit({.list = {{.entry = {.facts = facts}, .source = 1}}}, frame);
  };
  CHECK_NOTHROW(check({.type = types.int32, .not_null = true, .is_receiver = true}, Value::integer(1)));
  CHECK_THROWS_AS(check({.type = types.int32}, Value::real(0.5)), AuditFailure);
  CHECK_THROWS_AS(check({.type = types.uint32}, Value::integer(-1)), AuditFailure);
  CHECK_THROWS_AS(check({.type = types.array}, Value::undefined()), AuditFailure);
  CHECK_THROWS_AS(check({.type = types.string, .not_null = true}, Value::null()), AuditFailure);
  CHECK_THROWS_AS(check({.type = types.any, .is_receiver = true}, Value::integer(2)), AuditFailure);
}

TEST_CASE("endless recursion is an error that the program can catch, through natives too") {
  for (const EngineKind kind : {EngineKind::Typed, EngineKind::Untyped, EngineKind::Checked}) {
    Running running({.kind = kind});
    CHECK(running.run("function f() { getlocal0; callproperty f 0; returnvalue }; getlocal0; callpropvoid f 0") ==
          "Error: Error #1023: Stack overflow occurred.");
    CHECK(running.run(R"(function g() { getlocal0; getproperty g; callproperty apply 0; returnvalue }
                         getlocal0; callpropvoid g 0)") == "Error: Error #1023: Stack overflow occurred.");
  }
}

TEST_CASE("a method with thousands of locals keeps them all, across an edge that converts them") {
  constexpr int kLocals = 3000;
  std::string text = "function f(flag: *) {\n";
  for (int i = 2; i < kLocals; ++i) text += "pushshort " + std::to_string(i) + "; setlocal " + std::to_string(i) + "\n";
  text += "getlocal1; iftrue Sum\n";
  for (int i = 2; i < kLocals; ++i) text += "pushdouble 0.5; setlocal " + std::to_string(i) + "\n";
  text += "Sum: pushbyte 0\n";
  for (int i = 2; i < kLocals; ++i) text += "getlocal " + std::to_string(i) + "; add\n";
  text += R"(returnvalue }
    findpropstrict trace; getlocal0; pushtrue; callproperty f 1; getlocal0; pushfalse; callproperty f 1
    callpropvoid trace 2)";
  CHECK(Running().run(text) == "4498499 1499\n");
}

}  // namespace
}  // namespace avm2::interp
