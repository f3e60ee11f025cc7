#include "shell/source/metadata.h"

#include <algorithm>
#include <vector>

#include "shell/source/tokens.h"

namespace avm2::shell {
namespace {

constexpr std::string_view kDefinitionWords =
    " class const dynamic final function interface internal native override private protected public static var ";
constexpr std::string_view kWordsBeforeAValue = " as case delete else in instanceof is new return throw typeof void ";
constexpr std::string_view kOtherKeywords =
    " break catch continue default do each extends false finally for get goto if implements import include namespace "
    "null package set super switch this true try use while with ";

bool is_keyword(std::string_view token) {
  return is_among(kDefinitionWords, token) || is_among(kWordsBeforeAValue, token) || is_among(kOtherKeywords, token);
}

// A statement may end with its line, unless that leaves an operator or a `new <int>` waiting for an array.
bool ends_statement(Tokens before, std::string_view next) {
  if (before.empty()) return true;
  const std::string_view last = before.back();
  if (last == "{" || last == "}" || last == ";") return true;
  if (!is_line_between(last, next)) return false;
  if (last == ">") {
    const auto type = std::find_if(before.rbegin(), before.rend(), [](std::string_view token) {
      return token == ":" || token == "new" || token == "=";
    });
    return type != before.rend() && *type == ":";
  }
  if (last == "void") return before.size() > 1 && before[before.size() - 2] == ":";
  if (is_name_letter(last[0])) return !is_among(kWordsBeforeAValue, last);
  const bool is_literal = last.size() > 1;
  return is_literal || last == ")" || last == "]" || last == "*";
}

// Royale then drops the tag. An attribute, or a condition such as CONFIG::debug, is part of the tag's own definition.
bool lacks_semicolon(Tokens before, std::string_view tag) {
  if (before.empty() || before.back() == "{" || before.back() == ";") return false;
  if (before.back() == "}") return !is_line_between(before.back(), tag);
  const bool is_condition = before.size() > 2 && before[before.size() - 2] == ":" && before[before.size() - 3] == ":";
  return !is_condition && !is_among(kDefinitionWords, before.back());
}

// An index may go on a line of its own, and a local declaration may follow it. No index follows an import or a type.
bool may_be_index(Tokens before, std::string_view definition) {
  if (before.empty() || !is_among(" const function var ", definition)) return false;
  if (!is_name_letter(before.back()[0])) return before.back() == ")" || before.back() == "]";
  while (before.size() > 2 && before[before.size() - 2] == ".") before = before.first(before.size() - 2);
  return before.size() < 2 || (before[before.size() - 2] != "import" && before[before.size() - 2] != ":");
}

// How many tokens the [Name] or [Name(...)] at the start of `rest` has. 0 if there is none.
std::size_t tag_length(Tokens rest) {
  if (rest.size() < 3 || rest[0] != "[" || !is_name_letter(rest[1][0])) return 0;
  if (rest[2] != "(") return rest[2] == "]" ? 3 : 0;
  const auto is_bracket = [](std::string_view token) {
    return token == "(" || token == ")" || token == "[" || token == "]";
  };
  const std::size_t end = std::find_if(rest.begin() + 3, rest.end(), is_bracket) - rest.begin();
  return end + 1 < rest.size() && rest[end] == ")" && rest[end + 1] == "]" ? end + 2 : 0;
}

// The first word may be a namespace of the program's own.
bool starts_definition(Tokens rest) {
  if (rest.empty() || !is_name_letter(rest[0][0])) return false;
  return is_among(kDefinitionWords, rest[0]) || (rest.size() > 1 && is_among(kDefinitionWords, rest[1]));
}

// Such as true, -1.5 or a.b.C, but not CONFIG::name, which the compiler replaces.
bool is_bare(Tokens value) {
  return !value.empty() &&
         std::all_of(value.front().data(), value.back().data() + value.back().size(), [](char letter) {
           return is_name_letter(letter) || letter == '.' || letter == '-' || letter == '+';
         });
}

void respell_argument(Tokens argument, Insertions& insertions) {
  if (argument.size() > 2 && argument[1] == "=") {
    if (is_keyword(argument[0])) insertions.after(argument[0], kKeywordSuffix);
    argument = argument.subspan(2);
  }
  if (!is_bare(argument)) return;
  insertions.before(argument.front(), "\"");
  insertions.after(argument.back(), "\"");
}

void respell_tag(Tokens tag, Insertions& insertions) {
  if (tag[2] != "(") return;
  for (Tokens arguments = tag.subspan(3, tag.size() - 5); !arguments.empty();) {
    const std::size_t length = std::find(arguments.begin(), arguments.end(), ",") - arguments.begin();
    respell_argument(arguments.first(length), insertions);
    arguments = arguments.subspan(std::min(length + 1, arguments.size()));
  }
}

}  // namespace

// An array with a call in it looks the same, but does not stand between a statement and a definition.
std::string with_plain_metadata(std::string_view source) {
  const std::vector<std::string_view> all = tokens_of(source);
  const Tokens tokens(all);
  Insertions insertions(source);
  for (std::size_t at = 0; at < tokens.size();) {
    const std::size_t start = at;
    std::vector<Tokens> tags;
    for (std::size_t length = 0; (length = tag_length(tokens.subspan(at))) > 0; at += length) {
      if (!tags.empty() || ends_statement(tokens.first(at), tokens[at])) tags.push_back(tokens.subspan(at, length));
    }
    if (at == start) ++at;
    if (tags.empty() || !starts_definition(tokens.subspan(at))) continue;
    if (may_be_index(tokens.first(tags[0].data() - tokens.data()), tokens[at])) continue;
    if (tags[0].data() == &tokens[start] && lacks_semicolon(tokens.first(start), tokens[start])) {
      insertions.before(tokens[start], ";");
    }
    for (const Tokens tag : tags) respell_tag(tag, insertions);
  }
  return insertions.text();
}

}  // namespace avm2::shell
