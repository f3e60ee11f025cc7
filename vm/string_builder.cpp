#include "vm/buffer.h"
#include "vm/string.h"

namespace avm2::vm {

void StringBuilder::check_room(std::size_t more) const {
  if (length() + more > String::kMaxLength) throw_too_large();
}

void StringBuilder::append(std::string_view latin1) {
  check_room(latin1.size());
  if (!is_wide_) {
    narrow_ += latin1;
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
  wide_ += units;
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
