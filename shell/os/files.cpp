#include "shell/os/files.h"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/mman.h>
#include <sys/stat.h>

#include <algorithm>
#include <cctype>
#include <cerrno>
#include <filesystem>
#include <memory>
#include <system_error>

#include "abc/containers/parts.h"
#include "abc/input_file.h"
#include "abc/program.h"
#include "shell/os/descriptor.h"

namespace avm2::shell {
namespace {

namespace fs = std::filesystem;

// False for a file that cannot be read, as nothing says that it was meant.
bool has_wanted_content(const std::string& path, ContentTest is_wanted) {
  struct stat status {};
  if (stat(path.c_str(), &status) != 0 || !S_ISREG(status.st_mode) || status.st_size == 0) return false;
  const auto size = static_cast<std::size_t>(status.st_size);
  const Descriptor file(open(path.c_str(), O_RDONLY | O_CLOEXEC));
  void* const start = mmap(nullptr, size, PROT_READ, MAP_PRIVATE, file.number(), 0);
  if (start == MAP_FAILED) return false;
  const auto unmap = [size](void* mapped) { munmap(mapped, size); };
  const std::unique_ptr<void, decltype(unmap)> mapping(start, unmap);
  madvise(start, size, MADV_RANDOM);
  return is_wanted({static_cast<const std::uint8_t*>(start), size});
}

// Version control keeps copies of the files there, under other names.
bool holds_history(const fs::path& folder) {
  return std::any_of(folder.begin(), folder.end(),
                     [](const fs::path& name) { return name == ".git" || name == ".hg" || name == ".svn"; });
}

// macOS keeps a file's attributes in such a file, where the disk or an archive has no place for them.
bool is_side_file(const fs::path& path) { return path.filename().native().starts_with("._"); }

void search_into(std::vector<FoundFile>& found, const std::string& folder,
                 const std::vector<std::string_view>& extensions, ContentTest is_wanted,
                 std::vector<std::string>& subfolders) {
  const bool tests_content = is_wanted != nullptr && !holds_history(folder);
  std::error_code error;
  for (fs::directory_iterator entry(folder, error); !error && entry != fs::directory_iterator();
       entry.increment(error)) {
    if (is_side_file(entry->path())) continue;
    const std::string& path = entry->path().native();
    const auto matches = [&](std::string_view extension) { return has_extension(path, extension); };
    std::error_code ignored;
    if (!entry->is_symlink(ignored) && entry->is_directory(ignored)) {
      subfolders.push_back(path);
    } else if (std::any_of(extensions.begin(), extensions.end(), matches) && !is_folder(path)) {
      found.push_back({path, problem_of(path)});
    } else if (tests_content && has_wanted_content(path, is_wanted)) {
      found.push_back({path});
    }
  }
  if (error) found.push_back({folder, file_error(folder, "list this folder", error.value()).what(), true});
}

}  // namespace

CommandError file_error(const std::string& path, std::string_view action, int error) {
  return CommandError(fmt::format("{}: cannot {}: {}", path, action, std::generic_category().message(error)));
}

std::vector<std::uint8_t> read_file(const std::string& path) {
  try {
    return abc::read_input_file(path);
  } catch (const abc::InputError& error) {
    throw CommandError(error.with_name(path));
  }
}

std::string read_text_file(const std::string& path) {
  const std::vector<std::uint8_t> bytes = read_file(path);
  return {bytes.begin(), bytes.end()};
}

void create_folders(const std::string& path) {
  std::error_code error;
  fs::create_directories(path, error);
  if (error) throw file_error(path, "create this folder", error.value());
}

void create_folder_of(const std::string& file) {
  if (const fs::path folder = fs::path(file).parent_path(); !folder.empty()) create_folders(folder);
}

std::string full_path(const std::string& path) { return fs::absolute(path).lexically_normal(); }

bool is_within_any(const std::string& path, const std::vector<std::string>& places) {
  return std::any_of(places.begin(), places.end(), [&](const std::string& place) {
    return full_path(path + '/').starts_with(full_path(place + '/'));
  });
}

std::string file_of_part(const std::string& path) {
  for (std::size_t mark = 0; (mark = path.find(abc::kPartMark, mark + 1)) != std::string::npos && !is_file(path);) {
    if (is_file(path.substr(0, mark))) return path.substr(0, mark);
  }
  return path;
}

bool is_file(const std::string& path) {
  std::error_code ignored;
  return fs::is_regular_file(path, ignored);
}

bool is_folder(const std::string& path) {
  std::error_code ignored;
  return fs::is_directory(path, ignored);
}

std::vector<std::string> list_folder(const std::string& folder) {
  std::vector<std::string> names;
  std::error_code error;
  for (fs::directory_iterator entry(folder, error); !error && entry != fs::directory_iterator();
       entry.increment(error)) {
    if (!is_side_file(entry->path())) names.push_back(entry->path().filename());
  }
  if (error) throw file_error(folder, "list this folder", error.value());
  std::sort(names.begin(), names.end());
  return names;
}

std::string problem_of(const std::string& path) {
  struct stat status {};
  if (stat(path.c_str(), &status) != 0) return file_error(path, "read", errno).what();
  return S_ISREG(status.st_mode) ? "" : abc::printable(path) + ": not a regular file";
}

std::vector<FoundFile> search_folder(const std::string& folder, const std::vector<std::string_view>& extensions,
                                     ContentTest is_wanted) {
  std::vector<FoundFile> found;
  for (std::vector pending{folder}; !pending.empty();) {
    const std::string next = std::move(pending.back());
    pending.pop_back();
    search_into(found, next, extensions, is_wanted, pending);
  }
  std::sort(found.begin(), found.end(), [](const FoundFile& a, const FoundFile& b) { return a.path < b.path; });
  return found;
}

std::vector<std::string> files_below(const std::string& folder, const std::vector<std::string_view>& extensions) {
  std::vector<std::string> paths;
  for (FoundFile& file : search_folder(folder, extensions)) {
    if (!file.problem.empty()) throw CommandError(file.problem);
    paths.push_back(std::move(file.path));
  }
  return paths;
}

bool has_extension(std::string_view path, std::string_view extension) {
  return path.size() >= extension.size() &&
         std::equal(extension.rbegin(), extension.rend(), path.rbegin(),
                    [](char wanted, unsigned char found) { return wanted == std::tolower(found); });
}

}  // namespace avm2::shell
