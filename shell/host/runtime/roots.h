// Keeps alive the objects to which the host has handles, since the collector does not scan the host's memory.
#pragma once

#include <cstdint>
#include <mutex>
#include <vector>

#include "vm/value.h"

namespace avm2::embed {

// The handles share it, so it may outlive its runtime.
class Roots {
 public:
  // These two need the runtime's thread.
  std::uint32_t add(vm::Value value);
  void clear_released();

  // On any thread, at any time. The slot is cleared later.
  void release(std::uint32_t slot) noexcept;

 private:
  std::vector<std::uint32_t> free_;
  std::mutex mutex_;
  std::vector<std::uint32_t> released_;  // Has room for every slot.
};

}  // namespace avm2::embed
