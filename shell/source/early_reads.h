// In `var list:Array = list.concat()`, Adobe's compiler in strict mode reads the member of that name. Royale reads the
// local, which has no value yet. as3-crypto's SHA-256 and FlexUnit's theories both depend on Adobe's way.
#pragma once

#include <string>
#include <string_view>

namespace avm2::shell {

// Writes this.NAME or CLASS.NAME where a method reads a member of its own class before a local hides it.
std::string with_early_reads_qualified(std::string_view source);

}  // namespace avm2::shell
