// Derives random texts from a grammar, and shrinks them. methods.grammar describes the notation.
#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <string>
#include <string_view>
#include <vector>

namespace avm2::soundness {

struct Rule {
  bool nests = false;                // The deeper it stands, the likelier is its first form.
  std::vector<std::string> forms;    // The first is the simplest.
  std::vector<std::size_t> tickets;  // Each form's index, as often as its weight.
};

using Grammar = std::map<std::string, Rule, std::less<>>;

// Throws std::runtime_error, as do the functions below for a rule that is missing or a bracket that is not closed.
Grammar parse_grammar(std::string_view text);

// Expands the rule `program`. A seed gives the same text on every machine.
std::string derive(const Grammar& grammar, std::uint64_t seed);

// The seed's text with as many parts in their simplest form as `is_interesting` allows.
std::string shrink(const Grammar& grammar, std::uint64_t seed,
                   const std::function<bool(const std::string&)>& is_interesting);

}  // namespace avm2::soundness
