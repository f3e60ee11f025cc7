// The declarations of this folder, for its table of contents.
#pragma once

#include "builtins/declaration.h"

namespace avm2::builtins {

void declare_shell_system(Declaration& system);
void declare_shell_get_timer(Declaration& function);
void declare_get_class_by_name(Declaration& function);
void declare_read_line(Declaration& function);
void declare_file(Declaration& file);
void declare_application_domain(Declaration& domain);
void declare_shell_domain(Declaration& domain);

}  // namespace avm2::builtins
