#include "shell/source/mxmlc.h"

#include <fmt/core.h>

#include <algorithm>
#include <filesystem>

#include "abc/byte_writer.h"
#include "abc/opcodes.h"
#include "abc/printable.h"
#include "abc/text/decode.h"
#include "abc/writer.h"
#include "shell/command.h"
#include "shell/os/environment.h"
#include "shell/os/files.h"
#include "shell/os/process.h"
#include "shell/source/declarations.h"
#include "shell/source/problems.h"
#include "shell/source/stage.h"

namespace avm2::shell {
namespace {

namespace fs = std::filesystem;

constexpr double kTimeLimitSeconds = 600;
constexpr const char* kHowToInstall =
    "\nInstall Java and Apache Royale (npm install -g @apache-royale/royale-js), "
    "or name its mxmlc with --compiler or AVM2_MXMLC.";

// Not abc::printable_markup, which would turn a path with an invisible character, such as a joiner, into another.
std::string path_element(const std::string& path) {
  std::string element = "<path-element>";
  for (const char letter : fs::absolute(path).string()) {
    element +=
        letter == '&' || letter == '<' || letter == '>' ? fmt::format("&#{};", int{letter}) : std::string(1, letter);
  }
  return element + "</path-element>";
}

// A file, since on mxmlc's command line a comma in a path would split it.
std::string configuration(const Stage& stage, const SourceOptions& options, bool with_debug_information) {
  std::string library_path;
  for (const std::string& library : options.library_path) library_path += path_element(library);
  std::string source_path;
  for (const std::string& folder : stage.source_path()) source_path += path_element(folder);
  std::string kept_metadata;  // Without debug information, mxmlc drops all that is not named.
  for (const std::string& name : stage.outline().metadata) kept_metadata += "<name>" + name + "</name>";
  return fmt::format(R"(<?xml version="1.0" encoding="UTF-8"?>
<royale-config>
  <compiler>
    <source-path>{}</source-path>
    <library-path>{}</library-path>
    <external-library-path>{}</external-library-path>
    <debug>{}</debug>
    <keep-as3-metadata>{}</keep-as3-metadata>
    <omit-trace-statements>false</omit-trace-statements>
  </compiler>
  <warnings>false</warnings>
  <swf-version>{}</swf-version>
  <link-report>links.xml</link-report>
  <output>program.swf</output>
</royale-config>
)",
                     source_path, library_path, path_element(stage.path_of("library.swc")), with_debug_information,
                     kept_metadata, abc::kLatestSwfVersion);
}

void run_compiler(const std::string& path, const Stage& stage, const SourceOptions& options) {
  const std::string compiler = chosen_compiler(options);
  std::vector<std::string> command{compiler, "-load-config=" + stage.path_of("config.xml"), "-targets=SWF"};
  for (std::string definition : options.defines) {
    if (const std::size_t sign = definition.find('='); sign != std::string::npos) definition[sign] = ',';
    command.push_back("-define+=" + definition);
  }
  command.insert(command.end(), options.compiler_options.begin(), options.compiler_options.end());
  command.push_back(stage.main_file());
  // Java reads file names by the locale. The other settings suit a short run.
  const std::vector<std::string> settings{"LC_ALL=C.UTF-8", "SETUP_SH_VMARGS=-XX:TieredStopAtLevel=1 -XX:+UseSerialGC"};
  ProcessResult result;
  try {
    result = run_process(command, kTimeLimitSeconds, settings);
  } catch (const CommandError& error) {
    throw CommandError(fmt::format("{}: needs a compiler: {}", path, error.what()), kHowToInstall);
  }
  if (result.succeeded() && is_file(stage.path_of("program.swf"))) return;
  const std::string problems = tidy_problems(stage.with_name(result.errors, abc::printable(path)));
  if (problems.find("rror") != std::string::npos) throw CommandError(path + ": does not compile", problems);
  throw CommandError(fmt::format("{}: the compiler {} {} and wrote nothing", path, compiler, result.describe_ending()),
                     problems + kHowToInstall);
}

// Debug information spells a path as "ROOT;PACKAGE;FILE".
std::string as_plain_path(const std::string& debug_file) {
  std::string path = debug_file;
  std::replace(path.begin(), path.end(), ';', '/');
  return fs::path(path).lexically_normal();
}

// A debug build marks each definition with its place, for editors, and describeType would show the marks.
void drop_editor_marks(const abc::File& file, std::vector<abc::Trait>& traits) {
  const auto is_mark = [&](abc::Index entry) {
    return file.strings.at(file.metadata.at(entry).name).starts_with("__go_to_");
  };
  for (abc::Trait& trait : traits) std::erase_if(trait.metadata, is_mark);
}

void tidy_debug_information(abc::File& file, const Stage& stage, const std::string& path) {
  const std::string stage_folder = stage.path_of("");
  for (std::string& text : file.strings) {
    if (text.starts_with(stage_folder) || (text.starts_with('/') && text.ends_with(".as")))
      text = stage.with_name(as_plain_path(text), path);
  }
  for (abc::Script& script : file.scripts) drop_editor_marks(file, script.traits);
  for (abc::Class& info : file.classes) {
    drop_editor_marks(file, info.instance_traits);
    drop_editor_marks(file, info.static_traits);
  }
}

bool defines(const abc::File& file, const abc::Script& script, const std::string& name) {
  return std::any_of(script.traits.begin(), script.traits.end(),
                     [&](const abc::Trait& trait) { return file.strings.at(file.names.at(trait.name).local) == name; });
}

// After an import, mxmlc forgets to name the file of top-level statements, and stack traces would show only a line.
void name_file_of_script(abc::File& file, const std::string& main_class, const std::string& path) {
  const auto script = std::find_if(file.scripts.begin(), file.scripts.end(),
                                   [&](const abc::Script& each) { return defines(file, each, main_class); });
  if (script == file.scripts.end()) return;
  abc::ByteWriter instruction;
  instruction.byte(abc::Op::DebugFile);
  instruction.varint(file.strings.size());
  file.strings.push_back(path);
  const std::vector<std::uint8_t> prefix = instruction.take();
  for (abc::Body& body : file.bodies) {
    if (body.method != script->initializer) continue;
    body.code.insert(body.code.begin(), prefix.begin(), prefix.end());
    for (abc::Handler& handler : body.handlers) {
      for (abc::Offset* offset : {&handler.from, &handler.to, &handler.target}) *offset += prefix.size();
    }
  }
}

std::string without_entities(std::string text) {
  using Entity = std::pair<std::string_view, char>;
  for (const auto& [entity, letter] :
       {Entity{"&lt;", '<'}, {"&gt;", '>'}, {"&quot;", '"'}, {"&apos;", '\''}, {"&amp;", '&'}}) {
    for (std::size_t at = 0; (at = text.find(entity, at)) != std::string::npos; ++at) {
      text.replace(at, entity.size(), 1, letter);
    }
  }
  return text;
}

// The link report names the classes' files, but not what they include.
std::vector<std::string> sources_used(const std::string& path, const Stage& stage) {
  constexpr std::string_view kOpening = "<script name=\"";
  const std::string report = read_text_file(stage.path_of("links.xml"));
  std::vector<std::string> sources{fs::absolute(path)};
  for (std::size_t at = 0; (at = report.find(kOpening, at)) != std::string::npos;) {
    at += kOpening.size();
    const std::string name = without_entities(report.substr(at, report.find('"', at) - at));
    if (!name.starts_with(stage.path_of(""))) sources.push_back(name);
  }
  for (std::size_t i = 0; i < sources.size(); ++i) {
    if (!is_file(sources[i])) continue;
    for (const std::string& name : outline_of(abc::text::to_utf8(read_text_file(sources[i]))).includes) {
      const std::string included = fs::weakly_canonical(fs::path(sources[i]).parent_path() / name);
      if (std::find(sources.begin(), sources.end(), included) == sources.end()) sources.push_back(included);
    }
  }
  return sources;
}

}  // namespace

std::string chosen_compiler(const SourceOptions& options) {
  if (!options.compiler.empty()) return options.compiler;
  const std::string_view from_environment = environment("AVM2_MXMLC");
  return std::string(from_environment.empty() ? "mxmlc" : from_environment);
}

Compilation compile_source(const std::string& path, const SourceOptions& options, bool with_debug_information) {
  const Stage stage(path, options.source_path);
  write_file(stage.path_of("library.swc"), declarations_swc());
  write_file(stage.path_of("config.xml"), configuration(stage, options, with_debug_information));
  run_compiler(path, stage, options);
  Compilation result{load_sound_program(stage.path_of("program.swf")), sources_used(path, stage)};
  result.program.tags.clear();
  result.program.header = {};
  for (abc::CodeBlock& block : result.program.blocks) {
    abc::File file = *block.file;
    tidy_debug_information(file, stage, path);
    if (with_debug_information) name_file_of_script(file, fs::path(stage.main_file()).stem(), path);
    block.bytes = abc::write_abc(file);
  }
  result.program = abc::parse_blocks(std::move(result.program), path);
  return result;
}

}  // namespace avm2::shell
