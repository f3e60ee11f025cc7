// Reads, writes and finds files. Every failure is a CommandError that names the file and the cause.
#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace avm2::shell {

inline constexpr std::size_t kMaxInputBytes = std::size_t{512} << 20;

std::vector<std::uint8_t> read_file(const std::string& path);
std::string read_text_file(const std::string& path);

// Writes the file whole or not at all. The path "-" is standard output.
void write_file(const std::string& path, std::span<const std::uint8_t> bytes);
void write_file(const std::string& path, std::string_view text);

// Creates the folder and those above it, unless they exist.
void create_folders(const std::string& path);

bool is_file(const std::string& path);
bool is_folder(const std::string& path);

// The files at any depth below `folder` whose names end in one of `extensions`, in any letter case. They are sorted.
std::vector<std::string> files_below(const std::string& folder, const std::vector<std::string_view>& extensions);

// `extension` is in lower case, with its dot; the path's letter case does not matter.
bool has_extension(std::string_view path, std::string_view extension);

}  // namespace avm2::shell
