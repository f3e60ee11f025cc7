// The right to the process's one collector, which must know the thread whose stack it scans.
#pragma once

#include <cstdint>

namespace avm2::embed {

// Make it before a vm::Runtime, and destroy it after, on any thread.
class CollectorClaim {
 public:
  CollectorClaim();  // Throws UsageError if there is another.
  ~CollectorClaim();
  CollectorClaim(const CollectorClaim&) = delete;
  CollectorClaim& operator=(const CollectorClaim&) = delete;

  [[nodiscard]] bool is_on_this_thread() const;

 private:
  std::uint64_t serial_;  // A thread's id would not do: a later thread may get it again.
};

}  // namespace avm2::embed
