// LoaderInfo.uncaughtErrorEvents: the last chance for a program to deal with an error.
#pragma once

#include "vm/errors.h"

namespace avm2::builtins {

struct Movie;

// Dispatches an UncaughtErrorEvent for the movie whose code made the error, or else for `fallback`, or else for the
// main one. Returns whether a listener prevented the default, which is to end the program.
bool offer_uncaught(vm::Value error, Movie* fallback = nullptr);

// Runs code of a movie that no other code has called. Returns false if it threw and a listener dealt with that.
template <class Action>
bool run_for(Movie* movie, const Action& action) {
  try {
    action();
    return true;
  } catch (const vm::Thrown& thrown) {
    const vm::Value error = thrown.value;
    if (!offer_uncaught(error, movie)) vm::throw_value(error);
    return false;
  }
}

}  // namespace avm2::builtins
