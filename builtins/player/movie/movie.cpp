#include "builtins/player/movie/movie.h"

#include <algorithm>
#include <vector>

#include "abc/local_name.h"
#include "builtins/player/movie/symbols.h"
#include "builtins/player/movie/uncaught.h"
#include "vm/tables.h"

namespace avm2::builtins {
namespace {

struct Movies {
  std::vector<std::unique_ptr<Movie>> all;
  std::unordered_map<const verifier::Module*, Movie*> by_module;
  Movie* main = nullptr;
};

Movies& movies() { return vm::unscanned_state<Movies>(); }

[[noreturn]] void throw_corruption(const abc::FormatError& error) {
  const Value message = vm::String::from_utf8(abc::format_message(error.code, error.arguments));
  const Value number = Value::integer(static_cast<std::int32_t>(error.code));
  vm::throw_value(vm::construct(&vm::builtin_class(vm::kVerifyError), {message, number}));
}

const verifier::Module& load_block(Movie& movie, const abc::CodeBlock& block) {
  if (block.corruption) throw_corruption(*block.corruption);
  const verifier::Module& module =
      vm::runtime().load(block.file, movie.program->name, movie.program->swf_version, movie.context);
  movies().by_module[&module] = &movie;
  movie.modules.push_back(&module);
  return module;
}

void run_entry_script(const verifier::Module& module) {
  if (!module.scripts().empty()) vm::runtime().global(*module.scripts().back());
}

// Flash's order, on which CrossBridge depends: all blocks are loaded, then the classes of the symbols are made, and
// only then do the blocks that are not lazy run.
void define_frame(Movie& movie, int frame) {
  // Tags after the last ShowFrame belong to the last frame.
  const auto is_due = [&](int its_frame) { return std::min(its_frame, movie.frame_count() - 1) <= frame; };

  std::vector<const verifier::Module*> eager;
  const std::vector<abc::CodeBlock>& blocks = movie.program->blocks;
  while (movie.next_block < blocks.size() && is_due(blocks[movie.next_block].frame)) {
    const abc::CodeBlock& block = blocks[movie.next_block++];
    run_for(&movie, [&] {
      const verifier::Module& module = load_block(movie, block);
      if (!block.lazy) eager.push_back(&module);
    });
  }

  const std::vector<abc::Symbol>& symbols = movie.contents.symbols;
  while (movie.next_symbol < symbols.size() && is_due(symbols[movie.next_symbol].frame)) {
    const abc::Symbol& symbol = symbols[movie.next_symbol++];
    run_for(&movie, [&] { bind_symbol(movie, symbol); });
  }

  for (const verifier::Module* module : eager) run_for(&movie, [&] { run_entry_script(*module); });
}

// The text form has no tags, so they are made up as the assembler would write them.
abc::SwfContents contents_of(const abc::Program& program) {
  if (!program.tags.empty()) return abc::read_contents(program.tags);
  abc::SwfContents contents;
  if (!program.blocks.empty()) contents.timeline.frame_count = program.blocks.back().frame + 1;
  if (!program.document_class.empty()) contents.symbols.push_back({.class_name = program.document_class});
  return contents;
}

bool has_class_called(const abc::CodeBlock& block, std::string_view local_name) {
  const abc::File* file = block.file.get();
  return file != nullptr && std::any_of(file->classes.begin(), file->classes.end(), [&](const abc::Class& info) {
           return abc::local_name(*file, info.name) == local_name;
         });
}

// The assembler names the document class in the first frame, wherever its code is. The symbol then waits for that.
void move_root_symbol_to_its_code(Movie& movie) {
  const std::vector<abc::CodeBlock>& blocks = movie.program->blocks;
  std::vector<abc::Symbol>& symbols = movie.contents.symbols;
  const auto root = std::find_if(symbols.begin(), symbols.end(), [](auto& symbol) { return symbol.character == 0; });
  if (root == symbols.end() || blocks.empty() || blocks.back().frame <= root->frame) return;
  const std::string_view name = root->class_name.substr(root->class_name.find_last_of(".:") + 1);
  const auto code =
      std::find_if(blocks.begin(), blocks.end(), [&](auto& each) { return has_class_called(each, name); });
  if (code != blocks.end()) root->frame = std::max(root->frame, code->frame);
}

}  // namespace

int Movie::frame_count() const { return std::max(contents.timeline.frame_count, 1); }

bool Movie::has_undefined_code() const {
  return next_block < program->blocks.size() || next_symbol < contents.symbols.size();
}

Movie& add_movie(std::shared_ptr<const abc::Program> program, std::string url, const verifier::LoadContext& context) {
  Movie& movie = *movies().all.emplace_back(std::make_unique<Movie>());
  movie.program = std::move(program);
  movie.contents = contents_of(*movie.program);
  movie.url = std::move(url);
  movie.context = context;
  move_root_symbol_to_its_code(movie);
  index_symbols(movie);
  // A library's classes are made only when they are needed, and find their symbols by name.
  if (movie.program->container == abc::Container::Swc) movie.next_symbol = movie.contents.symbols.size();
  return movie;
}

void define_frames(Movie& movie, int count) {
  while (movie.defined_frames < count) define_frame(movie, movie.defined_frames++);
}

void run_entry_scripts(const Movie& movie) {
  for (const verifier::Module* module : std::vector(movie.modules)) run_entry_script(*module);
}

Movie* movie_of(const verifier::Module* module) {
  const auto found = movies().by_module.find(module);
  return found != movies().by_module.end() ? found->second : nullptr;
}

Movie* movie_acting_for(const verifier::Module* module) {
  Movie* movie = movie_of(module);
  return movie != nullptr && movie->info != nullptr ? movie : main_movie();
}

Movie* main_movie() { return movies().main; }

void set_main_movie(Movie& movie) { movies().main = &movie; }

}  // namespace avm2::builtins
