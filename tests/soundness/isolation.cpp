#include "tests/soundness/isolation.h"

#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <csignal>
#include <system_error>

#include "shell/descriptor.h"

namespace avm2::soundness {
namespace {

constexpr std::size_t kMaxOutputBytes = std::size_t{4} << 20;
constexpr int kExhaustedStatus = 3;

[[noreturn]] void work_as_child(int pipe, int seconds, const std::function<void(const Writer&)>& work) {
  const itimerval limit{.it_value = {.tv_sec = seconds}};
  setitimer(ITIMER_PROF, &limit, nullptr);
  std::size_t written = 0;
  const Writer writer = [&](std::string_view text) {
    written += text.size();
    if (written > kMaxOutputBytes) _exit(kExhaustedStatus);
    if (write(pipe, text.data(), text.size()) != std::ssize(text)) _exit(EXIT_FAILURE);
  };
  try {
    work(writer);
    _exit(EXIT_SUCCESS);
  } catch (const std::bad_alloc&) {
    _exit(kExhaustedStatus);
  } catch (const std::exception& error) {
    writer(std::string(error.what()) + '\n');
  } catch (...) {
    writer("an exception of an unknown type\n");
  }
  _exit(EXIT_FAILURE);
}

Outcome::Ending ending_of(int status) {
  if (WIFSIGNALED(status)) return WTERMSIG(status) == SIGPROF ? Outcome::Ending::Exhausted : Outcome::Ending::Crashed;
  if (WEXITSTATUS(status) == kExhaustedStatus) return Outcome::Ending::Exhausted;
  return WEXITSTATUS(status) == EXIT_SUCCESS ? Outcome::Ending::Finished : Outcome::Ending::Crashed;
}

}  // namespace

Outcome run_isolated(int seconds, const std::function<void(const Writer&)>& work) {
  std::array<int, 2> ends{};
  if (pipe(ends.data()) != 0) throw std::system_error(errno, std::generic_category(), "cannot make a pipe");
  const shell::Descriptor reader(ends[0]);
  shell::Descriptor writer(ends[1]);
  const pid_t child = fork();
  if (child < 0) throw std::system_error(errno, std::generic_category(), "cannot start a process");
  if (child == 0) work_as_child(writer.number(), seconds, work);
  writer.close();

  Outcome outcome;
  std::array<char, 1 << 14> buffer{};
  for (ssize_t count = 0; (count = read(reader.number(), buffer.data(), buffer.size())) > 0;) {
    outcome.output.append(buffer.data(), count);
  }
  int status = 0;
  waitpid(child, &status, 0);
  outcome.ending = ending_of(status);
  if (outcome.ending == Outcome::Ending::Crashed && WIFSIGNALED(status)) {
    outcome.output += "signal " + std::to_string(WTERMSIG(status)) + '\n';
  }
  return outcome;
}

}  // namespace avm2::soundness
