// Application domains, as the rest of the library meets them.
//
// A module's domain is `module.app_domain`, and the caller's is `Runtime::calling_app_domain()`. A child comes from
// `runtime.domain.new_app_domain(&parent)`. `Runtime::load` takes the domain in its context, and `find_definition` of
// core/reflection.h looks a name up in one.
#pragma once

#include "verifier/app_domain.h"
#include "vm/objects/object.h"

namespace avm2::builtins {

// An object that stands for a domain. As in Flash, many may stand for the same one.
struct DomainObject : vm::Object {
  const verifier::AppDomain* given = nullptr;  // Null if a subclass has not called the constructor.

  [[nodiscard]] const verifier::AppDomain& domain() const;
};

struct ApplicationDomain : DomainObject {
  static constexpr vm::ClassName kClass{"flash.system", "ApplicationDomain"};

  static ApplicationDomain* create(const verifier::AppDomain& domain);
};

}  // namespace avm2::builtins
