#include "interp/engine.h"

#include "interp/checked/engine.h"

namespace avm2::interp {

std::unique_ptr<Engine> make_engine(EngineOptions /*options*/) { return std::make_unique<checked::CheckedEngine>(); }

}  // namespace avm2::interp
