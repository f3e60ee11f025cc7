#include "shell/source/class_finder.h"

#include "shell/command.h"
#include "shell/os/files.h"

namespace avm2::shell {

namespace fs = std::filesystem;

namespace {

// The compiler makes a class of a resource bundle too.
bool is_class_name(const fs::path& name) {
  const std::string& text = name.native();
  return has_extension(text, ".as") || has_extension(text, ".mxml") || has_extension(text, ".properties");
}

}  // namespace

ClassFinder::ClassFinder(std::vector<fs::path> roots) : roots_(std::move(roots)) {
  for (std::size_t root = 0; root < roots_.size(); ++root) {
    if (!roots_[root].empty()) list({root, ""});
  }
}

void ClassFinder::mention(const std::string& word) {
  if (!words_.insert(word).second) return;
  while (auto node = unmentioned_.extract(word)) mentioned_.push_back(std::move(node.mapped()));
}

std::optional<ClassFinder::Entry> ClassFinder::next() {
  while (!mentioned_.empty()) {
    Entry entry = std::move(mentioned_.front());
    mentioned_.pop_front();
    const fs::path path = roots_[entry.root] / entry.path;
    if (is_class_name(entry.path) && is_file(path)) return entry;
    if (is_folder(path) && !leads_back(entry)) list(entry);
  }
  return std::nullopt;
}

void ClassFinder::list(const Entry& folder) {
  std::vector<std::string> names;
  try {
    names = list_folder(roots_[folder.root] / folder.path);
  } catch (const CommandError&) {
    return;  // Its name may have come up by chance. If not, the compiler says which class it lacks.
  }
  for (const std::string& name : names) {
    const std::string word = is_class_name(name) ? fs::path(name).stem().string() : name;
    Entry entry{folder.root, folder.path / name};
    if (is_mentioned(word)) {
      mentioned_.push_back(std::move(entry));
    } else {
      unmentioned_.emplace(word, std::move(entry));
    }
  }
}

// A link to a folder above itself would have no end.
bool ClassFinder::leads_back(const Entry& folder) const {
  const fs::path& root = roots_[folder.root];
  std::error_code ignored;
  for (fs::path above = folder.path; !above.empty();) {
    above = above.parent_path();
    if (fs::equivalent(root / above, root / folder.path, ignored)) return true;
  }
  return false;
}

}  // namespace avm2::shell
