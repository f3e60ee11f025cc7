// A regular expression with its flags, compiled on demand for each encoding of subject.
#pragma once

#include <array>
#include <cstdint>
#include <span>

#include "builtins/text/regexp/flags.h"
#include "builtins/text/regexp/pcre.h"
#include "builtins/text/regexp/stale_groups.h"
#include "vm/heap/buffer.h"
#include "vm/text/string.h"

namespace avm2::builtins {

namespace regexp {
struct Tree;
}

// Good until any pattern is matched again, so read it before running ActionScript.
class Match {
 public:
  Match() = default;
  Match(vm::String& subject, std::span<const std::size_t> offsets) : subject_(&subject), offsets_(offsets) {}

  explicit operator bool() const { return !offsets_.empty(); }

  // Group 0 is the whole match.
  [[nodiscard]] std::uint32_t group_count() const { return static_cast<std::uint32_t>(offsets_.size() / 2); }
  [[nodiscard]] bool has(std::size_t group) const { return offsets_[group * 2] != pcre::kUnset; }
  [[nodiscard]] std::uint32_t start(std::size_t group = 0) const { return offset(group * 2); }
  [[nodiscard]] std::uint32_t end(std::size_t group = 0) const { return offset(group * 2 + 1); }

  // For a group that took no part, these are empty and undefined.
  [[nodiscard]] vm::String* text(std::size_t group) const {
    return has(group) ? subject_->substring(start(group), end(group)) : vm::String::empty();
  }
  [[nodiscard]] vm::Value value(std::size_t group) const { return has(group) ? text(group) : vm::Value::undefined(); }

 private:
  [[nodiscard]] std::uint32_t offset(std::size_t index) const { return static_cast<std::uint32_t>(offsets_[index]); }

  vm::String* subject_ = nullptr;
  std::span<const std::size_t> offsets_;
};

class Pattern {
 public:
  struct NamedGroup {
    vm::String* name = nullptr;
    std::uint32_t number = 0;
  };

  // Cached, since a literal is constructed each time that it is evaluated.
  static Pattern& of(vm::String& source, RegExpFlags flags);

  Pattern(vm::String& source, RegExpFlags flags) : source_(&source), flags_(flags) {}

  [[nodiscard]] vm::String& source() const { return *source_; }
  [[nodiscard]] RegExpFlags flags() const { return flags_; }
  // Known once there has been a match.
  [[nodiscard]] std::span<const NamedGroup> named_groups() const { return named_groups_.span(); }

  // The first match at or after `from`, in a well-formed subject. As in Flash, a pattern that is wrong matches nothing.
  Match find(vm::String& subject, std::uint32_t from);

 private:
  const pcre::Code* code_for(pcre::Encoding encoding);
  void note_groups(const regexp::Tree& tree);

  vm::String* source_;
  RegExpFlags flags_;
  bool is_malformed_ = false;
  std::array<const pcre::Code*, 3> compiled_{};  // By encoding.
  vm::Buffer<NamedGroup> named_groups_;
  regexp::StaleGroups stale_groups_;
};

}  // namespace avm2::builtins
