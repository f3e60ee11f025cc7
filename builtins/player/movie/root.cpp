#include "builtins/player/movie/root.h"

#include <algorithm>

#include "builtins/player/movie/loader.h"
#include "builtins/player/movie/movie_clip.h"
#include "builtins/player/movie/symbols.h"
#include "builtins/player/movie/uncaught.h"
#include "vm/runtime.h"

namespace avm2::builtins {
namespace {

// The first movie on the stage gives it its settings.
void set_up_stage(const Movie& movie) {
  Stage& stage = the_stage();
  if (stage.loader_info != nullptr) return;
  stage.loader_info = vm::make<LoaderInfo>();
  stage.loader_info->is_of_stage = true;
  stage.frame_rate = movie.program->header.frame_rate;
  stage.color = movie.contents.background.value_or(stage.color);
  const Load& load = movie.info->load;
  if (load.width <= 0 || load.height <= 0) return;
  stage.width = load.width;
  stage.height = load.height;
}

}  // namespace

void define_first_frame(Movie& movie) {
  // A root cannot be made before its class is there, so a movie that names that late starts late.
  const abc::Symbol* root = movie.contents.root_symbol();
  const int frame = root != nullptr ? std::min(root->frame + 1, movie.frame_count()) : 1;
  movie.playhead = vm::runtime().keep(&start_playhead(movie, movie.contents.timeline, {}, frame));
  define_frames(movie, frame);
}

bool has_sprite_class(const Movie& movie) {
  return movie.document_class != nullptr && extends_builtin(movie.document_class->instance_type(), Sprite::kClass);
}

Sprite& new_root(Movie& movie) {
  const vm::ClassObject& its_class =
      has_sprite_class(movie) ? *movie.document_class : vm::builtin_class(MovieClip::kClass);
  auto& root = static_cast<Sprite&>(*vm::instantiate(*its_class.instances->shape));
  root.loader_info = movie.info;
  movie.info->load.content = &root;
  movie.playhead->owner = &root;
  if (extends_builtin(root.type(), MovieClip::kClass)) static_cast<MovieClip&>(root).playhead = movie.playhead;
  return root;
}

bool construct_root(Movie& movie, Sprite& root) {
  return run_for(&movie, [&] { vm::invoke(*root.shape->vtable->initializer, &root, {}); });
}

LoaderInfo& ensure_info(Movie& movie) {
  if (movie.info != nullptr) return *movie.info;
  LoaderInfo& info = *vm::make<LoaderInfo>();
  describe_movie(info, movie);
  info.load.domain = movie.context.app_domain;
  info.load.phase = LoadPhase::Ready;
  info.load.url = vm::String::from_utf8(movie.url);
  info.load.bytes_loaded = info.load.bytes_total = static_cast<std::uint32_t>(movie.program->header.file_bytes);
  set_up_stage(movie);
  return info;
}

void start_on_stage(Movie& movie) {
  LoaderInfo& info = ensure_info(movie);
  Sprite& root = new_root(movie);
  root.name = vm::runtime().string("root1");
  if (the_stage().main_root == nullptr) the_stage().main_root = &root;
  link_child(the_stage(), root, the_stage().children.size());
  if (!construct_root(movie, root)) return;
  announce_added(root);
  announce_after_first_frame(info);
}

}  // namespace avm2::builtins
