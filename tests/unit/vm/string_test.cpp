// Strings that share their storage, and text in UTF-8.
#include "vm/text/string.h"

#include <doctest/doctest.h>

#include <random>

#include "tests/unit/running.h"

namespace avm2::vm {
namespace {

// Each step adds a piece at one end of a recent string, or cuts some off, and does the same to a std::u16string.
void grow_and_cut(std::vector<std::u16string> expected) {
  const test::Running running({}, {.collect_every = 50});
  const std::size_t pieces = expected.size();
  std::mt19937 random(1);
  Buffer<String*> strings;
  for (const std::u16string& text : expected) strings.push_back(String::from_utf16(text));
  while (expected.size() < 1000) {
    std::size_t left = expected.size() - 1 - random() % 3;
    std::size_t right = random() % pieces;
    if (random() % 3 == 0 && expected[left].size() > 4) {
      const std::uint32_t from = random() % 3;
      const std::uint32_t to = strings[left]->length() - random() % 3;
      strings.push_back(strings[left]->substring(from, to));
      expected.push_back(expected[left].substr(from, to - from));
    } else {
      if (random() % 2 == 0) std::swap(left, right);
      strings.push_back(String::concat(*strings[left], *strings[right]));
      expected.push_back(expected[left] + expected[right]);
    }
  }
  for (std::size_t i = 0; i < expected.size(); ++i) REQUIRE((strings[i]->utf16() == expected[i]));
}

TEST_CASE("growing in place at either end and taking substrings never change an earlier string") {
  grow_and_cut({u"a", u"b", u"thirty units of plain Latin-1."});
  grow_and_cut({u"a", u"\u20ac", u"thirty units of plain Latin-1."});
}

TEST_CASE_FIXTURE(test::Running, "what a string knows of its surrogates holds for those made from it") {
  using Surrogates = String::Surrogates;
  String* plain = String::from_utf16(u"\u20ac and more than enough units to be shared");
  String* pair = String::from_utf16(u"\U0001f600");
  REQUIRE(plain->surrogates() == Surrogates::None);
  String* both_ends = String::concat(*pair, *String::concat(*plain, *pair));
  const std::uint32_t length = both_ends->length();
  CHECK(both_ends->surrogates() == Surrogates::NoneAlone);
  CHECK(both_ends->substring(1, length)->surrogates() == Surrogates::SomeAlone);
  CHECK(both_ends->substring(2, length)->surrogates() == Surrogates::NoneAlone);
  String* cut = both_ends->substring(0, length - 1);
  CHECK(cut->surrogates() == Surrogates::SomeAlone);
  CHECK(String::concat(*cut, *pair->substring(1, 2))->surrogates() == Surrogates::NoneAlone);
  CHECK(String::concat(*plain, *pair->substring(0, 1))->surrogates() == Surrogates::SomeAlone);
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
