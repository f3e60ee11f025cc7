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
constexpr std::uint32_t kHashMask = (1U << 26) - 1;

bool is_lead(char16_t unit) { return (unit & 0xfc00) == 0xd800; }
bool is_trail(char16_t unit) { return (unit & 0xfc00) == 0xdc00; }

String::Surrogates find_surrogates(std::span<const char16_t> units) {
  String::Surrogates found = String::Surrogates::None;
  for (std::size_t i = 0; i < units.size(); ++i) {
    if (!is_lead(units[i]) && !is_trail(units[i])) continue;
    if (!is_lead(units[i]) || ++i == units.size() || !is_trail(units[i])) return String::Surrogates::SomeAlone;
    found = String::Surrogates::NoneAlone;
  }
  return found;
}

}  // namespace

struct String::Shared : String {
  void* allocation = nullptr;
};

// Room that several strings share. What is written there never changes, so only a string that reaches an end of the
// written part may grow in place, at that end.
struct String::Storage {
  // In bytes. A string is at most 2 GiB, and gets no more room than fits here.
  std::uint32_t written_from = 0;
  std::uint32_t written_to = 0;
  std::uint32_t capacity = 0;

  std::byte* bytes() { return reinterpret_cast<std::byte*>(this + 1); }
  bool starts_with(const String& text) { return text.first_byte() == bytes() + written_from; }
  bool ends_with(const String& text) { return text.end_byte() == bytes() + written_to; }
};

