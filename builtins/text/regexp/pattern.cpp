// Caches patterns, and picks the compiled form that can read a subject as it is.
#include "builtins/text/regexp/pattern.h"

#include <algorithm>

#include "builtins/text/regexp/syntax.h"
#include "builtins/text/surrogates.h"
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

enum class Surrogates : std::uint8_t { None, Paired, Lone };

// The latest subject of a 16-bit match. A loop over one subject so looks at all of it only once.
struct WideSubject {
  const String* subject = nullptr;
  const char16_t* widened = nullptr;  // If it is narrow, and the pattern needs 16 bits.
  Surrogates surrogates = Surrogates::None;

  [[nodiscard]] std::span<const char16_t> units() const {
    return subject->is_wide() ? subject->wide() : std::span(widened, subject->length());
  }
};

Surrogates surrogates_of(const String& text) {
  Surrogates found = Surrogates::None;
  const std::span<const char16_t> units = text.wide();
  for (std::uint32_t i = 0; i < units.size(); ++i) {
    if (!is_lead_surrogate(units[i]) && !is_trail_surrogate(units[i])) continue;
    if (!is_pair_at(text, i++)) return Surrogates::Lone;
    found = Surrogates::Paired;
  }
  return found;
}

// Whether it has a character past ASCII, or an escape that could stand for one.
bool may_name_non_ascii(const String& source) {
  for (std::uint32_t i = 0; i < source.length(); ++i) {
    if (source.at(i) > 0x7f || (i > 0 && source.at(i - 1) == '\\' && source.at(i) == 'x')) return true;
  }
  return false;
}

const WideSubject& as_wide(const String& subject) {
  auto& latest = vm::runtime().state<WideSubject>();
  if (latest.subject == &subject) return latest;
  if (subject.is_wide()) return latest = {.subject = &subject, .surrogates = surrogates_of(subject)};
  auto* widened = vm::create_array<char16_t>(std::size_t{subject.length()} + 1);
  std::copy(subject.narrow().begin(), subject.narrow().end(), widened);
  return latest = {.subject = &subject, .widened = widened};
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

Pattern::Pattern(String& source, RegExpFlags flags)
    : source_(&source), flags_(flags), folds_non_ascii_(flags.ignores_case && may_name_non_ascii(source)) {}

Match Pattern::find(String& subject, std::uint32_t from) {
  if (from > subject.length()) return {};
  const pcre::Code* narrow = subject.is_wide() || folds_non_ascii_ ? nullptr : code_for(Encoding::Latin1);
  const std::span<std::size_t> offsets =
      narrow != nullptr ? pcre::match(*narrow, subject.narrow(), from) : find_wide(subject, from);
  if (offsets.empty()) return {};
  // \K can move the start of a match out of order.
  offsets[0] = std::min(std::max<std::size_t>(offsets[0], from), offsets[1]);
  unset_stale_groups(offsets);
  return {subject, offsets};
}

std::span<std::size_t> Pattern::find_wide(String& subject, std::uint32_t from) {
  const WideSubject& wide = as_wide(subject);
  // Flash takes a surrogate pair for one character. PCRE2 can too, but only if no half stands alone.
  const bool has_pairs = wide.surrogates == Surrogates::Paired;
  const bool is_utf16 = has_pairs || (folds_non_ascii_ && wide.surrogates == Surrogates::None);
  const pcre::Code* code = code_for(is_utf16 ? Encoding::Utf16 : Encoding::Ucs2);
  if (code == nullptr) {
    // It may name a character past U+FFFF, or half of one.
    if (is_utf16 || !subject.is_wide()) code = code_for(is_utf16 ? Encoding::Ucs2 : Encoding::Utf16);
  }
  if (code == nullptr) return {};
  const bool is_inside_pair = has_pairs && from > 0 && is_pair_at(subject, from - 1);
  return pcre::match(*code, wide.units(), is_inside_pair ? from + 1 : from);
}

const pcre::Code* Pattern::code_for(Encoding encoding) {
  Compiled& compiled = compiled_[static_cast<std::size_t>(encoding)];
  if (compiled.is_tried) return compiled.code;
  vm::runtime().check_native_stack();
  const Alphabet alphabet = encoding == Encoding::Latin1 ? Alphabet::Latin1 : Alphabet::Unicode;
  const RewrittenPattern rewritten = rewrite_pattern(source_->utf16(), flags_.is_extended, alphabet);
  compiled = {.code = pcre::compile(rewritten.text, flags_, encoding), .is_tried = true};
  if (compiled.code != nullptr) note_groups(rewritten);
  return compiled.code;
}

void Pattern::note_groups(const RewrittenPattern& rewritten) {
  named_groups_ = {};
  repeated_groups_ = {};
  for (std::uint32_t number = 1; number < rewritten.groups.size(); ++number) {
    const RewrittenPattern::Group& group = rewritten.groups[number];
    if (!group.name.empty()) named_groups_.push_back({String::from_utf16(group.name), number});
    if (group.loop_start != 0) repeated_groups_.push_back({number, group.loop_start == number, group.is_in_assertion});
  }
}

// On entering a group, Flash forgets all later ones, where PCRE2 keeps what an earlier repetition captured. Such a
// capture starts before some earlier group's.
void Pattern::unset_stale_groups(std::span<std::size_t> offsets) const {
  std::size_t latest_start = 0;
  for (const RepeatedGroup& group : repeated_groups_) {
    if (group.starts_loop) latest_start = 0;
    const std::size_t index = std::size_t{group.number} * 2;
    if (index >= offsets.size() || offsets[index] == pcre::kUnset || group.is_in_assertion) continue;
    if (offsets[index] < latest_start) {
      offsets[index] = offsets[index + 1] = pcre::kUnset;
    } else {
      latest_start = offsets[index];
    }
  }
}

}  // namespace avm2::builtins
