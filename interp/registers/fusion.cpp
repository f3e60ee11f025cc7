// Handlers for pairs of instructions. The code stays as it is: the first one's handler runs both, which saves a jump.
#include <utility>

#include "interp/registers/dispatch.h"

namespace avm2::interp::registers {
namespace {

// Some thousands of handlers are not worth compiling where speed is not the point.
#ifdef AVM2_OPTIMIZED
constexpr bool kFuses = true;
#else
constexpr bool kFuses = false;
#endif

[[maybe_unused]] constexpr bool can_fuse(const OpcodeInfo& first, const OpcodeInfo& second) {
  const bool reaches_second = first.falls_through && first.effect != Effect::Call;
  return kFuses && reaches_second && first.groups.find_first_of(second.groups) != std::string_view::npos;
}

template <std::size_t kFirst, std::size_t kSecond>
Handler pair_handler() {
  if constexpr (can_fuse(kOpcodes[kFirst], kOpcodes[kSecond])) {
    return handle<static_cast<Opcode>(kFirst), static_cast<Opcode>(kSecond)>;
  } else {
    return nullptr;
  }
}

// The opcodes that are in any group.
constexpr auto kFusible = [] {
  constexpr auto kIsGrouped = [](const OpcodeInfo& opcode) { return kFuses && !opcode.groups.empty(); };
  std::array<std::size_t, std::count_if(kOpcodes.begin(), kOpcodes.end(), kIsGrouped)> indices{};
  for (std::size_t index = 0, count = 0; count < indices.size(); ++index) {
    if (kIsGrouped(kOpcodes[index])) indices[count++] = index;
  }
  return indices;
}();

using EachFusible = std::make_index_sequence<kFusible.size()>;

// Code, not a table: a table of so many addresses would have to be relocated at each start.
template <std::size_t kFirst, std::size_t... kEach>
Handler find_second([[maybe_unused]] std::size_t second, std::index_sequence<kEach...> /*each*/) {
  Handler found = nullptr;
  static_cast<void>(((second == kFusible[kEach] && (found = pair_handler<kFirst, kFusible[kEach]>(), true)) || ...));
  return found;
}

template <std::size_t... kEach>
Handler find_pair([[maybe_unused]] std::size_t first, [[maybe_unused]] std::size_t second,
                  [[maybe_unused]] std::index_sequence<kEach...> each) {
  Handler found = nullptr;
  static_cast<void>(((first == kFusible[kEach] && (found = find_second<kFusible[kEach]>(second, each), true)) || ...));
  return found;
}

}  // namespace

Handler fused_handler_of(Opcode first, Opcode second) {
  return find_pair(static_cast<std::size_t>(first), static_cast<std::size_t>(second), EachFusible());
}

}  // namespace avm2::interp::registers
