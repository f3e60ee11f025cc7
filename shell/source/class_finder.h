// Finds the classes that some words could name. It lists a folder only once its name has come up, so a source path may
// be as vast as a home folder.
#pragma once

#include <deque>
#include <filesystem>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

namespace avm2::shell {

class ClassFinder {
 public:
  struct Entry {
    std::size_t root = 0;
    std::filesystem::path path;  // From that root.
  };

  // Roots are counted from 0, and an empty path holds nothing. Throws CommandError.
  explicit ClassFinder(std::vector<std::filesystem::path> roots);

  void mention(const std::string& word);
  [[nodiscard]] bool is_mentioned(const std::string& word) const { return words_.contains(word); }

  // A file not given before, whose name and folders have all been mentioned.
  std::optional<Entry> next();

 private:
  void list(const Entry& folder);
  [[nodiscard]] bool leads_back(const Entry& folder) const;

  std::vector<std::filesystem::path> roots_;
  std::set<std::string> words_;
  std::multimap<std::string, Entry> unmentioned_;
  std::deque<Entry> mentioned_;
};

}  // namespace avm2::shell
