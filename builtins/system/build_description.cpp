#include "builtins/system/build_description.h"

#include <bit>
#include <cstdint>

namespace avm2::builtins {

std::string avmplus_features() {
  std::string features = sizeof(void*) == sizeof(std::uint64_t) ? "AVMSYSTEM_64BIT;" : "AVMSYSTEM_32BIT;";
  features += std::endian::native == std::endian::little ? "AVMSYSTEM_LITTLE_ENDIAN;" : "AVMSYSTEM_BIG_ENDIAN;";
  return features + "AVMSYSTEM_UNIX;AVMFEATURE_ABC_INTERP;";
}

}  // namespace avm2::builtins
