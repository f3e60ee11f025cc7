// The steps of a load, from its bytes to its complete event. A listener may end or replace the load at any event.
#include <fmt/core.h>

#include <optional>

#include "abc/containers/swf.h"
#include "abc/containers/swz.h"
#include "abc/limits.h"
#include "builtins/bytes/byte_array.h"
#include "builtins/error_classes.h"
#include "builtins/player/display/bitmap.h"
#include "builtins/player/haxe.h"
#include "builtins/player/images/image.h"
#include "builtins/player/movie/frames.h"
#include "builtins/player/movie/loader.h"
#include "builtins/player/movie/omissions.h"
#include "builtins/player/movie/playhead.h"
#include "builtins/player/movie/root.h"
#include "builtins/player/movie/uncaught.h"
#include "builtins/player/pixels/bitmap_data.h"
#include "vm/runtime.h"

namespace avm2::builtins {
namespace {

constexpr ClassName kHttpStatusEvent{"flash.events", "HTTPStatusEvent"};
constexpr ClassName kIoErrorEvent{"flash.events", "IOErrorEvent"};
constexpr ClassName kProgressEvent{"flash.events", "ProgressEvent"};
constexpr ClassName kSecurityErrorEvent{"flash.events", "SecurityErrorEvent"};
constexpr vm::ErrorCode kRootIsNoSprite{2023};
constexpr vm::ErrorCode kUnknownType{2124};
constexpr vm::ErrorCode kCodeImportRefused{3226};

Event& new_event_of(const ClassName& event_class, std::string_view type, Value first, Value second) {
  const Value no = Value::boolean(false);
  return *vm::construct(&vm::builtin_class(event_class), {vm::runtime().string(type), no, no, first, second})
              .as<Event>();
}

// These two return whether the load is still the same one.
bool announce(LoaderInfo& info, std::string_view type, const ClassName& event_class = Event::kClass) {
  const std::uint32_t count = info.load_count;
  if (has_listener(info, type)) dispatch(info, new_event(type, false, event_class));
  return info.load_count == count;
}

bool announce_progress(LoaderInfo& info, std::uint32_t bytes_loaded) {
  const std::uint32_t count = info.load_count;
  info.load.bytes_loaded = bytes_loaded;
  if (has_listener(info, "progress")) {
    dispatch(info, new_event_of(kProgressEvent, "progress", Value::unsigned_integer(bytes_loaded),
                                Value::unsigned_integer(info.load.bytes_total)));
  }
  return info.load_count == count;
}

bool announce_status(LoaderInfo& info) {
  return info.load.is_from_bytes || announce(info, "httpStatus", kHttpStatusEvent);
}

void announce_end(const Task& task) {
  LoaderInfo& info = *task.subject.as<LoaderInfo>();
  info.load.phase = LoadPhase::Initialized;
  if (announce(info, "init") && announce_status(info)) announce(info, "complete");
}

// Returns whether the load is still the same one.
bool show_content(LoaderInfo& info) {
  const std::uint32_t count = info.load_count;
  Load& load = info.load;
  load.phase = LoadPhase::Constructed;
  Container& parent = load.requested_parent != nullptr ? *load.requested_parent : *info.loader;
  // The content's constructor may have given it a parent, or have taken this one as a child.
  if (load.content->parent == nullptr && !is_within(parent, *load.content)) {
    insert_child(parent, *load.content, parent.children.size());
  }
  if (info.load_count != count) return false;
  load.phase = LoadPhase::Ready;
  return true;
}

// The root's constructor sees neither a parent nor the stage.
void start_root(LoaderInfo& info) {
  const std::uint32_t count = info.load_count;
  Movie& movie = *info.load.movie;
  define_first_frame(movie);
  if (movie.document_class != nullptr && !has_sprite_class(movie)) {
    const std::string name = qualified_name(*movie.document_class->instance_type().statics);
    run_for(&movie, [&] { vm::throw_error(vm::kTypeError, kRootIsNoSprite, {name}); });
  }
  if (info.load_count != count) return;
  if (movie.document_class != nullptr) redirect_haxe_trace(*movie.context.app_domain);
  Sprite& root = new_root(movie);
  if (!construct_root(movie, root) || info.load_count != count) return;
  movie.playhead->skips_next_frame = true;
  dispatch(root, new_event("added", true));
  if (info.load_count == count && show_content(info)) announce_after_first_frame(info);
}

void start_movie(const Task& task) {
  try {
    start_root(*task.subject.as<LoaderInfo>());
  } catch (const vm::Thrown& thrown) {
    postpone_fatal(thrown.value);
  }
}

void fail_as_unknown(LoaderInfo& info, std::string_view cause) {
  if (!cause.empty()) note_omission(fmt::format("a Loader could not take {}: {}", info.load.url->utf8(), cause));
  info.load.phase = LoadPhase::Failed;
  if (announce_progress(info, info.load.bytes_total)) fail(info, kUnknownType);
}

// One without code says so in its first tag.
bool is_action_script_3(const abc::Program& program) {
  constexpr std::uint32_t kFlag = 8;
  const std::optional<abc::Tag> first = abc::TagReader(program.tags).next();
  const bool has_attributes = first && first->code == abc::SwfTag::FileAttributes;
  return !program.blocks.empty() || (has_attributes && (abc::Fields(first->content).little_endian(1) & kFlag) != 0);
}

// Whatever its own version, a loaded file sees the classes and members that the main movie sees.
verifier::LoadContext context_of(const Load& load) {
  const int version = main_movie() != nullptr ? main_movie()->program->swf_version : abc::kLatestSwfVersion;
  return {.app_domain = load.domain, .api_version = version, .is_movie = true};
}

void receive_swf(LoaderInfo& info, Bytes bytes) {
  const std::string url = info.load.url->utf8();
  std::shared_ptr<const abc::Program> program;
  try {
    abc::Program read = abc::read_any_swf(bytes, abc::unpacked_size_limit(bytes.size()));
    program = std::make_shared<const abc::Program>(abc::parse_blocks(std::move(read), url));
  } catch (const abc::InputError& error) {
    return fail_as_unknown(info, error.what());
  }
  if (!is_action_script_3(*program)) return fail_as_unknown(info, "this SWF was made for ActionScript 1 or 2");
  if (info.load.refuses_code && !program->blocks.empty()) {
    info.load.phase = LoadPhase::Failed;
    if (info.load.is_from_bytes) vm::throw_error(kSecurityError, kCodeImportRefused);
    return fail(info, kCodeImportRefused);
  }

  Movie& movie = add_movie(std::move(program), url, context_of(info.load));
  movie.parent = info.load.caller;
  describe_movie(info, movie);
  info.load.phase = LoadPhase::Received;
  if (!announce_progress(info, info.load.bytes_total)) return;
  const Task start{start_movie, &info};
  info.load.is_from_bytes ? after_frame(start) : start_movie(start);
}

void show_image(const Task& task) {
  if (show_content(*task.subject.as<LoaderInfo>())) announce_end(task);
}

void show_image_a_frame_later(const Task& task) { after_frame({show_image, task.subject}); }

void receive_image(LoaderInfo& info, Bytes file, const ImageFormat& format) {
  Pixels pixels;
  try {
    pixels = format.decode(file);
  } catch (const ImageError& error) {
    return fail_as_unknown(info, error.what());
  }
  Load& load = info.load;
  load.content = vm::construct(&vm::builtin_class(Bitmap::kClass), {BitmapData::create(pixels)}).as<Bitmap>();
  load.content->loader_info = &info;
  load.content_type = format.content_type;
  load.width = pixels.width;
  load.height = pixels.height;
  load.image_bytes.append(file);
  load.phase = LoadPhase::Received;
  if (!announce_progress(info, load.bytes_total)) return;
  load.is_from_bytes ? after_frame({show_image_a_frame_later, &info}) : show_image({.subject = &info});
}

}  // namespace

void receive(LoaderInfo& info, std::string_view bytes) {
  if (!info.load.is_from_bytes && !announce(info, "open")) return;
  info.load.bytes_total = static_cast<std::uint32_t>(bytes.size());
  if (!announce_progress(info, 0)) return;
  const Bytes file = abc::signed_content(as_bytes(bytes)).value_or(as_bytes(bytes));
  if (abc::is_swf(file)) return receive_swf(info, file);
  if (const std::optional<ImageFormat> format = format_of(file)) return receive_image(info, file, *format);
  fail_as_unknown(info, {});
}

void fail(LoaderInfo& info, vm::ErrorCode code) {
  std::string text = abc::format_message(code, {});
  if (!info.load.is_from_bytes) text += " URL: " + info.load.url->utf8();
  info.load.phase = LoadPhase::Failed;
  if (!announce_status(info)) return;
  const bool is_refusal = code == kCodeImportRefused;
  dispatch_outcome(
      info, new_event_of(is_refusal ? kSecurityErrorEvent : kIoErrorEvent, is_refusal ? "securityError" : "ioError",
                         vm::String::from_utf8(text), Value::integer(static_cast<std::int32_t>(code))));
}

void announce_after_first_frame(LoaderInfo& info) { after_exit_frame({announce_end, &info}); }

}  // namespace avm2::builtins
