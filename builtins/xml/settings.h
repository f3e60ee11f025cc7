// The static properties of the class XML.
#pragma once

#include <cstdint>

#include "builtins/declaration.h"
#include "builtins/xml/node.h"

namespace avm2::builtins::xml {

struct Settings {
  bool ignore_comments = true;
  bool ignore_instructions = true;
  bool ignore_whitespace = true;
  bool pretty_printing = true;
  std::int32_t pretty_indent = 2;

  [[nodiscard]] bool ignores(NodeKind kind) const {
    return (kind == NodeKind::Comment && ignore_comments) || (kind == NodeKind::Instruction && ignore_instructions);
  }
};

Settings& settings();

void declare_settings(Declaration& klass);
// The three static methods are public too, as dynamic properties of the class object.
void publish_settings_methods(vm::ClassObject& klass);

}  // namespace avm2::builtins::xml
