// SymbolClass: the instances of a class start with the data, pixels or timeline of the symbol that is bound to it.
#pragma once

#include "builtins/player/movie/movie.h"

namespace avm2::builtins {

struct BoundSymbol {
  Movie* movie = nullptr;
  const abc::Character* character = nullptr;  // Null for the movie's root.
  const vm::Type* type = nullptr;             // The class that the symbol names.

  [[nodiscard]] bool is(abc::CharacterKind kind) const { return character != nullptr && character->kind == kind; }
};

// Fills in Movie::characters_by_class.
void index_symbols(Movie& movie);

// Runs the script that defines the symbol's class.
void bind_symbol(Movie& movie, const abc::Symbol& symbol);

// Of the class or its nearest base that has one. Its `movie` is null if none does.
BoundSymbol symbol_of(const vm::Type& type);

// Tells, unlike a subtype test, without declaring the builtin class, which takes time.
bool extends_builtin(const vm::Type& type, const vm::ClassName& builtin);

}  // namespace avm2::builtins
