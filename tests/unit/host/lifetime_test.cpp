// The public runtime and the collector: handles, threads and the heap limit.
#include <doctest/doctest.h>

#include <future>
#include <optional>

#include "avm2/runtime.h"

namespace avm2 {
namespace {

constexpr const char* kChurn = R"(
function churn(left: int) {
Again: label
  getlocal1; convert_s; pushbyte 1; newobject 1; getlocal1; newarray 2; pop
  declocal_i 1; getlocal1; pushbyte 0; ifgt Again
  returnvoid
}
function hoard() {
  getlocal0; pushscope; newarray 0; setlocal1
Again: label
  getlocal1; findpropstrict flash.utils::ByteArray; constructprop flash.utils::ByteArray 0
  dup; pushint 1000000; setproperty length; callpropvoid push 1
  jump Again
})";

void collect(Runtime& runtime) {
  runtime.get("flash.system.System").as_object().call("gc");
  runtime.call("churn", {5000});  // Takes over whatever was freed.
}

// The number of objects that are intact after a collection, while only malloc memory refers to them.
int count_survivors(Runtime& runtime, int count) {
  runtime.load(Program::from_text(kChurn));
  std::vector<Object> arrays;
  arrays.reserve(count);
  for (int i = 0; i < count; ++i) arrays.push_back(runtime.construct("Array", {"n", std::to_string(i)}).as_object());
  collect(runtime);
  int intact = 0;
  for (int i = 0; i < count; ++i) intact += arrays[i].to_string() == "n," + std::to_string(i) ? 1 : 0;
  return intact;
}

template <class Action>
auto on_another_thread(const Action& action) {
  return std::async(std::launch::async, action).get();
}

TEST_CASE("a handle keeps its object alive") {
  Runtime runtime;
  CHECK(count_survivors(runtime, 500) == 500);
}

TEST_CASE("dropping a handle, on any thread, lets its object go") {
  Runtime runtime({.max_heap_bytes = 64 << 20});
  for (int i = 0; i < 200; ++i) {
    std::optional bytes = runtime.construct("flash.utils.ByteArray").as_object();
    bytes->set("length", 1 << 20);
    REQUIRE(bytes->get("length") == Value(1 << 20));
    if (i % 2 == 0) on_another_thread([&] { bytes.reset(); });
  }
}

TEST_CASE("handles and errors outlive their runtime") {
  std::optional<Runtime> runtime(std::in_place);
  const Object old = runtime->construct("Object").as_object();
  std::optional<ScriptError> error;
  try {
    runtime->call("absent");
  } catch (const ScriptError& caught) {
    error = caught;
  }
  runtime.reset();
  CHECK_THROWS_AS((void)old.get("x"), UsageError);

  runtime.emplace();
  CHECK_THROWS_AS((void)old.to_string(), UsageError);
  CHECK_THROWS_AS(runtime->call("String", {old}), UsageError);
  runtime->bind("again", [&](const Arguments&) { throw ScriptError(error.value()); });
  CHECK_THROWS_WITH_AS(runtime->call("again"), "ReferenceError: Error #1065: Variable absent is not defined.",
                       ScriptError);
}

TEST_CASE("a runtime that is destroyed during a call lasts until that returns") {
  auto runtime = std::make_unique<Runtime>();
  runtime->bind("quit", [&](const Arguments&) { runtime.reset(); });
  runtime->load(Program::from_text(R"(
    function f() { getlocal0; pushscope; findpropstrict quit; callproperty quit 0; typeof; returnvalue })"));
  CHECK(runtime->call("f") == Value("undefined"));
  CHECK_NOTHROW(Runtime());
}

TEST_CASE("a second runtime and a second thread are refused") {
  Runtime runtime;
  const Object object = runtime.construct("Object").as_object();
  CHECK_THROWS_WITH_AS(Runtime(), "a process may have only one avm2::Runtime at a time", UsageError);
  CHECK_THROWS_AS(on_another_thread([] { const Runtime second; }), UsageError);
  CHECK_THROWS_WITH_AS(on_another_thread([&] { runtime.call("String"); }),
                       "only the thread that made an avm2::Runtime may use it", UsageError);
  CHECK_THROWS_AS(on_another_thread([&] { object.set("x", 1); }), UsageError);
  CHECK(count_survivors(runtime, 10) == 10);
}

// CTest also runs this alone, so that a thread other than the main one starts the collector.
TEST_CASE("threads have runtimes in turn") {
  const auto work = [] {
    Runtime runtime;
    return count_survivors(runtime, 50);
  };
  for (int round = 0; round < 2; ++round) {
    CHECK(on_another_thread(work) == 50);
    CHECK(on_another_thread(work) == 50);
    CHECK(work() == 50);
  }
}

TEST_CASE("a runtime may outlive its thread, or be destroyed by another") {
  auto runtime = on_another_thread([] { return std::make_unique<Runtime>(); });
  CHECK_THROWS_AS(on_another_thread([&] { runtime->call("String"); }), UsageError);
  runtime.reset();

  runtime = std::make_unique<Runtime>();
  const int survivors = on_another_thread([&] {
    runtime.reset();
    Runtime own;
    return count_survivors(own, 50);
  });
  CHECK(survivors == 50);
}

TEST_CASE("the heap limit ends a runtime, even if a bound function ignores it") {
  {
    Runtime runtime({.max_heap_bytes = 16 << 20});
    runtime.load(Program::from_text(kChurn));
    runtime.bind("ignore", [&](const Arguments&) { CHECK_THROWS_AS(runtime.call("hoard"), HeapExhausted); });
    CHECK_THROWS_AS(runtime.call("ignore"), HeapExhausted);
    CHECK_THROWS_AS(runtime.call("String"), HeapExhausted);
  }
  Runtime next({.max_heap_bytes = 16 << 20});
  CHECK(count_survivors(next, 50) == 50);
}

}  // namespace
}  // namespace avm2
