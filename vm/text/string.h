// Immutable strings of UTF-16 code units, held as Latin-1 where they can be.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "vm/objects/shape.h"

namespace avm2::vm {

// Always flat. A wide string may happen to hold only Latin-1, so width says nothing about equality.
class String : public Cell {
 public:
  static constexpr Kind kKind = Kind::String;
  static constexpr ClassName kClass{"", "String"};
  static constexpr std::uint32_t kMaxLength = (1U << 30) - 1;

  static String* from_latin1(std::string_view text);
  static String* from_utf16(std::u16string_view text);
  // Lenient, as Flash is: a byte that starts no valid sequence stands for itself.
  static String* from_utf8(std::string_view text);
  static String* from_unit(char16_t unit);
  static String* empty();

  // Adding repeatedly at either end of the latest result, or of what is left when its other end is cut off, takes
  // amortised constant time for each unit.
  static String* concat(String& left, String& right);
  // Needs `from <= to <= length()`. A long substring shares this one's characters.
  String* substring(std::uint32_t from, std::uint32_t to);

  [[nodiscard]] std::uint32_t length() const { return length_; }
  [[nodiscard]] bool is_wide() const { return is_wide_; }
  [[nodiscard]] std::span<const std::uint8_t> narrow() const {
    return {static_cast<const std::uint8_t*>(units_), length_};
  }
  [[nodiscard]] std::span<const char16_t> wide() const { return {static_cast<const char16_t*>(units_), length_}; }
  [[nodiscard]] char16_t at(std::size_t index) const { return is_wide_ ? wide()[index] : narrow()[index]; }

  // Calls `function` with narrow() or wide().
  template <class Function>
  decltype(auto) visit(Function&& function) const {
    return is_wide_ ? function(wide()) : function(narrow());
  }

  [[nodiscard]] std::string utf8() const;
  [[nodiscard]] std::u16string utf16() const;

  [[nodiscard]] bool equals(const String& other) const {
    return this == &other || (length_ == other.length_ && has_units_of(other));
  }
  // True only if they differ, and cheap.
  [[nodiscard, gnu::always_inline]] bool plainly_differs(const String& other) const {
    return length_ != other.length_ || (length_ != 0 && at(0) != other.at(0));
  }
  [[nodiscard]] bool equals(std::string_view ascii) const;
  [[nodiscard]] int compare(const String& other) const;
  [[nodiscard]] std::uint32_t hash() const { return hash_ != 0 ? hash_ : compute_hash(); }
  // The number, if this is the canonical decimal form of one below 2^32 - 1.
  [[nodiscard]] std::optional<std::uint32_t> as_index() const;

  // NoneAlone: there may be some, but each is in a pair.
  enum class Surrogates : std::uint8_t { Unknown, None, NoneAlone, SomeAlone };
  // Never Unknown. Remembered, and handed on to the strings that are made from this one where that is cheap.
  [[nodiscard]] Surrogates surrogates() const;

  // Runtime::string() made it, so no other interned string equals it.
  [[nodiscard]] bool is_interned() const { return is_interned_; }
  void mark_interned() { is_interned_ = true; }

 private:
  struct Shared;
  struct Storage;

  static String* with_inline_units(std::size_t length, bool is_wide);
  static String* sharing(void* owner, const void* units, std::uint32_t length, bool is_wide);
  static String* in_storage(Storage& storage, const std::byte* units, std::uint32_t length, bool is_wide);
  static String* append_in_place(String& left, const String& right);
  static String* prepend_in_place(const String& left, String& right);
  static String* copy_with_room(String& left, String& right);
  void inherit_surrogates(const String& left, const String& right);
  [[nodiscard]] const std::byte* first_byte() const { return static_cast<const std::byte*>(units_); }
  [[nodiscard]] const std::byte* end_byte() const { return first_byte() + length_ * unit_size(); }
  [[nodiscard]] Storage* storage();
  [[nodiscard]] void* owner();
  [[nodiscard]] std::size_t unit_size() const { return is_wide_ ? 2 : 1; }
  void copy_to(void* destination, bool as_wide) const;
  [[nodiscard]] bool is_at(const std::byte* place, bool as_wide) const;
  [[nodiscard]] bool has_units_of(const String& other) const;
  std::uint32_t compute_hash() const;

  const void* units_ = nullptr;
  std::uint32_t length_ = 0;
  bool is_wide_ : 1 = false;
  bool is_interned_ : 1 = false;
  bool is_shared_ : 1 = false;      // It is a Shared, and its units lie in another allocation.
  bool is_in_storage_ : 1 = false;  // That allocation is a Storage.
  mutable Surrogates surrogates_ : 2 = Surrogates::Unknown;
  mutable std::uint32_t hash_ : 26 = 0;
};

// Collects pieces into one string.
class StringBuilder {
 public:
  void append(char16_t unit) {
    if (unit <= 0xff && !is_wide_) {
      narrow_.push_back(static_cast<char>(unit));
    } else {
      append(std::u16string_view(&unit, 1));
    }
  }
  void append(std::string_view latin1);
  void append(std::u16string_view units);
  void append(const String& text) { append(text, 0, text.length()); }
  void append(const String& text, std::uint32_t from, std::uint32_t to);

  [[nodiscard]] std::size_t length() const { return is_wide_ ? wide_.size() : narrow_.size(); }
  [[nodiscard]] String* finish() const;

 private:
  void check_room(std::size_t more) const;

  bool is_wide_ = false;
  std::string narrow_;
  std::u16string wide_;
};

}  // namespace avm2::vm
