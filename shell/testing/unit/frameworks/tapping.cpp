#include "shell/testing/unit/frameworks/tapping.h"

#include <algorithm>
#include <map>
#include <memory>
#include <set>

#include "abc/byte_writer.h"
#include "abc/opcodes.h"
#include "abc/prepend_code.h"

namespace avm2::shell::unit {
namespace {

using abc::Op;

constexpr std::uint32_t kTapArguments = 4;

template <class Entry>
abc::Index append(std::vector<Entry>& pool, Entry entry) {
  if (pool.empty()) pool.emplace_back();  // Entry 0 is a placeholder.
  pool.push_back(std::move(entry));
  return static_cast<abc::Index>(pool.size() - 1);
}

abc::Index add_tap_name(abc::File& file) {
  const abc::Index package = append(file.namespaces, {.uri = append<std::string>(file.strings, "avm2")});
  return append(file.names, {.local = append<std::string>(file.strings, "tap"), .ns = package});
}

void prepend_call(abc::Body& body, std::size_t parameter_count, abc::Index function, std::size_t number) {
  abc::ByteWriter code;
  code.byte(Op::FindDef);
  code.varint(function);
  code.byte(Op::PushShort);
  code.varint(number);
  code.byte(Op::GetLocal0);
  code.byte(parameter_count >= 1 ? Op::GetLocal1 : Op::PushNull);
  code.byte(parameter_count >= 2 ? Op::GetLocal2 : Op::PushNull);
  code.byte(Op::CallPropVoid);
  code.varint(function);
  code.varint(kTapArguments);
  abc::prepend_code(body, code.take());
  body.max_stack = std::max(body.max_stack, kTapArguments + 1);
}

// The file has not been verified, so any index may be out of range.
std::string_view string_at(const abc::File& file, abc::Index index) {
  return index < file.strings.size() ? std::string_view(file.strings[index]) : "";
}

// The number of the tap for each method that gets one.
std::map<abc::Index, std::size_t> methods_to_tap(const abc::File& file, const std::vector<Tap>& taps) {
  std::map<abc::Index, std::size_t> methods;
  for (const abc::Class& info : file.classes) {
    const std::string class_name = dotted_name(file, info.name);
    for (const abc::Trait& trait : info.instance_traits) {
      if (trait.kind != abc::TraitKind::Method || trait.name >= file.names.size()) continue;
      const std::string_view method = string_at(file, file.names[trait.name].local);
      const auto tap = std::find_if(taps.begin(), taps.end(), [&](const Tap& each) {
        return each.method == method && (each.class_name.empty() || each.class_name == class_name);
      });
      if (tap != taps.end() && trait.item < file.methods.size()) methods[trait.item] = tap - taps.begin();
    }
  }
  return methods;
}

}  // namespace

std::string dotted_name(const abc::File& file, abc::Index name) {
  if (name >= file.names.size() || file.names[name].kind != abc::NameKind::QName) return {};
  const abc::Multiname& parts = file.names[name];
  if (parts.ns >= file.namespaces.size()) return {};
  const std::string package(string_at(file, file.namespaces[parts.ns].uri));
  return package + (package.empty() ? "" : ".") + std::string(string_at(file, parts.local));
}

std::vector<Framework> frameworks_in(const abc::Program& program) {
  std::set<std::string, std::less<>> classes;
  for (const abc::CodeBlock& block : program.blocks) {
    for (const abc::Class& info : block.file->classes) classes.insert(dotted_name(*block.file, info.name));
  }
  std::vector<Framework> frameworks{flexunit4(), asunit4(), asunit3(), munit(), utest()};
  std::erase_if(frameworks, [&](const Framework& framework) { return !classes.contains(framework.main_class); });
  return frameworks;
}

void insert_taps(abc::Program& program, const std::vector<Tap>& taps) {
  for (abc::CodeBlock& block : program.blocks) {
    const std::map<abc::Index, std::size_t> methods = methods_to_tap(*block.file, taps);
    if (methods.empty()) continue;
    const auto file = std::make_shared<abc::File>(*block.file);
    const abc::Index function = add_tap_name(*file);
    for (abc::Body& body : file->bodies) {
      const auto tap = methods.find(body.method);
      if (tap == methods.end()) continue;
      prepend_call(body, file->methods[body.method].parameter_types.size(), function, tap->second);
    }
    block.file = file;
  }
}

}  // namespace avm2::shell::unit
