// Royale misreads metadata that Flex's compiler took. Without a word, it drops the `true` of [Inject(optional=true)],
// and the whole of [Test(order=-1)] or of [Option(default="a")]. So it gets a spelling that it reads correctly.
#pragma once

#include <string>
#include <string_view>

namespace avm2::shell {

// Ends each key that is a keyword, and must be taken off again in the compiled program.
inline constexpr std::string_view kKeywordSuffix = "_avm2Key";

// Puts each bare value in quotes, and a missing semicolon before a tag. Every line stays where it was.
std::string with_plain_metadata(std::string_view source);

}  // namespace avm2::shell
