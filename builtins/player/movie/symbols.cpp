#include "builtins/player/movie/symbols.h"

#include <fmt/core.h>

#include "builtins/core/reflection.h"
#include "builtins/player/movie/omissions.h"
#include "vm/tables.h"

namespace avm2::builtins {
namespace {

// A symbol may name a class of another file, such as the one that loaded its own. The first binding stays.
struct Bindings {
  std::unordered_map<const vm::Type*, BoundSymbol> by_type;
};

auto& bindings() { return vm::unscanned_state<Bindings>().by_type; }

std::string dotted(std::string_view class_name) {
  std::string name(class_name);
  if (const std::size_t colons = name.rfind("::"); colons != std::string::npos) name.replace(colons, 2, ".");
  return name;
}

bool is_about_missing_class(Value thrown) {
  const auto* error = vm::cast<vm::Error>(thrown);
  if (error == nullptr) return false;
  const auto code = static_cast<vm::ErrorCode>(error->id);
  return code == vm::ErrorCode::ClassNotFound || code == vm::ErrorCode::UndefinedVariable;
}

// Flash plays on without the class of a symbol, and the program may never need it.
vm::ClassObject* find_symbol_class(const Movie& movie, std::string_view name) {
  try {
    return vm::cast<vm::ClassObject>(get_definition(name, movie.context.app_domain));
  } catch (const vm::Thrown& thrown) {
    if (!is_about_missing_class(thrown.value)) throw;
    const std::string cause = vm::to_string(thrown.value)->utf8();
    note_omission(
        fmt::format("{} has a symbol whose class, {}, could not be made: {}", movie.program->name, name, cause));
    return nullptr;
  }
}

void note_if_left_out(const Movie& movie, abc::CharacterKind kind) {
  if (kind != abc::CharacterKind::Font && kind != abc::CharacterKind::Sound) return;
  note_omission(fmt::format("{} embeds {}, which this runtime leaves out", movie.program->name,
                            kind == abc::CharacterKind::Font ? "fonts" : "sounds"));
}

// For a class whose symbol has not been bound: it is in a SWC, or its script is still running.
BoundSymbol find_by_name(const vm::Type& type) {
  Movie* movie = movie_of(type.module);
  if (movie == nullptr || movie->characters_by_class.empty()) return {};
  const auto found = movie->characters_by_class.find(to_string(type));
  return found != movie->characters_by_class.end() ? BoundSymbol{movie, found->second, &type} : BoundSymbol{};
}

}  // namespace

void index_symbols(Movie& movie) {
  for (const abc::Symbol& symbol : movie.contents.symbols) {
    const abc::Character* character = movie.contents.character_of(symbol);
    if (character != nullptr) movie.characters_by_class.emplace(dotted(symbol.class_name), character);
  }
}

void bind_symbol(Movie& movie, const abc::Symbol& symbol) {
  const bool is_root = symbol.class_name == movie.program->document_class;
  const auto* bound = is_root ? vm::cast<vm::ClassObject>(get_definition(symbol.class_name, movie.context.app_domain))
                              : find_symbol_class(movie, symbol.class_name);
  if (bound == nullptr) return;
  const abc::Character* character = movie.contents.character_of(symbol);
  if (character != nullptr) note_if_left_out(movie, character->kind);
  const vm::Type* type = &bound->instance_type();
  if (is_root || character != nullptr) bindings().emplace(type, BoundSymbol{&movie, character, type});
  if (is_root) movie.document_class = vm::runtime().keep(bound);
}

BoundSymbol symbol_of(const vm::Type& type) {
  for (const vm::Type* link = &type; link != nullptr && !link->module->is_system; link = link->base) {
    if (const auto found = bindings().find(link); found != bindings().end()) return found->second;
    if (const BoundSymbol symbol = find_by_name(*link); symbol.movie != nullptr) return symbol;
  }
  return {};
}

bool extends_builtin(const vm::Type& type, const vm::ClassName& builtin) {
  for (const vm::Type* link = &type; link != nullptr; link = link->base) {
    const auto& [ns, local] = link->name;
    if (link->module->is_system && local->text == builtin.name && ns->uri->text == builtin.package) return true;
  }
  return false;
}

}  // namespace avm2::builtins
