// avmplus.File's confinement to one directory.
#include "builtins/system/sandbox.h"

#include <doctest/doctest.h>
#include <sys/stat.h>

#include <cstdlib>
#include <filesystem>
#include <fstream>

namespace avm2::builtins {
namespace {

namespace fs = std::filesystem;

// A folder "allowed" with links in it, and beside it a file that must stay out of reach.
class Tree {
 public:
  Tree() {
    REQUIRE(mkdtemp(top_.data()) != nullptr);
    fs::create_directories(path("allowed/inner"));
    fs::create_directory(path("allowed-not"));
    std::ofstream(path("outside")) << "outside";
    fs::create_directory_symlink(top_, path("allowed/up"));
    fs::create_directory_symlink("inner", path("allowed/down"));
    fs::create_symlink(path("outside"), path("allowed/link"));
    fs::create_symlink(path("unborn"), path("allowed/dangling"));
    fs::create_symlink("loop", path("allowed/loop"));
  }
  ~Tree() { fs::remove_all(top_); }
  Tree(const Tree&) = delete;
  Tree& operator=(const Tree&) = delete;

  [[nodiscard]] std::string path(const std::string& name) const { return top_ + "/" + name; }
  [[nodiscard]] std::optional<SandboxedFile> find(const std::string& name) const {
    return SandboxedFile::find(path("allowed"), path(name));
  }

 private:
  std::string top_ = (fs::temp_directory_path() / "avm2-XXXXXX").string();
};

TEST_CASE_FIXTURE(Tree, "files under the directory can be written and read") {
  CHECK_FALSE(find("allowed/inner/new").value().is_readable());
  CHECK(find("allowed/down/new").value().write("text"));
  CHECK(find("allowed/inner/../inner/new").value().read(4) == "text");
  CHECK(find("allowed/inner/new").value().read(3) == std::nullopt);
}

TEST_CASE_FIXTURE(Tree, "no path leads out of the directory") {
  for (const char* name : {"outside", "allowed/../outside", "allowed-not/file", "allowed/link", "allowed/up/outside",
                           "allowed/missing/../up/outside", "allowed/up/../allowed/file", "allowed/loop"}) {
    CAPTURE(name);
    CHECK_FALSE(find(name).has_value());
  }
  CHECK_FALSE(find(std::string("allowed/a\0b", 11)).has_value());
  CHECK_FALSE(SandboxedFile::find("", path("allowed/file")).has_value());
  CHECK_FALSE(find("allowed/dangling").value().write("text"));
  CHECK_FALSE(fs::exists(path("unborn")));
}

TEST_CASE_FIXTURE(Tree, "only regular files open") {
  REQUIRE(mkfifo(path("allowed/pipe").c_str(), S_IRWXU) == 0);
  CHECK_FALSE(find("allowed/pipe").value().is_readable());
  CHECK_FALSE(find("allowed/pipe").value().write("text"));
  CHECK_FALSE(find("allowed/inner").value().is_readable());
}

}  // namespace
}  // namespace avm2::builtins
