#include "abc/entry_names.h"

#include <fmt/core.h>

#include <algorithm>
#include <optional>

#include "abc/flow.h"

namespace avm2::abc {
namespace {

// A name may be as long as its file.
constexpr std::size_t kMaxPartLength = 200;
// Of functions inside functions. It also ends a cycle.
constexpr int kMaxNesting = 16;
// Between a newfunction and the instruction that uses its result.
constexpr int kMaxInstructionsBetween = 6;

std::string string_at(const File& file, Index index) {
  if (index == 0 || index >= file.strings.size()) return {};
  const std::string& text = file.strings[index];
  return text.size() <= kMaxPartLength ? text : text.substr(0, kMaxPartLength) + "...";
}

// The instruction that takes the function which is made at `offset`, if one of the next few does.
std::optional<Instruction> taker_of_function(const Body& body, Offset offset) {
  Instruction in = decode(body.code, offset);
  bool is_covered = false;  // As by the holder of a slot in `getscopeobject; swap; setslot`, until the swap.
  for (int seen = 0; seen <= kMaxInstructionsBetween && in.next < body.code.size(); ++seen) {
    in = decode(body.code, in.next);
    if (in.fault != DecodeFault::None) break;
    const Family family = in.family();
    const bool finds_holder =
        family == Family::GetScope || family == Family::GetLocal || family == Family::FindProperty;
    if (finds_holder && !is_covered) {
      is_covered = true;
    } else if (family == Family::Swap) {
      is_covered = false;
    } else if (family != Family::Coerce && family != Family::Debug && family != Family::Dup) {
      return is_covered ? std::nullopt : std::optional(in);
    }
  }
  return std::nullopt;
}

// A compiler names its registers in `debug` instructions, which count from local 1.
std::string name_of_local(const File& file, const Body& body, std::uint32_t local) {
  for (const Instruction& in : reachable_instructions(body)) {
    if (in.op != Op::Debug || in.fault != DecodeFault::None) continue;
    Offset register_at = in.offset + 2;
    while (body.code[register_at] >= 0x80) ++register_at;
    if (body.code[register_at + 1] + 1U == local) return string_at(file, in.first);
  }
  return {};
}

// Of the slots that a body most likely means: those of its script, or else of its activation.
std::string name_of_slot(const File& file, const Body& body, std::uint32_t id) {
  const auto script = std::ranges::find(file.scripts, body.method, &Script::initializer);
  for (const Trait& trait : script != file.scripts.end() ? script->traits : body.traits) {
    if (trait.is_slot() && trait.id == id) return plain_name(file, trait.name);
  }
  return {};
}

std::string holder_of_function(const File& file, const Body& body, Offset offset) {
  const std::optional<Instruction> taker = taker_of_function(body, offset);
  if (!taker) return {};
  if (taker->family() == Family::SetLocal) return name_of_local(file, body, taker->first);
  if (taker->family() == Family::SetSlot) return name_of_slot(file, body, taker->first);
  return taker->family() == Family::SetProperty ? plain_name(file, taker->first) : "";
}

// What the code does with the function, if the next instructions tell.
std::string use_of_function(const File& file, const Body& body, Offset offset) {
  if (const std::string holder = holder_of_function(file, body, offset); !holder.empty())
    return " and kept in " + holder;
  const std::optional<Instruction> taker = taker_of_function(body, offset);
  const bool is_call =
      taker && (taker->family() == Family::CallProperty || taker->family() == Family::ConstructProperty);
  const std::string callee = is_call && taker->second > 0 ? plain_name(file, taker->first) : "";
  return callee.empty() ? callee : " and passed to " + callee;
}

}  // namespace

std::string plain_name(const File& file, Index name) {
  if (name == 0 || name >= file.names.size()) return {};
  const Multiname& entry = file.names[name];
  std::string local = string_at(file, entry.local);
  if (local.empty() || entry.ns == 0 || entry.ns >= file.namespaces.size()) return local;
  const Namespace& ns = file.namespaces[entry.ns];
  const std::string package = ns.kind == NamespaceKind::Package ? string_at(file, ns.uri) : "";
  return package.empty() ? local : package + "::" + local;
}

std::string class_title(const File& file, Index index) {
  const std::string name = index < file.classes.size() ? plain_name(file, file.classes[index].name) : "";
  if (name.empty()) return fmt::format("the nameless class #{}", index);
  return (file.classes[index].has(Class::Interface) ? "interface " : "class ") + name;
}

std::string script_title(const File& file, Index index) {
  for (const Trait& trait : file.scripts[index].traits) {
    const std::string name = plain_name(file, trait.name);
    if (!name.empty()) return "the script that defines " + name;
  }
  return index + 1 == file.scripts.size() ? "the main script" : fmt::format("the empty script #{}", index);
}

MethodNames::MethodNames(const File& file) : file_(file), homes_(file.methods.size()) {
  for (Index i = 0; i < file.classes.size(); ++i) {
    claim_all(Home::Kind::Instance, i, file.classes[i].constructor, file.classes[i].instance_traits);
  }
  for (Index i = 0; i < file.classes.size(); ++i) {
    claim_all(Home::Kind::Static, i, file.classes[i].static_initializer, file.classes[i].static_traits);
  }
  for (Index i = 0; i < file.scripts.size(); ++i) {
    claim_all(Home::Kind::Script, i, file.scripts[i].initializer, file.scripts[i].traits);
  }
  for (Index i = 0; i < file.bodies.size(); ++i) find_functions_made_by(i);
}

void MethodNames::claim(Index method, const Home& home) {
  if (method < homes_.size() && homes_[method].kind == Home::Kind::None) homes_[method] = home;
}

void MethodNames::claim_all(Home::Kind kind, Index owner, Index initializer, const std::vector<Trait>& traits) {
  for (const Trait& trait : traits) {
    if (!trait.is_slot()) claim(trait.item, {kind, owner, &trait});
  }
  claim(initializer, {kind, owner});
}

void MethodNames::find_functions_made_by(Index body) {
  const std::vector<std::uint8_t>& code = file_.bodies[body].code;
  // Most bodies make no function, and a look at their bytes is much cheaper than following their paths.
  const auto may_make_one = [&](const std::uint8_t& byte) {
    if (static_cast<Op>(byte) != Op::NewFunction) return false;
    const Index made = decode(code, static_cast<Offset>(&byte - code.data())).first;
    return made < homes_.size() && homes_[made].kind == Home::Kind::None;
  };
  if (std::none_of(code.begin(), code.end(), may_make_one)) return;
  for (const Instruction& in : reachable_instructions(file_.bodies[body])) {
    if (in.op != Op::NewFunction || in.fault != DecodeFault::None || in.first == file_.bodies[body].method) continue;
    claim(in.first, {.kind = Home::Kind::Code, .owner = body, .offset = in.offset});
  }
}

std::string MethodNames::title(Index method) const {
  if (method >= homes_.size()) return fmt::format("the missing method #{}", method);
  const Home& home = homes_[method];
  if (home.kind != Home::Kind::None && home.kind != Home::Kind::Code) return title_of_member(home);
  const std::string name = string_at(file_, file_.methods[method].name);
  const std::string function = name.empty() ? fmt::format("the function #{}", method) : "the function " + name;
  const std::string made = making(method);
  return made.empty() ? function : function + ", " + made;
}

std::string MethodNames::making(Index function) const {
  if (function >= homes_.size() || homes_[function].kind != Home::Kind::Code) return {};
  const Body& body = file_.bodies[homes_[function].owner];
  const std::string use = use_of_function(file_, body, homes_[function].offset);
  Index maker = body.method;
  for (int nesting = 0; nesting < kMaxNesting && maker < homes_.size(); ++nesting) {
    const Home& home = homes_[maker];
    if (home.kind == Home::Kind::None) break;
    if (home.kind != Home::Kind::Code) {
      return fmt::format("made in {}{}{}", nesting == 0 ? "" : "a function inside ", title_of_member(home), use);
    }
    maker = file_.bodies[home.owner].method;
  }
  return fmt::format("made in the function #{}{}", body.method, use);
}

std::string MethodNames::holder_of(Index function) const {
  if (function >= homes_.size() || homes_[function].kind != Home::Kind::Code) return {};
  return holder_of_function(file_, file_.bodies[homes_[function].owner], homes_[function].offset);
}

std::string MethodNames::title_of_member(const Home& home) const {
  const bool is_static = home.kind == Home::Kind::Static;
  const bool is_global = home.kind == Home::Kind::Script;
  const std::string owner = is_global ? "global" : plain_name(file_, file_.classes[home.owner].name);
  if (home.trait == nullptr) {
    return is_global ? script_title(file_, home.owner) : owner + (is_static ? "$cinit()" : "()");
  }
  const char* accessor = home.trait->kind == TraitKind::Getter ? "get " : "set ";
  return fmt::format("{}{}/{}{}()", owner, is_static ? "$" : "", home.trait->kind == TraitKind::Method ? "" : accessor,
                     plain_name(file_, home.trait->name));
}

}  // namespace avm2::abc
