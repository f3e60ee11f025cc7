// The declarations of this folder, for its table of contents.
#pragma once

#include "builtins/declaration.h"

namespace avm2::builtins {

void declare_tap(Declaration& function);
void declare_connect_to_harness(Declaration& function);
void declare_send_to_harness(Declaration& function);
void declare_has_web_page(Declaration& function);

void declare_generate_random_bytes(Declaration& function);
void declare_launched_as(Declaration& function);
void declare_player_system(Declaration& system);
void declare_fscommand(Declaration& function);
void declare_haxe_trace(Declaration& function);

void declare_to_float32(Declaration& function);
void declare_xml_tokens(Declaration& function);

}  // namespace avm2::builtins
