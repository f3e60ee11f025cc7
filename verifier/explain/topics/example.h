// Runs the example of a topic.
#pragma once

#include <optional>

#include "verifier/explain/explanation.h"
#include "verifier/explain/topics/topics.h"

namespace avm2::verifier {

// The first finding that has the topic's number.
std::optional<Explanation> run_example(const Topic& topic, const Library& library);

}  // namespace avm2::verifier
