// An entry is a SWF, named after a digest of all that the compiler was given for it.
#include "shell/source/cache.h"

#include <fmt/format.h>

#include <algorithm>
#include <filesystem>
#include <optional>

#include "abc/writer.h"
#include "shell/command.h"
#include "shell/os/environment.h"
#include "shell/os/files.h"
#include "shell/os/process.h"
#include "shell/source/mxmlc.h"

namespace avm2::shell {
namespace {

namespace fs = std::filesystem;

constexpr std::chrono::days kEntryLifetime{30};

std::optional<fs::path> cache_folder() {
  if (const fs::path base = environment("XDG_CACHE_HOME"); base.is_absolute()) return base / "avm2/programs";
  if (const fs::path home = environment("HOME"); home.is_absolute()) return home / ".cache/avm2/programs";
  return std::nullopt;
}

class Digest {
 public:
  void add(std::string_view part) { parts_ += of(part); }
  [[nodiscard]] std::string value() const { return of(parts_); }

  // For a file that is too large to read each time.
  void add_version_of(const fs::path& file) {
    std::error_code missing;
    add(fmt::format("{} {} {}", file.string(), fs::file_size(file, missing),
                    fs::last_write_time(file, missing).time_since_epoch().count()));
  }

 private:
  static std::string of(std::string_view text) { return fmt::format("{:016x}", std::hash<std::string_view>()(text)); }

  std::string parts_;
};

fs::path find_command(const std::string& command) {
  std::error_code missing;
  if (command.find('/') != std::string::npos) return fs::canonical(command, missing);
  for (std::string_view rest = environment("PATH"); !rest.empty();) {
    const std::string_view folder = rest.substr(0, rest.find(':'));
    if (const fs::path path = fs::path(folder) / command; is_file(path)) return fs::canonical(path, missing);
    rest.remove_prefix(std::min(folder.size() + 1, rest.size()));
  }
  return command;
}

// mxmlc is a script, which a new version of Royale need not change. The compiler itself is in these archives.
void add_compiler(Digest& digest, const std::string& compiler) {
  const fs::path script = find_command(compiler);
  digest.add_version_of(script);
  for (const char* archive : {"../lib/jsc.jar", "../lib/compiler.jar", "../../lib/compiler.jar"}) {
    digest.add_version_of(script.parent_path() / archive);
  }
}

// Through a folder or a configuration file, an option can bring in files that we do not know of. And a report, which
// is XML too, is written only if the compiler runs.
bool can_be_kept(const Settings& settings) {
  return std::all_of(settings.arguments.begin(), settings.arguments.end(), [](const std::string& argument) {
    const std::vector<std::string> values = values_of(argument);
    return argument.find("load-config") == std::string::npos &&
           std::none_of(values.begin(), values.end(),
                        [](const std::string& value) { return is_folder(value) || has_extension(value, ".xml"); });
  });
}

void add_settings(Digest& digest, const Settings& settings) {
  add_compiler(digest, settings.compiler);
  digest.add(fmt::format("{} {}", settings.swf_version, fmt::join(settings.locales, ",")));
  for (const auto& [name, value] : settings.defines) digest.add(fmt::format("{}={}", name, value));
  for (const std::string& argument : settings.arguments) {
    digest.add(argument);
    for (const std::string& value : values_of(argument)) digest.add(is_file(value) ? read_text_file(value) : "");
  }
}

std::string key_of(const Inputs& inputs) {
  Digest digest;
  digest.add_version_of(own_executable());  // It stands for the declarations in it.
  add_settings(digest, inputs.settings);
  digest.add(inputs.main_class);
  for (const auto& [place, file] : inputs.files) {
    digest.add(place);
    digest.add(file.name);  // The program shows it.
    digest.add(file.contents);
  }
  for (const Library& library : inputs.libraries) {
    digest.add(std::to_string(static_cast<int>(library.linkage)));
    digest.add({reinterpret_cast<const char*>(library.bytes.data()), library.bytes.size()});
  }
  return digest.value();
}

std::optional<abc::Program> read_entry(const fs::path& entry) {
  try {
    return load_sound_program(entry);
  } catch (const CommandError&) {
    return std::nullopt;
  }
}

void remove_old_entries(const fs::path& folder) {
  const fs::file_time_type oldest = fs::file_time_type::clock::now() - kEntryLifetime;
  for (const fs::directory_entry& file : fs::directory_iterator(folder)) {
    if (file.last_write_time() < oldest) fs::remove(file);
  }
}

void write_entry(const fs::path& entry, const abc::Program& program) {
  try {
    create_folder_of(entry);
    write_file(entry, abc::write_swf(program));
    remove_old_entries(entry.parent_path());
  } catch (const std::runtime_error&) {
    return;
  }
}

abc::Program compile_or_recall(const MainSource& main, const SourceOptions& options) {
  const Inputs inputs = gather_inputs(main, options);
  const std::optional<fs::path> folder = cache_folder();
  if (!folder || !can_be_kept(inputs.settings)) return compile(inputs, true);
  const fs::path entry = *folder / (key_of(inputs) + ".swf");
  if (std::optional<abc::Program> program = read_entry(entry)) return std::move(*program);
  abc::Program program = compile(inputs, true);
  write_entry(entry, program);
  return program;
}

}  // namespace

abc::Program compile_through_cache(const std::string& path, const SourceOptions& options) {
  return compile_or_recall({.name = path}, options);
}

abc::Program compile_generated(const std::string& name, const std::string& text, const SourceOptions& options) {
  abc::Program program;
  blaming(name, [&] { program = compile_or_recall({name, text}, options); });
  program.name = name;
  return program;
}

}  // namespace avm2::shell
