// The declarations of this folder, for the player's table of contents.
#pragma once

#include "builtins/declaration.h"

namespace avm2::builtins {

void declare_event(Declaration& event);
void declare_event_dispatcher(Declaration& dispatcher);
void declare_event_dispatcher_interface(Declaration& interface);
void declare_dispatch_outcome(Declaration& function);

void declare_timer(Declaration& timer);
void declare_get_timer(Declaration& function);
void declare_set_timeout(Declaration& function);
void declare_set_interval(Declaration& function);
void declare_clear_timeout(Declaration& function);
void declare_defer(Declaration& function);

}  // namespace avm2::builtins
