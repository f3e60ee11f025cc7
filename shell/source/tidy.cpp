#include "shell/source/tidy.h"

#include <algorithm>
#include <array>
#include <filesystem>
#include <map>

#include "abc/byte_writer.h"
#include "abc/containers/swf_tags.h"
#include "abc/instruction.h"
#include "abc/prepend_code.h"
#include "abc/writer.h"
#include "shell/source/embedded_xml.h"
#include "shell/source/metadata.h"
#include "shell/source/outline.h"

namespace avm2::shell {
namespace {

namespace fs = std::filesystem;

constexpr auto kTagsAboutTheBuild = std::to_array<int>({
    41,  // ProductInfo, with the time.
    58,  // EnableDebugger
    63,  // DebugID
    64,  // EnableDebugger2
    77,  // Metadata, with the date.
    93,  // EnableTelemetry
});
constexpr std::uint8_t kHasMetadataTag = 0x10;  // In the first byte of FileAttributes.

void drop_tags_about_the_build(abc::Program& program) {
  std::vector<std::uint8_t> kept;
  std::size_t read = 0;
  auto block = program.blocks.begin();
  for (abc::TagReader reader(program.tags); const std::optional<abc::Tag> tag = reader.next();) {
    for (; block != program.blocks.end() && block->place_in_tags <= read; ++block) block->place_in_tags = kept.size();
    read += tag->whole.size();
    if (std::count(kTagsAboutTheBuild.begin(), kTagsAboutTheBuild.end(), static_cast<int>(tag->code)) > 0) continue;
    kept.insert(kept.end(), tag->whole.begin(), tag->whole.end());
    if (tag->code == abc::SwfTag::FileAttributes && !tag->content.empty()) {
      kept[kept.size() - tag->content.size()] &= ~kHasMetadataTag;
    }
  }
  program.tags = std::move(kept);
}

void drop_editor_marks(abc::File& file) {
  const auto drop_from = [&](std::vector<abc::Trait>& traits) {
    const auto is_mark = [&](abc::Index entry) {
      return is_editor_mark(file.strings.at(file.metadata.at(entry).name));
    };
    for (abc::Trait& trait : traits) std::erase_if(trait.metadata, is_mark);
  };
  for (abc::Script& script : file.scripts) drop_from(script.traits);
  for (abc::Class& info : file.classes) {
    drop_from(info.instance_traits);
    drop_from(info.static_traits);
  }
}

// Debug information spells the path of a class as "ROOT;PACKAGE;FILE".
std::string as_plain_path(std::string path) {
  if (std::count(path.begin(), path.end(), ';') < 2) return path;
  for (int i = 0; i < 2; ++i) path[path.rfind(';')] = '/';
  return fs::path(path).lexically_normal();
}

void restore_strings(abc::File& file, const Stage& stage) {
  const std::string stage_folder = stage.path_of("");
  for (std::string& text : file.strings) {
    if (text.starts_with(stage_folder)) text = stage.with_true_paths(as_plain_path(text));
    if (text.ends_with(kKeywordSuffix)) text.resize(text.size() - kKeywordSuffix.size());
  }
}

bool has_line_before_file(const abc::Body& body) {
  for (abc::Offset at = 0; at < body.code.size();) {
    const abc::Instruction instruction = abc::decode(body.code, at);
    if (instruction.op == abc::Op::DebugLine) return true;
    if (instruction.op == abc::Op::DebugFile || instruction.fault != abc::DecodeFault::None) return false;
    at = instruction.next;
  }
  return false;
}

void start_with_file(abc::File& file, abc::Body& body, const std::string& path) {
  abc::ByteWriter instruction;
  instruction.byte(abc::Op::DebugFile);
  instruction.varint(file.strings.size());
  file.strings.push_back(path);
  abc::prepend_code(body, instruction.take());
}

// A source is named after a definition of its script. Null for a script from a library.
const InputFile* source_of(const abc::File& file, const abc::Script& script, const Inputs& inputs) {
  for (const abc::Trait& trait : script.traits) {
    const abc::Multiname& name = file.names.at(trait.name);
    const auto [kind, package] = file.namespaces.at(name.ns);
    if (kind != abc::NamespaceKind::Package && kind != abc::NamespaceKind::PackageInternal) continue;
    const fs::path path = package_folder(file.strings.at(package)) / (file.strings.at(name.local) + ".as");
    for (const std::string& root : inputs.roots) {
      const auto found = inputs.files.find(root / path);
      if (found != inputs.files.end()) return &found->second;
    }
  }
  return nullptr;
}

// After an import, mxmlc forgets to name the file of top-level statements, and stack traces would show only a line.
void name_files_of_scripts(abc::File& file, const Inputs& inputs) {
  std::map<abc::Index, const InputFile*> sources;  // By initializer.
  for (const abc::Script& script : file.scripts) sources[script.initializer] = source_of(file, script, inputs);
  for (abc::Body& body : file.bodies) {
    const InputFile* source = sources[body.method];
    if (source != nullptr && has_line_before_file(body)) start_with_file(file, body, source->name);
  }
}

}  // namespace

abc::Program tidied(abc::Program program, const Inputs& inputs, const Stage& stage) {
  program.swf_version = inputs.settings.swf_version;  // mxmlc would refuse the oldest.
  drop_tags_about_the_build(program);
  for (abc::CodeBlock& block : program.blocks) {
    abc::File file = *block.file;
    drop_editor_marks(file);
    parse_embedded_xml(file);
    restore_strings(file, stage);
    name_files_of_scripts(file, inputs);
    block.bytes = abc::write_abc(file);
  }
  return abc::parse_blocks(std::move(program), inputs.main_name);
}

}  // namespace avm2::shell
