#include "shell/source/placeholders.h"

#include <fmt/core.h>

namespace avm2::shell {
namespace {

std::string trait_of(const verifier::ApiRow& row) {
  std::string name(row.name());
  name.replace(name.rfind('.'), 1, "::");
  constexpr const char* kInitializers = "{\n static init () native\n constructor (...) native\n }";
  if (row.kind == verifier::ApiRow::Kind::Function) return fmt::format("function {} (...) native", name);
  if (row.kind == verifier::ApiRow::Kind::Interface) return fmt::format("interface {} {}", name, kInitializers);
  return fmt::format("dynamic class {} extends Object {}", name, kInitializers);
}

}  // namespace

std::vector<abc::CodeBlock> placeholder_declarations(const std::function<bool(const verifier::ApiRow&)>& is_wanted) {
  std::string text;
  for (const verifier::ApiRow& row : verifier::api_rows()) {
    if (!row.is_definition() || !row.name().starts_with("flash.") || !is_wanted(row)) continue;
    text += fmt::format("block \"\" lazy\nscript {{\n {}\n init () native\n}}\n", trait_of(row));
  }
  if (text.empty()) return {};
  return abc::read_program(std::vector<std::uint8_t>(text.begin(), text.end())).blocks;
}

}  // namespace avm2::shell
