// What a URL means here: a file under the allowed directory, or nothing. No connection is ever opened.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace avm2::builtins {

// Relative URLs start from this file's folder.
void set_main_program(const std::string& path);
// Its `file:` URL.
std::string main_program_url();

// It keeps any query.
std::string absolute_url(std::string_view url);

struct Resource {
  std::string url;                   // Absolute.
  std::optional<std::string> bytes;  // Nothing unless the URL names a file that the program may read.
};

Resource read_url(std::string_view url);

}  // namespace avm2::builtins
