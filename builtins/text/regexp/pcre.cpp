// The only file that calls PCRE2.
#include "builtins/text/regexp/pcre.h"

#define PCRE2_CODE_UNIT_WIDTH 0
#include <pcre2.h>

#include <algorithm>
#include <memory>
#include <vector>

#include "vm/errors.h"
#include "vm/heap/heap.h"

namespace avm2::builtins::pcre {

struct Code {
  const void* compiled = nullptr;
  std::uint32_t offset_pairs = 0;
};

namespace {

constexpr std::uint32_t kMaxBacktrackingKib = 256 * 1024;
// How deep Flash lets groups lie inside each other. It has less room for those that capture.
constexpr std::uint32_t kMaxNesting = 677;
constexpr std::uint32_t kMaxCapturingNesting = 406;

// C has no templates, so the two libraries differ in a suffix.
#define AVM2_PCRE2_LIBRARY(Name, bits)                                         \
  struct Name {                                                                \
    using Unit = PCRE2_UCHAR##bits;                                            \
    using Compiled = pcre2_code_##bits;                                        \
    using MatchContext = pcre2_match_context_##bits;                           \
    using MatchData = pcre2_match_data_##bits;                                 \
    static constexpr auto kNewAllocator = pcre2_general_context_create_##bits; \
    static constexpr auto kNewSettings = pcre2_compile_context_create_##bits;  \
    static constexpr auto kSetNewline = pcre2_set_newline_##bits;              \
    static constexpr auto kSetNesting = pcre2_set_parens_nest_limit_##bits;    \
    static constexpr auto kCompile = pcre2_compile_##bits;                     \
    static constexpr auto kInfo = pcre2_pattern_info_##bits;                   \
    static constexpr auto kNewContext = pcre2_match_context_create_##bits;     \
    static constexpr auto kFreeContext = pcre2_match_context_free_##bits;      \
    static constexpr auto kSetHeapLimit = pcre2_set_heap_limit_##bits;         \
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

std::uint32_t options_for(RegExpFlags flags, Encoding encoding) {
  return PCRE2_ALLOW_EMPTY_CLASS | PCRE2_MATCH_UNSET_BACKREF | PCRE2_NEVER_UCP |
         (encoding == Encoding::Utf16 ? PCRE2_UTF | PCRE2_NEVER_BACKSLASH_C : PCRE2_NEVER_UTF) |
         (flags.ignores_case ? PCRE2_CASELESS : 0) | (flags.is_multiline ? PCRE2_MULTILINE : 0) |
         (flags.is_dotall ? PCRE2_DOTALL : 0) | (flags.is_extended ? PCRE2_EXTENDED : 0);
}

template <class Library>
const Code* compile_with(std::u16string_view pattern, std::uint32_t options, std::uint32_t nesting = kMaxNesting) {
  std::vector<typename Library::Unit> units(pattern.size() + 1);
  std::copy(pattern.begin(), pattern.end(), units.begin());
  auto* allocator = allocated(Library::kNewAllocator(allocate_collected, leave_to_collector, nullptr));
  auto* settings = allocated(Library::kNewSettings(allocator));
  Library::kSetNewline(settings, PCRE2_NEWLINE_ANY);
  Library::kSetNesting(settings, nesting);

  int error = 0;
  std::size_t error_offset = 0;
  const auto* compiled = Library::kCompile(units.data(), pattern.size(), options, &error, &error_offset, settings);
  if (compiled == nullptr && error == PCRE2_ERROR_HEAP_FAILED) throw vm::OutOfMemory();
  if (compiled == nullptr && error == PCRE2_ERROR_PATTERN_TOO_COMPLICATED) vm::throw_stack_overflow();
  if (compiled == nullptr) return nullptr;
  std::uint32_t groups = 0;
  Library::kInfo(compiled, PCRE2_INFO_CAPTURECOUNT, &groups);
  if (groups > kMaxCapturingNesting && nesting > kMaxCapturingNesting) {
    return compile_with<Library>(pattern, options, kMaxCapturingNesting);
  }
  return vm::create<Code>(compiled, groups + 1);
}

// One serves all patterns, so that its backtracking memory is allocated once.
template <class Library>
class Matcher {
 public:
  Matcher() { Library::kSetHeapLimit(context_.get(), kMaxBacktrackingKib); }

  std::span<std::size_t> match(const Code& code, const void* subject, std::size_t length, std::size_t from) {
    if (code.offset_pairs > offset_pairs_) {
      data_.reset(allocated(Library::kNewData(code.offset_pairs, nullptr)));
      offset_pairs_ = code.offset_pairs;
    }
    const int result = Library::kMatch(static_cast<const typename Library::Compiled*>(code.compiled),
                                       static_cast<const typename Library::Unit*>(subject), length, from,
                                       PCRE2_NO_UTF_CHECK, data_.get(), context_.get());
    if (result == PCRE2_ERROR_HEAPLIMIT || result == PCRE2_ERROR_NOMEMORY) vm::throw_stack_overflow();
    if (result < 0) return {};  // Flash too takes ten million fruitless steps for no match.
    return {Library::kOffsets(data_.get()), std::size_t{code.offset_pairs} * 2};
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

}  // namespace

const Code* compile(std::u16string_view pattern, RegExpFlags flags, Encoding encoding) {
  const std::uint32_t options = options_for(flags, encoding);
  if (encoding != Encoding::Latin1) return compile_with<Wide>(pattern, options);
  const bool fits = std::all_of(pattern.begin(), pattern.end(), [](char16_t unit) { return unit <= 0xff; });
  return fits ? compile_with<Narrow>(pattern, options) : nullptr;
}

std::span<std::size_t> match(const Code& code, std::span<const std::uint8_t> subject, std::size_t from) {
  static Matcher<Narrow> matcher;
  return matcher.match(code, subject.data(), subject.size(), from);
}

std::span<std::size_t> match(const Code& code, std::span<const char16_t> subject, std::size_t from) {
  static Matcher<Wide> matcher;
  return matcher.match(code, subject.data(), subject.size(), from);
}

}  // namespace avm2::builtins::pcre
