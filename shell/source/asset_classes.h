// The base classes that the compiler gives to embedded files. They are Flex's by name, and ours stand in without it.
#pragma once

#include <map>
#include <string>

namespace avm2::shell {

inline constexpr const char* kAssetPackage = "mx.core";

// The source of each, by its name in that package.
std::map<std::string, std::string> asset_classes();

}  // namespace avm2::shell
