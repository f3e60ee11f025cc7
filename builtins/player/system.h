// What flash.system knows of how the program was started.
#pragma once

namespace avm2::builtins {

// One for each runtime.
struct Launch {
  bool has_document_class = false;
};

}  // namespace avm2::builtins
