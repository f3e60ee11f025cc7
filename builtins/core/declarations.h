// The declarations of this folder, for its table of contents.
#pragma once

#include "builtins/declaration.h"

namespace avm2::builtins {

void declare_object(Declaration& object);
void declare_class(Declaration& klass);
void declare_function(Declaration& function);
void declare_method_closure(Declaration& closure);
void declare_boolean(Declaration& boolean);
void declare_math(Declaration& math);

void declare_error(Declaration& error);
// RangeError and its kin, which the language defines.
void declare_language_error(Declaration& error);
// Those of flash.errors.
void declare_player_error(Declaration& error);
void declare_eof_error(Declaration& error);

void declare_is_nan(Declaration& function);
void declare_is_finite(Declaration& function);
void declare_trace(Declaration& function);

void declare_get_qualified_class_name(Declaration& function);
void declare_get_qualified_superclass_name(Declaration& function);
void declare_get_definition_by_name(Declaration& function);

}  // namespace avm2::builtins
