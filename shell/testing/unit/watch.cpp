#include "shell/testing/unit/watch.h"

#include <utility>

#include "builtins/player/event_loop.h"
#include "shell/os/output.h"
#include "shell/report/uncaught.h"
#include "shell/testing/unit/frameworks/objects.h"
#include "shell/testing/unit/frameworks/tapping.h"
#include "shell/testing/unit/reports/ci_message.h"
#include "shell/testing/unit/reports/printed_report.h"
#include "vm/runtime.h"

namespace avm2::shell::unit {
namespace {

constexpr std::size_t kMaxUncaughtErrors = 100;

// After a run, the program has about a second to exit by itself or to start another.
constexpr int kCountdownSteps = 100;
constexpr double kStepMilliseconds = 10;

struct Countdown {
  std::uint32_t task = 0;
  int steps_left = 0;
};

Countdown& countdown() { return vm::runtime().state<Countdown>(); }

// It goes in steps so as not to keep a program waiting that has nothing left to do.
void count_down(const builtins::Task& step) {
  if (--countdown().steps_left <= 0) throw vm::Exit{0};
  if (builtins::has_pending_tasks()) countdown().task = builtins::schedule(step);
}

void stop_countdown() { builtins::cancel(std::exchange(countdown().task, 0)); }

void start_countdown() {
  stop_countdown();
  countdown() = {builtins::schedule({.action = count_down, .delay = kStepMilliseconds}), kCountdownSteps};
}

bool is_this_machine(std::string_view host) { return host.empty() || host == "localhost" || host == "127.0.0.1"; }

bool is_called_by_ci_listener() {
  const std::string calls = vm::format_trace(vm::capture_trace());
  return calls.find("CIListener") != std::string::npos;
}

// Many compiled suites show their progress in a Flex window, whose skins draw their shadows into bitmaps.
bool is_flex_trying_to_draw(vm::Value thrown) {
  const auto* error = vm::cast<vm::Error>(thrown);
  if (error == nullptr || error->id != 0 || error->trace.size() < 2) return false;
  const std::string callee = to_string(*error->trace[0].routine->method);
  const std::string caller = to_string(*error->trace[1].routine->method);
  return callee.starts_with("flash.display::BitmapData/") &&
         (caller.starts_with("mx.") || caller.starts_with("spark."));
}

}  // namespace

void Watch::prepare(abc::Program& program) {
  for (const Framework& framework : frameworks_in(program)) {
    taps_.insert(taps_.end(), framework.taps.begin(), framework.taps.end());
    if (framework.needs_web_page) offers_web_page_ = true;
  }
  insert_taps(program, taps_);
}

void Watch::tapped(std::uint32_t number, vm::Value receiver, vm::Value first, vm::Value second) {
  if (number >= taps_.size()) return;
  const bool was_in_run = follower_.is_in_run();
  try {
    taps_[number].notice(follower_, {receiver, first, second});
  } catch (const vm::Thrown&) {
    return follower_.give_up();
  }
  if (follower_.is_in_run() && !was_in_run) stop_countdown();
  if (!follower_.is_in_run() && was_in_run) start_countdown();
}

void Watch::attach() {
  builtins::set_harness(*this);
  vm::Host& host = vm::runtime().host;
  host.write = [this, write = host.write](std::string_view text) {
    write(text);
    flush_output();  // A suite that hangs is killed.
    read_output(text);
  };
}

void Watch::read_output(std::string_view text) {
  for (std::size_t end = 0; (end = text.find('\n')) != std::string_view::npos; text.remove_prefix(end + 1)) {
    read_line(std::exchange(unfinished_line_, {}).append(text.substr(0, end)));
  }
  unfinished_line_ += text;
}

// During a run that we follow, whatever looks like a report is a test's own output.
void Watch::read_line(std::string_view line) {
  const ReportLine kind = follower_.is_in_run() ? ReportLine::Other : classify_line(line);
  if (kind == ReportLine::Other) return;
  if (kind == ReportLine::ClosesBadly) log_.write(Record::OtherFailure);
  is_in_printed_run_ = kind == ReportLine::Progress;
  if (is_in_printed_run_) {
    stop_countdown();
  } else if (ci_socket_ == nullptr) {
    start_countdown();
  }
}

// A listener connects before the tests start. A socket that a test opens must fail, as it does under `run`.
std::string_view Watch::connect(std::string_view host) {
  const bool is_testing = follower_.is_in_run() || ci_socket_ != nullptr || is_in_printed_run_;
  return !is_testing && (is_this_machine(host) || is_called_by_ci_listener()) ? kCiGreeting : "";
}

std::string_view Watch::receive(vm::Object* socket, std::string_view message) {
  const std::optional<Case> test = read_ci_message(message);
  if (test && ci_socket_ == nullptr) {
    ci_socket_ = vm::runtime().keep(socket);
    stop_countdown();
  }
  if (test && socket == ci_socket_) log_.write(Record::CiCase, *test);
  if (!ends_ci_run(message)) return "";
  if (ci_socket_ == nullptr || socket == ci_socket_) {
    ci_socket_ = nullptr;
    log_.write(Record::CiEnd);
    if (!follower_.is_in_run()) start_countdown();
  }
  return kCiFarewell;
}

// Flash's debug player shows the error and plays on, and so the frameworks go on to their next test.
void Watch::uncaught(vm::Value error) {
  if (is_flex_trying_to_draw(error)) return log_.write(Record::TriedToDraw);
  Case test = case_of_thrown(follower_.running_test(), error);
  test.details = describe_uncaught(error);
  test.status = Status::Error;
  test.message = "uncaught " + text_of(error);
  const bool is_new = uncaught_seen_.size() < kMaxUncaughtErrors &&
                      uncaught_seen_.insert(test.name.full() + test.message).second;  // It may come with each frame.
  if (is_new) log_.write(Record::Uncaught, test);
}

}  // namespace avm2::shell::unit
