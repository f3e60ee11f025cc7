#include "interp/coverage.h"

namespace avm2::interp {

Coverage::Methods& Coverage::include(const std::shared_ptr<const abc::File>& file) {
  const auto [entry, is_new] = files_.try_emplace(file);
  Methods& methods = entry->second;
  if (!is_new) return methods;
  for (const abc::Body& body : file->bodies) {
    Method method{.lines = abc::line_starts(*file, body), .runs = {{0, 0}}};
    for (const abc::LineStart& start : method.lines) method.runs[start.offset] = 0;
    if (!method.lines.empty()) methods.emplace(body.method, std::move(method));
  }
  return methods;
}

void Coverage::include(const verifier::Domain& domain) {
  for (const verifier::Module* module : domain.modules()) {
    if (!module->is_system) include(module->file);
  }
}

Counters* Coverage::counters_of(const verifier::Method& method) {
  if (method.module->is_system) return nullptr;
  Methods& methods = include(method.module->file);
  const auto found = methods.find(method.index);
  return found != methods.end() ? &found->second.runs : nullptr;
}

std::uint64_t* counter_at(Counters* counters, abc::Offset offset) {
  if (counters == nullptr) return nullptr;
  const auto found = counters->find(offset);
  return found != counters->end() ? &found->second : nullptr;
}

}  // namespace avm2::interp
