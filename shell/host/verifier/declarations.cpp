#include "shell/host/verifier/declarations.h"

#include <map>

namespace avm2::embed {
namespace {

// It reads everything at once and then never changes, so threads need no lock.
class DeclaredLibrary final : public verifier::Library {
 public:
  DeclaredLibrary() {
    for (const auto& [name, bytes] : stored_declarations()) {
      const std::span data(reinterpret_cast<const std::uint8_t*>(bytes.data()), bytes.size());
      files_[{name.package, name.name}] = std::make_shared<const abc::File>(abc::read_abc(data));
    }
  }

  [[nodiscard]] std::shared_ptr<const abc::File> find(std::string_view package, std::string_view name) const override {
    const auto found = files_.find({package, name});
    return found != files_.end() ? found->second : nullptr;
  }

  [[nodiscard]] std::vector<verifier::GlobalName> contents() const override {
    std::vector<verifier::GlobalName> names;
    for (const StoredDeclaration& declaration : stored_declarations()) names.push_back(declaration.name);
    return names;
  }

 private:
  std::map<std::pair<std::string_view, std::string_view>, std::shared_ptr<const abc::File>> files_;
};

}  // namespace

const verifier::Library& declared_library() {
  static const DeclaredLibrary library;
  return library;
}

}  // namespace avm2::embed
