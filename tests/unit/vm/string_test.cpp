// Strings that share their storage, and text in UTF-8.
#include "vm/text/string.h"

#include <doctest/doctest.h>

#include <random>

#include "tests/unit/running.h"

namespace avm2::vm {
namespace {

TEST_CASE("appending in place and taking substrings never change an earlier string") {
  const test::Running running({}, {.collect_every = 50});
  std::mt19937 random(1);
  Buffer<String*> strings;
  std::vector<std::u16string> expected{u"a", u"\u20ac", u"thirty units of plain Latin-1."};
  for (const std::u16string& text : expected) strings.push_back(String::from_utf16(text));
  while (expected.size() < 600) {
    const std::size_t left = expected.size() - 1 - random() % 3;
    const std::size_t right = random() % 3;
    const auto from = static_cast<std::uint32_t>(random() % expected[left].size());
    const bool cuts = random() % 5 == 0;
    strings.push_back(cuts ? strings[left]->substring(from, strings[left]->length())
                           : String::concat(*strings[left], *strings[right]));
    expected.push_back(cuts ? expected[left].substr(from) : expected[left] + expected[right]);
  }
  for (std::size_t i = 0; i < expected.size(); ++i) REQUIRE((strings[i]->utf16() == expected[i]));
}

TEST_CASE_FIXTURE(test::Running, "equal strings of different widths have one hash") {
  String* wide = String::from_utf16(u"\u20acname")->substring(1, 5);
  String* narrow = String::from_latin1("name");
  REQUIRE(wide->is_wide());
  CHECK(wide->equals(*narrow));
  CHECK(wide->hash() == narrow->hash());
}

TEST_CASE_FIXTURE(test::Running, "UTF-8 keeps pairs, and a stray byte stands for itself") {
  CHECK(String::from_utf8("\xf0\x9f\x98\x80")->length() == 2);
  CHECK(String::from_utf8("\xf0\x9f\x98\x80")->utf8() == "\xf0\x9f\x98\x80");
  CHECK((String::from_utf8("a\xe9z\xe2\x82")->utf16() == u"a\u00e9z\u00e2\u0082"));
}

TEST_CASE_FIXTURE(test::Running, "only the canonical form of a number is an index") {
  CHECK(String::from_latin1("4294967294")->as_index() == 4294967294U);
  for (const char* text : {"", "01", "-1", "1.0", "4294967295"}) CHECK_FALSE(String::from_latin1(text)->as_index());
}

}  // namespace
}  // namespace avm2::vm
