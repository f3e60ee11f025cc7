// The only file that calls PCRE2.
#include "builtins/text/regexp/pcre.h"

#define PCRE2_CODE_UNIT_WIDTH 0
#include <pcre2.h>

#include <algorithm>
#include <array>
#include <limits>
#include <memory>
#include <vector>

#include "vm/errors.h"
#include "vm/heap/heap.h"

namespace avm2::builtins::pcre {

struct Code {
  const void* compiled = nullptr;
  std::uint32_t offset_pairs = 0;
  bool seeks_both_cases = false;  // PCRE2 may start by looking for each case of a letter that any match must have.
};

namespace {

constexpr std::uint32_t kMaxBacktrackingKib = 256 * 1024;
// Flash gives up after ten million steps, and says that there is no match. PCRE2 does not count quite alike, so it gets
// enough that Flash too would have given up.
constexpr std::uint32_t kMaxSteps = 25'000'000;
constexpr std::size_t kFirstWindow = 1024;
constexpr std::size_t kWindowGrowth = 8;

// C has no templates, so the two libraries differ in a suffix.
#define AVM2_PCRE2_LIBRARY(Name, bits)                                         \
  struct Name {                                                                \
    using Unit = PCRE2_UCHAR##bits;                                            \
    using Compiled = pcre2_code_##bits;                                        \
    using MatchContext = pcre2_match_context_##bits;                           \
    using Callout = pcre2_callout_block_##bits;                                \
    using MatchData = pcre2_match_data_##bits;                                 \
    static constexpr auto kNewAllocator = pcre2_general_context_create_##bits; \
    static constexpr auto kNewSettings = pcre2_compile_context_create_##bits;  \
    static constexpr auto kSetNesting = pcre2_set_parens_nest_limit_##bits;    \
    static constexpr auto kCompile = pcre2_compile_##bits;                     \
    static constexpr auto kInfo = pcre2_pattern_info_##bits;                   \
    static constexpr auto kNewContext = pcre2_match_context_create_##bits;     \
    static constexpr auto kFreeContext = pcre2_match_context_free_##bits;      \
    static constexpr auto kSetHeapLimit = pcre2_set_heap_limit_##bits;         \
    static constexpr auto kSetStepLimit = pcre2_set_match_limit_##bits;        \
    static constexpr auto kSetCallout = pcre2_set_callout_##bits;              \
    static constexpr auto kNewData = pcre2_match_data_create_##bits;           \
    static constexpr auto kFreeData = pcre2_match_data_free_##bits;            \
    static constexpr auto kOffsets = pcre2_get_ovector_pointer_##bits;         \
    static constexpr auto kMatch = pcre2_match_##bits;                         \
  }
AVM2_PCRE2_LIBRARY(Narrow, 8);
AVM2_PCRE2_LIBRARY(Wide, 16);

// While PCRE2 compiles, its stack holds all that it has allocated; the result is one block that points at no other.
void* allocate_collected(std::size_t bytes, void* /*unused*/) noexcept {
  try {
    return vm::allocate_bytes(bytes);
  } catch (...) {  // OutOfMemory, or Error #1000.
    return nullptr;
  }
}

void leave_to_collector(void* /*block*/, void* /*unused*/) {}

template <class T>
T* allocated(T* result) {
  if (result == nullptr) throw vm::OutOfMemory();
  return result;
}

[[noreturn]] void throw_limit(int error) {
  using vm::ErrorCode;
  switch (error) {
    case PCRE2_ERROR_HEAP_FAILED:
      throw vm::OutOfMemory();
    case PCRE2_ERROR_HEAPLIMIT:
    case PCRE2_ERROR_NOMEMORY:
      vm::throw_past_limit(ErrorCode::StackOverflow, "256 MB for backtracking in a RegExp.");
    case PCRE2_ERROR_QUERY_BARJX_NEST_TOO_DEEP:
    case PCRE2_ERROR_PATTERN_TOO_COMPLICATED:
      vm::throw_past_limit(ErrorCode::StackOverflow, "500 groups inside each other in a RegExp.");
    case PCRE2_ERROR_LOOKBEHIND_TOO_LONG:
      vm::throw_past_limit(ErrorCode::OutOfMemory, "65535 characters in a lookbehind of a RegExp.");
    case PCRE2_ERROR_LOOKBEHIND_TOO_COMPLICATED:
      vm::throw_past_limit(ErrorCode::OutOfMemory, "2000 branches in the lookbehinds of a RegExp.");
    default:
      std::array<PCRE2_UCHAR8, 256> reason{};
      pcre2_get_error_message_8(error, reason.data(), reason.size());
      vm::throw_past_limit(ErrorCode::StackOverflow, "a RegExp that PCRE2 can run; it says: " +
                                                         std::string(reinterpret_cast<const char*>(reason.data())));
  }
}

template <class Library>
const Code* compile_with(const Source& source, std::uint32_t options) {
  const std::vector<typename Library::Unit> units(source.text.begin(), source.text.end());
  auto* allocator = allocated(Library::kNewAllocator(allocate_collected, leave_to_collector, nullptr));
  auto* settings = allocated(Library::kNewSettings(allocator));
  Library::kSetNesting(settings, std::numeric_limits<std::uint32_t>::max());  // The parser has bounded it.

  int error = 0;
  std::size_t error_offset = 0;
  const auto* compiled = Library::kCompile(units.data(), units.size(), options | PCRE2_MATCH_UNSET_BACKREF, &error,
                                           &error_offset, settings);
  if (compiled == nullptr && error == PCRE2_ERROR_PATTERN_TOO_LARGE) return nullptr;
  if (compiled == nullptr) throw_limit(error);
  const auto info = [&](std::uint32_t what) {
    std::uint32_t answer = 0;
    Library::kInfo(compiled, what, &answer);
    return answer;
  };
  const bool needs_a_character = info(PCRE2_INFO_FIRSTCODETYPE) == 1 || info(PCRE2_INFO_LASTCODETYPE) == 1;
  return vm::create<Code>(compiled, source.group_count + 1, source.ignores_case_anywhere && needs_a_character);
}

// The callout that Source describes. Anything but 0 makes PCRE2 backtrack.
template <class Callout>
int differs_past_ascii(Callout* callout, void* /*unused*/) {
  std::size_t group = 0;
  for (const auto digit : std::span(callout->callout_string, callout->callout_string_length)) {
    group = group * 10 + (digit - '0');
  }
  if (group >= callout->capture_top || callout->offset_vector[group * 2] == kUnset) return 0;
  const auto* from = callout->subject + callout->offset_vector[group * 2];
  const auto* to = callout->subject + callout->offset_vector[group * 2 + 1];
  const auto is_alike = [](char16_t a, char16_t b) { return a == b || (a | b) < 0x80; };
  return std::equal(from, to, callout->subject + callout->current_position - (to - from), is_alike) ? 0 : 1;
}

// One serves all patterns, so that its backtracking memory is allocated once.
template <class Library>
class Matcher {
 public:
  Matcher() {
    Library::kSetHeapLimit(context_.get(), kMaxBacktrackingKib);
    Library::kSetStepLimit(context_.get(), kMaxSteps);
    Library::kSetCallout(context_.get(), differs_past_ascii<typename Library::Callout>, nullptr);
  }

