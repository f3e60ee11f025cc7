#include "shell/report/html.h"

#include <map>
#include <nlohmann/json.hpp>

#include "abc/printable.h"
#include "abc/text/listing.h"
#include "shell/report/graph.h"
#include "verifier/explain/recording.h"
#include "verifier/explain/wording.h"

namespace avm2::shell {
namespace {

using Json = nlohmann::json;
using verifier::Cell;
using verifier::Explanation;
using Mark = verifier::ListingLine::Mark;

constexpr std::string_view kPage =
#include "page.inc"
    ;
constexpr std::string_view kPlaceOfReport = "@REPORT@";
// A hostile method may declare millions.
constexpr std::uint32_t kMaxLocalsShown = 4096;

const char* tone_of(Explanation::Kind kind) {
  if (kind == Explanation::Kind::Warning) return "warned";
  return kind == Explanation::Kind::Unreached ? "unreached" : "rejected";
}

const char* tone_of_path(std::size_t path) { return path == 0 ? "path0" : "path1"; }

Json to_json(const Explanation& finding) {
  Json details = Json::array();
  for (const std::string& detail : finding.details) details.push_back(abc::printable(detail));
  return {{"tone", tone_of(finding.kind)},          {"headline", abc::printable(finding.headline)},
          {"cause", abc::printable(finding.cause)}, {"details", std::move(details)},
          {"fix", abc::printable(finding.fix)},     {"hint", abc::printable(finding.hint)}};
}

// Gives each frame as its difference from the one before, which keeps the page linear in the size of the code.
class FrameEncoder {
 public:
  Json encode(const verifier::Snapshot& frame) {
    Json locals = Json::array();
    const auto add_local = [&](std::uint32_t index) {
      if (index < kMaxLocalsShown) locals.insert(locals.end(), {index, index_of(frame.locals[index])});
    };
    if (last_.locals.size() == 0) {
      for (std::uint32_t index = 0; index < std::min(frame.locals.size(), kMaxLocalsShown); ++index) add_local(index);
    } else {
      frame.locals.for_each_difference(last_.locals, add_local);
    }
    Json change{{"stack", encode(last_.stack, frame.stack)},
                {"scopes", encode(last_.scopes, frame.scopes)},
                {"locals", std::move(locals)}};
    last_ = frame;
    return change;
  }

  [[nodiscard]] const std::vector<std::string>& types() const { return types_; }

 private:
  Json encode(const Cell* old_top, const Cell* new_top) {
    const auto depth = [](const Cell* cell) { return cell != nullptr ? cell->depth : 0; };
    const Cell* kept = new_top;
    while (kept != old_top) {
      const Cell*& deeper = depth(kept) > depth(old_top) ? kept : old_top;
      deeper = deeper->below;
    }
    Json change = Json::array({depth(kept)});
    for (const verifier::Entry& entry : entries_of(new_top, kept)) change.push_back(index_of(entry));
    return change;
  }

  std::size_t index_of(const verifier::Entry& entry) {
    const auto [place, is_new] = indices_.emplace(abc::printable(to_string(entry)), types_.size());
    if (is_new) types_.push_back(place->first);
    return place->second;
  }

  verifier::Snapshot last_;
  std::map<std::string, std::size_t> indices_;
  std::vector<std::string> types_;
};

// What the findings say about single instructions and edges.
struct Marks {
  std::map<abc::Offset, const char*> tones;
  std::map<abc::Offset, std::string> notes;
  std::map<std::pair<std::size_t, std::size_t>, const char*> edge_tones;

  void add(const Explanation& finding, Graph& graph) {
    for (std::size_t path = 0; path < finding.paths.size(); ++path) add_path(finding.paths[path], path, graph);
    for (const verifier::ListingLine& line : finding.listing) {
      if (line.note.empty()) continue;
      notes[line.offset] = abc::printable(line.note);
      tones[line.offset] = tone_of_path(line.mark == Mark::FirstPath ? 0 : 1);
    }
    if (finding.location.offset) tones[*finding.location.offset] = tone_of(finding.kind);
  }

