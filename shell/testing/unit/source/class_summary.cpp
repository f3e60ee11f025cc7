#include "shell/testing/unit/source/class_summary.h"

#include <algorithm>
#include <utility>

#include "shell/source/outline.h"
#include "shell/source/tokens.h"
#include "shell/testing/unit/frameworks/tapping.h"

namespace avm2::shell::unit {
namespace {

bool is_word(std::string_view token) { return !token.empty() && is_name_letter(token[0]); }

// A declaration is known by its keyword, and has the tags and attributes that have come since the last statement.
class Scanner {
 public:
  explicit Scanner(std::string_view text) : tokens_(tokens_of(text)) { summary_.package = outline_of(text).package; }

  ClassSummary scan() {
    while (next_ < tokens_.size() && !(has_class() && opens_class())) read_token();
    return std::move(summary_);
  }

 private:
  [[nodiscard]] std::string_view peek(std::size_t ahead = 0) const {
    return next_ + ahead < tokens_.size() ? tokens_[next_ + ahead] : "";
  }

  bool skip(std::string_view token) {
    const bool is_there = peek() == token;
    if (is_there) ++next_;
    return is_there;
  }

  [[nodiscard]] bool has_class() const { return !summary_.name.empty(); }

  [[nodiscard]] bool opens_class() const {
    return peek() == "class" && is_word(peek(1)) && (peek(2) == "{" || peek(2) == "extends" || peek(2) == "implements");
  }

  std::string read_name() {
    std::string name;
    while (is_word(peek()) || peek() == "*") {
      name += tokens_[next_++];
      if (!skip(".")) break;
      name += '.';
    }
    return name;
  }

  void read_token() {
    if (opens_class()) return read_class();
    if (skip("new")) return void(summary_.words.insert(read_name()));  // With its package, if that is written.
    const std::string_view token = tokens_[next_++];
    if (token == "import") {
      summary_.imports.push_back(read_name());
    } else if (token == "[" && is_word(peek())) {
      read_tag();
    } else if (token == "function" || token == "var" || token == "const") {
      read_member(token == "function");
    } else if (token == ";" || token == "{" || token == "}") {
      attributes_.clear();
    } else if (is_word(token)) {
      attributes_.emplace(token);
      summary_.words.emplace(token);
    }
  }

  void read_tag() {
    const std::string tag(peek());
    tags_.insert(tag);
    if (tag != "RunWith" || peek(1) != "(" || has_class()) return;
    next_ += 2;
    summary_.run_with = is_word(peek()) ? read_name() : std::string(peek());
    std::erase_if(summary_.run_with, [](char letter) { return letter == '"' || letter == '\''; });
  }

  void read_class() {
    summary_.name = summary_.package + (summary_.package.empty() ? "" : ".") + std::string(peek(1));
    summary_.has_suite_tag = std::exchange(tags_, {}).contains("Suite");
    next_ += 2;
    if (skip("extends")) summary_.base = read_name();
  }

  void read_member(bool is_function) {
    const std::set<std::string> tags = std::exchange(tags_, {});
    const bool is_public = attributes_.contains("public") && !attributes_.contains("static");
    attributes_.clear();
    if (!has_class()) return;
    const std::string name = read_name();
    if (is_function && peek() == "(") summary_.add_method(name, tags, is_public);
    if (!is_function && is_public) read_variable_types();
  }

  // One statement may declare several.
  void read_variable_types() {
    while (skip(":")) {
      summary_.variable_types.insert(read_name());
      if (skip(",")) read_name();
    }
  }

  std::vector<std::string_view> tokens_;
  std::size_t next_ = 0;
  std::set<std::string> tags_;
  std::set<std::string> attributes_;
  ClassSummary summary_;
};

}  // namespace

void ClassSummary::add_method(const std::string& method, const std::set<std::string>& tags,
                              bool is_public_instance_method) {
  methods.insert(method);
  if (tags.contains("Test") || tags.contains("Theory")) tagged_tests.insert(method);
  if (tags.contains("BeforeClass") || tags.contains("AfterClass")) has_class_fixture = true;
  if (is_public_instance_method && method.starts_with("test")) named_tests.insert(method);
}

ClassSummary summary_of_source(std::string_view text) { return Scanner(text).scan(); }

ClassSummary summary_of_compiled(const abc::File& file, const abc::Class& info) {
  ClassSummary summary{.name = dotted_name(file, info.name), .base = dotted_name(file, info.base)};
  for (const abc::Trait& trait : info.instance_traits) {
    if (trait.kind != abc::TraitKind::Method) continue;
    std::set<std::string> tags;
    for (const abc::Index entry : trait.metadata) {
      if (entry < file.metadata.size() && file.metadata[entry].name < file.strings.size()) {
        tags.insert(file.strings[file.metadata[entry].name]);
      }
    }
    summary.add_method(dotted_name(file, trait.name), tags, true);  // Only a public name has no package before it.
  }
  return summary;
}

}  // namespace avm2::shell::unit
