// The domain's public face.
#include "verifier/domain.h"

#include "verifier/link/registry.h"

namespace avm2::verifier {

Domain::Domain(const Library& library, DomainOptions options)
    : registry_(std::make_unique<Registry>(*this, library, options)) {
  registry_->load_core_types();
}

Domain::~Domain() = default;

const Module& Domain::load(std::shared_ptr<const abc::File> file, std::string origin, int swf_version) {
  Module module;
  module.file = std::move(file);
  module.origin = std::move(origin);
  module.swf_version = swf_version;
  return registry_->load(std::move(module));
}

const Module& Domain::declare(std::shared_ptr<const abc::File> file, std::string origin) {
  Module module;
  module.file = std::move(file);
  module.origin = std::move(origin);
  module.swf_version = abc::kLatestSwfVersion;
  module.is_declarations = true;
  return registry_->load(std::move(module));
}

Definition Domain::find_definition(const Name& name) { return registry_->definitions.find_script(name); }
const Type* Domain::find_type(QualifiedName name) { return registry_->definitions.find_type(name); }
const Type& Domain::vector_of(const Type& element) { return registry_->vector_of(element); }

NameTable& Domain::names() { return registry_->names; }
const CoreTypes& Domain::types() const { return registry_->core; }
const DomainOptions& Domain::options() const { return registry_->options; }
std::span<const Assumption> Domain::assumptions() const { return registry_->assumptions(); }

}  // namespace avm2::verifier
