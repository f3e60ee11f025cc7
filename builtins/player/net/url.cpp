#include "builtins/player/net/url.h"

#include <algorithm>
#include <cctype>
#include <charconv>
#include <filesystem>

#include "builtins/system/sandbox.h"
#include "vm/runtime.h"

namespace avm2::builtins {
namespace {

namespace fs = std::filesystem;

struct MainProgram {
  vm::String* url = nullptr;
};

bool is_letter_or_digit(char byte) { return std::isalnum(static_cast<unsigned char>(byte)) != 0; }

std::string file_url(const fs::path& path) {
  static constexpr std::string_view kKept = "/-._~!$&'()*+,;=:@";
  static constexpr std::string_view kDigits = "0123456789ABCDEF";
  std::string url = "file://";
  for (const char byte : path.lexically_normal().string()) {
    if (is_letter_or_digit(byte) || kKept.find(byte) != std::string_view::npos) {
      url += byte;
    } else {
      url += {'%', kDigits[static_cast<unsigned char>(byte) / 16], kDigits[static_cast<unsigned char>(byte) % 16]};
    }
  }
  return url;
}

// A % that starts no escape stands for itself, and a backslash for a slash.
fs::path decode_path(std::string_view text) {
  std::string path;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const char* digits = text.data() + i + 1;
    unsigned char byte = 0;
    if (text[i] == '%' && i + 2 < text.size() && std::from_chars(digits, digits + 2, byte, 16).ptr == digits + 2) {
      path += static_cast<char>(byte);
      i += 2;
    } else {
      path += text[i] == '\\' ? '/' : text[i];
    }
  }
  return path;
}

std::string_view without_query(std::string_view url) { return url.substr(0, url.find_first_of("?#")); }

// In lower case. Empty for a relative URL.
std::string scheme_of(std::string_view url) {
  std::string scheme;
  for (const char byte : url) {
    if (byte == ':') return scheme;
    if (!is_letter_or_digit(byte) && byte != '+' && byte != '-' && byte != '.') break;
    scheme += static_cast<char>(std::tolower(static_cast<unsigned char>(byte)));
  }
  return {};
}

// Relative if the URL is. Nothing for another scheme or another host.
std::optional<fs::path> path_of(std::string_view url) {
  const std::string scheme = scheme_of(url);
  if (!scheme.empty() && scheme != "file") return std::nullopt;
  if (!scheme.empty()) url.remove_prefix(scheme.size() + 1);
  if (url.starts_with("//")) {
    const std::string_view host = url.substr(2, url.find('/', 2) - 2);
    if (!host.empty() && host != "localhost") return std::nullopt;
    url.remove_prefix(2 + host.size());
  }
  return decode_path(url);
}

fs::path absolute_path(const fs::path& path) {
  std::error_code ignored;
  return fs::absolute(path, ignored);
}

fs::path resolve(const fs::path& path) {
  const std::string& allowed = vm::runtime().host.allowed_directory;
  const fs::path folder = path_of(main_program_url()).value_or("").parent_path();
  fs::path beside_program = (folder / path).lexically_normal();
  if (allowed.empty() || SandboxedFile::find(allowed, folder) || SandboxedFile::find(allowed, beside_program)) {
    return beside_program;
  }
  // The program lies elsewhere, as a generated test runner does, so its data can only be in the allowed directory.
  return (absolute_path(allowed) / path).lexically_normal();
}

}  // namespace

void set_main_program(const std::string& path) {
  vm::runtime().state<MainProgram>().url = vm::String::from_utf8(file_url(absolute_path(path.empty() ? "main" : path)));
}

std::string main_program_url() {
  const MainProgram& program = vm::runtime().state<MainProgram>();
  if (program.url == nullptr) set_main_program({});
  return program.url->utf8();
}

std::string absolute_url(std::string_view url) {
  const std::optional<fs::path> path = path_of(without_query(url));
  if (!path) return std::string(url);
  return file_url(resolve(*path)).append(url.substr(without_query(url).size()));
}

Resource read_url(std::string_view url) {
  Resource resource{.url = absolute_url(url), .bytes = std::nullopt};
  const std::optional<fs::path> path = path_of(without_query(resource.url));
  const auto file = path ? SandboxedFile::find(vm::runtime().host.allowed_directory, *path) : std::nullopt;
  if (file) resource.bytes = file->read(vm::String::kMaxLength);
  return resource;
}

}  // namespace avm2::builtins
