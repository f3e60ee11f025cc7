// Starts a file that the host gives.
#include <algorithm>

#include "builtins/core/reflection.h"
#include "builtins/player/haxe.h"
#include "builtins/player/movie/frames.h"
#include "builtins/player/movie/root.h"
#include "builtins/player/net/url.h"
#include "builtins/player/player.h"
#include "builtins/player/system.h"
#include "vm/runtime.h"

namespace avm2::builtins {
namespace {

void run_bare_abc(const abc::Program& program) {
  vm::Runtime& runtime = vm::runtime();
  for (const abc::CodeBlock& block : program.blocks) {
    const auto scripts =
        runtime.load(block.file, program.name, program.swf_version, verifier::context_of(program)).scripts();
    if (!block.lazy && !scripts.empty()) runtime.global(*scripts.back());
  }
}

Movie& add_given_movie(const std::shared_ptr<const abc::Program>& program) {
  verifier::LoadContext context = verifier::context_of(*program);
  context.app_domain = &vm::runtime().domain.main_app_domain();
  return add_movie(program, main_program_url(), context);
}

// Flash would show such a SWF and run none of it. It is meant for avmshell, which runs all of it.
bool runs_nothing(const abc::Program& program) {
  return program.container == abc::Container::Swf && program.document_class.empty() &&
         std::all_of(program.blocks.begin(), program.blocks.end(), [](const auto& block) { return block.lazy; });
}

void start_document(Movie& movie) {
  redirect_haxe_trace(*movie.context.app_domain);
  if (has_sprite_class(movie)) {
    begin_frame();
    start_on_stage(movie);
  } else {
    // Flash refuses such a class. Programs for a shell have no use for a stage or frames, so here it is constructed.
    define_frames(movie, movie.frame_count());
    vm::construct(get_definition(movie.program->document_class), Args());
  }
}

void start_movie(Movie& movie, Role role) {
  const abc::Program& program = *movie.program;
  if (main_movie() == nullptr || main_movie()->info == nullptr) set_main_movie(movie);
  define_first_frame(movie);
  if (!program.document_class.empty()) start_document(movie);
  finish_frame();
  const bool runs_lazy_blocks = role == Role::Main && runs_nothing(program);
  if (role == Role::Library || runs_lazy_blocks) define_frames(movie, movie.frame_count());
  if (runs_lazy_blocks) run_entry_scripts(movie);
}

}  // namespace

void play(const std::shared_ptr<const abc::Program>& program, Role role) {
  elapsed_milliseconds();  // Starts the clock.
  if (program->container != abc::Container::Swc) set_main_program(program->name);
  if (!program->document_class.empty()) vm::runtime().state<Launch>().has_document_class = true;
  if (program->container == abc::Container::Abc && program->document_class.empty()) {
    run_bare_abc(*program);
  } else if (Movie& movie = add_given_movie(program); program->container == abc::Container::Swc) {
    define_frames(movie, movie.frame_count());
  } else {
    start_movie(movie, role);
  }
  throw_postponed();
}

}  // namespace avm2::builtins
