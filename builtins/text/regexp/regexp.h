// RegExp instances, and what String's methods do with them.
#pragma once

#include <cstdint>

#include "builtins/text/regexp/pattern.h"
#include "vm/objects/array.h"

namespace avm2::builtins {

struct RegExp : vm::Object {
  static constexpr vm::Kind kKind = vm::Kind::RegExp;
  static constexpr vm::ClassName kClass{"", "RegExp"};

  Pattern* compiled = nullptr;  // Null until the constructor has run.
  std::int32_t last_index = 0;

  // The empty pattern while there is no other.
  [[nodiscard]] Pattern& pattern() const {
    return compiled != nullptr ? *compiled : Pattern::of(*vm::String::empty(), {});
  }

  // What `exec` and String's `match` return.
  vm::Array* exec(vm::String& subject);
  vm::Array* match(vm::String& subject);
};

// The array that describes the first match, or null if there is none.
vm::Array* first_match(Pattern& pattern, vm::String& subject);

}  // namespace avm2::builtins