// The shape lives as long as the runtime, so the collector need not scan such a string at all.
String* String::with_inline_units(std::size_t length, bool is_wide) {
  if (length > kMaxLength) throw_too_long();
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

String* String::in_storage(Storage& storage, const std::byte* units, std::uint32_t length, bool is_wide) {
  String* string = sharing(&storage, units, length, is_wide);
  string->is_in_storage_ = true;
  return string;
}

String::Storage* String::storage() {
  return is_in_storage_ ? static_cast<Storage*>(static_cast<Shared*>(this)->allocation) : nullptr;
}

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

bool String::is_at(const std::byte* place, bool as_wide) const {
  if (as_wide != is_wide_)
    return std::equal(narrow().begin(), narrow().end(), reinterpret_cast<const char16_t*>(place));
  return place == units_ || std::memcmp(place, units_, length_ * unit_size()) == 0;
}

// Both this and prepend_in_place() also succeed where the same units have been written there before.
String* String::append_in_place(String& left, const String& right) {
  Storage* storage = left.storage();
  if (storage == nullptr || (right.is_wide_ && !left.is_wide_)) return nullptr;
  const std::size_t more = right.length_ * left.unit_size();
  std::byte* const end = storage->bytes() + storage->written_to;
  if (left.end_byte() == end) {
    if (more > storage->capacity - storage->written_to) return nullptr;
    right.copy_to(end, left.is_wide_);
    storage->written_to += more;
  } else if (more > static_cast<std::size_t>(end - left.end_byte()) || !right.is_at(left.end_byte(), left.is_wide_)) {
    return nullptr;
  }
  return in_storage(*storage, left.first_byte(), left.length_ + right.length_, left.is_wide_);
}

String* String::prepend_in_place(const String& left, String& right) {
  Storage* storage = right.storage();
  if (storage == nullptr || (left.is_wide_ && !right.is_wide_)) return nullptr;
  const std::size_t more = left.length_ * right.unit_size();
  std::byte* const start = storage->bytes() + storage->written_from;
  if (right.first_byte() == start) {
    if (more > storage->written_from) return nullptr;
    left.copy_to(start - more, right.is_wide_);
    storage->written_from -= more;
  } else if (more > static_cast<std::size_t>(right.first_byte() - start) ||
             !left.is_at(right.first_byte() - more, right.is_wide_)) {
    return nullptr;
  }
  return in_storage(*storage, right.first_byte() - more, left.length_ + right.length_, right.is_wide_);
}

// The longer part is taken for the one that is growing. It gets much room at an end where it has just run out, and
// keeps what it had at the other.
String* String::copy_with_room(String& left, String& right) {
  constexpr std::size_t kMaxRoom = (std::size_t{1} << 30) - 2;
  const std::uint32_t length = left.length_ + right.length_;
  const bool is_wide = left.is_wide_ || right.is_wide_;
  const std::size_t unit = is_wide ? 2 : 1;
  const std::size_t size = length * unit;
  const bool is_appending = left.length_ >= right.length_;
  String& growing = is_appending ? left : right;
  std::size_t front = 0;
  std::size_t back = kShortLength * unit;
  if (Storage* old = growing.storage()) {
    const std::size_t much = std::min(size, kMaxRoom);
    const auto kept = [&](std::size_t room) { return std::min(room / growing.unit_size() * unit, much); };
    if (old->starts_with(growing)) front = is_appending ? kept(old->written_from) : much;
    if (old->ends_with(growing)) back = is_appending ? much : kept(old->capacity - old->written_to);
  }
  const auto narrowed = [](std::size_t bytes) { return static_cast<std::uint32_t>(bytes); };
  auto* storage = new (allocate_bytes(sizeof(Storage) + front + size + back))
      Storage{narrowed(front), narrowed(front + size), narrowed(front + size + back)};
  left.copy_to(storage->bytes() + front, is_wide);
  right.copy_to(storage->bytes() + front + left.length_ * unit, is_wide);
  return in_storage(*storage, storage->bytes() + front, length, is_wide);
}

// Only the shorter part is ever searched for this.
void String::inherit_surrogates(const String& left, const String& right) {
  const Surrogates of_longer = (left.length_ >= right.length_ ? left : right).surrogates_;
  if (of_longer != Surrogates::None && of_longer != Surrogates::NoneAlone) return;
  surrogates_ = std::max(left.surrogates(), right.surrogates());
}

String* String::concat(String& left, String& right) {
  if (left.length_ == 0) return &right;
  if (right.length_ == 0) return &left;
  const std::uint32_t length = left.length_ + right.length_;
  if (length > kMaxLength) throw_too_long();
  if (length <= kShortLength) {
    String* result = with_inline_units(length, left.is_wide_ || right.is_wide_);
    auto* units = reinterpret_cast<std::byte*>(result + 1);
    left.copy_to(units, result->is_wide_);
    right.copy_to(units + left.length_ * result->unit_size(), result->is_wide_);
    return result;
  }
  String* result = append_in_place(left, right);
  if (result == nullptr) result = prepend_in_place(left, right);
  if (result == nullptr) result = copy_with_room(left, right);
  if (result->is_wide_) result->inherit_surrogates(left, right);
  return result;
}

String* String::substring(std::uint32_t from, std::uint32_t to) {
  const std::uint32_t length = to - from;
  if (length == length_) return this;
  if (length == 0) return empty();
  if (length == 1) return from_unit(at(from));
  const std::byte* start = first_byte() + from * unit_size();
  if (length <= kShortLength) {
    String* result = with_inline_units(length, is_wide_);
    std::memcpy(static_cast<void*>(result + 1), start, length * unit_size());
    return result;
  }
  String* result = sharing(owner(), start, length, is_wide_);
  result->is_in_storage_ = is_in_storage_;
  if (surrogates_ == Surrogates::None ||
      (surrogates_ == Surrogates::NoneAlone && !is_trail(at(from)) && !is_lead(at(to - 1)))) {
    result->surrogates_ = surrogates_;
  }
  return result;
}

String::Surrogates String::surrogates() const {
  if (!is_wide_) return Surrogates::None;
  if (surrogates_ == Surrogates::Unknown) surrogates_ = find_surrogates(wide());
  return surrogates_;
}

std::u16string String::utf16() const {
  return visit([](auto units) { return std::u16string(units.begin(), units.end()); });
}

bool String::has_units_of(const String& other) const {
  if (is_wide_ != other.is_wide_) return compare(other) == 0;
  return units_ == other.units_ || std::memcmp(units_, other.units_, length_ * unit_size()) == 0;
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
