#include "verifier/program/method_names.h"

#include <fmt/core.h>

#include "verifier/explain/location.h"
#include "verifier/explain/wording.h"
#include "verifier/module.h"

namespace avm2::verifier {

bool answers_to(const Method& method, std::string_view wanted) {
  if (wanted == title_of(method) || wanted == display_name(method) || wanted == fmt::format("#{}", method.index))
    return true;
  if (wanted.ends_with("()")) wanted.remove_suffix(2);
  for (const std::string& full : {to_string(method), display_name(method)}) {
    if (full == fmt::format("{}()", wanted) || full.ends_with(fmt::format("/{}()", wanted))) return true;
  }
  if (method.owner == nullptr) return false;

  const Type& owner = method.owner->instance != nullptr ? *method.owner->instance : *method.owner;
  const std::string member(method.trait != nullptr ? method.module->name(method.trait->name).local->text : "");
  if (!member.empty() && wanted == member) return true;
  for (const std::string& name : {std::string(owner.name.local->text), to_string(owner), qualified_name(owner)}) {
    if (wanted == name || wanted == fmt::format("{}/{}", name, member) ||
        wanted == fmt::format("{}.{}", name, member)) {
      return true;
    }
  }
  return false;
}

}  // namespace avm2::verifier
