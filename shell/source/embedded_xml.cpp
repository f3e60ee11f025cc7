#include "shell/source/embedded_xml.h"

#include <algorithm>
#include <initializer_list>

#include "abc/builder.h"
#include "abc/byte_writer.h"
#include "abc/opcodes.h"

namespace avm2::shell {
namespace {

using abc::Op;

constexpr std::size_t kHashLength = 32;

// The compiler names the class "FILE$HASH".
bool is_generated_name(std::string_view name) {
  const std::size_t dollar = name.rfind('$');
  if (dollar == std::string_view::npos) return false;
  const std::string_view hash = name.substr(dollar + 1, kHashLength);
  return hash.size() == kHashLength && hash.find_first_not_of("0123456789abcdef") == std::string_view::npos;
}

bool holds_xml_as_string(const abc::File& file, const abc::Class& info) {
  const auto local = [&](abc::Index name) { return std::string_view(file.strings.at(file.names.at(name).local)); };
  if (info.static_traits.size() != 1 || !is_generated_name(local(info.name))) return false;
  const abc::Trait& data = info.static_traits[0];
  return local(data.name) == "data" && data.value.kind == abc::ConstantKind::String;
}

std::vector<std::uint8_t> code_that_parses(const abc::Trait& data, abc::Index xml_class) {
  abc::ByteWriter code;
  const auto add = [&](Op op, std::initializer_list<abc::Index> operands = {}) {
    code.byte(op);
    for (const abc::Index operand : operands) code.varint(operand);
  };
  add(Op::GetLocal0);
  add(Op::GetLex, {xml_class});
  add(Op::PushString, {data.value.index});
  add(Op::Construct, {1});
  add(Op::SetProperty, {data.name});
  add(Op::ReturnVoid);
  return code.take();
}

}  // namespace

void parse_embedded_xml(abc::File& file) {
  const auto needs_it = [&](const abc::Class& info) { return holds_xml_as_string(file, info); };
  if (std::none_of(file.classes.begin(), file.classes.end(), needs_it)) return;
  abc::Builder builder(std::move(file));
  const abc::Index xml_class = builder.qname(builder.ns(abc::NamespaceKind::Package, ""), "XML");
  file = std::move(builder.file());
  for (const abc::Class& info : file.classes) {
    if (!needs_it(info)) continue;
    for (abc::Body& body : file.bodies) {
      if (body.method != info.static_initializer) continue;
      body.code = code_that_parses(info.static_traits[0], xml_class);
      body.max_stack = 3;
    }
  }
}

}  // namespace avm2::shell
