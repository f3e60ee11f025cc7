#include "shell/report/second_library.h"

#include <map>

#include "builtins/library.h"

namespace avm2::shell {
namespace {

std::string_view local_name(const abc::File& file, abc::Index name) { return file.strings[file.names[name].local]; }

// A declaration has the name of a member's C++ type in its pool, even where the member is declared as `*`.
abc::Index index_of_name(const abc::File& file, std::string_view local) {
  abc::Index index = 1;
  while (file.strings[file.names.at(index).local] != local) ++index;
  return index;
}

void narrow_length(abc::File& file) {
  for (abc::Trait& trait : file.classes.front().static_traits) {
    if (local_name(file, trait.name) == "length") trait.type = index_of_name(file, "int");
  }
}

void narrow_loading(abc::File& file) {
  for (const abc::Trait& trait : file.classes.front().instance_traits) {
    if (!local_name(file, trait.name).starts_with("load")) continue;
    file.methods[trait.item].return_type = index_of_name(file, "void");
  }
}

// Today's, but for the types that a frame can hold.
class SecondLibrary final : public verifier::Library {
 public:
  SecondLibrary() {
    for (const char* name : {"Namespace", "QName", "XML", "XMLList"}) amend("", name, narrow_length);
    amend("avmplus", "Domain", narrow_loading);
  }

  [[nodiscard]] std::shared_ptr<const abc::File> find(std::string_view package, std::string_view name) const override {
    const auto found = amended_.find({package, name});
    return found != amended_.end() ? found->second : builtins::library().find(package, name);
  }

 private:
  void amend(std::string_view package, std::string_view name, void (*change)(abc::File&)) {
    const auto file = std::make_shared<abc::File>(*builtins::library().find(package, name));
    change(*file);
    amended_[{package, name}] = file;
  }

  std::map<std::pair<std::string_view, std::string_view>, std::shared_ptr<const abc::File>> amended_;
};

}  // namespace

const verifier::Library& second_library() {
  static const SecondLibrary library;
  return library;
}

}  // namespace avm2::shell
