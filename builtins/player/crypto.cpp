// flash.crypto.generateRandomBytes.
#include <random>

#include "builtins/bytes/byte_array.h"
#include "builtins/player/declarations.h"
#include "vm/errors.h"

namespace avm2::builtins {
namespace {

constexpr std::uint32_t kMostBytes = 1024;

// From the operating system, so no seed makes them repeat.
ByteArray* generate_random_bytes(std::uint32_t count) {
  if (count == 0 || count > kMostBytes) vm::throw_error(vm::Error::kClass, vm::ErrorCode::InvalidParameter);
  std::random_device source;
  ByteArray* array = ByteArray::create();
  array->bytes.resize(count);
  for (std::uint8_t& byte : array->bytes) byte = static_cast<std::uint8_t>(source());
  return array;
}

}  // namespace

void declare_generate_random_bytes(Declaration& function) { function.function<&generate_random_bytes>(); }

}  // namespace avm2::builtins
