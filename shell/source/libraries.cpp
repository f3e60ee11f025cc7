#include "shell/source/libraries.h"

#include <algorithm>
#include <filesystem>

#include "abc/containers/zip.h"
#include "shell/command.h"
#include "shell/os/files.h"

namespace avm2::shell {
namespace {

namespace fs = std::filesystem;

std::vector<std::string> files_of(const std::string& path) {
  if (!is_folder(path)) return {path};
  std::vector<std::string> files;
  for (const std::string& name : list_folder(path)) {
    const std::string file = fs::path(path) / name;
    // macOS leaves a "._NAME" beside each file in an archive.
    if (has_extension(name, ".swc") && !name.starts_with('.') && !is_folder(file)) files.push_back(file);
  }
  return files;
}

// The attribute values that follow each `opening`. Compilers write a catalog in one way, so it takes no XML parser.
std::set<std::string> ids_in(const std::string& catalog, std::string_view opening) {
  std::set<std::string> ids;
  for (std::size_t at = 0; (at = catalog.find(opening, at)) != std::string::npos;) {
    const std::size_t start = at + opening.size();
    at = std::min(catalog.find('"', start), catalog.size());
    ids.insert(catalog.substr(start, at - start));
  }
  return ids;
}

Library read_library(const std::string& path, Linkage linkage) {
  if (const std::string problem = problem_of(path); !problem.empty()) throw CommandError(problem);
  Library library{.path = path, .linkage = linkage, .bytes = read_file(path)};
  blaming(path, [&] {
    if (!abc::is_zip(library.bytes)) throw abc::InputError("not a SWC, which a library for the compiler must be");
    const auto entry = abc::read_zip_entry(library.bytes, "catalog.xml");
    if (!entry) throw abc::InputError("this zip archive holds no catalog.xml, so the compiler cannot use it");
    const std::string catalog(entry->begin(), entry->end());
    library.definitions = ids_in(catalog, "<def id=\"");
    library.dependencies = ids_in(catalog, "<dep id=\"");
    library.files = ids_in(catalog, "<file path=\"");
  });
  if (library.is_player()) library.linkage = Linkage::None;
  return library;
}

}  // namespace

std::vector<Library> read_libraries(const std::vector<LibraryPath>& library_path) {
  std::vector<Library> libraries;
  for (const auto& [path, linkage] : library_path) {
    for (const std::string& file : files_of(path)) {
      Library library = read_library(file, linkage);
      const auto same = std::find_if(libraries.begin(), libraries.end(),
                                     [&](const Library& other) { return other.bytes == library.bytes; });
      if (same == libraries.end()) {
        libraries.push_back(std::move(library));
      } else if (library.linkage != Linkage::WhatIsUsed) {
        same->linkage = library.linkage;  // One SWC is often singled out from a folder of them.
      }
    }
  }
  return libraries;
}

std::set<std::string> metadata_in(const Library& library) {
  std::set<std::string> names;
  if (library.definitions.empty()) return names;  // It may hold only resources, and no library.swf.
  blaming(library.path, [&] {
    for (const abc::CodeBlock& block : abc::read_program(library.bytes).blocks) {
      if (!block.file) continue;
      for (const abc::Metadata& entry : block.file->metadata) names.insert(block.file->strings.at(entry.name));
    }
  });
  return names;
}

}  // namespace avm2::shell
