#include "vm/heap/buffer.h"
#include "vm/text/string.h"

namespace avm2::vm {
namespace {

// Only a vast string fails to grow, and then there is still room for an error that the program can catch.
template <class Text, class Units>
void extend(Text& text, Units units) {
  try {
    text += units;
  } catch (const std::bad_alloc&) {
    throw_too_large();
  }
}

}  // namespace

void StringBuilder::check_room(std::size_t more) const {
  if (length() + more > String::kMaxLength) throw_too_long();
}

void StringBuilder::append(std::string_view latin1) {
  check_room(latin1.size());
  if (!is_wide_) {
    extend(narrow_, latin1);
    return;
  }
  for (const char unit : latin1) wide_.push_back(static_cast<std::uint8_t>(unit));
}

void StringBuilder::append(std::u16string_view units) {
  check_room(units.size());
  if (!is_wide_) {
    is_wide_ = true;
    append(std::exchange(narrow_, {}));
  }
  extend(wide_, units);
}

void StringBuilder::append(const String& text, std::uint32_t from, std::uint32_t to) {
  if (text.is_wide()) {
    append(std::u16string_view(text.wide().data() + from, to - from));
  } else {
    append(std::string_view(reinterpret_cast<const char*>(text.narrow().data()) + from, to - from));
  }
}

String* StringBuilder::finish() const { return is_wide_ ? String::from_utf16(wide_) : String::from_latin1(narrow_); }

}  // namespace avm2::vm
