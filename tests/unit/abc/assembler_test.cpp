// The text form to ABC.
#include <doctest/doctest.h>

#include <cmath>

#include "tests/unit/abc/samples.h"

namespace avm2::abc::test {
namespace {

Body body_of(const std::string& code) { return file_of("method #0 {\n" + code + "\n}").bodies.at(0); }

std::string syntax_error(std::string_view source) { return refusal_of(bytes_of(source)); }

Multiname last_name(const std::string& name) { return file_of("getlex " + name).names.back(); }

// `text` is ASCII.
std::string widened(std::string_view text, std::size_t width, bool is_big_endian) {
  std::string wide(text.size() * width, 0);
  for (std::size_t i = 0; i < text.size(); ++i) wide[i * width + (is_big_endian ? width - 1 : 0)] = text[i];
  return wide;
}

TEST_CASE("Operands are encoded as Flash reads them") {
  CHECK(body_of("pushbyte -1; pushshort 300; getlocal 200").code == Bytes{0x24, 0xff, 0x25, 0xac, 2, 0x62, 0xc8, 1});
  CHECK(body_of("A: label; iftrue A; jump B+2; B:").code == Bytes{0x09, 0x11, 0xfb, 0xff, 0xff, 0x10, 2, 0, 0});
  CHECK(body_of("nop; A: lookupswitch A B; B: nop").code == Bytes{2, 0x1b, 0, 0, 0, 0, 8, 0, 0, 2});
  CHECK(body_of("bytes ff 0a 1e; 3 pushstring #99").code == Bytes{0xff, 0x0a, 0x1e, 0x2c, 99});
  CHECK(body_of("debug 1 \"a\" 2 3").code == Bytes{0xef, 1, 1, 2, 3});
}

TEST_CASE("Limits that are left out are computed along the paths") {
  const Body body = body_of(
      "getlocal0; pushscope; getlocal0; pushwith; popscope\n"
      "getlocal0; pushnull; pushnull; getproperty ?::?; getlocal 6; callproperty f 1\n"
      "jump End; dup; dup; dup; getlocal 9; End: returnvalue");
  CHECK(body.max_stack == 3);
  CHECK(body.max_scope_depth == 2);
  CHECK(body.local_count == 7);
  CHECK(body_of("A: returnvoid; B: dup; throw; catch A B B").max_stack == 2);
  CHECK(body_of("init_scope_depth 4; getlocal0; pushscope").max_scope_depth == 5);
  CHECK(body_of("max_stack 0; pushnull").max_stack == 0);
  CHECK(file_of("method f(int, int, ...) { nop }").bodies[0].local_count == 4);
}

TEST_CASE("Each spelling of a name gives its kind") {
  CHECK(last_name("a").kind == NameKind::QName);
  CHECK(last_name("@a.b::c").kind == NameKind::QNameA);
  CHECK(last_name("?::a").kind == NameKind::RtQName);
  CHECK(last_name("@?::?").kind == NameKind::RtQNameLA);
  CHECK(last_name("[public, a]::b").kind == NameKind::Multiname);
  CHECK(last_name("?").kind == NameKind::MultinameL);
  CHECK(last_name("Vector.<*>").kind == NameKind::TypeName);
  CHECK(last_name("*::a").ns == 0);
  CHECK(last_name("public::*").local == 0);
  CHECK(file_of(R"(getlex private("A")::x; getlex private("A", 2)::x; getlex private("A", 1)::x)").names.size() == 3);
}

TEST_CASE("A constant's spelling gives its pool") {
  const File file =
      file_of(R"(var a = -7; var b = 0x1eu; var c = -0.0; var d = "\x41\u{e9}\t"; var e = 1e3; var f = false)");
  CHECK(file.ints.at(1) == -7);
  CHECK(file.uints.at(1) == 30);
  CHECK(std::signbit(file.doubles.at(1)));
  CHECK(file.doubles.at(2) == 1000);
  const std::vector<Trait>& traits = file.scripts.at(0).traits;
  CHECK(file.strings.at(traits[3].value.index) == "Aé\t");
  CHECK(traits[5].value.kind == ConstantKind::False);
  CHECK(traits[5].value.index != 0);
}

TEST_CASE("Methods and classes may be used before they are declared, and fix their indices") {
  const File file =
      file_of("init #1 { newfunction late; newclass B }\nmethod early(); method late()\nclass A #1; class B");
  CHECK(file.bodies.at(0).code == Bytes{0x40, 2, 0x58, 0});
  CHECK(file.scripts.at(0).initializer == 1);
  CHECK(file.scripts[0].traits.at(0).item == 1);
}

TEST_CASE("Loose code becomes the last script, between a prologue and a return") {
  const File file = file_of("A: nop; B: catch A B B\nscript { var x }");
  REQUIRE(file.scripts.size() == 2);
  CHECK(file.bodies.back().method == file.scripts[1].initializer);
  CHECK(file.bodies.back().code == Bytes{0xd0, 0x30, 0x02, 0x47});
  CHECK(file.bodies.back().handlers.at(0).from == 2);
}

TEST_CASE("No word is reserved") {
  CHECK(body_of("get: var: catch: id: nop").code == Bytes{0x02});
  CHECK(file_of("block: script: init: getlex class").scripts.size() == 1);
}

TEST_CASE("The way that an editor saved the text changes nothing") {
  const Bytes plain = abc_of("var a = \"x\" // note\nnop\n");
  const std::string windows = "var\ta\t= \"x\" // note\r\n\tnop";
  for (const std::string& saved : {windows, "\xef\xbb\xbf" + windows, "\xff\xfe" + widened(windows, 2, false),
                                   "\xfe\xff" + widened(windows, 2, true), widened(windows, 2, false),
                                   widened(windows, 4, true), std::string("var a = \"x\" // note\rnop\r")}) {
    CHECK(read_program(bytes_of(saved)).blocks.at(0).bytes == plain);
  }
}

TEST_CASE("A syntax error gives its line, its column and its cause") {
  CHECK(syntax_error("nop\r\n  psuhnull") == "2:3: expected an instruction or a declaration, found `psuhnull`");
  CHECK(syntax_error("pushstring \"é\" 1") == "1:16: expected the end of the line, found `1`");
  CHECK(syntax_error("pushbyte 200") == "1:10: a signed byte must be from -128 to 127");
  CHECK(syntax_error("pushint 1.5") == "1:9: expected an int, found `1.5`");
  CHECK(syntax_error("callproperty f\n") == "1:15: expected the number of arguments, found the end of the line");
  CHECK(syntax_error("jump Nowhere") == "1:6: this method has no label Nowhere");
  CHECK(syntax_error("A: A: nop") == "1:4: the label A is defined twice in this method");
  CHECK(syntax_error("newclass A") == "1:10: no class is declared under this name");
  CHECK(syntax_error("method #1; method #1") == "1:19: method #1 is declared twice");
  CHECK(syntax_error("class A #1") == "1:9: class #1 leaves a gap: the last index may be 0 at most");
  CHECK(syntax_error("function f() {\n nop") == "1:14: this `{` is never closed");
  CHECK(syntax_error("nop }") == "1:5: this `}` closes nothing");
  CHECK(syntax_error("pushstring \"a\n\"") == "1:12: this string has no closing quote on its line");
  CHECK(syntax_error("pool int { #2 = 1 }") == "1:12: expected #1, the next entry, found `#2`");
  CHECK(syntax_error("// nothing\n") == "2:1: expected an instruction or a declaration, found the end of the file");
  CHECK(syntax_error("getlex a.b.C").starts_with("1:8: write a.b::C"));
  CHECK(syntax_error("\x1b[1mnop").starts_with("1:1: unexpected character \"\\u{1b}\""));
  CHECK(syntax_error("format 2").starts_with("1:8: this avm2 reads format 1"));
  CHECK(syntax_error("init {}; nop").starts_with("1:10: this script has an `init`"));
  CHECK(syntax_error("pushstring \"caf\xe9\"").starts_with("1:16: the byte 0xe9 is not UTF-8"));
}

TEST_CASE("Nesting and indices have limits") {
  std::string functions;
  std::string vectors = "coerce ";
  for (int i = 0; i < 300; ++i) {
    functions += "function f() { ";
    vectors += "V.<";
  }
  CHECK(contains(syntax_error(functions), "braces nest more than 64 deep"));
  CHECK(contains(syntax_error(vectors), "nest more than 256 deep"));
  CHECK(syntax_error("method #1000000000") ==
        "1:8: method #1000000000 leaves a gap: the last index may be 65536 at most");
  CHECK(contains(syntax_error("block; method #40000\nblock; method #40000"), "2:15: method #40000 leaves a gap"));
}

}  // namespace
}  // namespace avm2::abc::test
