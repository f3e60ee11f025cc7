// Starts avmshell and collects what it says.
#include "tests/tools/reference.h"

#include <fcntl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cstdlib>
#include <fstream>
#include <stdexcept>

namespace avm2::tools {
namespace {

constexpr rlim_t kCpuSeconds = 60;

[[noreturn]] void become(std::vector<std::string> command, const std::filesystem::path& output) {
  const rlimit time{kCpuSeconds, kCpuSeconds};
  const rlimit no_core{0, 0};
  setrlimit(RLIMIT_CPU, &time);
  setrlimit(RLIMIT_CORE, &no_core);
  const int file = open(output.c_str(), O_WRONLY | O_CREAT | O_TRUNC, S_IRUSR | S_IWUSR);
  dup2(open("/dev/null", O_RDONLY), STDIN_FILENO);
  dup2(file, STDOUT_FILENO);
  dup2(file, STDERR_FILENO);
  std::vector<char*> arguments;
  arguments.reserve(command.size() + 1);
  for (std::string& word : command) arguments.push_back(word.data());
  arguments.push_back(nullptr);
  execv(arguments.front(), arguments.data());
  _exit(EXIT_FAILURE);
}

double seconds(timeval time) { return static_cast<double>(time.tv_sec) + static_cast<double>(time.tv_usec) / 1e6; }

}  // namespace

Reference::Reference(std::string shell) {
  if (access(shell.c_str(), X_OK) != 0) throw std::runtime_error("cannot run " + shell);
  std::string pattern = std::filesystem::temp_directory_path() / "avm2-reference-XXXXXX";
  if (mkdtemp(pattern.data()) == nullptr) throw std::runtime_error("cannot make the folder " + pattern);
  folder_ = pattern;
  command_ = {std::move(shell), "-Dinterp", "-Dverifyonly", folder_ / "input.abc"};
}

Reference::~Reference() {
  std::error_code ignored;
  std::filesystem::remove_all(folder_, ignored);
}

ReferenceRun Reference::verify(std::span<const std::uint8_t> abc) const {
  write_file(command_.back(), abc);
  const pid_t child = fork();
  if (child == 0) become(command_, folder_ / "output");
  int status = 0;
  rusage usage{};
  if (child < 0 || wait4(child, &status, 0, &usage) != child) {
    throw std::runtime_error("cannot start " + command_.front());
  }
  const std::vector<std::uint8_t> output = read_file(folder_ / "output");
  return {.has_crashed = !WIFEXITED(status),
          .has_accepted = WIFEXITED(status) && WEXITSTATUS(status) == 0,
          .output = {output.begin(), output.end()},
          .cpu_seconds = seconds(usage.ru_utime) + seconds(usage.ru_stime)};
}

std::vector<std::uint8_t> read_file(const std::filesystem::path& path) {
  std::ifstream in(path, std::ios::binary);
  if (!in) throw std::runtime_error("cannot read " + path.string());
  return {std::istreambuf_iterator<char>(in), {}};
}

void write_file(const std::filesystem::path& path, std::span<const std::uint8_t> bytes) {
  std::ofstream out(path, std::ios::binary);
  out.write(reinterpret_cast<const char*>(bytes.data()), std::ssize(bytes));
  if (!out.flush()) throw std::runtime_error("cannot write " + path.string());
}

}  // namespace avm2::tools
