#include "shell/source/metadata.h"

#include <doctest/doctest.h>

#include <string>

namespace avm2::shell {
namespace {

TEST_CASE("bare values of metadata get quotes") {
  CHECK(with_plain_metadata("[A(x=true, async, y = -1.5,z=a.B, s='t', c=CONFIG::c)] [B] [C(0x10)]\nown function f()") ==
        R"([A(x="true", "async", y = "-1.5",z="a.B", s='t', c=CONFIG::c)] [B] [C("0x10")])"
        "\nown function f()");
  CHECK(with_plain_metadata("[A(default='a')] var a") == "[A(default_avm2Key='a')] var a");
  for (const std::string before : {"{", "}\n", "f();", "var a = /\\/*/;"}) {
    CHECK(with_plain_metadata(before + "[A(b)] /* c */ var d") == before + "[A(\"b\")] /* c */ var d");
  }
}

TEST_CASE("a tag gets the semicolon that the statement before it lacks") {
  for (const std::string before : {"}", "import a.*\n", "var a:int\n", "var a:Vector.<int>\n", "f():void\n"}) {
    CHECK(with_plain_metadata(before + "[A(b)] var d") == before + ";[A(\"b\")] var d");
  }
}

TEST_CASE("what only looks like metadata stays as it is") {
  for (const char* code : {"var a = [f(b)]\nvar c", "var a = [1]\n[f(b)]\nvar c", "a[f(b)]\nvar c", "a[0][f(b)]\nvar c",
                           "; [f(b)].pop(); var c", "return\n[f(b)]\nfunction g() {}",
                           "var a:* = new <int>\n[f(b)]\nvar c", "a = b ||\n[f(b)]\nvar c", "'; [A(b)] var c'",
                           "// ; [A(b)] var c", "<a><![CDATA[ ; [A(b)] var c ]]></a>", "[A(b", "[A(b)]"}) {
    CHECK(with_plain_metadata(code) == code);
  }
}

}  // namespace
}  // namespace avm2::shell
