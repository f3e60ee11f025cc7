#include "shell/source/tokens.h"

#include <algorithm>

#include "abc/text/vocabulary.h"

namespace avm2::shell {
namespace {

constexpr std::size_t kMaxRegExpBytes = 4096;  // Keeps the work in step with the text, whatever that holds.

bool is_quote(char letter) { return letter == '"' || letter == '\''; }

bool is_comment(std::string_view text) { return text.starts_with("//") || text.starts_with("/*"); }

std::size_t length_through(std::string_view rest, std::string_view closing, std::size_t opening_length) {
  const std::size_t found = rest.find(closing, opening_length);
  return found == std::string_view::npos ? rest.size() : found + closing.size();
}

std::size_t word_length(std::string_view rest) {
  return std::find_if_not(rest.begin(), rest.end(), is_name_letter) - rest.begin();
}

// A string ends with its line at the latest, so a stray quote hides little.
std::size_t string_length(std::string_view rest) {
  std::size_t length = 1;
  while (length < rest.size() && rest[length] != rest[0] && rest[length] != '\n') {
    length += rest[length] == '\\' ? 2 : 1;
  }
  return std::min(length + 1, rest.size());
}

// Of anything but a regular expression or XML.
std::size_t plain_length(std::string_view rest) {
  if (rest.starts_with("//")) return length_through(rest, "\n", 2);
  if (rest.starts_with("/*")) return length_through(rest, "*/", 2);
  if (rest.starts_with("<![CDATA[")) return length_through(rest, "]]>", 2);
  if (rest.starts_with("\\/")) return 2;  // In a regular expression that was not known for one.
  if (is_quote(rest[0])) return string_length(rest);
  return std::max<std::size_t>(word_length(rest), 1);
}

// With its flags. 0 if it does not end on its line.
std::size_t regexp_length(std::string_view rest) {
  bool is_in_brackets = false;
  for (std::size_t at = 1; at < std::min(rest.size(), kMaxRegExpBytes) && rest[at] != '\n'; ++at) {
    if (rest[at] == '/' && !is_in_brackets) return at + 1 + word_length(rest.substr(at + 1));
    if (rest[at] == '[' || rest[at] == ']') is_in_brackets = rest[at] == '[';
    if (rest[at] == '\\') ++at;
  }
  return 0;
}

// Of the {expression} in XML with which `rest` starts.
std::size_t expression_length(std::string_view rest) {
  std::size_t length = 1;
  for (int depth = 1; depth > 0 && length < rest.size(); length += plain_length(rest.substr(length))) {
    if (rest[length] == '{') ++depth;
    if (rest[length] == '}') --depth;
  }
  return length;
}

// Of a tag, a comment, an instruction or a CDATA section.
std::size_t markup_length(std::string_view rest) {
  if (rest.starts_with("<!--")) return length_through(rest, "-->", 4);
  if (rest.starts_with("<![")) return length_through(rest, "]]>", 3);
  if (rest.starts_with("<?")) return length_through(rest, "?>", 2);
  std::size_t length = 1;
  while (length < rest.size() && rest[length] != '>') {
    const std::string_view part = rest.substr(length);
    if (is_quote(part[0])) {
      length += length_through(part, part.substr(0, 1), 1);
    } else {
      length += part[0] == '{' ? expression_length(part) : 1;
    }
  }
  return std::min(length + 1, rest.size());
}

// 0 if it does not end.
std::size_t xml_length(std::string_view rest) {
  int depth = 0;
  for (std::size_t at = 0; (at = rest.find_first_of("<{", at)) != std::string_view::npos;) {
    const bool is_markup = rest[at] == '<';
    const std::string_view part = rest.substr(at, (is_markup ? markup_length : expression_length)(rest.substr(at)));
    at += part.size();
    if (part.starts_with("</")) {
      --depth;
    } else if (is_markup && !part.starts_with("<!") && !part.starts_with("<?") && !part.ends_with("/>")) {
      ++depth;
    }
    if (depth <= 0) return at;
  }
  return 0;
}

}  // namespace

bool is_name_letter(char letter) {
  return abc::text::is_word_letter(letter) || static_cast<unsigned char>(letter) >= 0x80;
}

bool is_among(std::string_view words, std::string_view token) {
  return is_name_letter(token[0]) && words.find(' ' + std::string(token) + ' ') != std::string_view::npos;
}

bool wants_value(std::string_view token) {
  return token == "return" || (token.size() == 1 && std::string_view("=(,:[?!&|").find(token) != std::string::npos);
}

bool is_line_between(std::string_view earlier, std::string_view later) {
  return std::find(earlier.data() + earlier.size(), later.data(), '\n') != later.data();
}

std::vector<std::string_view> tokens_of(std::string_view source) {
  std::vector<std::string_view> tokens;
  bool seeks_xml = true;  // Until some has no end, which takes the whole source to find out.
  while (!source.empty()) {
    std::size_t length = 0;
    const std::string_view last = tokens.empty() ? ";" : tokens.back();
    if ((wants_value(last) || last == ";" || last == "{") && !is_comment(source)) {  // A / or a < is no operator.
      if (source[0] == '/') length = regexp_length(source);
      if (source[0] == '<' && seeks_xml) seeks_xml = (length = xml_length(source)) > 0;
    }
    const std::string_view token = source.substr(0, length > 0 ? length : plain_length(source));
    if (!is_comment(token) && static_cast<unsigned char>(token[0]) > ' ') tokens.push_back(token);
    source.remove_prefix(token.size());
  }
  return tokens;
}

void Insertions::insert(const char* place, std::string_view addition) {
  const std::size_t length = place - rest_.data();
  done_.append(rest_.substr(0, length)).append(addition);
  rest_.remove_prefix(length);
}

}  // namespace avm2::shell
