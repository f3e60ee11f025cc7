#include "verifier/explain/location.h"

#include <fmt/core.h>

#include <algorithm>

#include "abc/entry_names.h"
#include "abc/source_line.h"
#include "abc/text_lines.h"
#include "verifier/explain/wording.h"
#include "verifier/link/registry.h"

namespace avm2::verifier {
namespace {

using Kind = Site::Kind;

const abc::MethodNames& method_names(const Module& module) {
  std::shared_ptr<const abc::MethodNames>& names = tables_of(module).method_names;
  if (names == nullptr) names = std::make_shared<abc::MethodNames>(*module.file);
  return *names;
}

// What Flash's name for the method leaves out.
std::string home_of(const Method& method) {
  if (method.role == Role::Function) return method_names(*method.module).making(method.index);
  const bool is_one_of_many = method.role == Role::ScriptInitializer && method.module->file->scripts.size() > 1;
  return is_one_of_many ? method_names(*method.module).title(method.index) : "";
}

// Compilers write "FOLDER;PACKAGE;FILE", and the folder is one on the author's machine.
std::string without_folder(std::string source) {
  if (std::count(source.begin(), source.end(), ';') != 2) return source;
  source.erase(0, source.find(';') + 1);
  return source.replace(source.find(';'), 1, source.starts_with(';') ? "" : "/");
}

std::string class_name_of(const Type* type) {
  if (type == nullptr || type->declaration == nullptr) return {};
  return qualified_name(type->instance != nullptr ? *type->instance : *type);
}

std::string title_of(const Type& type, const abc::Trait* trait) {
  std::string title = to_string(type);
  if (type.kind == TypeKind::Activation) title = "the activation of " + title;
  if (trait == nullptr) return title;
  const std::string name = abc::plain_name(*type.module->file, trait->name);
  if (name.empty()) return "a nameless trait of " + title;
  return type.kind == TypeKind::Script ? name : name + " in " + title;
}

abc::TextLine text_line_of(const Type& type, const abc::TextLines& lines) {
  const abc::File& file = *type.module->file;
  if (type.declaration != nullptr)
    return lines.of_class(static_cast<abc::Index>(type.declaration - file.classes.data()));
  return type.initializer != nullptr ? lines.of_method(type.initializer->index) : 0;
}

abc::TextLine text_line_of(const Site& site, const abc::TextLines& lines) {
  const abc::File& file = *site.module->file;
  switch (site.kind) {
    case Kind::Method:
    case Kind::Signature:
      return lines.of_method(site.index);
    case Kind::Handler:
      return lines.of_handler(site.index, site.handler);
    case Kind::Body:
      return lines.of_method(file.bodies[site.index].method);
    case Kind::Class:
    case Kind::Base:
    case Kind::Interfaces:
      return lines.of_class(site.index);
    case Kind::Script:
      return lines.of_script(site.index);
    case Kind::Type:
      return site.trait != nullptr ? lines.of_trait(file, *site.trait) : text_line_of(*site.type, lines);
    default:
      return 0;
  }
}

void set_text_line(const abc::TextLines& lines, abc::TextLine line, Location& location) {
  location.text_line = line;
  location.text_file = line != 0 ? lines.path : "";
}

}  // namespace

Location locate(const Method& method, std::optional<abc::Offset> offset) {
  Location location{.file = method.module->origin,
                    .class_name = class_name_of(method.owner),
                    .method = title_of(method),
                    .method_index = method.index,
                    .offset = offset,
                    .home = home_of(method)};
  if (offset && method.body != nullptr) {
    const abc::SourceLine place = abc::source_line(*method.module->file, *method.body, *offset);
    location.source_file = without_folder(shortened(std::string(place.file), kMaxNameLength));
    location.line = place.line;
  }
  if (const auto& lines = method.module->file->text_lines) {
    set_text_line(*lines, offset ? lines->of_instruction(method.index, *offset) : lines->of_method(method.index),
                  location);
  }
  return location;
}

std::string display_name(const Method& method) {
  std::string name = to_string(method);
  if (method.role == Role::ScriptInitializer) return full_title_of(method);
  // Royale makes up a name such as "Main.as$4:anonymous".
  const bool is_anonymous = name == "Function/<anonymous>()" || name.ends_with(":anonymous()");
  if (method.role != Role::Function || !is_anonymous) return name;
  const std::string holder = method_names(*method.module).holder_of(method.index);
  return holder.empty() ? fmt::format("Function/#{}()", method.index) : "Function/" + holder + "()";
}

Location locate(const Site& site) {
  if (site.module == nullptr) return {};
  const abc::File& file = *site.module->file;
  Location location{.file = site.module->origin, .class_name = class_name_of(site.type)};
  if (site.kind == Kind::Class || site.kind == Kind::Base || site.kind == Kind::Interfaces) {
    location.class_name = abc::plain_name(file, file.classes[site.index].name);
  }
  if (file.text_lines != nullptr) set_text_line(*file.text_lines, text_line_of(site, *file.text_lines), location);
  return location;
}

Location locate_end(const Method& method, abc::Offset last) {
  Location location = locate(method, last);
  const auto& lines = method.module->file->text_lines;
  if (lines == nullptr || !lines->bodies.contains(method.index)) return location;
  const std::vector<abc::TextLines::Statement>& statements = lines->bodies.at(method.index).statements;
  const auto label = std::ranges::find(statements, method.body->code.size(), &abc::TextLines::Statement::offset);
  if (label != statements.end()) set_text_line(*lines, label->line, location);
  return location;
}

Location locate_limits(const Method& method) {
  Location location = locate(method);
  if (const auto& lines = method.module->file->text_lines)
    set_text_line(*lines, lines->of_limits(method.index), location);
  return location;
}

void take_text_line(const Location& from, Location& to) {
  if (from.text_line == 0) return;
  to.text_file = from.text_file;
  to.text_line = from.text_line;
}

std::string line_of(const Location& location) {
  std::string text = location.text_line == 0 ? "" : fmt::format("{}:{}", location.text_file, location.text_line);
  if (location.line == 0) return text;
  const std::string& source = location.source_file;
  return fmt::format("{}{}{}{}", text, text.empty() ? "" : ", ", source.empty() ? "line " : source + ':',
                     location.line);
}

std::string to_string(const Site& site) {
  if (site.kind == Kind::None) return {};
  const abc::File& file = *site.module->file;
  const auto method = [&](abc::Index index) { return method_names(*site.module).title(index); };
  switch (site.kind) {
    case Kind::Namespace:
      return fmt::format("namespace {}", site.index);
    case Kind::NamespaceSet:
      return fmt::format("namespace set {}", site.index);
    case Kind::Metadata:
      return fmt::format("metadata {}", site.index);
    case Kind::Method:
      return method(site.index);
    case Kind::Signature:
      return "the signature of " + method(site.index);
    case Kind::Handler:
      return fmt::format("handler {} of {}", site.handler, method(site.index));
    case Kind::Body:
      return "the body of " + method(file.bodies[site.index].method);
    case Kind::Class:
      return abc::class_title(file, site.index);
    case Kind::Base:
      return "the base of " + abc::class_title(file, site.index);
    case Kind::Interfaces:
      return "the interfaces of " + abc::class_title(file, site.index);
    case Kind::Script:
      return abc::script_title(file, site.index);
    case Kind::Type:
      return title_of(*site.type, site.trait);
    default:
      return "the table of scripts";
  }
}

std::string full_title_of(const Method& method) {
  const std::string home = home_of(method);
  return home.empty() ? title_of(method) : fmt::format("{} ({})", title_of(method), home);
}

}  // namespace avm2::verifier
