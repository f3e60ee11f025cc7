// ABC to the text form, and back.
#include <doctest/doctest.h>

#include <random>

#include "abc/flow.h"
#include "abc/printable.h"
#include "abc/text/listing.h"
#include "tests/unit/abc/samples.h"

namespace avm2::abc::test {
namespace {

void require_exact_round_trip(const File& file) {
  const std::string listing = listing_of(file, {.list_pools = true});
  INFO(listing);
  REQUIRE(with_sorted_bodies(file_of(listing)) == with_sorted_bodies(file));
}

// The reader drops what Flash ignores, except these bits, which the text form drops.
void clear_unused_flags(File& file) {
  for (Class& info : file.classes) info.flags &= 0x0f;
}

std::string first_instruction(const std::string& code) {
  const File file = file_of("method #0 { " + code + " }");
  return text::format_instruction(file, file.bodies[0], decode(file.bodies[0].code, 0));
}

TEST_CASE("A listing shows labels, offsets, dead code and the caller's comments") {
  const File file = file_of(
      "init { getlocal0; iftrue A; returnvoid; pushbyte 1; A: newfunction f; bytes ff }\n"
      "method f(a: int = 1): a.b::C");
  text::DisassemblyOptions options;
  options.instruction_comment = [](std::size_t, Index, Offset offset) { return offset == 1 ? "one\ntwo\x1b" : ""; };
  const std::string listing = listing_of(file, options);
  CHECK(listing.substr(listing.find("script")) == R"(script {
  init #0 () {
    max_stack 1; local_count 1; init_scope_depth 0; max_scope_depth 0
        0  getlocal0
        1  iftrue L8                            // one
                                                // two\u{1b}
        5  returnvoid
        6  bytes 24 01                          // unreachable: pushbyte 1
    L8:
        8  newfunction #1
       10  bytes ff                             // not a valid instruction
  }
}

method #1 (a: int = 1): a.b::C name "f"
)");
}

TEST_CASE("A sound file needs no pools, and its listing assembles to the same listing") {
  const std::string listing = listing_of(file_of(kEverything));
  CHECK(!contains(listing, "pool"));
  CHECK(listing_of(file_of(listing)) == listing);
}

TEST_CASE("Pools are listed unasked where the meaning depends on them") {
  for (const std::string source :
       {"pushstring #9", "pushtrue; iftrue A+1; A: pushstring \"a\"", "bytes 2c", "[#3] var a"}) {
    CAPTURE(source);
    CHECK(contains(listing_of(file_of("var named; " + source)), "pool string"));
  }
}

TEST_CASE("With the pools listed, oddities survive byte for byte") {
  for (const char* source : {
           R"(pool string { #1 = "a"; #2 = "a"; #3 = "unused" }; pushstring #2; getlex public::#2)",
           "pool namespace { #1 = public; #2 = public }; getlex #2::a; pushnamespace #2",
           "pool namespace_set { #1 = [public]; #2 = [public] }; getlex namespace_set(#2)::a",
           "pool metadata { #0 = A; #1 = A }; [#1] var a",
           "pushdouble nan(0xfff8000000000001); var a = constant(0x0b, #1); var b = constant(0x16, #1)",
           "bytes 62 81 00 25 ff ff 03 ef 01 00 00 80 00",
           "function f() { nop }; function g = #0; body #0 { nop }; body #70 { nop }; function h = #9",
           "detached class A { static class B = A }; final class C = A; class \"namespace\"",
           R"(function "private"() has_parameter_names; var package("public")::a; var package()::b)",
           "A: jump A-9; catch A A+99 A+1 #7 #8",
       }) {
    require_exact_round_trip(file_of(source));
  }
  require_exact_round_trip(file_of(kEverything));
}

TEST_CASE("Whatever small edit still reads also survives the text form") {
  const Bytes original = abc_of(kEverything);
  std::mt19937 random(1);
  int readable = 0;
  for (int round = 0; round < 600; ++round) {
    Bytes edited = original;
    edited[4 + random() % (edited.size() - 4)] = random() % (round % 2 == 0 ? 256 : 12);
    try {
      File file = read_abc(edited);
      ++readable;
      clear_unused_flags(file);
      require_exact_round_trip(file);
      CHECK(file_of(listing_of(file)).bodies.size() == file.bodies.size());
    } catch (const FormatError& error) {
      REQUIRE(error.byte <= edited.size());
    }
  }
  CHECK(readable > 300);
}

TEST_CASE("A long constant that is used again and again is refused, in however many blocks") {
  std::string source = "pushstring \"" + std::string(1 << 16, 'a') + "\"\n";
  for (int i = 0; i < 300; ++i) source += "pushstring #1\n";
  const CodeBlock block{.file = std::make_shared<File>(file_of(source))};
  CHECK_THROWS_WITH(text::disassemble({.blocks = {block, block}}),
                    "the constants in its disassembly pass the limit of 32 MiB for a file of its size");
}

TEST_CASE("Switches that overlap are followed only as far as the code is long, and still survive the text form") {
  constexpr int kSwitches = 100;
  std::string source;
  for (int i = 0; i < kSwitches; ++i) source += "pushtrue; iftrue S" + std::to_string(i) + '\n';
  for (int i = 0; i < kSwitches; ++i) source += 'S' + std::to_string(i) + ": bytes 1b 00 00 00 7f\n";
  for (int i = 0; i < 128; ++i) source += "bytes 00 00 00\n";
  const File file = file_of(source);
  std::size_t targets = 0;
  for (const Instruction& in : reachable_instructions(file.bodies.at(0))) targets += branch_targets(in).size();
  CHECK(targets < 2 * file.bodies[0].code.size());
  require_exact_round_trip(file);
}

TEST_CASE("One instruction is shown briefly and safely") {
  CHECK(first_instruction("callproperty [public, a]::push 1") == "callproperty push 1");
  CHECK(first_instruction("coerce a.b::V.<private(\"x\")::T>") == "coerce a.b::V.<T>");
  CHECK(first_instruction("iffalse A; A:") == "iffalse 4");
  CHECK(first_instruction("pushstring #99") == "pushstring #99");
  CHECK(first_instruction("bytes 10 00") == "bytes 10 00");
  CHECK(first_instruction("getlex \"\\u{1b}[2J\"") == "getlex \"\\u{1b}[2J\"");
  CHECK(first_instruction("pushstring \"" + std::string(99, 'a') + '"') ==
        "pushstring \"" + std::string(48, 'a') + "\"...");
}

TEST_CASE("Controls, invisible characters and broken UTF-8 are spelled out") {
  CHECK(printable("é\n\x7f\xc2\x9b\xe2\x80\x8b\xff\"") == R"(é\n\u{7f}\u{9b}\u{200b}\xff")");
  CHECK(printable("\u202e\uffff\xed\xa0\x80") == R"(\u{202e}\u{ffff}\xed\xa0\x80)");
  CHECK(quoted("a\"\\") == R"("a\"\\")");
  CHECK(printable_markup("<a&\x01>") == R"(&#60;a&#38;\u{1}&#62;)");
}

}  // namespace
}  // namespace avm2::abc::test
