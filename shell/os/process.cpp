#include "shell/os/process.h"

#include <fcntl.h>
#include <fmt/core.h>
#include <poll.h>
#include <spawn.h>
#include <sys/resource.h>
#include <sys/wait.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <chrono>
#include <climits>
#include <cstring>
#include <system_error>

#include "shell/command.h"
#include "shell/os/descriptor.h"
#include "shell/os/leftovers.h"
#include "shell/os/process_tree.h"

namespace avm2::shell {
namespace {

using Clock = std::chrono::steady_clock;
using Seconds = std::chrono::duration<double>;
using Ending = ProcessResult::Ending;

constexpr std::size_t kMaxCapturedBytes = std::size_t{64} << 20;
constexpr int kExitPollMicroseconds = 50;

[[noreturn]] void fail(const std::string& what, int error = errno) {
  throw CommandError(fmt::format("{}: {}", what, std::generic_category().message(error)));
}

struct Pipe {
  Descriptor reader;
  Descriptor writer;
};

Pipe make_pipe() {
  std::array<int, 2> ends{};
  if (pipe2(ends.data(), O_CLOEXEC) != 0) fail("cannot make a pipe");
  return {Descriptor(ends[0]), Descriptor(ends[1])};
}

std::vector<char*> c_strings(std::vector<std::string>& strings) {
  std::vector<char*> pointers(strings.size() + 1);
  std::transform(strings.begin(), strings.end(), pointers.begin(), [](std::string& text) { return text.data(); });
  return pointers;
}

void inherit_environment(std::vector<std::string>& settings) {
  const auto own_count = static_cast<std::ptrdiff_t>(settings.size());
  for (char** entry = environ; *entry != nullptr; ++entry) {
    const std::string_view name(*entry, std::strcspn(*entry, "=") + 1);
    const auto sets_name = [&](const std::string& setting) { return setting.starts_with(name); };
    if (std::none_of(settings.begin(), settings.begin() + own_count, sets_name)) settings.emplace_back(*entry);
  }
}

pid_t spawn(std::vector<std::string> command, std::vector<std::string> environment, Pipe& output, Pipe& errors) {
  inherit_environment(environment);
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
  posix_spawn_file_actions_adddup2(&actions, output.writer.number(), STDOUT_FILENO);
  posix_spawn_file_actions_adddup2(&actions, errors.writer.number(), STDERR_FILENO);
  pid_t child = 0;
  const int error = posix_spawnp(&child, command[0].c_str(), &actions, nullptr, c_strings(command).data(),
                                 c_strings(environment).data());
  posix_spawn_file_actions_destroy(&actions);
  if (error != 0) fail(command[0] + ": cannot start it", error);
  output.writer.close();
  errors.writer.close();
  return child;
}

// Takes what is ready. At the end of the stream, stops `source` from being polled.
void read_ready(pollfd& source, std::string& captured) {
  if (source.revents == 0) return;
  std::array<char, 1 << 14> buffer{};
  const ssize_t count = read(source.fd, buffer.data(), buffer.size());
  if (count > 0) captured.append(buffer.data(), count);
  if (count == 0 || (count < 0 && errno != EINTR)) source.fd = -1;
}

Ending capture(const Pipe& output, const Pipe& errors, Clock::time_point deadline, ProcessResult& result) {
  std::array<pollfd, 2> sources{{{output.reader.number(), POLLIN, 0}, {errors.reader.number(), POLLIN, 0}}};
  while (sources[0].fd >= 0 || sources[1].fd >= 0) {
    const std::int64_t left = std::chrono::ceil<std::chrono::milliseconds>(deadline - Clock::now()).count();
    if (left <= 0) return Ending::TimedOut;
    if (poll(sources.data(), sources.size(), static_cast<int>(std::min<std::int64_t>(left, INT_MAX))) <= 0) continue;
    read_ready(sources[0], result.output);
    read_ready(sources[1], result.errors);
    if (result.output.size() + result.errors.size() > kMaxCapturedBytes) return Ending::PrintedTooMuch;
  }
  return Ending::Exited;
}

double seconds_of(const timeval& time) {
  return Seconds(std::chrono::seconds(time.tv_sec) + std::chrono::microseconds(time.tv_usec)).count();
}

// A child may close its streams and run on, so the deadline still holds here.
void reap(pid_t child, Clock::time_point deadline, ProcessResult& result) {
  int status = 0;
  rusage usage{};
  while (wait4(child, &status, WNOHANG, &usage) == 0) {
    if (result.ending == Ending::Exited && Clock::now() > deadline) result.ending = Ending::TimedOut;
    if (result.ending != Ending::Exited) end_process_trees({child});
    usleep(kExitPollMicroseconds);
  }
  if (result.ending == Ending::Exited && WIFSIGNALED(status)) result.ending = Ending::Signalled;
  result.code = WIFSIGNALED(status) ? WTERMSIG(status) : WEXITSTATUS(status);
  result.cpu_seconds = seconds_of(usage.ru_utime) + seconds_of(usage.ru_stime);
  result.peak_bytes = static_cast<std::uint64_t>(usage.ru_maxrss) << 10;
}

}  // namespace

std::string ProcessResult::describe_ending() const {
  switch (ending) {
    case Ending::Exited:
      return fmt::format("exited with code {}", code);
    case Ending::Signalled:
      return fmt::format("was ended by signal {} ({})", code, strsignal(code));
    case Ending::TimedOut:
      return "ran out of time";
    case Ending::PrintedTooMuch:
      return fmt::format("printed more than {} MiB", kMaxCapturedBytes >> 20);
  }
  return {};
}

ProcessResult run_process(const std::vector<std::string>& command, double time_limit_seconds,
                          const std::vector<std::string>& environment) {
  Pipe output = make_pipe();
  Pipe errors = make_pipe();
  const Clock::time_point start = Clock::now();
  const Clock::time_point deadline = start + std::chrono::duration_cast<Clock::duration>(Seconds(time_limit_seconds));
  const Leftover running([&] { return Leftover::Item{.child = spawn(command, environment, output, errors)}; });
  ProcessResult result;
  result.ending = capture(output, errors, deadline, result);
  reap(running->child, deadline, result);
  result.seconds = Seconds(Clock::now() - start).count();
  return result;
}

std::string own_executable() {
  std::array<char, PATH_MAX> path{};
  const ssize_t length = readlink("/proc/self/exe", path.data(), path.size());
  if (length < 0) fail("cannot find the avm2 executable");
  return {path.data(), static_cast<std::size_t>(length)};
}

}  // namespace avm2::shell
