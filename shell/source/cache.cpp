// Two files make an entry. One, named after the request, lists the sources that went into the program. The other, named
// after the request and the contents of those sources, is the program. So an entry is never half old and half new.
#include "shell/source/cache.h"

#include <fmt/core.h>

#include <filesystem>
#include <optional>

#include "abc/writer.h"
#include "shell/command.h"
#include "shell/os/environment.h"
#include "shell/os/files.h"
#include "shell/os/process.h"
#include "shell/os/temporary_folder.h"
#include "shell/source/mxmlc.h"
#include "shell/testing/diff.h"

namespace avm2::shell {
namespace {

namespace fs = std::filesystem;

constexpr std::chrono::days kEntryLifetime{30};

std::optional<fs::path> cache_folder() {
  if (const fs::path base = environment("XDG_CACHE_HOME"); base.is_absolute()) return base / "avm2/programs";
  if (const fs::path home = environment("HOME"); home.is_absolute()) return home / ".cache/avm2/programs";
  return std::nullopt;
}

std::string digest(std::string_view text) { return fmt::format("{:016x}", std::hash<std::string_view>()(text)); }

// The executable stands for the declarations in it. The path counts as written, since the program shows it so.
std::string request_key(const std::string& path, const SourceOptions& options) {
  const std::string executable = own_executable();
  std::error_code ignored;
  std::string request =
      fmt::format("{}\n{}\n{}\n{}\n{}", executable, fs::last_write_time(executable, ignored).time_since_epoch().count(),
                  chosen_compiler(options), fs::absolute(path).string(), path);
  for (const std::string& folder : options.source_path) request += '\n' + fs::absolute(folder).string();
  for (const std::string& argument : options.as_arguments()) request += '\n' + argument;
  return digest(request);
}

class Entry {
 public:
  Entry(fs::path folder, std::string key) : folder_(std::move(folder)), key_(std::move(key)) {}

  [[nodiscard]] std::optional<abc::Program> read() const {
    try {
      return load_program(program_path(read_text_file(list_path())));
    } catch (const CommandError&) {
      return std::nullopt;
    }
  }

  // Stores nothing if a source changed after `start`, as the compiler may have seen it before the change.
  void write(const Compilation& compilation, fs::file_time_type start) const {
    std::string list;
    for (const std::string& source : compilation.sources) {
      std::error_code missing;
      const fs::file_time_type changed = fs::last_write_time(source, missing);
      if (changed >= start && changed <= fs::file_time_type::clock::now()) return;
      list += source + '\n';
    }
    try {
      create_folders(folder_);
      remove_old_entries();
      write_file(program_path(list), abc::write_swf(compilation.program));
      write_file(list_path(), list);
    } catch (const std::runtime_error&) {
      return;
    }
  }

 private:
  [[nodiscard]] std::string list_path() const { return folder_ / (key_ + ".sources"); }

  [[nodiscard]] std::string program_path(std::string_view list) const {
    std::string contents = key_ + std::string(list);
    for (const std::string_view line : split_lines(list)) {
      const std::string source(line);
      contents += is_file(source) ? digest(read_text_file(source)) : "missing";
    }
    return folder_ / (digest(contents) + ".swf");
  }

  void remove_old_entries() const {
    const fs::file_time_type oldest = fs::file_time_type::clock::now() - kEntryLifetime;
    for (const fs::directory_entry& file : fs::directory_iterator(folder_)) {
      if (file.last_write_time() < oldest) fs::remove(file);
    }
  }

  fs::path folder_;
  std::string key_;
};

}  // namespace

abc::Program compile_through_cache(const std::string& path, const SourceOptions& options) {
  const std::optional<fs::path> folder = cache_folder();
  if (!folder) return compile_source(path, options, true).program;
  const Entry entry(*folder, request_key(path, options));
  if (std::optional<abc::Program> program = entry.read()) return std::move(*program);
  const fs::file_time_type start = fs::file_time_type::clock::now();
  Compilation compilation = compile_source(path, options, true);
  entry.write(compilation, start);
  return std::move(compilation.program);
}

abc::Program compile_generated(const std::string& name, const std::string& text, const SourceOptions& options) {
  const TemporaryFolder folder;
  const std::string path = folder.path() + "/Generated.as";
  write_file(path, text);
  abc::Program program = compile_source(path, options, true).program;
  program.name = name;
  return program;
}

}  // namespace avm2::shell
