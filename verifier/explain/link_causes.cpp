#include "verifier/explain/link_causes.h"

#include <fmt/core.h>

#include <algorithm>
#include <cctype>
#include <numeric>
#include <set>

#include "abc/printable.h"
#include "abc/text/listing.h"
#include "verifier/explain/excerpt.h"
#include "verifier/link/registry.h"

namespace avm2::verifier {
namespace {

constexpr std::size_t kMaxNearNames = 3;
constexpr std::size_t kMaxTypos = 2;
// Comparing two names costs the product of their lengths, and a longer one is not typed by hand.
constexpr std::size_t kMaxComparedLength = 80;

// As declared, since resolving a signature may be the very thing that fails.
std::string signature_text(const Method& method) {
  const abc::File& file = *method.module->file;
  const abc::Method& declaration = *method.declaration;
  const std::size_t required = declaration.parameter_types.size() - declaration.defaults.size();
  std::string parameters;
  for (std::size_t i = 0; i < declaration.parameter_types.size(); ++i) {
    parameters += (i == 0 ? "" : ", ") + abc::text::format_name(file, declaration.parameter_types[i]);
    if (i >= required) parameters += " = ...";
  }
  const char* keyword = "function";
  if (method.role != Role::Method) keyword = method.role == Role::Getter ? "get" : "set";
  return fmt::format("{} {}({}):{}", keyword, abc::printable(method.module->name(method.trait->name).local->text),
                     parameters, abc::text::format_name(file, declaration.return_type));
}

std::string modifiers_of(const abc::Trait& trait) {
  return fmt::format("{}{}", trait.is_final ? "final " : "", trait.is_override ? "override " : "");
}

bool is_word_letter(char letter) { return std::isalnum(static_cast<unsigned char>(letter)) != 0; }

// Carets under the words of `text` that `model` does not have there; empty if the two are the same.
std::string underline_difference(std::string_view model, std::string_view text) {
  if (model == text) return {};
  auto start = static_cast<std::size_t>(std::mismatch(text.begin(), text.end(), model.begin(), model.end()).first -
                                        text.begin());
  while (start > 0 && is_word_letter(text[start - 1])) --start;
  std::size_t tail = 0;
  const std::size_t room = std::min(model.size(), text.size()) - start;
  while (tail < room && model[model.size() - 1 - tail] == text[text.size() - 1 - tail]) ++tail;
  while (tail > 0 && is_word_letter(text[text.size() - tail])) --tail;
  return std::string(start, ' ') + std::string(std::max<std::size_t>(text.size() - tail - start, 1), '^');
}

// The number of letters to insert, delete or replace. Letter case does not count.
std::size_t typo_count(std::string_view one, std::string_view other) {
  const auto lower = [](char letter) { return std::tolower(static_cast<unsigned char>(letter)); };
  std::vector<std::size_t> row(other.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (const char letter : one) {
    std::size_t diagonal = row[0]++;
    for (std::size_t j = 1; j < row.size(); ++j) {
      const std::size_t replaced = diagonal + (lower(letter) == lower(other[j - 1]) ? 0 : 1);
      diagonal = row[j];
      row[j] = std::min({replaced, row[j] + 1, row[j - 1] + 1});
    }
  }
  return row.back();
}

std::string near_names(std::string_view missing, const std::vector<QualifiedName>& classes, Budget& budget) {
  if (missing.size() > kMaxComparedLength) return {};
  const std::size_t allowed = std::min(kMaxTypos, (missing.size() + 1) / 3);
  std::set<std::pair<std::size_t, std::string>> near;
  for (const QualifiedName& candidate : classes) {
    const std::string_view package = candidate.ns->uri->text;
    const std::string_view name = candidate.local->text;
    if (name.size() > missing.size() + allowed || name.size() + allowed < missing.size()) continue;
    if (!budget.try_spend(missing.size() * name.size())) return {};
    const std::size_t typos = typo_count(missing, name);
    if (typos <= allowed) near.emplace(typos, fmt::format("{}{}{}", package, package.empty() ? "" : "::", name));
    if (near.size() > kMaxNearNames) near.erase(std::prev(near.end()));
  }
  std::string text;
  for (const auto& [typos, name] : near) text += (text.empty() ? "" : ", ") + name;
  return text;
}

std::vector<QualifiedName> known_classes(const Module& module) {
  std::vector<QualifiedName> names;
  Registry& registry = registry_of(module);
  for (const auto& [package, name] : registry.library().contents()) {
    names.push_back({registry.names.package(package), registry.names.symbol(name)});
  }
  for (const Type& type : registry.types.all()) {
    if (type.declaration != nullptr && type.kind != TypeKind::Class) names.push_back(type.name);
  }
  std::erase_if(names, [&](QualifiedName name) { return !sees(&module, version_of_definition(name)); });
  return names;
}

// The file's own classes, even if it failed to load before it got to them.
std::vector<QualifiedName> classes_declared_in(const Module& module) {
  std::vector<QualifiedName> names;
  for (const abc::Class& declaration : module.file->classes) {
    if (declaration.name == 0 || declaration.name >= module.file->names.size()) continue;
    const Name& name = module.name(declaration.name);
    if (name.is_binding()) names.push_back({name.namespaces.front(), name.local});
  }
  return names;
}

// Empty unless the name is one that Flash added after the version of its file.
std::string too_new_hint(const Module& module, const Name& missing) {
  for (const Namespace* ns : missing.namespaces) {
    const int since = version_of_definition({ns, missing.local});
    if (sees(&module, since) || since == kSystemApiVersion) continue;
    return fmt::format("{} came with SWF version {}, and this file sees version {}",
                       to_string(QualifiedName{ns, missing.local}), since, module.api_version);
  }
  return {};
}

}  // namespace

void explain_override(const OverrideDetail& detail, Explanation& explanation) {
  const auto label = [](const char* role, const Method* method) {
    if (method == nullptr) return std::string();
    return fmt::format("{} {}: {}", role, abc::printable(to_string(*method->owner)), modifiers_of(*method->trait));
  };
  const bool is_interface = detail.inherited != nullptr && detail.inherited->owner->kind == TypeKind::Interface;
  const std::string first = label(is_interface ? "wanted by" : "inherited from", detail.inherited);
  const std::string second = label("declared in", detail.overriding);
  const std::size_t width = std::max(first.size(), second.size());
  for (const auto& [text, method] : {std::pair(first, detail.inherited), std::pair(second, detail.overriding)}) {
    if (method != nullptr) explanation.details.push_back(fmt::format("{:<{}}{}", text, width, signature_text(*method)));
  }
  if (detail.overriding == nullptr) return;
  explanation.location.class_name = locate(*detail.overriding).class_name;
  if (detail.inherited == nullptr) return;
  const std::string carets =
      underline_difference(signature_text(*detail.inherited), signature_text(*detail.overriding));
  if (!carets.empty()) explanation.details.push_back(std::string(width, ' ') + carets);
}

void explain_missing_class(const MissingClassDetail& detail, Explanation& explanation) {
  const Module& module = *detail.module;
  const Name& missing = module.name(detail.name);
  if (std::string hint = missing.is_binding() ? too_new_hint(module, missing) : ""; !hint.empty()) {
    explanation.hint = std::move(hint);
    return;
  }
  // Each search goes through all classes, so of thousands of missing ones only the first get near names.
  Registry& registry = registry_of(module);
  Budget& budget = registry.budgets.near_names;
  if (!missing.is_binding() || !budget.try_spend(registry.types.all().size() + module.file->classes.size())) return;
  std::vector<QualifiedName> classes = known_classes(module);
  for (const QualifiedName& own : classes_declared_in(module)) {
    if (own.local == missing.local && std::count(missing.namespaces.begin(), missing.namespaces.end(), own.ns) > 0) {
      explanation.hint =
          fmt::format("this file declares {} later, but a base or an interface must come first", to_string(own));
      return;
    }
    classes.push_back(own);
  }
  if (const std::string near = near_names(missing.local->text, classes, budget); !near.empty()) {
    explanation.details.push_back("near names: " + near);
  }
}

}  // namespace avm2::verifier
