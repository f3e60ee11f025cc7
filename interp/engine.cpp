#include "interp/engine.h"

#include "interp/checked/engine.h"
#include "interp/registers/engine.h"

namespace avm2::interp {

std::unique_ptr<Engine> make_engine(EngineOptions options) {
  if (options.kind == EngineKind::Checked) return std::make_unique<checked::CheckedEngine>(options.coverage);
  return std::make_unique<registers::RegisterEngine>(std::move(options));
}

}  // namespace avm2::interp
