#include "verifier/explain/topics/topics.h"

#include <algorithm>

namespace avm2::verifier {

const std::vector<const Topic*>& topics() {
  static const std::vector<const Topic*> all = [] {
    std::vector<const Topic*> sorted;
    for (const std::span<const Topic> table : {file_topics(), code_topics(), warning_topics()}) {
      for (const Topic& topic : table) sorted.push_back(&topic);
    }
    std::sort(sorted.begin(), sorted.end(), [](const Topic* a, const Topic* b) { return a->number < b->number; });
    return sorted;
  }();
  return all;
}

const Topic* find_topic(int number) {
  const auto found =
      std::find_if(topics().begin(), topics().end(), [&](const Topic* topic) { return topic->number == number; });
  return found != topics().end() ? *found : nullptr;
}

}  // namespace avm2::verifier
