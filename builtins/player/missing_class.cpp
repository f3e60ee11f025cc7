// Explains an error that comes from the lack of a player.
#include <array>

#include "builtins/player/player.h"

namespace avm2::builtins {

std::string missing_player_note(std::string_view message) {
  constexpr auto kOpenings = std::to_array<std::string_view>({"#1014: Class flash.", "#1065: Variable flash."});
  for (const std::string_view opening : kOpenings) {
    const std::size_t found = message.find(opening);
    if (found == std::string_view::npos) continue;
    const std::string_view rest = message.substr(found + opening.rfind(' ') + 1);
    std::string name(rest.substr(0, rest.find(' ')));
    if (const std::size_t colons = name.find("::"); colons != std::string::npos) name.replace(colons, 2, ".");
    return "the program needs " + name +
           ", which is part of Flash Player; this runtime has no player, so no graphics, sound, text or network";
  }
  return {};
}

}  // namespace avm2::builtins
