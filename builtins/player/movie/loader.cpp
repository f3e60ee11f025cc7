// Loader.
#include "builtins/player/movie/loader.h"

#include <algorithm>
#include <string>

#include "builtins/bytes/byte_array.h"
#include "builtins/checks.h"
#include "builtins/core/reflection.h"
#include "builtins/error_classes.h"
#include "builtins/player/movie/declarations.h"
#include "builtins/player/movie/frames.h"
#include "builtins/player/movie/playhead.h"
#include "builtins/player/net/url.h"
#include "builtins/system/domain.h"
#include "vm/objects/enumeration.h"
#include "vm/objects/properties.h"
#include "vm/runtime.h"

namespace avm2::builtins {
namespace {

constexpr vm::ErrorCode kNoStream{2029};
constexpr vm::ErrorCode kUrlNotFound{2035};
constexpr vm::ErrorCode kNotForLoader{2069};
constexpr vm::ErrorCode kMustBeNull{2114};
constexpr vm::ErrorCode kOnlyStrings{2196};

struct UrlRequest : vm::Object {
  static constexpr ClassName kClass{"flash.net", "URLRequest"};
};

struct LoaderContext : vm::Object {
  static constexpr ClassName kClass{"flash.system", "LoaderContext"};
};

struct LoadsFromBytes {
  std::uint32_t count = 0;
};

Value get(Value object, std::string_view name) { return vm::get_property(object, vm::public_name(name)); }

LoaderInfo* info_of(Loader& self) {
  if (self.info == nullptr) {
    self.info = vm::make<LoaderInfo>();
    self.info->loader = &self;
  }
  return self.info;
}

DisplayObject* content(Loader& self) {
  const Load& load = info_of(self)->load;
  return load.phase >= LoadPhase::Constructed ? load.content : nullptr;
}

void read_given_parameters(Value given, Load& load) {
  load.has_given_parameters = true;
  for (std::int32_t cursor = vm::next_cursor(given, 0); cursor != 0; cursor = vm::next_cursor(given, cursor)) {
    auto* value = vm::cast<vm::String>(vm::value_at(given, cursor));
    if (value == nullptr) vm::throw_error(kIllegalOperationError, kOnlyStrings, {"LoaderContext.parameters"});
    load.parameters.push_back(vm::to_string(vm::name_at(given, cursor)));
    load.parameters.push_back(value);
  }
}

vm::String* decode_query_part(std::string text) {
  std::replace(text.begin(), text.end(), '+', ' ');
  const Value decode = library_definition({"flash.utils", "unescapeMultiByte"});
  return vm::to_string(vm::call(decode, Value::null(), {vm::String::from_utf8(text)}));
}

void read_query(std::string_view url, Load& load) {
  url = url.substr(0, url.find('#'));
  for (std::size_t start = url.find('?'); start != std::string_view::npos; start = url.find('&', start + 1)) {
    const std::string_view pair = url.substr(start + 1, url.find('&', start + 1) - start - 1);
    const std::size_t equals = std::min(pair.find('='), pair.size());
    if (equals == 0) continue;
    load.parameters.push_back(decode_query_part(std::string(pair.substr(0, equals))));
    load.parameters.push_back(decode_query_part(std::string(pair.substr(std::min(equals + 1, pair.size())))));
  }
}

const verifier::AppDomain& domain_for(LoaderContext* context) {
  const Value given = context != nullptr ? get(context, "applicationDomain") : Value::null();
  if (const auto* domain = as_instance<ApplicationDomain>(given)) return domain->domain();
  return vm::runtime().domain.new_app_domain(&vm::runtime().calling_app_domain());
}

// The context is read now, so later changes to it make no difference.
Load new_load(LoaderContext* context) {
  Load load{.phase = LoadPhase::Requested, .caller = movie_acting_for(vm::runtime().calling_module())};
  load.domain = &domain_for(context);
  if (context == nullptr) return load;
  load.refuses_code = !vm::to_boolean(get(context, "allowCodeImport"));
  load.requested_parent = as_instance<Container>(get(context, "requestedContentParent"));
  if (const Value given = get(context, "parameters"); !given.is_nullish()) read_given_parameters(given, load);
  return load;
}

// Forgets the load, and gives it back.
Load end_load(LoaderInfo& info) {
  ++info.load_count;
  cancel(info.load.task);
  cancel_frame_tasks(&info);
  const Load ended = std::exchange(info.load, {});
  if (ended.content != nullptr) ended.content->loader_info = nullptr;
  return ended;
}

void unload(Loader& self) {
  LoaderInfo& info = *info_of(self);
  const Load ended = end_load(info);
  if (ended.phase < LoadPhase::Constructed) return;
  if (ended.content->parent == &self) remove_from_parent(*ended.content);
  dispatch(info, new_event("unload"));
}

void begin(Loader& self, const Load& load) {
  unload(self);
  end_load(*self.info);  // A listener may have begun another.
  self.info->load = load;
}

void read_file(const Task& task) {
  LoaderInfo& info = *task.subject.as<LoaderInfo>();
  const Resource resource = read_url(info.load.url->utf8());
  info.load.url = vm::String::from_utf8(resource.url);
  if (!resource.bytes) return fail(info, kUrlNotFound);
  if (!info.load.has_given_parameters) read_query(resource.url, info.load);
  receive(info, *resource.bytes);
}

vm::String* url_with_data(UrlRequest& request) {
  std::string url = non_null(vm::cast<vm::String>(get(&request, "url")), "url").utf8();
  const Value data = get(&request, "data");
  if (!data.is_nullish() && vm::to_string(get(&request, "method"))->equals("GET")) {
    url += (url.find('?') == std::string::npos ? '?' : '&') + vm::to_string(data)->utf8();
  }
  return vm::String::from_utf8(url);
}

void load_url(Loader& self, UrlRequest* request, LoaderContext* context) {
  vm::String* url = url_with_data(non_null(request, "request"));
  Load load = new_load(context);
  load.url = url;
  begin(self, load);
  self.info->load.task = schedule({read_file, self.info});
}

void load_bytes(Loader& self, ByteArray* bytes, LoaderContext* context) {
  const std::string copy(as_text(non_null(bytes, "bytes").bytes.span()));
  if (copy.empty()) vm::throw_error(vm::kArgumentError, vm::ErrorCode::InvalidParameter);
  if (context != nullptr && !get(context, "securityDomain").is_nullish()) {
    vm::throw_error(kSecurityError, kMustBeNull, {"LoaderContext.securityDomain"});
  }
  Load load = new_load(context);
  load.is_from_bytes = true;
  const std::string number = std::to_string(++vm::runtime().state<LoadsFromBytes>().count);
  const std::string base = load.caller != nullptr ? load.caller->url : main_program_url();
  load.url = vm::String::from_utf8(base + "/[[DYNAMIC]]/" + number);
  begin(self, load);
  receive(*self.info, copy);
}

void close(Loader& self) {
  const LoadPhase phase = info_of(self)->load.phase;
  if (phase != LoadPhase::Requested && phase != LoadPhase::Received) vm::throw_error(kIoError, kNoStream);
  end_load(*self.info);
}

void silence(DisplayObject& object) {
  vm::runtime().check_native_stack();
  stop_sending_frames_to(object);
  for (DisplayObject* child : children_of(object)) silence(*child);
}

void unload_and_stop(Loader& self, bool /*collects*/) {
  const Load load = info_of(self)->load;
  unload(self);
  if (load.movie == nullptr) return;
  if (load.content != nullptr) silence(*load.content);
  stop_timelines_of(*load.movie);
  cancel_tasks_from([&](const verifier::Module& module) { return movie_of(&module) == load.movie; });
}

UncaughtErrorEvents* uncaught_error_events(Loader& self) {
  return &uncaught_error_events_in(self.uncaught_error_events);
}

template <class Result, class... Parameters>
Result refuse(Loader& /*self*/, Parameters... /*arguments*/) {
  vm::throw_error(kIllegalOperationError, kNotForLoader);
}

}  // namespace

void declare_loader(Declaration& loader) {
  using Child = DisplayObject*;
  loader.extends(Container::kClass);
  loader.instances<Loader>();
  loader.constructor<&initialize_display_object>();
  loader.method<&load_url>("load", {nullptr});
  loader.method<&load_bytes>("loadBytes", {nullptr});
  loader.method<&close>("close");
  loader.method<&unload>("unload");
  loader.method<&unload_and_stop>("unloadAndStop", {true});
  loader.getter<&content>("content");
  loader.getter<&info_of>("contentLoaderInfo");
  loader.method<&refuse<Child, Child>>("addChild").is_override();
  loader.method<&refuse<Child, Child, std::int32_t>>("addChildAt").is_override();
  loader.method<&refuse<Child, Child>>("removeChild").is_override();
  loader.method<&refuse<Child, std::int32_t>>("removeChildAt").is_override();
  loader.method<&refuse<void, Child, std::int32_t>>("setChildIndex").is_override();
  loader.getter<&uncaught_error_events>("uncaughtErrorEvents");
}

}  // namespace avm2::builtins
