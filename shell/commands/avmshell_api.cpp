#include "shell/commands/avmshell_api.h"

#include <map>
#include <vector>

#include "shell/command.h"

namespace avm2::shell {
namespace {

std::map<std::string, int> releases() {
  std::map<std::string, int> versions{{"AIR_1_0", 9},  {"FP_10_0", 10},   {"FP_10_0_32", 10}, {"FP_10_1", 10},
                                      {"AIR_1_5", 10}, {"AIR_1_5_1", 10}, {"AIR_1_5_2", 10},  {"AIR_2_0", 10},
                                      {"AIR_2_5", 10}, {"FP_10_2", 11},   {"AIR_2_6", 11},    {"AIR_2_7", 12},
                                      {"AIR_4_0", 23}};
  for (int version = 12; version <= abc::kLatestSwfVersion; ++version) {
    versions["SWF_" + std::to_string(version)] = version;
    if (version >= 13 && version <= 22) versions["AIR_3_" + std::to_string(version - 13)] = version;
    if (version >= 24) versions["AIR_" + std::to_string(version - 11) + "_0"] = version;
  }
  return versions;
}

}  // namespace

std::string swf_version_of_release(const std::string& name) {
  const std::map<std::string, int> versions = releases();
  const auto found = versions.find(name);
  if (found == versions.end()) throw CommandError("-api: expected a name such as SWF_12 or FP_10_2, not " + name);
  return std::to_string(found->second);
}

void declare_api_version(Options& options, verifier::DomainOptions& domain) {
  std::vector<std::string> versions;
  for (int each = abc::kFirstSwfVersion; each <= abc::kLatestSwfVersion; ++each) {
    versions.push_back(std::to_string(each));
  }
  options.one_of({"--api", "", ""}, versions, versions.size(), [&domain](std::size_t chosen) {
    domain.api_version = abc::kFirstSwfVersion + static_cast<int>(chosen);
  });
}

}  // namespace avm2::shell
