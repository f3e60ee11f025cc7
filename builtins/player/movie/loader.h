// flash.display.Loader and LoaderInfo.
#pragma once

#include <string_view>

#include "builtins/player/display/display.h"
#include "builtins/player/movie/movie.h"
#include "vm/errors.h"

namespace avm2::builtins {

// What programs may know of a load grows with these.
enum class LoadPhase : std::uint8_t {
  None,
  Requested,
  Failed,
  Received,     // The bytes are there.
  Constructed,  // So is the content, with its URL.
  Ready,        // It has its parent, and its size and version can be read.
  Initialized,  // The init event has begun.
};

// One file on its way into a Loader, or already there.
struct Load {
  LoadPhase phase = LoadPhase::None;
  bool is_from_bytes = false;
  std::uint32_t task = 0;  // That reads the URL.
  vm::String* url = nullptr;

  // From the caller and its LoaderContext.
  Movie* caller = nullptr;
  const verifier::AppDomain* domain = nullptr;
  Container* requested_parent = nullptr;
  bool refuses_code = false;
  bool has_given_parameters = false;
  vm::Buffer<vm::String*> parameters;  // Names and values in turn.

  std::uint32_t bytes_loaded = 0;
  std::uint32_t bytes_total = 0;
  const char* content_type = nullptr;
  Movie* movie = nullptr;
  vm::Buffer<std::uint8_t> image_bytes;
  DisplayObject* content = nullptr;
  std::int32_t width = 0;  // In pixels.
  std::int32_t height = 0;
};

struct Loader;

struct LoaderInfo : EventDispatcher {
  static constexpr ClassName kClass = kLoaderInfo;

  Loader* loader = nullptr;  // Null for a file that the host gave, and for the stage.
  bool is_of_stage = false;
  Load load;
  std::uint32_t load_count = 0;  // Changes when a listener has replaced or ended the load.

  // These are made when a program first asks for them.
  EventDispatcher* shared_events = nullptr;
  EventDispatcher* uncaught_error_events = nullptr;
  ObjectValue parent_bridge;
  ObjectValue child_bridge;
};

struct Loader : Container {
  static constexpr ClassName kClass{"flash.display", "Loader"};

  LoaderInfo* info = nullptr;
  EventDispatcher* uncaught_error_events = nullptr;
};

struct UncaughtErrorEvents : EventDispatcher {
  static constexpr ClassName kClass{"flash.events", "UncaughtErrorEvents"};
};

// Makes the dispatcher if `field` is null.
UncaughtErrorEvents& uncaught_error_events_in(EventDispatcher*& field);

// Makes the movie the info's, with its type and size.
void describe_movie(LoaderInfo& info, Movie& movie);

// Goes on with a load that has its bytes, up to the complete event or a failure.
void receive(LoaderInfo& info, std::string_view bytes);
void fail(LoaderInfo& info, vm::ErrorCode code);
// Dispatches init and complete once the current or next frame has run its scripts.
void announce_after_first_frame(LoaderInfo& info);

}  // namespace avm2::builtins
