// MovieClip.
#include "builtins/player/movie/movie_clip.h"

#include "builtins/player/movie/declarations.h"

namespace avm2::builtins {
namespace {

// The arguments are pairs of a frame, counted from 0, and a function.
void add_frame_script(MovieClip& self, Args pairs) {
  for (std::size_t i = 0; i + 1 < pairs.size(); i += 2) {
    if (vm::to_int32(pairs[i]) == 0) self.frame_script = vm::cast<vm::Function>(pairs[i + 1]);
  }
}

std::int32_t only_frame(MovieClip& /*self*/) { return 1; }

void stay_on_frame(MovieClip& /*self*/) {}

}  // namespace

void declare_movie_clip(Declaration& clip) {
  clip.extends(Sprite::kClass);
  clip.is_dynamic();
  clip.instances<MovieClip>();
  clip.getter<&only_frame>("currentFrame");
  clip.getter<&only_frame>("framesLoaded");
  clip.getter<&only_frame>("totalFrames");
  clip.method<&add_frame_script>("addFrameScript");
  clip.method<&stay_on_frame>("play");
  clip.method<&stay_on_frame>("stop");
}

}  // namespace avm2::builtins
