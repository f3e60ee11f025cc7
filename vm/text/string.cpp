#include "vm/text/string.h"

#include <algorithm>
#include <cstring>

#include "vm/heap/buffer.h"
#include "vm/objects/hash_seed.h"
#include "vm/runtime.h"

namespace avm2::vm {
namespace {

// Up to this length, copying the units costs less than sharing them.
constexpr std::uint32_t kShortLength = 24;
constexpr std::uint32_t kHashMask = (1U << 28) - 1;

}  // namespace

struct String::Shared : String {
  void* allocation = nullptr;
};

// Room that several strings share. The one that ends at `used` may grow in place.
struct String::Storage {
  std::size_t used = 0;  // In bytes, like the capacity.
  std::size_t capacity = 0;

  std::byte* bytes() { return reinterpret_cast<std::byte*>(this + 1); }
};

// The shape lives as long as the runtime, so the collector need not scan such a string at all.
String* String::with_inline_units(std::size_t length, bool is_wide) {
  if (length > kMaxLength) throw_too_large();
  auto* string = new (allocate_bytes(sizeof(String) + (is_wide ? 2 * length : length))) String;
  string->shape = runtime().shapes.string;
  string->units_ = string + 1;
  string->length_ = static_cast<std::uint32_t>(length);
  string->is_wide_ = is_wide;
  return string;
}

String* String::sharing(void* owner, const void* units, std::uint32_t length, bool is_wide) {
  auto* string = create<Shared>();
  string->shape = runtime().shapes.string;
  string->allocation = owner;
  string->units_ = units;
  string->length_ = length;
  string->is_wide_ = is_wide;
  string->is_shared_ = true;
  return string;
}

void* String::owner() { return is_shared_ ? static_cast<Shared*>(this)->allocation : this; }

String* String::empty() { return runtime().empty_string; }

String* String::from_unit(char16_t unit) {
  if (unit > 0xff) return from_utf16({&unit, 1});
  String*& cached = runtime().unit_strings[unit];
  if (cached == nullptr) {
    String* string = with_inline_units(1, false);
    *reinterpret_cast<std::uint8_t*>(string + 1) = static_cast<std::uint8_t>(unit);
    cached = string;
  }
  return cached;
}

String* String::from_latin1(std::string_view text) {
  if (text.size() == 1) return from_unit(static_cast<std::uint8_t>(text[0]));
  String* string = with_inline_units(text.size(), false);
  std::copy(text.begin(), text.end(), reinterpret_cast<char*>(string + 1));
  return string;
}

String* String::from_utf16(std::u16string_view text) {
  const bool is_wide = std::any_of(text.begin(), text.end(), [](char16_t unit) { return unit > 0xff; });
  String* string = with_inline_units(text.size(), is_wide);
  if (is_wide) {
    std::copy(text.begin(), text.end(), reinterpret_cast<char16_t*>(string + 1));
  } else {
    std::copy(text.begin(), text.end(), reinterpret_cast<std::uint8_t*>(string + 1));
  }
  return string;
}

void String::copy_to(void* destination, bool as_wide) const {
  if (as_wide != is_wide_) {
    std::copy(narrow().begin(), narrow().end(), static_cast<char16_t*>(destination));
  } else if (length_ == 1 && !is_wide_) {
    *static_cast<std::uint8_t*>(destination) = narrow()[0];
  } else {
    std::memcpy(destination, units_, length_ * unit_size());
  }
}

String* String::append_in_place(String& left, const String& right) {
  if (!left.is_appendable_ || (right.is_wide_ && !left.is_wide_)) return nullptr;
  auto* storage = static_cast<Storage*>(left.owner());
  const std::size_t more = right.length_ * left.unit_size();
  if (left.length_ * left.unit_size() != storage->used || more > storage->capacity - storage->used) return nullptr;
  right.copy_to(storage->bytes() + storage->used, left.is_wide_);
  storage->used += more;
  String* result = sharing(storage, left.units_, left.length_ + right.length_, left.is_wide_);
  result->is_appendable_ = true;
  return result;
}

String* String::concat(String& left, String& right) {
  if (left.length_ == 0) return &right;
  if (right.length_ == 0) return &left;
  const std::uint32_t length = left.length_ + right.length_;
  if (length > kMaxLength) throw_too_large();
  if (String* result = append_in_place(left, right)) return result;

  const bool is_wide = left.is_wide_ || right.is_wide_;
  const std::size_t unit = is_wide ? 2 : 1;
  String* result = nullptr;
  if (length <= kShortLength) {
    result = with_inline_units(length, is_wide);
  } else {
    // Only a string that was itself made by appending is likely to be appended to again.
    const std::size_t capacity = unit * (left.is_appendable_ ? std::size_t{length} * 2 : length + kShortLength);
    auto* storage = new (allocate_bytes(sizeof(Storage) + capacity)) Storage{length * unit, capacity};
    result = sharing(storage, storage->bytes(), length, is_wide);
    result->is_appendable_ = true;
  }
  auto* units = static_cast<std::byte*>(const_cast<void*>(result->units_));
  left.copy_to(units, is_wide);
  right.copy_to(units + left.length_ * unit, is_wide);
  return result;
}

String* String::substring(std::uint32_t from, std::uint32_t to) {
  const std::uint32_t length = to - from;
  if (length == length_) return this;
  if (length == 0) return empty();
  if (length == 1) return from_unit(at(from));
  const std::byte* start = static_cast<const std::byte*>(units_) + from * unit_size();
  if (length > kShortLength) return sharing(owner(), start, length, is_wide_);
  String* result = with_inline_units(length, is_wide_);
  std::memcpy(static_cast<void*>(result + 1), start, length * unit_size());
  return result;
}

std::u16string String::utf16() const {
  return visit([](auto units) { return std::u16string(units.begin(), units.end()); });
}

bool String::has_units_of(const String& other) const {
  if (is_wide_ != other.is_wide_) return compare(other) == 0;
  return std::memcmp(units_, other.units_, length_ * unit_size()) == 0;
}

bool String::equals(std::string_view ascii) const {
  return visit([&](auto units) { return std::equal(units.begin(), units.end(), ascii.begin(), ascii.end()); });
}

int String::compare(const String& other) const {
  return visit([&](auto mine) {
    return other.visit([&](auto theirs) {
      const auto [left, right] = std::mismatch(mine.begin(), mine.end(), theirs.begin(), theirs.end());
      if (left != mine.end() && right != theirs.end()) return int{*left} - int{*right};
      return static_cast<int>(mine.size()) - static_cast<int>(theirs.size());
    });
  });
}

std::uint32_t String::compute_hash() const {
  std::uint32_t hash = 2166136261U ^ kHashSeed;  // FNV-1a, over units so that the width does not matter.
  visit([&](auto units) {
    for (const auto unit : units) hash = (hash ^ unit) * 16777619U;
  });
  hash_ = std::max((hash ^ (hash >> 15)) & kHashMask, 1U);
  return hash_;
}

std::optional<std::uint32_t> String::as_index() const {
  constexpr std::uint32_t kMaxDigits = 10;
  if (length_ == 0 || length_ > kMaxDigits || (at(0) == '0' && length_ > 1)) return std::nullopt;
  std::uint64_t number = 0;
  for (std::uint32_t i = 0; i < length_; ++i) {
    const auto digit = static_cast<std::uint32_t>(at(i) - '0');
    if (digit > 9) return std::nullopt;
    number = number * 10 + digit;
  }
  if (number > Key::kMaxIndex) return std::nullopt;
  return static_cast<std::uint32_t>(number);
}

}  // namespace avm2::vm
