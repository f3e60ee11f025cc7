// Feeds each target its seeds and the inputs that once broke it. This needs no libFuzzer.
#include <doctest/doctest.h>

#include "tests/fuzz/target.h"

namespace avm2::fuzz {

TEST_CASE("each fuzz target survives its first inputs") {
  for (const Target* target : all_targets()) {
    CAPTURE(std::string(target->name));
    const std::vector<Bytes> inputs = first_inputs(*target);
    CHECK(inputs.size() >= 3);
    const std::shared_ptr<void> prepared = target->prepare();
    for (std::size_t index = 0; index < inputs.size(); ++index) {
      CAPTURE(index);
      CHECK_NOTHROW(target->feed(inputs[index]));
    }
  }
}

}  // namespace avm2::fuzz
