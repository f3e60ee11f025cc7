#include "verifier/explain/wording.h"

#include <fmt/core.h>

#include "verifier/module.h"

namespace avm2::verifier {

std::string title_of(const Method& method) {
  const bool is_one_of_many = method.role == Role::Function ||
                              (method.role == Role::ScriptInitializer && method.module->file->scripts.size() > 1);
  return is_one_of_many ? fmt::format("{} #{}", to_string(method), method.index) : to_string(method);
}

std::string to_string(const Entry& entry) {
  const Type& type = *entry.type;
  const bool is_class = type.builtin == Builtin::Object || (type.is_reference() && type.kind != TypeKind::Null);
  const std::string name = type.kind == TypeKind::Class ? to_string(*type.instance) + '$' : to_string(type);
  const bool shows_null = is_class && !entry.not_null && !name.ends_with('?');
  return fmt::format("{}{}{}", entry.is_with ? "with " : "", name, shows_null ? "?" : "");
}

std::string to_string(std::span<const Entry> entries) {
  std::string text;
  for (const Entry& entry : entries) text += (text.empty() ? "" : " ") + to_string(entry);
  return text;
}

std::string to_string(Place place) {
  if (place.kind == Place::Kind::Local) return fmt::format("local {}", place.index);
  return fmt::format("{} {}", place.kind == Place::Kind::Scope ? "scope" : "stack entry", place.index);
}

std::string shortened(std::string text, std::size_t length) {
  if (text.size() <= length) return text;
  return text.substr(0, length) + "...";
}

std::string counted(std::size_t count, std::string_view noun) {
  return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

}  // namespace avm2::verifier
