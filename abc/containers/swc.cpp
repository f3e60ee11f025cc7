#include "abc/containers/swc.h"

#include <fmt/core.h>

#include <algorithm>

#include "abc/allowance.h"
#include "abc/containers/swf.h"
#include "abc/containers/zip.h"
#include "abc/limits.h"
#include "abc/printable.h"
#include "abc/writer.h"

namespace avm2::abc {
namespace {

constexpr const char* kLibraryName = "library.swf";

// A catalog's "package:Name"; empty for a name that is not in a package.
std::string catalog_id(const File& file, Index index) {
  if (index == 0 || index >= file.names.size()) return {};
  const Multiname& name = file.names[index];
  if (name.kind != NameKind::QName || name.ns == 0 || name.local == 0) return {};
  const auto [kind, uri] = file.namespaces[name.ns];
  if (kind != NamespaceKind::Package && kind != NamespaceKind::PackageInternal) return {};
  const std::string& package = file.strings[uri];
  return package.empty() ? file.strings[name.local] : package + ':' + file.strings[name.local];
}

std::vector<std::string> definitions_of(const File& file, Allowance& allowance) {
  std::vector<std::string> ids;
  for (const Script& script : file.scripts) {
    for (const Trait& trait : script.traits) {
      std::string id = catalog_id(file, trait.name);
      allowance.spend(id.size());
      const bool is_other_accessor = !ids.empty() && ids.back() == id;
      if (!id.empty() && !is_other_accessor) ids.push_back(std::move(id));
    }
  }
  return ids;
}

std::string catalog_entry(CodeBlock& block, Allowance& allowance) {
  const std::vector<std::string> ids = definitions_of(read_abc(block.bytes), allowance);
  if (ids.empty()) return {};
  if (block.name.empty()) {
    block.name = ids[0];
    std::replace_if(
        block.name.begin(), block.name.end(), [](char c) { return c == '.' || c == ':' || c == 0; }, '/');
  }
  std::string xml = fmt::format("      <script name=\"{}\" mod=\"0\">\n", printable_markup(block.name));
  for (const std::string& id : ids) xml += fmt::format("        <def id=\"{}\"/>\n", printable_markup(id));
  return xml + "      </script>\n";
}

}  // namespace

Program read_swc(std::span<const std::uint8_t> bytes) {
  const auto library = read_zip_entry(bytes, kLibraryName);
  if (!library) throw InputError("this zip archive is not a SWC: it holds no library.swf");
  if (!is_swf(*library)) throw InputError("this SWC's library.swf is not a SWF");
  Program program = read_swf(*library, unpacked_size_limit(bytes.size()));
  program.document_class.clear();  // A library is not a movie, whatever root its compiler gave it.
  program.container = Container::Swc;
  return program;
}

std::vector<std::uint8_t> write_swc(Program program) {
  Allowance names(kAlwaysAllowedBytes,
                  fmt::format("the names in its catalog pass the limit of {} MiB", kAlwaysAllowedBytes >> 20));
  std::string scripts;
  for (CodeBlock& block : program.blocks) scripts += catalog_entry(block, names);
  const std::string catalog = fmt::format(R"(<?xml version="1.0" encoding="utf-8"?>
<swc xmlns="http://www.adobe.com/flash/swccatalog/9">
  <versions>
    <swc version="1.2"/>
  </versions>
  <libraries>
    <library path="{}">
{}    </library>
  </libraries>
</swc>
)",
                                          kLibraryName, scripts);
  return write_zip({{"catalog.xml", {catalog.begin(), catalog.end()}}, {kLibraryName, write_swf(program)}});
}

}  // namespace avm2::abc
