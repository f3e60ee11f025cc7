#include "abc/text/page.h"

#include <algorithm>

#include "abc/printable.h"

namespace avm2::abc::text {
namespace {

constexpr std::size_t kIndentStep = 2;
constexpr std::size_t kCommentColumn = 44;

}  // namespace

void Page::line(std::string_view text, std::string_view comment) {
  do {
    const std::size_t start = text_.size();
    text_.append(indent_, ' ').append(text);
    if (!comment.empty()) {
      const std::size_t length = std::min(comment.find('\n'), comment.size());
      text_.append(kCommentColumn - std::min(text.size(), kCommentColumn - 2), ' ');
      text_.append("// ").append(printable(comment.substr(0, length)));
      comment.remove_prefix(std::min(length + 1, comment.size()));
    }
    text_ += '\n';
    allowance_.spend(text_.size() - start);
    text = {};
  } while (!comment.empty());
}

void Page::gap() {
  if (!text_.empty() && !text_.ends_with("\n\n") && !text_.ends_with("{\n")) text_ += '\n';
}

void Page::open(const std::string& header) {
  line(header + " {");
  indent_ += kIndentStep;
}

void Page::close() {
  indent_ -= kIndentStep;
  line("}");
}

}  // namespace avm2::abc::text
