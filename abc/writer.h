// Writes ABC, bare or in a container.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "abc/file.h"
#include "abc/program.h"

namespace avm2::abc {

// Checks nothing, so a bad File gives bad ABC.
std::vector<std::uint8_t> write_abc(const File& file);

// An uncompressed SWF with the blocks in their places among the other tags. A program without tags gets those that
// its frames and its document class need.
std::vector<std::uint8_t> write_swf(const Program& program);

}  // namespace avm2::abc
