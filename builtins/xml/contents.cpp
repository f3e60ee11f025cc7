// The names that this folder declares.
#include "builtins/contents.h"

#include <array>

#include "builtins/xml/declarations.h"
#include "builtins/xml/list.h"

namespace avm2::builtins {

std::span<const Builtin> xml_builtins() {
  static constexpr auto kContents = std::to_array<Builtin>({
      {vm::Namespace::kClass, xml::declare_namespace},
      {vm::QName::kClass, xml::declare_qname},
      {xml::Xml::kClass, xml::declare_xml},
      {xml::XmlList::kClass, xml::declare_xml_list},
      {{"", "isXMLName"}, xml::declare_is_xml_name},
  });
  return kContents;
}

}  // namespace avm2::builtins
