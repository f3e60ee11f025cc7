#include "shell/bench/runner.h"

#include <algorithm>
#include <iomanip>
#include <sstream>

#include "shell/command.h"
#include "shell/os/files.h"
#include "shell/os/process.h"

namespace avm2::shell::bench {
namespace {

constexpr std::string_view kFile = "{file}";
constexpr std::string_view kStem = "{stem}";

bool holds(const std::string& word, std::string_view placeholder) {
  return word.find(placeholder) != std::string::npos;
}

std::string stem_of(const std::string& path) {
  const std::size_t last = path.find_last_of("./");
  return last != std::string::npos && path[last] == '.' ? path.substr(0, last) : path;
}

// In one pass, since a path may itself hold braces.
std::string fill_in(std::string_view word, const std::string& path) {
  std::string filled;
  while (!word.empty()) {
    const bool is_file = word.starts_with(kFile);
    if (is_file || word.starts_with(kStem)) {
      filled += is_file ? path : stem_of(path);
      word.remove_prefix(is_file ? kFile.size() : kStem.size());
    } else {
      filled += word.front();
      word.remove_prefix(1);
    }
  }
  return filled;
}

Runner make_engine(const std::string& name, const std::vector<std::string>& run_options) {
  Runner engine{name, {own_executable(), "run", "--stats", "--engine", name}, true};
  engine.words.insert(engine.words.end(), run_options.begin(), run_options.end());
  engine.words.emplace_back(kFile);
  return engine;
}

Runner parse_peer(const std::string& text) {
  const std::size_t sign = text.find('=');
  Runner peer{text.substr(0, sign)};
  std::istringstream command(sign == std::string::npos ? "" : text.substr(sign + 1));
  for (std::string word; !(command >> std::ws).eof(); peer.words.push_back(word)) {
    if (!(command >> std::quoted(word))) throw CommandError("--peer: a quotation mark is not closed in " + text);
  }
  if (peer.name.empty() || peer.words.empty()) throw CommandError("--peer: expected NAME=COMMAND, not " + text);
  const auto names_program = [](const std::string& word) { return holds(word, kFile) || holds(word, kStem); };
  if (std::none_of(peer.words.begin(), peer.words.end(), names_program)) peer.words.emplace_back(kFile);
  return peer;
}

}  // namespace

std::optional<std::vector<std::string>> Runner::command_for(const std::string& program) const {
  const std::string path = program.starts_with('-') ? "./" + program : program;
  std::vector<std::string> command;
  for (const std::string& word : words) {
    command.push_back(fill_in(word, path));
    if (holds(word, kStem) && !is_file(command.back())) return std::nullopt;
  }
  return command;
}

std::vector<Runner> make_runners(const std::vector<std::string>& run_options, const std::vector<std::string>& peers) {
  std::vector<Runner> runners{make_engine("checked", run_options), make_engine("untyped", run_options),
                              make_engine("typed", run_options)};
  for (const std::string& text : peers) {
    Runner peer = parse_peer(text);
    for (const Runner& other : runners) {
      if (other.name == peer.name) throw CommandError("--peer: the name " + peer.name + " is taken");
    }
    runners.push_back(std::move(peer));
  }
  return runners;
}

}  // namespace avm2::shell::bench
