// Writes and reads the frames file. A block lists only the locals that differ from those of the block before it.
#include "verifier/proof/frames_file.h"

#include <algorithm>
#include <nlohmann/json.hpp>

#include "verifier/link/registry.h"
#include "verifier/proof/type_notation.h"

namespace avm2::verifier {
namespace {

using Json = nlohmann::json;

constexpr const char* kFormat = "avm2-frames";
// As a JSON value.
constexpr std::uint64_t kStepsPerEntry = 256;

Locals unset_locals(LocalsEditor& editor, const Method& method) {
  const CoreTypes& types = method.module->domain->types();
  return editor.filled(method.body->local_count, {.type = types.any, .facts = {.type = types.undefined}});
}

class Writer {
 public:
  explicit Writer(std::span<const Module* const> modules)
      : notation_(modules), editor_(registry_of(*modules.front()).locals) {}

  Json write(const Module& module) {
    Json methods = Json::array();
    for (const MethodRecord& record : tables_of(module).methods) {
      if (record.verified != nullptr) methods.push_back(write(*record.verified));
    }
    return {{"methods", std::move(methods)}};
  }

 private:
  Json write(const VerifiedMethod& verified) {
    budget_.renew(verified.method().body->code.size());
    method_ = &verified.method();
    Json blocks = Json::array();
    Locals before = unset_locals(editor_, verified.method());
    for (const Block& block : verified.blocks()) {
      Json locals = Json::array();
      block.frame.locals.for_each_difference(before, [&](std::uint32_t index) {
        locals.push_back(write(block.frame.locals[index]));
        locals.back()["register"] = index;
      });
      before = block.frame.locals;
      blocks.push_back({{"start", block.start},
                        {"end", block.end},
                        {"locals", std::move(locals)},
                        {"scopes", write_all(block.frame.scopes)},
                        {"stack", write_all(block.frame.stack)}});
    }
    return {{"method", verified.method().index}, {"blocks", std::move(blocks)}};
  }

  template <class Entries>
  Json write_all(const Entries& entries) {
    Json list = Json::array();
    for (std::size_t i = 0; i < entries.size(); ++i) list.push_back(write(entries[i]));
    return list;
  }

  Json write(const Entry& entry) {
    const std::size_t letters = notation_.write(*entry.type).size() + notation_.write(*entry.facts.type).size();
    if (!budget_.try_spend(kStepsPerEntry + letters)) {
      throw FramesError("the frames of " + to_string(*method_) + " are larger than the limit for its size");
    }
    Json facts{{"type", notation_.write(*entry.facts.type)}};
    if (entry.facts.not_null) facts["not_null"] = true;
    if (entry.facts.is_receiver) facts["receiver"] = true;
    if (entry.facts.classes != nullptr) {
      for (const Type* type : *entry.facts.classes) facts["classes"].push_back(notation_.write(*type));
    }
    Json json{{"type", notation_.write(*entry.type)}, {"facts", std::move(facts)}};
    if (entry.not_null) json["not_null"] = true;
    if (entry.is_with) json["with"] = true;
    return json;
  }

  TypeNotation notation_;
  LocalsEditor editor_;
  Budget budget_;
  const Method* method_ = nullptr;
};

const Json& list_at(const Json& object, const char* key) {
  const Json& list = object.at(key);
  if (!list.is_array()) throw FramesError(std::string("\"") + key + "\" must be a list");
  return list;
}

std::uint32_t number_at(const Json& object, const char* key, std::uint64_t limit = UINT32_MAX) {
  const Json& number = object.at(key);
  if (!number.is_number_unsigned() || number.get<std::uint64_t>() >= limit) {
    throw FramesError(std::string("\"") + key + "\" must be a whole number below " + std::to_string(limit));
  }
  return number.get<std::uint32_t>();
}

class Reader {
 public:
  explicit Reader(std::span<const Module* const> modules)
      : notation_(modules), registry_(registry_of(*modules.front())), editor_(registry_.locals) {}

  void read(const Module& module, const Json& json, std::vector<MethodFrames>& all) {
    std::vector<bool> is_listed(module.file->methods.size());
    for (const Json& listed : list_at(json, "methods")) {
      const Method& method = module.method(number_at(listed, "method", is_listed.size()));
      if (method.body == nullptr) throw FramesError(to_string(method) + " has frames but no body");
      if (is_listed[method.index]) throw FramesError(to_string(method) + " is listed twice");
      is_listed[method.index] = true;

      MethodFrames frames{&method};
      Locals locals = unset_locals(editor_, method);
      for (const Json& block : list_at(listed, "blocks")) frames.blocks.push_back(read_block(block, locals));
      all.push_back(std::move(frames));
    }
  }

