// The names that this folder declares.
#include "builtins/contents.h"

#include "builtins/player/declarations.h"
#include "builtins/player/display/declarations.h"
#include "builtins/player/events/declarations.h"
#include "builtins/player/movie/declarations.h"
#include "builtins/player/net/declarations.h"
#include "builtins/player/pixels/declarations.h"

namespace avm2::builtins {
namespace {

constexpr auto kContents = std::to_array<Builtin>({
    {{"flash.events", "Event"}, declare_event},
    {{"flash.events", "EventDispatcher"}, declare_event_dispatcher},
    {{"flash.events", "IEventDispatcher"}, declare_event_dispatcher_interface},
    {{"avm2.player", "dispatchOutcome"}, declare_dispatch_outcome},

    {{"flash.utils", "Timer"}, declare_timer},
    {{"flash.utils", "clearInterval"}, declare_clear_timeout},
    {{"flash.utils", "clearTimeout"}, declare_clear_timeout},
    {{"flash.utils", "getTimer"}, declare_get_timer},
    {{"flash.utils", "setInterval"}, declare_set_interval},
    {{"flash.utils", "setTimeout"}, declare_set_timeout},
    {{"avm2.player", "defer"}, declare_defer},

    {{"flash.display", "Bitmap"}, declare_bitmap},
    {{"flash.display", "DisplayObject"}, declare_display_object},
    {{"flash.display", "DisplayObjectContainer"}, declare_container},
    {{"flash.display", "Graphics"}, declare_graphics},
    {{"flash.display", "InteractiveObject"}, declare_interactive_object},
    {{"flash.display", "Shape"}, declare_shape},
    {{"flash.display", "SimpleButton"}, declare_simple_button},
    {{"flash.display", "Sprite"}, declare_sprite},
    {{"flash.display", "Stage"}, declare_stage},
    {{"flash.geom", "Transform"}, declare_transform},
    {{"avm2.player", "setMeasure"}, declare_set_measure},

    {{"flash.display", "Loader"}, declare_loader},
    {{"flash.display", "LoaderInfo"}, declare_loader_info},
    {{"flash.display", "MovieClip"}, declare_movie_clip},

    {{"flash.display", "BitmapData"}, declare_bitmap_data},
    {{"flash.display", "IBitmapDrawable"}, declare_bitmap_drawable},

    {{"avm2.player", "absoluteURL"}, declare_absolute_url},
    {{"avm2.player", "readURL"}, declare_read_url},

    {{"flash.crypto", "generateRandomBytes"}, declare_generate_random_bytes},
    {{"avm2.player", "launchedAs"}, declare_launched_as},
    {{"flash.system", "System"}, declare_player_system},
    {{"flash.system", "fscommand"}, declare_fscommand},

    {{"avm2", "tap"}, declare_tap},
    {{"avm2.player", "connectToHarness"}, declare_connect_to_harness},
    {{"avm2.player", "hasWebPage"}, declare_has_web_page},
    {{"avm2.player", "sendToHarness"}, declare_send_to_harness},

    {{"avm2", "haxeTrace"}, declare_haxe_trace},
    {{"avm2.player", "toFloat32"}, declare_to_float32},
    {{"avm2.player", "xmlTokens"}, declare_xml_tokens},
});

}  // namespace

std::span<const Builtin> player_builtins() { return kContents; }

}  // namespace avm2::builtins
