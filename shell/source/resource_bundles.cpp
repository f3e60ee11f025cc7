#include "shell/source/resource_bundles.h"

#include <fmt/format.h>

#include <algorithm>

namespace avm2::shell {
namespace {

constexpr const char* kListClass = "_CompiledResourceBundleInfo";

// From each [ResourceBundle("NAME")].
std::set<std::string> bundles_wanted(const abc::Program& program) {
  std::set<std::string> names;
  for (const abc::CodeBlock& block : program.blocks) {
    const abc::File& file = *block.file;
    for (const abc::Metadata& entry : file.metadata) {
      if (file.strings.at(entry.name) != "ResourceBundle" || entry.items.empty()) continue;
      names.insert(file.strings.at(entry.items[0].value));
    }
  }
  return names;
}

bool has_bundle(const Inputs& inputs, const std::string& name, const std::string& locale) {
  const std::string file = '/' + name + ".properties";
  const auto holds_it = [&](const Library& library) {
    return library.linkage != Linkage::None && library.files.contains("locale/" + locale + file);
  };
  return std::any_of(inputs.libraries.begin(), inputs.libraries.end(), holds_it) ||
         std::any_of(inputs.roots.begin(), inputs.roots.end(),
                     [&](const std::string& root) { return inputs.files.contains(root + file); });
}

}  // namespace

std::optional<Inputs> with_resource_bundles(const Inputs& inputs, const abc::Program& program) {
  const std::vector<std::string>& locales = inputs.settings.locales;
  std::set<std::string> names = bundles_wanted(program);
  std::erase_if(names,
                [&](const std::string& name) { return locales.empty() || !has_bundle(inputs, name, locales[0]); });
  if (names.empty()) return std::nullopt;
  const std::string text = fmt::format(R"(package {{
  [ResourceBundle("{}")]
  public class {} {{
    public static const compiledLocales:Array = ["{}"];
    public static const compiledResourceBundleNames:Array = ["{}"];
  }}
}}
)",
                                       fmt::join(names, "\")] [ResourceBundle(\""), kListClass,
                                       fmt::join(locales, R"(", ")"), fmt::join(names, R"(", ")"));
  Inputs extended = inputs;
  const std::string file = fmt::format("{}.as", kListClass);
  extended.files[inputs.roots.back() + '/' + file] = {file + kSuppliedSuffix, text};
  extended.settings.arguments.insert(
      extended.settings.arguments.end(),
      {fmt::format("-includes+={}", kListClass), fmt::format("-locale={}", fmt::join(locales, ","))});
  return extended;
}

}  // namespace avm2::shell
