// The library's declarations, as the verifier and compilers see them.
#include "builtins/library.h"

#include <doctest/doctest.h>

#include <array>
#include <set>
#include <string>
#include <thread>

#include "builtins/declaration.h"
#include "builtins/player/player.h"
#include "verifier/domain.h"
#include "verifier/explain/explanation.h"
#include "verifier/program/walk.h"
#include "vm/objects/array.h"

namespace avm2::builtins {
namespace {

verifier::QualifiedName defined_name(verifier::Domain& domain, const abc::File& file) {
  const abc::Multiname& name = file.names[file.scripts.at(0).traits.at(0).name];
  return {domain.names().package(file.strings[file.namespaces[name.ns].uri]),
          domain.names().symbol(file.strings[name.local])};
}

vm::NumberVector* sample(vm::ObjectVector* /*vector*/, Value /*value*/, Args /*rest*/) { return nullptr; }

TEST_CASE("every builtin class links, after its bases, and every native method has code") {
  verifier::Domain domain(library());
  std::set<const vm::Type*> seen;
  for (const auto& file : library_files()) {
    if (file->classes.empty()) continue;
    const verifier::QualifiedName name = defined_name(domain, *file);
    CAPTURE(to_string(name));
    const vm::Type* type = domain.find_type(name);
    REQUIRE(type != nullptr);
    CHECK_NOTHROW(type->resolve());
    CHECK_NOTHROW(type->statics->resolve());
    const bool is_native = type->module->is_native;
    CHECK((library().native_class(*type) != nullptr) == is_native);
    CHECK(library().native_class(*type->statics) == nullptr);
    CHECK((type->base == nullptr || seen.contains(type->base)));
    CHECK(seen.insert(type).second);
    for (abc::Index i = 0; i < file->methods.size(); ++i) {
      CHECK_NOTHROW(static_cast<void>(type->module->method(i).signature()));
      CHECK((library().native(type->module->method(i)) != nullptr) == is_native);
    }
  }
  CHECK(seen.contains(domain.types().array));
}

TEST_CASE("every method of the library's ActionScript verifies") {
  verifier::Domain domain(library());
  std::vector<const verifier::Module*> modules;
  for (const auto& file : library_files()) {
    if (file->bodies.empty() || file->classes.empty()) continue;
    modules.push_back(domain.find_type(defined_name(domain, *file))->module);
  }
  REQUIRE(!modules.empty());
  for (const verifier::Verdict& verdict : verifier::verify_all(modules)) {
    if (verdict.rejection != nullptr) FAIL_CHECK(explain(*verdict.rejection));
  }
}

TEST_CASE("a name is declared once, whichever thread asks first") {
  std::array<std::shared_ptr<const abc::File>, 2> found;
  std::thread other([&] { found[0] = library().find("flash.utils", "Timer"); });
  found[1] = library().find("flash.utils", "Timer");
  other.join();
  CHECK(found[0] != nullptr);
  CHECK(found[0] == found[1]);
  CHECK(library().find("", "Timer") == nullptr);
}

TEST_CASE("a signature follows the C++ function") {
  Declaration declaration({"", "sample"});
  declaration.function<&sample>({nullptr});
  const auto file = declaration.finish().file;
  const abc::Method& method = file->methods[file->scripts.at(0).traits.at(0).item];

  const abc::Multiname& result = file->names[method.return_type];
  CHECK(result.kind == abc::NameKind::TypeName);
  CHECK(file->strings[file->names[result.parameter].local] == "Number");
  REQUIRE(method.parameter_types.size() == 2);
  CHECK(file->names[method.parameter_types[0]].parameter == 0);
  CHECK(method.parameter_types[1] == 0);
  CHECK(method.defaults.at(0).kind == abc::ConstantKind::Null);
  CHECK(method.has(abc::Method::NeedRest));
}

}  // namespace
}  // namespace avm2::builtins
