// JSON and AMF nest deeper than the C++ stack would allow, so their readers and writers do not recurse. Each keeps
// what it has to remember about the values that are open, one inside the other, in the collected heap.
#pragma once

#include <cstdint>
#include <string>

#include "vm/errors.h"
#include "vm/heap/buffer.h"

namespace avm2::builtins {

// avmshell runs out of a stack of 8 MiB before this.
inline constexpr std::uint32_t kMaxNesting = 100'000;

// The values that are open, outermost first.
template <class Level>
class Nesting {
 public:
  [[nodiscard]] std::uint32_t depth() const { return levels_.size(); }
  [[nodiscard]] Level& innermost() const { return levels_.back(); }

  // Throws Error #1023 past the limit. Returns the hole, which is what `start` below gives for a value that it opens.
  vm::Value open(const Level& level) {
    if (depth() == kMaxNesting) {
      vm::throw_past_limit(vm::ErrorCode::StackOverflow, std::to_string(kMaxNesting) + " levels of JSON or AMF.");
    }
    levels_.push_back(level);
    return vm::Value::hole();
  }

  Level close() { return levels_.pop_back(); }

 private:
  vm::Buffer<Level> levels_;
};

// Reads one value and all that it holds. The reader has these members:
//   start(nesting)      reads a value that has no parts, or opens one that has
//   has_part(level)     whether another part follows; it reads what comes before that part, such as its name
//   store(level, part)
//   finish(level)       gives the whole value
template <class Level, class Reader>
vm::Value read_nested(Reader& reader) {
  Nesting<Level> nesting;
  vm::Value value = reader.start(nesting);
  while (nesting.depth() > 0) {
    if (!value.is_hole()) reader.store(nesting.innermost(), value);
    value = reader.has_part(nesting.innermost()) ? reader.start(nesting) : reader.finish(nesting.close());
  }
  return value;
}

// Writes one value and all that it holds. The writer has these members:
//   start(value, nesting)   writes a value that has no parts, or opens one that has
//   next_part(level)        writes what comes before the next part, and gives that part; or writes the end, and gives
//                           the hole
template <class Level, class Writer>
void write_nested(Writer& writer, vm::Value value) {
  Nesting<Level> nesting;
  writer.start(value, nesting);
  while (nesting.depth() > 0) {
    const vm::Value part = writer.next_part(nesting.innermost());
    if (part.is_hole()) {
      nesting.close();
    } else {
      writer.start(part, nesting);
    }
  }
}

}  // namespace avm2::builtins
