#include "builtins/player/movie/uncaught.h"

#include "builtins/player/movie/loader.h"
#include "builtins/player/movie/movie.h"
#include "vm/runtime.h"

namespace avm2::builtins {
namespace {

constexpr ClassName kUncaughtErrorEvent{"flash.events", "UncaughtErrorEvent"};

struct Offering {
  bool is_under_way = false;
};

Movie* movie_that_made(Value thrown) {
  const auto* error = vm::cast<vm::Error>(thrown);
  if (error == nullptr) return nullptr;
  for (const vm::TraceEntry& entry : error->trace) {
    const verifier::Module* module = entry.routine->method->module;
    if (!module->is_system) return movie_acting_for(module);
  }
  return nullptr;
}

// From the movie outwards: its own dispatcher, its Loader's, then those of the movie that loaded it. A dispatcher that
// no program has asked for has no listeners, and does not exist.
vm::Buffer<EventDispatcher*> route_from(Movie* movie) {
  vm::Buffer<EventDispatcher*> route;
  for (; movie != nullptr; movie = movie->parent) {
    const LoaderInfo* info = movie->info;
    if (info == nullptr || info->load.movie != movie) continue;  // It has been unloaded.
    if (info->uncaught_error_events != nullptr) route.push_back(info->uncaught_error_events);
    if (info->loader != nullptr && info->loader->uncaught_error_events != nullptr) {
      route.push_back(info->loader->uncaught_error_events);
    }
  }
  return route;
}

bool dispatch_along(vm::Buffer<EventDispatcher*> route, Value error) {
  for (std::uint32_t i = 0; i < route.size(); ++i) route[i]->parent = i + 1 < route.size() ? route[i + 1] : nullptr;
  const Value yes = Value::boolean(true);
  const Value event =
      vm::construct(&vm::builtin_class(kUncaughtErrorEvent), {vm::runtime().string("uncaughtError"), yes, yes, error});
  return !dispatch(*route[0], *event.as<Event>());
}

}  // namespace

bool offer_uncaught(Value error, Movie* fallback) {
  bool& is_under_way = vm::runtime().state<Offering>().is_under_way;
  if (is_under_way) return false;  // A listener has itself thrown.
  Movie* source = movie_that_made(error);
  if (source == nullptr) source = fallback != nullptr ? fallback : main_movie();
  vm::Buffer<EventDispatcher*> route = route_from(source);
  if (route.empty()) return false;
  if (source->info != nullptr && source->info->load.movie == source && source->info->uncaught_error_events == nullptr) {
    EventDispatcher* target = &uncaught_error_events_in(source->info->uncaught_error_events);
    route.insert(0, {&target, 1});
  }

  is_under_way = true;
  bool is_dealt_with = false;
  try {
    is_dealt_with = dispatch_along(route, error);
  } catch (const vm::Thrown&) {
    is_dealt_with = false;  // The stack is too full for the listeners.
  }
  is_under_way = false;
  return is_dealt_with;
}

}  // namespace avm2::builtins
