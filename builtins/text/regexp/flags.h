// The flags of a RegExp.
#pragma once

namespace avm2::builtins {

struct RegExpFlags {
  bool is_global = false;
  bool ignores_case = false;
  bool is_multiline = false;
  bool is_dotall = false;
  bool is_extended = false;
  bool knows_all_cases = false;  // As in Flash Player. To avmshell, only ASCII letters have another case.

  bool operator==(const RegExpFlags&) const = default;
};

}  // namespace avm2::builtins