 private:
  Block read_block(const Json& json, Locals& locals) {
    for (const Json& local : list_at(json, "locals")) {
      editor_.set(locals, number_at(local, "register", locals.size()), read_entry(local));
    }
    editor_.freeze();
    Block block{number_at(json, "start"), number_at(json, "end"), {.locals = locals}};
    for (const Json& scope : list_at(json, "scopes")) block.frame.scopes.push_back(read_entry(scope));
    for (const Json& value : list_at(json, "stack")) block.frame.stack.push_back(read_entry(value));
    return block;
  }

  Entry read_entry(const Json& json) {
    const Json& facts = json.at("facts");
    Entry entry{read_type(json.at("type")),
                json.value("not_null", false),
                json.value("with", false),
                {read_type(facts.at("type")), facts.value("not_null", false), facts.value("receiver", false)}};
    if (facts.contains("classes")) {
      ClassSet classes;
      for (const Json& type : list_at(facts, "classes")) classes.push_back(read_type(type));
      if (classes.size() < 2) throw FramesError("\"classes\" must list at least two");
      std::sort(classes.begin(), classes.end(), [](const Type* one, const Type* other) { return one->id < other->id; });
      entry.facts.classes = registry_.types.intern(std::move(classes));
    }
    return entry;
  }

  const Type* read_type(const Json& json) {
    const auto& text = json.get_ref<const std::string&>();
    const Type* type = notation_.read(text);
    if (type == nullptr) throw FramesError("there is no type " + json.dump(-1, ' ', true));
    return type;
  }

  TypeNotation notation_;
  Registry& registry_;
  LocalsEditor editor_;
};

void check_format(const Json& json) {
  if (!json.is_object() || json.value("format", "") != kFormat) throw FramesError("it is not a frames file");
  const std::uint32_t version = number_at(json, "version");
  if (version != kFramesVersion) {
    throw FramesError("it has version " + std::to_string(version) + " of the format, and this program reads version " +
                      std::to_string(kFramesVersion));
  }
}

FramesBasis read_basis(const Json& json) {
  const std::uint32_t library = json.contains("library") ? number_at(json, "library") : kFirstLibrary;
  if (library < kFirstLibrary || library > kCurrentLibrary) {
    throw FramesError("it is for library " + std::to_string(library) + ", and this program has none after " +
                      std::to_string(kCurrentLibrary));
  }
  return {library, json.value("exact_player", false)};
}

// Gives what `read` makes of the parsed file.
template <typename Read>
auto reading(std::string_view text, const Read& read) {
  try {
    const Json json = Json::parse(text);
    check_format(json);
    return read(json);
  } catch (const Json::exception& failure) {
    throw FramesError(std::string("it is not a valid frames file: ") + failure.what());
  }
}

std::vector<MethodFrames> read_frames(std::span<const Module* const> modules, const Json& json) {
  const Json& listed = list_at(json, "modules");
  if (listed.size() != modules.size()) {
    throw FramesError("it is for " + std::to_string(listed.size()) + " ABC blocks, not " +
                      std::to_string(modules.size()));
  }
  std::vector<MethodFrames> frames;
  if (modules.empty()) return frames;
  Reader reader(modules);
  for (std::size_t i = 0; i < modules.size(); ++i) reader.read(*modules[i], listed[i], frames);
  return frames;
}

}  // namespace

FramesBasis basis_of_frames(std::string_view json) { return reading(json, read_basis); }

std::string export_frames(std::span<const Module* const> modules) {
  Json listed = Json::array();
  if (!modules.empty()) {
    Writer writer(modules);
    for (const Module* module : modules) listed.push_back(writer.write(*module));
  }
  const Json json{{"format", kFormat},
                  {"version", kFramesVersion},
                  {"library", kCurrentLibrary},
                  {"exact_player", true},
                  {"modules", std::move(listed)}};
  return json.dump(-1, ' ', false, Json::error_handler_t::replace) + "\n";
}

std::vector<MethodFrames> import_frames(std::span<const Module* const> modules, std::string_view json) {
  return reading(json, [&](const Json& parsed) { return read_frames(modules, parsed); });
}

}  // namespace avm2::verifier
