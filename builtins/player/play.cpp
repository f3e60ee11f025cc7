// Starts a movie.
#include "builtins/core/reflection.h"
#include "builtins/player/event_loop.h"
#include "builtins/player/haxe.h"
#include "builtins/player/movie/movie_clip.h"
#include "builtins/player/net/url.h"
#include "builtins/player/player.h"
#include "builtins/player/system.h"
#include "vm/runtime.h"

namespace avm2::builtins {
namespace {

// The root is on the stage before its constructor runs.
void start_on_stage(const vm::ClassObject& document_class) {
  auto& root = static_cast<DisplayObject&>(*vm::instantiate(*document_class.instances->shape));
  root.name = vm::runtime().string("root1");
  the_stage().main_root = static_cast<Container*>(&root);
  link_child(the_stage(), root, 0);
  vm::invoke(*document_class.instances->initializer, &root, {});
  announce_added(root);

  const MovieClip* clip = as_instance<MovieClip>(&root);
  if (clip != nullptr && clip->frame_script != nullptr) vm::call(clip->frame_script, clip, Args());
}

void start_document(const std::string& class_name) {
  const Value definition = get_definition(class_name);
  redirect_haxe_trace();
  const auto* document_class = vm::cast<vm::ClassObject>(definition);
  const vm::Type& sprite = vm::builtin_class(Sprite::kClass).instance_type();
  if (document_class != nullptr && document_class->instance_type().is_subtype_of(sprite)) {
    start_on_stage(*document_class);
  } else {
    vm::construct(definition, Args());
  }
}

}  // namespace

void play(const std::shared_ptr<const abc::Program>& program) {
  vm::Runtime& runtime = vm::runtime();
  elapsed_milliseconds();  // Starts the clock.
  set_main_program(program->name);
  if (!program->document_class.empty()) runtime.state<Launch>().has_document_class = true;
  for (const abc::CodeBlock& block : program->blocks) {
    const auto scripts =
        runtime.load(block.file, program->name, program->swf_version, verifier::context_of(*program)).scripts();
    if (!block.lazy && !scripts.empty()) runtime.global(*scripts.back());
  }
  if (!program->document_class.empty()) start_document(program->document_class);
  throw_postponed();
}

}  // namespace avm2::builtins
