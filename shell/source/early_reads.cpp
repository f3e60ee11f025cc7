#include "shell/source/early_reads.h"

#include <algorithm>
#include <map>
#include <set>
#include <utility>
#include <vector>

#include "shell/pattern.h"
#include "shell/source/tokens.h"

namespace avm2::shell {
namespace {

// Past one of these, Adobe's choice turns on the flow of control, or the name may mean something else again.
constexpr std::string_view kEndsPlainCode = " catch do for function while with ";

struct Member {
  std::string_view name;
  bool is_static = false;
  bool is_internal = true;  // The local wins over such a one in Adobe's compiler too.
  Tokens heading;           // Of a method: its parameters and its type.
  Tokens body;              // Of a method, from its brace on.
};

using Prefixes = std::map<const char*, std::string>;  // By the place of the name that each goes before.

bool declares(std::string_view token) { return token == "var" || token == "const"; }

int nesting_of(std::string_view token) {
  if (token == "{" || token == "(" || token == "[") return 1;
  return token == "}" || token == ")" || token == "]" ? -1 : 0;
}

// From the first opening brace through its closing one. Empty if there is none.
Tokens first_block(Tokens rest) {
  rest = rest.subspan(std::find(rest.begin(), rest.end(), "{") - rest.begin());
  int depth = 0;
  const auto last =
      std::find_if(rest.begin(), rest.end(), [&](std::string_view token) { return (depth += nesting_of(token)) == 0; });
  return last == rest.end() ? rest.last(0) : rest.first(last - rest.begin() + 1);
}

std::vector<Member> members_of(Tokens body) {
  std::vector<Member> members;
  Member next;
  for (std::size_t at = 1; at + 3 < body.size(); ++at) {
    if (body[at] == "static") next.is_static = true;
    if (is_among(" private protected public ", body[at])) next.is_internal = false;
    if (!declares(body[at]) && body[at] != "function") continue;
    if (wants_value(body[at - 1]) && body[at] == "function") {  // The value of a variable.
      const Tokens block = first_block(body.subspan(at));
      at = block.data() + block.size() - body.data() - 1;
      continue;
    }
    const bool is_method = body[at] == "function";
    at += is_method && body[at + 2] != "(" ? 2 : 1;  // Past get or set.
    next.name = body[at];
    if (is_method) {
      next.body = first_block(body.subspan(at));
      next.heading = {&body[at + 1], next.body.data()};
      at += next.heading.size() + next.body.size();
    }
    members.push_back(std::exchange(next, {}));
  }
  return members;
}

// Where the declaration of the name at `at` is over at the earliest.
std::size_t end_of_declaration(Tokens body, std::size_t at) {
  for (int depth = 0; ++at < body.size() && depth >= 0; depth += nesting_of(body[at])) {
    const bool starts_line = is_line_between(body[at - 1], body[at]) && !wants_value(body[at - 1]);
    if (depth == 0 && (body[at] == ";" || body[at] == "," || starts_line)) break;
  }
  return at;
}

// Not a property of something else, a namespace, a label or the key of an object literal.
bool is_variable(Tokens body, std::size_t at) {
  const std::string_view previous = body[at - 1];
  if (previous == "." || previous == "@" || (previous == ":" && body[at - 2] == ":")) return false;
  return body[at + 1] != ":" || previous == "?";
}

bool is_written(Tokens body, std::size_t at) {
  static const Pattern assignment(R"(^(\+\+|--|([-+*/%&|^]|<<|>>>?|&&|\|\|)?=(?!=)))");
  std::string following;
  for (const std::string_view token : body.subspan(at + 1, std::min<std::size_t>(4, body.size() - at - 1))) {
    following += token;
  }
  const bool is_stepped = (body[at - 1] == "+" || body[at - 1] == "-") && body[at - 2] == body[at - 1];
  return is_stepped || assignment.find(following).has_value();
}

// `local` is the place of the name in its declaration.
void qualify_reads(Tokens body, std::size_t local, const std::string& prefix, Prefixes& prefixes) {
  const std::size_t end = std::min(end_of_declaration(body, local), body.size() - 1);
  for (std::size_t at = 1; at < end; ++at) {
    const bool opens_filter = body[at] == "." && body[at + 1] == "(";
    if (opens_filter || is_among(kEndsPlainCode, body[at])) return;
    if (at == local || body[at] != body[local] || !is_variable(body, at)) continue;
    if (is_written(body, at)) return;
    prefixes[body[at].data()] = prefix;
  }
}

void qualify_in_class(std::string_view class_name, Tokens body, Prefixes& prefixes) {
  const std::vector<Member> members = members_of(body);
  std::map<std::string_view, const Member*> by_name;
  for (const Member& member : members) {
    if (!member.is_internal && member.name != class_name) by_name[member.name] = &member;
  }
  for (const Member& method : members) {
    std::set<std::string_view> locals(method.heading.begin(), method.heading.end());
    for (std::size_t at = 1; at < method.body.size(); ++at) {
      if (!declares(method.body[at - 1]) || !locals.insert(method.body[at]).second) continue;
      const auto hidden = by_name.find(method.body[at]);
      if (hidden == by_name.end() || (method.is_static && !hidden->second->is_static)) continue;
      qualify_reads(method.body, at, hidden->second->is_static ? std::string(class_name) + '.' : "this.", prefixes);
    }
  }
}

}  // namespace

std::string with_early_reads_qualified(std::string_view source) {
  const std::vector<std::string_view> tokens = tokens_of(source);
  Prefixes prefixes;
  for (std::size_t at = 0; at + 1 < tokens.size(); ++at) {
    if (tokens[at] != "class" || !is_name_letter(tokens[at + 1][0])) continue;
    const Tokens body = first_block(Tokens(tokens).subspan(at));
    qualify_in_class(tokens[at + 1], body, prefixes);
    at = body.data() + body.size() - tokens.data() - 1;
  }
  Insertions insertions(source);
  for (const auto& [place, prefix] : prefixes) insertions.before({place, 0}, prefix);
  return insertions.text();
}

}  // namespace avm2::shell