  std::span<std::size_t> match(const Code& code, const void* subject, std::size_t length, std::size_t from,
                               std::uint32_t options = 0) {
    if (code.offset_pairs > offset_pairs_) {
      data_.reset(allocated(Library::kNewData(code.offset_pairs, nullptr)));
      offset_pairs_ = code.offset_pairs;
    }
    const int result = Library::kMatch(static_cast<const typename Library::Compiled*>(code.compiled),
                                       static_cast<const typename Library::Unit*>(subject), length, from,
                                       options | PCRE2_NO_UTF_CHECK, data_.get(), context_.get());
    if (result >= 0) return {Library::kOffsets(data_.get()), std::size_t{code.offset_pairs} * 2};
    // A call that loops without end uses up Flash's steps too.
    const bool has_no_match = result == PCRE2_ERROR_NOMATCH || result == PCRE2_ERROR_PARTIAL ||
                              result == PCRE2_ERROR_MATCHLIMIT || result == PCRE2_ERROR_RECURSELOOP;
    if (!has_no_match) throw_limit(result);
    return {};
  }

 private:
  struct Free {
    void operator()(typename Library::MatchContext* context) const { Library::kFreeContext(context); }
    void operator()(typename Library::MatchData* data) const { Library::kFreeData(data); }
  };

  std::unique_ptr<typename Library::MatchContext, Free> context_{allocated(Library::kNewContext(nullptr))};
  std::unique_ptr<typename Library::MatchData, Free> data_;
  std::uint32_t offset_pairs_ = 0;
};

bool is_line_end(std::uint8_t unit) { return (unit >= '\n' && unit <= '\r') || unit == 0x85; }

}  // namespace

const Code* compile(const Source& source, Encoding encoding) {
  if (encoding == Encoding::Latin1) return compile_with<Narrow>(source, 0);
  return compile_with<Wide>(source, encoding == Encoding::Utf16 ? PCRE2_UTF : 0);
}

std::span<std::size_t> match(const Code& code, std::span<const std::uint8_t> subject, std::size_t from) {
  static Matcher<Narrow> matcher;
  // If one case never comes, each search of a long subject would read all of it. So this first looks near by, for a
  // match that does not depend on what lies further on.
  for (std::size_t window = kFirstWindow; code.seeks_both_cases && window * kWindowGrowth < subject.size() - from;
       window *= kWindowGrowth) {
    // After a line end that is the last that PCRE2 sees, ^ fails without asking for more.
    std::size_t end = from + window;
    while (end < subject.size() && is_line_end(subject[end - 1])) ++end;
    if (end == subject.size()) break;
    const std::span<std::size_t> offsets = matcher.match(code, subject.data(), end, from, PCRE2_PARTIAL_HARD);
    if (!offsets.empty()) return offsets;
  }
  return matcher.match(code, subject.data(), subject.size(), from);
}

std::span<std::size_t> match(const Code& code, std::span<const char16_t> subject, std::size_t from) {
  static Matcher<Wide> matcher;
  return matcher.match(code, subject.data(), subject.size(), from);
}

}  // namespace avm2::builtins::pcre