  void add_path(const std::vector<abc::Offset>& offsets, std::size_t path, Graph& graph) {
    for (std::size_t i = 1; i < offsets.size(); ++i) {
      tones[offsets[i]] = tone_of_path(path);
      const std::pair blocks(graph.block_at(offsets[i - 1]), graph.block_at(offsets[i]));
      if (graph.blocks()[blocks.second].front().offset != offsets[i]) continue;
      edge_tones.emplace(blocks, tone_of_path(path));  // A loop passes the first path's edge again.
      if (i + 1 == offsets.size()) graph.add_throw(blocks.first, blocks.second);
    }
  }
};

void add_code(const Inspection::Item& item, Json& json) {
  const verifier::Method& method = *item.method;
  Graph graph(*method.body);
  Marks marks;
  for (const Explanation& finding : item.findings) marks.add(finding, graph);
  const verifier::Recording recording(method);
  FrameEncoder frames;
  for (const std::vector<abc::Instruction>& block : graph.blocks()) {
    Json& rows = json["blocks"].emplace_back(Json::array());
    for (const abc::Instruction& in : block) {
      Json row{{"offset", in.offset}, {"text", abc::text::format_instruction(*method.module->file, *method.body, in)}};
      const auto step = recording.final_steps().find(in.offset);
      if (step != recording.final_steps().end()) row["change"] = frames.encode(step->second->before);
      if (marks.tones.contains(in.offset)) row["tone"] = marks.tones[in.offset];
      if (marks.notes.contains(in.offset)) row["note"] = marks.notes[in.offset];
      rows.push_back(std::move(row));
    }
  }
  for (const auto& [from, to, label, throws] : graph.edges()) {
    Json& edge = json["edges"].emplace_back(Json{{"from", from}, {"to", to}, {"label", label}, {"throws", throws}});
    if (marks.edge_tones.contains({from, to})) edge["tone"] = marks.edge_tones[{from, to}];
  }
  json["types"] = frames.types();
}

Json to_json(const Inspection::Item& item) {
  const std::string name = item.method != nullptr ? title_of(*item.method) : item.findings.front().location.file;
  Json json{{"name", abc::printable(name)},
            {"verdict", item.findings.empty() ? "verified" : tone_of(item.findings.front().kind)}};
  for (const char* list : {"findings", "blocks", "edges", "types"}) json[list] = Json::array();
  for (const Explanation& finding : item.findings) json["findings"].push_back(to_json(finding));
  if (item.method != nullptr && item.method->body != nullptr) add_code(item, json);
  return json;
}

std::string section(const std::string& path, const std::string& summary, const std::string& methods) {
  return "{\"path\":" + Json(abc::printable(path)).dump() + ",\"summary\":" + Json(abc::printable(summary)).dump() +
         ",\"methods\":[" + methods + "]}";
}

}  // namespace

// One method at a time, since a tree of JSON values takes many times the room of its text.
std::string html_section(const Inspection& inspection) {
  std::string methods;
  abc::Allowance allowance = inspection.report_allowance();
  for (const Inspection::Item& item : inspection.items()) {
    const std::string method = to_json(item).dump();
    allowance.spend(method.size());
    methods.append(methods.empty() ? "" : ",").append(method);
  }
  return section(inspection.path(), inspection.summary(), methods);
}

std::string html_section_of_unreadable(const std::string& path, const std::string& error) {
  return section(path, error, "");
}

std::string html_page(std::span<const std::string> sections) {
  const std::size_t place = kPage.find(kPlaceOfReport);
  std::string page(kPage.substr(0, place));
  page += '[';
  for (const std::string& json : sections) {
    if (&json != sections.data()) page += ',';
    // Without "<", no name can end the script element or start a comment in it.
    for (const char letter : json) letter == '<' ? page += "\\u003c" : page += letter;
  }
  page += ']';
  return page.append(kPage.substr(place + kPlaceOfReport.size()));
}

}  // namespace avm2::shell
