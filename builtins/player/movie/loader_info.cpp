// LoaderInfo.
#include "abc/writer.h"
#include "builtins/bytes/byte_array.h"
#include "builtins/checks.h"
#include "builtins/core/reflection.h"
#include "builtins/error_classes.h"
#include "builtins/player/accessors.h"
#include "builtins/player/movie/declarations.h"
#include "builtins/player/movie/loader.h"
#include "builtins/player/movie/root.h"
#include "builtins/player/net/url.h"
#include "builtins/system/domain.h"
#include "vm/objects/properties.h"
#include "vm/runtime.h"

namespace avm2::builtins {
namespace {

constexpr vm::ErrorCode kNotSufficientlyLoaded{2099};
constexpr vm::ErrorCode kNotForLoaderInfo{2118};
constexpr vm::ErrorCode kNotASwf{2098};
constexpr std::int32_t kTwipsInPixel = 20;

// The stage's LoaderInfo describes the main movie, but never counts as ready.
const Load& shown(LoaderInfo& self) { return self.is_of_stage ? main_movie()->info->load : self.load; }

const Load& ready(LoaderInfo& self) {
  if (self.load.phase < LoadPhase::Ready) vm::throw_error(vm::Error::kClass, kNotSufficientlyLoaded);
  return self.load;
}

const abc::Program& ready_swf(LoaderInfo& self) {
  if (ready(self).movie == nullptr) vm::throw_error(vm::Error::kClass, kNotASwf);
  return *self.load.movie->program;
}

vm::String* url(LoaderInfo& self) { return shown(self).phase >= LoadPhase::Constructed ? shown(self).url : nullptr; }

vm::String* loader_url(LoaderInfo& self) {
  const Load& load = shown(self);
  if (self.loader == nullptr) return load.url;
  return vm::String::from_utf8(load.caller != nullptr ? load.caller->url : main_program_url());
}

DisplayObject* content(LoaderInfo& self) {
  return shown(self).phase >= LoadPhase::Constructed ? shown(self).content : nullptr;
}

vm::String* content_type(LoaderInfo& self) {
  return self.load.phase == LoadPhase::Initialized ? vm::runtime().string(self.load.content_type) : nullptr;
}

std::uint32_t bytes_loaded(LoaderInfo& self) { return shown(self).bytes_loaded; }
std::uint32_t bytes_total(LoaderInfo& self) { return shown(self).bytes_total; }

// A SWF comes unpacked.
ByteArray* bytes(LoaderInfo& self) {
  const Load& load = shown(self);
  if (load.phase == LoadPhase::None) return nullptr;
  if (load.movie == nullptr) return ByteArray::create(load.image_bytes.span());
  return ByteArray::create(abc::write_swf(*load.movie->program));
}

ApplicationDomain* application_domain(LoaderInfo& self) {
  return shown(self).phase >= LoadPhase::Received ? ApplicationDomain::create(*shown(self).domain) : nullptr;
}

ObjectValue parameters(LoaderInfo& self) {
  const Load& load = shown(self);
  vm::Object* copy = vm::new_object();
  for (std::uint32_t i = 0; load.phase >= LoadPhase::Received && i < load.parameters.size(); i += 2) {
    vm::set_element(copy, load.parameters[i], load.parameters[i + 1]);
  }
  return {copy};
}

std::uint32_t swf_version(LoaderInfo& self) { return ready_swf(self).swf_version; }
double frame_rate(LoaderInfo& self) { return ready_swf(self).header.frame_rate; }
std::int32_t width(LoaderInfo& self) { return ready(self).width; }
std::int32_t height(LoaderInfo& self) { return ready(self).height; }

std::uint32_t action_script_version(LoaderInfo& self) {
  ready_swf(self);
  return 3;  // A Loader refuses any other.
}

// All that can be loaded comes from files, and so shares one sandbox.
bool is_trusted(LoaderInfo& self) { return ready(self).content != nullptr; }
bool is_url_inaccessible(LoaderInfo& /*self*/) { return false; }

EventDispatcher* shared_events(LoaderInfo& self) {
  if (self.shared_events == nullptr) self.shared_events = vm::make<EventDispatcher>();
  return self.shared_events;
}

UncaughtErrorEvents* uncaught_error_events(LoaderInfo& self) {
  return &uncaught_error_events_in((self.is_of_stage ? *main_movie()->info : self).uncaught_error_events);
}

bool refuse_event(LoaderInfo& /*self*/, Event* /*event*/) {
  vm::throw_error(kIllegalOperationError, kNotForLoaderInfo);
}

LoaderInfo* info_by_definition(ObjectValue object) {
  if (object.value.is_null()) vm::throw_error(vm::kTypeError, vm::ErrorCode::NullParameter, {"object"});
  const auto* function = vm::cast<vm::Function>(object.value);
  const verifier::Module* module =
      function != nullptr ? function->routine->method->module : reflected_type(object.value).module;
  Movie* movie = module != nullptr && !module->is_system ? movie_acting_for(module) : nullptr;
  if (movie == nullptr) return nullptr;
  // A movie without a document class gets its root only now. Any other gets one when its first frame has been defined.
  if (movie->info == nullptr && movie->program->document_class.empty()) start_on_stage(*movie);
  LoaderInfo& info = ensure_info(*movie);
  return info.load.movie == movie ? &info : nullptr;
}

}  // namespace

UncaughtErrorEvents& uncaught_error_events_in(EventDispatcher*& field) {
  if (field == nullptr) field = vm::make<UncaughtErrorEvents>();
  return static_cast<UncaughtErrorEvents&>(*field);
}

void describe_movie(LoaderInfo& info, Movie& movie) {
  const abc::SwfHeader& header = movie.program->header;
  movie.info = vm::runtime().keep(&info);
  info.load.movie = &movie;
  info.load.content_type = "application/x-shockwave-flash";
  info.load.width = static_cast<std::int32_t>((std::int64_t{header.right} - header.left) / kTwipsInPixel);
  info.load.height = static_cast<std::int32_t>((std::int64_t{header.bottom} - header.top) / kTwipsInPixel);
}

void declare_loader_info(Declaration& info) {
  info.extends(EventDispatcher::kClass);
  info.instances<LoaderInfo>();
  info.native_class().construct = refuse_instantiation;
  info.static_method<&info_by_definition>("getLoaderInfoByDefinition");
  info.getter<&loader_url>("loaderURL");
  info.getter<&url>("url");
  info.getter<&is_url_inaccessible>("isURLInaccessible");
  info.getter<&bytes_loaded>("bytesLoaded");
  info.getter<&bytes_total>("bytesTotal");
  info.getter<&application_domain>("applicationDomain");
  info.getter<&swf_version>("swfVersion");
  info.getter<&action_script_version>("actionScriptVersion");
  info.getter<&frame_rate>("frameRate");
  info.getter<&parameters>("parameters");
  info.getter<&width>("width");
  info.getter<&height>("height");
  info.getter<&content_type>("contentType");
  info.getter<&shared_events>("sharedEvents");
  add_accessors<&LoaderInfo::parent_bridge>(info, "parentSandboxBridge");
  add_accessors<&LoaderInfo::child_bridge>(info, "childSandboxBridge");
  info.method<&refuse_event>("dispatchEvent").is_override();
  info.getter<&is_trusted>("sameDomain");
  info.getter<&is_trusted>("childAllowsParent");
  info.getter<&is_trusted>("parentAllowsChild");
  add_getter<&LoaderInfo::loader>(info, "loader");
  info.getter<&content>("content");
  info.getter<&bytes>("bytes");
  info.getter<&uncaught_error_events>("uncaughtErrorEvents");
}

}  // namespace avm2::builtins
