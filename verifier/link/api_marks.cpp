#include "verifier/link/api_marks.h"

#include <algorithm>
#include <charconv>

#include "verifier/module.h"

namespace avm2::verifier {
namespace {

constexpr Release kEveryRelease = 660;
constexpr Release kAir1 = 661;
constexpr Release kPlayer10 = 662;
constexpr Release kAir15 = 663;
constexpr Release kPlayer10Update = 665;
constexpr Release kPlayer101 = 667;
constexpr Release kPlayer102 = 670;
// From here on each SWF version has two numbers, the browser's and then AIR's.
constexpr int kPlayer102Version = 11;
// Harman's numbers after AIR 33 do not keep step with the SWF versions, so they all count as that of AIR 33.
constexpr int kAir33Version = 44;

// A mark is U+E000 plus a release that avmplus knows. Any other private-use character is part of the URI.
constexpr int kMarkOfZero = 0xE000;
constexpr std::string_view kFirstMark = "\uE294";
constexpr std::string_view kLastMark = "\uE2C8";
constexpr std::size_t kMarkBytes = kFirstMark.size();

bool is_of_air(Release release) {
  if (release >= kPlayer102) return release % 2 == 1;
  return release != kPlayer10 && release != kPlayer10Update && release != kPlayer101;
}

std::uint8_t swf_version_of(Release release) {
  if (release < kPlayer102) return release == kAir1 ? 9 : 10;
  return static_cast<std::uint8_t>(std::min(kPlayer102Version + (release - kPlayer102) / 2, kAir33Version));
}

// 0 for a text that names none.
Release release_in_item(std::string_view metadata, std::string_view value) {
  Release release = 0;
  if (metadata == "API") std::from_chars(value.data(), value.data() + value.size(), release);
  if (metadata != "Version") return release;
  if (value.starts_with("air")) return value == "air1" ? kAir1 : kAir15;
  return value.starts_with("10") ? kPlayer10 : 0;
}

void add_releases(const abc::File& file, const abc::Metadata& metadata, std::vector<Release>& releases) {
  if (metadata.name >= file.strings.size()) return;
  for (const abc::Metadata::Item& item : metadata.items) {
    if (item.value >= file.strings.size()) continue;
    const Release release = release_in_item(file.strings[metadata.name], file.strings[item.value]);
    if (release >= kEveryRelease) releases.push_back(release);
  }
}

void add_release(const abc::File& file, const abc::Namespace& ns, std::vector<Release>& releases) {
  if (ns.uri == 0) return;
  const std::string_view uri = file.strings[ns.uri];
  const std::string_view mark = uri.substr(without_version_mark(uri).size());
  if (mark.empty()) return;
  const int character = (mark[0] & 0x0f) << 12 | (mark[1] & 0x3f) << 6 | (mark[2] & 0x3f);
  releases.push_back(character - kMarkOfZero);
}

}  // namespace

std::vector<Release> releases_of(const abc::File& file, const abc::Trait& trait) {
  std::vector<Release> releases;
  for (const abc::Index metadata : trait.metadata) {
    if (metadata < file.metadata.size()) add_releases(file, file.metadata[metadata], releases);
  }
  if (!releases.empty()) return releases;
  const abc::Multiname& name = file.names[trait.name];
  if (name.ns != 0) add_release(file, file.namespaces[name.ns], releases);
  if (name.ns_set == 0) return releases;
  for (const abc::Index ns : file.namespace_sets[name.ns_set]) add_release(file, file.namespaces[ns], releases);
  return releases;
}

ApiVersions api_versions_of(const abc::File& file, const abc::Trait& trait, Release internal) {
  const std::vector<Release> releases = releases_of(file, trait);
  if (releases.empty()) return {};
  ApiVersions versions{kSystemApiVersion, kSystemApiVersion};
  for (const Release release : releases) {
    if (release == kEveryRelease) return {};
    if (release == internal) continue;
    // AIR has all that the browser's player of its time has.
    versions.in_air = std::min(versions.in_air, swf_version_of(release));
    if (!is_of_air(release)) versions.in_browser = std::min(versions.in_browser, swf_version_of(release));
  }
  return versions;
}

int newest_version_in(const abc::File& file, Release internal) {
  std::vector<Release> releases;
  for (const abc::Metadata& metadata : file.metadata) add_releases(file, metadata, releases);
  for (const abc::Namespace& ns : file.namespaces) add_release(file, ns, releases);
  std::erase_if(releases, [&](Release release) { return release == internal || release == kEveryRelease; });
  return releases.empty() ? 0 : swf_version_of(*std::max_element(releases.begin(), releases.end()));
}

std::string_view without_version_mark(std::string_view uri) {
  if (uri.size() < kMarkBytes) return uri;
  const std::string_view last = uri.substr(uri.size() - kMarkBytes);
  return last >= kFirstMark && last <= kLastMark ? uri.substr(0, uri.size() - kMarkBytes) : uri;
}

}  // namespace avm2::verifier
