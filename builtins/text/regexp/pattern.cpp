// Caches patterns, and picks the compiled form that can read a subject as it is.
#include "builtins/text/regexp/pattern.h"

#include <algorithm>

#include "builtins/text/regexp/syntax/parser.h"
#include "builtins/text/regexp/writer.h"
#include "builtins/text/string/search.h"
#include "vm/errors.h"
#include "vm/runtime.h"

namespace avm2::builtins {
namespace {

using pcre::Encoding;
using vm::String;

// Each set holds its most recently made patterns, newest first.
struct PatternCache {
  static constexpr std::size_t kSets = 512;
  static constexpr std::size_t kWays = 4;

  std::array<std::array<Pattern*, kWays>, kSets> sets;
};

// Flash takes a surrogate pair for one character.
Encoding encoding_of(const String& subject) {
  if (!subject.is_wide()) return Encoding::Latin1;
  return subject.surrogates() == String::Surrogates::None ? Encoding::Ucs2 : Encoding::Utf16;
}

}  // namespace

Pattern& Pattern::of(String& source, RegExpFlags flags) {
  auto& set = vm::runtime().state<PatternCache>().sets[source.hash() % PatternCache::kSets];
  for (Pattern* pattern : set) {
    if (pattern != nullptr && pattern->flags_ == flags && pattern->source_->equals(source)) return *pattern;
  }
  std::shift_right(set.begin(), set.end(), 1);
  set.front() = vm::create<Pattern>(source, flags);
  return *set.front();
}

Match Pattern::find(String& subject, std::uint32_t from) {
  const pcre::Code* code = from <= subject.length() ? code_for(encoding_of(subject)) : nullptr;
  if (code == nullptr) return {};
  const std::span<std::size_t> offsets = subject.visit([&](auto units) { return pcre::match(*code, units, from); });
  if (offsets.empty()) return {};
  // \K in a group that an assertion calls can move the start of a match out of order.
  offsets[0] = std::min(std::max<std::size_t>(offsets[0], from), offsets[1]);
  stale_groups_.unset(offsets);
  return {subject, offsets};
}

const pcre::Code* Pattern::code_for(Encoding encoding) {
  const pcre::Code*& code = compiled_[static_cast<std::size_t>(encoding)];
  if (code != nullptr || is_malformed_) return code;
  vm::runtime().check_native_stack();
  const std::optional<regexp::Tree> tree = regexp::parse(*source_, flags_);
  is_malformed_ = !tree;
  if (!tree) return nullptr;
  note_groups(*tree);
  for (const regexp::Style style : {regexp::Style::Fast, regexp::Style::Compact}) {
    code = pcre::compile(regexp::write_for_pcre(*tree, encoding, style), encoding);
    if (code != nullptr) return code;
  }
  vm::throw_past_limit(vm::ErrorCode::OutOfMemory, "65535 units of compiled code for a RegExp.");
}

void Pattern::note_groups(const regexp::Tree& tree) {
  stale_groups_ = regexp::StaleGroups(tree.root);
  named_groups_ = {};
  // Flash gives a match all its names, but only if the pattern has this way of spelling one.
  if (tree.names.empty() || find_first(*source_, *String::from_latin1("(?P<"), 0) == kNotFound) return;
  for (const auto& [name, number] : tree.names) named_groups_.push_back({String::from_latin1(name), number});
}

}  // namespace avm2::builtins
