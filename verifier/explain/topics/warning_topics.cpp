// The warnings.
#include <array>

#include "verifier/explain/topics/topics.h"

namespace avm2::verifier {
namespace {

constexpr auto kTopics = std::to_array<Topic>({
    {9001, "A constructor can return without constructsuper",
     "Flash does not insist that a constructor calls that of its base. If some path skips the call, the base's "
     "members keep their default values on that path. Where the base is Object this is harmless, and is reported only "
     "with --warnings on.",
     "put getlocal0 and constructsuper on every path to a return", R"(
class Shape
class Circle extends Shape {
  constructor {
    returnvoid
  }
})"},
    {9002, "The receiver is always null or undefined",
     "On every path to the instruction, the object that it works on is null or undefined, so it throws TypeError "
     "#1009 or #1010. Compilers put null in place of a constant without a value, so this is reported only with "
     "--warnings on.",
     "", R"(
function f() {
  pushnull
  setlocal1
  getlocal1
  getproperty length
  returnvalue
})"},
    {9003, "A coercion always fails",
     "The value is never null, and its class has nothing to do with the one that is asked for, so the instruction "
     "throws TypeError #1034. In a method that has handlers, this is reported only with --warnings on.",
     "", R"(
function f() {
  pushstring "1,2"
  coerce Array
  returnvalue
})"},
    {9004, "A killed register is read",
     "`kill` says that a register's value is no longer needed, and leaves undefined in it. A read after that usually "
     "means that a compiler has freed a temporary too early.",
     "move the kill after the last read", R"(
function f() {
  pushbyte 1
  setlocal1
  kill 1
  getlocal1
  returnvalue
})"},
    {9005, "Code is dead",
     "No path leads to these bytes, so they are neither verified nor run. The jumps, returns and kills that compilers "
     "leave behind do not count. Reported only with --warnings on.",
     "", R"(
function f() {
  returnvoid
  pushbyte 1
  returnvalue
})"},
    {9006, "A handler cannot be reached",
     "Either no instruction in the handler's range can throw, or an earlier handler covers the same range and catches "
     "all that this one would. Reported only with --warnings on.",
     "", R"(
function f() {
Try:
  pushbyte 1
  setlocal1
End:
  returnvoid
Caught:
  returnvalue
  catch Try End Caught
})"},
    {9007, "Only one rule set accepts this method",
     "Later versions of Flash merge any two types and go round a loop until its frames settle. The rules of 2008 do "
     "neither, so code that relies on that fails on older players. Reported only with --warnings on.",
     "verify with the other --rules to see both paths and a fix", R"(
function f(*) {
  pushbyte 0
  getlocal1
  iffalse Done
  convert_u
Done:
  returnvalue
})"},
});

}  // namespace

std::span<const Topic> warning_topics() { return kTopics; }

}  // namespace avm2::verifier
