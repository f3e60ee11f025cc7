#include "shell/coverage/method_names.h"

#include "abc/local_name.h"

namespace avm2::shell {
namespace {

using Names = std::map<abc::Index, std::string>;

void add_members(Names& names, const abc::File& file, const std::vector<abc::Trait>& traits, const std::string& owner) {
  for (const abc::Trait& trait : traits) {
    if (trait.is_slot()) continue;
    std::string name = owner;
    if (trait.kind == abc::TraitKind::Getter) name += "get ";
    if (trait.kind == abc::TraitKind::Setter) name += "set ";
    names[trait.item] = name + abc::local_name(file, trait.name);
  }
}

}  // namespace

Names method_names(const abc::File& file) {
  Names names;
  for (const abc::Script& script : file.scripts) {
    names[script.initializer] = "";
    add_members(names, file, script.traits, "");
  }
  for (const abc::Class& info : file.classes) {
    const std::string name = abc::local_name(file, info.name);
    names[info.static_initializer] = "";
    names[info.constructor] = name;
    add_members(names, file, info.instance_traits, name + "/");
    add_members(names, file, info.static_traits, name + "$/");
  }
  return names;
}

std::string closure_name(const abc::File& file, abc::Index method, std::uint32_t line) {
  const abc::Index index = method < file.methods.size() ? file.methods[method].name : 0;
  std::string name = index < file.strings.size() ? file.strings[index] : "";
  name.erase(0, name.find_last_of(":/") + 1);  // Compilers put its namespace and the outer functions first.
  return (name.empty() || name == "anonymous" ? "function" : name) + "@" + std::to_string(line);
}

}  // namespace avm2::shell
