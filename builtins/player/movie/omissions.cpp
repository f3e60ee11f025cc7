#include "builtins/player/movie/omissions.h"

#include <algorithm>
#include <vector>

#include "builtins/player/player.h"
#include "vm/tables.h"

namespace avm2::builtins {
namespace {

constexpr std::size_t kMaxNotes = 5;

struct Omissions {
  std::vector<std::string> sentences;
};

}  // namespace

void note_omission(std::string sentence) {
  std::vector<std::string>& kept = vm::unscanned_state<Omissions>().sentences;
  std::erase(kept, sentence);
  if (kept.size() == kMaxNotes) kept.erase(kept.begin());
  kept.push_back(std::move(sentence));
}

std::vector<std::string> omission_notes() { return vm::unscanned_state<Omissions>().sentences; }

}  // namespace avm2::builtins
