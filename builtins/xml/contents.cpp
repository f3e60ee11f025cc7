// The names that this folder declares.
#include "builtins/contents.h"

#include <array>

#include "builtins/xml/declarations.h"

namespace avm2::builtins {

std::span<const Builtin> xml_builtins() {
  static constexpr auto kContents = std::to_array<Builtin>({
      {vm::Namespace::kClass, xml::declare_namespace},
      {vm::QName::kClass, xml::declare_qname},
      {{"", "isXMLName"}, xml::declare_is_xml_name},
  });
  return kContents;
}

}  // namespace avm2::builtins
