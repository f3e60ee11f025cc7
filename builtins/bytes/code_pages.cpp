#include "builtins/bytes/code_pages.h"

#include <algorithm>
#include <array>
#include <utility>

namespace avm2::builtins {
namespace {

constexpr char16_t kUnassigned = 0xfffd;
constexpr std::size_t kFirstUpper = 0x80;

// What the bytes from 0x80 mean, by the Unicode Consortium's mappings.
constexpr auto kUpperHalves = std::to_array<std::pair<std::string_view, std::u16string_view>>({
    {"dos-720",
     u"\x0080\x0081\u00e9\u00e2\x0084\u00e0\x0086\u00e7\u00ea\u00eb\u00e8\u00ef\u00ee\x008d\x008e\x008f"
     u"\x0090\u0651\u0652\u00f4\u00a4\u0640\u00fb\u00f9\u0621\u0622\u0623\u0624\u00a3\u0625\u0626\u0627"
     u"\u0628\u0629\u062a\u062b\u062c\u062d\u062e\u062f\u0630\u0631\u0632\u0633\u0634\u0635\u00ab\u00bb"
     u"\u2591\u2592\u2593\u2502\u2524\u2561\u2562\u2556\u2555\u2563\u2551\u2557\u255d\u255c\u255b\u2510"
     u"\u2514\u2534\u252c\u251c\u2500\u253c\u255e\u255f\u255a\u2554\u2569\u2566\u2560\u2550\u256c\u2567"
     u"\u2568\u2564\u2565\u2559\u2558\u2552\u2553\u256b\u256a\u2518\u250c\u2588\u2584\u258c\u2590\u2580"
     u"\u0636\u0637\u0638\u0639\u063a\u0641\u00b5\u0642\u0643\u0644\u0645\u0646\u0647\u0648\u0649\u064a"
     u"\u2261\u064b\u064c\u064d\u064e\u064f\u0650\u2248\u00b0\u2219\u00b7\u221a\u207f\u00b2\u25a0\u00a0"},
    {"x-mac-arabic",
     u"\u00c4\u00a0\u00c7\u00c9\u00d1\u00d6\u00dc\u00e1\u00e0\u00e2\u00e4\u06ba\u00ab\u00e7\u00e9\u00e8"
     u"\u00ea\u00eb\u00ed\u2026\u00ee\u00ef\u00f1\u00f3\u00bb\u00f4\u00f6\u00f7\u00fa\u00f9\u00fb\u00fc"
     u"\x0020\x0021\x0022\x0023\x0024\u066a\x0026\x0027\x0028\x0029\x002a\x002b\u060c\x002d\x002e\x002f"
     u"\u0660\u0661\u0662\u0663\u0664\u0665\u0666\u0667\u0668\u0669\x003a\u061b\x003c\x003d\x003e\u061f"
     u"\u274a\u0621\u0622\u0623\u0624\u0625\u0626\u0627\u0628\u0629\u062a\u062b\u062c\u062d\u062e\u062f"
     u"\u0630\u0631\u0632\u0633\u0634\u0635\u0636\u0637\u0638\u0639\u063a\x005b\x005c\x005d\x005e\x005f"
     u"\u0640\u0641\u0642\u0643\u0644\u0645\u0646\u0647\u0648\u0649\u064a\u064b\u064c\u064d\u064e\u064f"
     u"\u0650\u0651\u0652\u067e\u0679\u0686\u06d5\u06a4\u06af\u0688\u0691\x007b\x007c\x007d\u0698\u06d2"},
    {"x-mac-greek",
     u"\u00c4\u00b9\u00b2\u00c9\u00b3\u00d6\u00dc\u0385\u00e0\u00e2\u00e4\u0384\u00a8\u00e7\u00e9\u00e8"
     u"\u00ea\u00eb\u00a3\u2122\u00ee\u00ef\u2022\u00bd\u2030\u00f4\u00f6\u00a6\u20ac\u00f9\u00fb\u00fc"
     u"\u2020\u0393\u0394\u0398\u039b\u039e\u03a0\u00df\u00ae\u00a9\u03a3\u03aa\u00a7\u2260\u00b0\u00b7"
     u"\u0391\u00b1\u2264\u2265\u00a5\u0392\u0395\u0396\u0397\u0399\u039a\u039c\u03a6\u03ab\u03a8\u03a9"
     u"\u03ac\u039d\u00ac\u039f\u03a1\u2248\u03a4\u00ab\u00bb\u2026\u00a0\u03a5\u03a7\u0386\u0388\u0153"
     u"\u2013\u2015\u201c\u201d\u2018\u2019\u00f7\u0389\u038a\u038c\u038e\u03ad\u03ae\u03af\u03cc\u038f"
     u"\u03cd\u03b1\u03b2\u03c8\u03b4\u03b5\u03c6\u03b3\u03b7\u03b9\u03be\u03ba\u03bb\u03bc\u03bd\u03bf"
     u"\u03c0\u03ce\u03c1\u03c3\u03c4\u03b8\u03c9\u03c2\u03c7\u03c5\u03b6\u03ca\u03cb\u0390\u03b0\u00ad"},
    {"x-mac-hebrew",
     u"\u00c4\ufffd\u00c7\u00c9\u00d1\u00d6\u00dc\u00e1\u00e0\u00e2\u00e4\u00e3\u00e5\u00e7\u00e9\u00e8"
     u"\u00ea\u00eb\u00ed\u00ec\u00ee\u00ef\u00f1\u00f3\u00f2\u00f4\u00f6\u00f5\u00fa\u00f9\u00fb\u00fc"
     u"\x0020\x0021\x0022\x0023\x0024\x0025\u20aa\x0027\x0029\x0028\x002a\x002b\x002c\x002d\x002e\x002f"
     u"\x0030\x0031\x0032\x0033\x0034\x0035\x0036\x0037\x0038\x0039\x003a\x003b\x003c\x003d\x003e\x003f"
     u"\ufffd\u201e\uf89b\uf89c\uf89d\uf89e\u05bc\ufb4b\ufb35\u2026\u00a0\u05b8\u05b7\u05b5\u05b6\u05b4"
     u"\u2013\u2014\u201c\u201d\u2018\u2019\ufb2a\ufb2b\u05bf\u05b0\u05b2\u05b1\u05bb\u05b9\ufffd\u05b3"
     u"\u05d0\u05d1\u05d2\u05d3\u05d4\u05d5\u05d6\u05d7\u05d8\u05d9\u05da\u05db\u05dc\u05dd\u05de\u05df"
     u"\u05e0\u05e1\u05e2\u05e3\u05e4\u05e5\u05e6\u05e7\u05e8\u05e9\u05ea\x007d\x005d\x007b\x005b\x007c"},
    {"x-mac-turkish",
     u"\u00c4\u00c5\u00c7\u00c9\u00d1\u00d6\u00dc\u00e1\u00e0\u00e2\u00e4\u00e3\u00e5\u00e7\u00e9\u00e8"
     u"\u00ea\u00eb\u00ed\u00ec\u00ee\u00ef\u00f1\u00f3\u00f2\u00f4\u00f6\u00f5\u00fa\u00f9\u00fb\u00fc"
     u"\u2020\u00b0\u00a2\u00a3\u00a7\u2022\u00b6\u00df\u00ae\u00a9\u2122\u00b4\u00a8\u2260\u00c6\u00d8"
     u"\u221e\u00b1\u2264\u2265\u00a5\u00b5\u2202\u2211\u220f\u03c0\u222b\u00aa\u00ba\u03a9\u00e6\u00f8"
     u"\u00bf\u00a1\u00ac\u221a\u0192\u2248\u2206\u00ab\u00bb\u2026\u00a0\u00c0\u00c3\u00d5\u0152\u0153"
     u"\u2013\u2014\u201c\u201d\u2018\u2019\u00f7\u25ca\u00ff\u0178\u011e\u011f\u0130\u0131\u015e\u015f"
     u"\u2021\u00b7\u201a\u201e\u2030\u00c2\u00ca\u00c1\u00cb\u00c8\u00cd\u00ce\u00cf\u00cc\u00d3\u00d4"
     u"\uf8ff\u00d2\u00da\u00db\u00d9\uf8a0\u02c6\u02dc\u00af\u02d8\u02d9\u02da\u00b8\u02dd\u02db\u02c7"},
});

// ISCII has one layout for all its scripts, and Unicode gives them blocks of one layout, in this order.
constexpr auto kIsciiScripts = std::to_array<std::string_view>({"de", "be", "pa", "gu", "or", "ta", "te", "ka", "ma"});
constexpr std::string_view kIscii = "x-iscii-";
constexpr std::size_t kScriptBlock = 0x80;
constexpr std::u16string_view kDevanagari =
    u"\ufffd\ufffd\ufffd\ufffd\ufffd\ufffd\ufffd\ufffd\ufffd\ufffd\ufffd\ufffd\ufffd\ufffd\ufffd\ufffd"
    u"\ufffd\ufffd\ufffd\ufffd\ufffd\ufffd\ufffd\ufffd\ufffd\ufffd\ufffd\ufffd\ufffd\ufffd\ufffd\ufffd"
    u"\ufffd\u0901\u0902\u0903\u0905\u0906\u0907\u0908\u0909\u090a\u090b\u090e\u090f\u0910\u090d\u0912"
    u"\u0913\u0914\u0911\u0915\u0916\u0917\u0918\u0919\u091a\u091b\u091c\u091d\u091e\u091f\u0920\u0921"
    u"\u0922\u0923\u0924\u0925\u0926\u0927\u0928\u0929\u092a\u092b\u092c\u092d\u092e\u092f\u095f\u0930"
    u"\u0931\u0932\u0933\u0934\u0935\u0936\u0937\u0938\u0939\u200d\u093e\u093f\u0940\u0941\u0942\u0943"
    u"\u0946\u0947\u0948\u0945\u094a\u094b\u094c\u0949\u094d\u093c\u0964\ufffd\ufffd\ufffd\ufffd\ufffd"
    u"\ufffd\u0966\u0967\u0968\u0969\u096a\u096b\u096c\u096d\u096e\u096f\ufffd\ufffd\ufffd\ufffd\ufffd";
constexpr std::u16string_view kInAllScripts = u"\u0964\u200d\ufffd";

// Each of these is written as the one below it and a nukta.
constexpr std::u16string_view kWithNukta =
    u"\u0950\u090c\u0961\u0960\u0962\u0963\u0944\u093d\u0958\u0959\u095a\u095b\u095c\u095d\u095e";
constexpr std::u16string_view kWithoutIt =
    u"\u0901\u0907\u0908\u090b\u093f\u0940\u0943\u0964\u0915\u0916\u0917\u091c\u0921\u0922\u092b";
constexpr char kNukta = '\xe9';

std::u16string in_script(std::u16string_view devanagari, std::size_t script) {
  std::u16string units(devanagari);
  for (char16_t& unit : units) {
    if (kInAllScripts.find(unit) == std::u16string_view::npos) unit += script * kScriptBlock;
  }
  return units;
}

}  // namespace

std::optional<CodePage> CodePage::named(std::string_view name) {
  for (const auto& [known, upper_half] : kUpperHalves) {
    if (name == known) return CodePage{std::u16string(upper_half), {}, {}};
  }
  for (std::size_t i = 0; i < kIsciiScripts.size(); ++i) {
    if (!name.starts_with(kIscii) || name.substr(kIscii.size()) != kIsciiScripts[i]) continue;
    return CodePage{in_script(kDevanagari, i), in_script(kWithNukta, i), in_script(kWithoutIt, i)};
  }
  return std::nullopt;
}

std::u16string CodePage::decode(std::string_view bytes) const {
  std::u16string units;
  for (const char byte : bytes) {
    const std::size_t base = byte == kNukta && !units.empty() ? without_nukta.find(units.back()) : std::string::npos;
    if (base != std::string::npos) {
      units.back() = with_nukta[base];
      continue;
    }
    const auto code = static_cast<unsigned char>(byte);
    const char16_t unit = code < kFirstUpper ? code : upper_half[code - kFirstUpper];
    units += unit != kUnassigned ? unit : u'?';
  }
  return units;
}

std::string CodePage::encode(std::u16string_view units) const {
  const auto byte_of = [&](char16_t unit) {
    if (unit < kFirstUpper) return static_cast<char>(unit);
    const std::size_t place = unit != kUnassigned ? upper_half.find(unit) : std::string::npos;
    return place != std::string::npos ? static_cast<char>(kFirstUpper + place) : '?';
  };
  std::string bytes;
  for (const char16_t unit : units) {
    const std::size_t pair = with_nukta.find(unit);
    bytes += byte_of(pair != std::string::npos ? without_nukta[pair] : unit);
    if (pair != std::string::npos) bytes += kNukta;
  }
  return bytes;
}

std::string hz_to_euc(std::string_view hz) {
  std::string euc;
  bool is_chinese = false;
  while (!hz.empty()) {
    std::size_t taken = 2;
    if (hz.starts_with("~{") || hz.starts_with("~}")) {
      is_chinese = hz[1] == '{';
    } else if (is_chinese && hz.size() >= 2) {
      euc += {static_cast<char>(hz[0] | kFirstUpper), static_cast<char>(hz[1] | kFirstUpper)};
    } else if (!hz.starts_with("~\n")) {
      euc += hz[0];
      if (!hz.starts_with("~~")) taken = 1;
    }
    hz.remove_prefix(taken);
  }
  return euc;
}

std::string euc_to_hz(std::string_view euc) {
  std::string hz;
  bool is_chinese = false;
  for (const char byte : euc) {
    const bool is_upper = (byte & kFirstUpper) != 0;
    if (std::exchange(is_chinese, is_upper) != is_upper) hz += is_upper ? "~{" : "~}";
    hz.append(byte == '~' ? 2 : 1, static_cast<char>(byte & (kFirstUpper - 1)));
  }
  return is_chinese ? hz + "~}" : hz;
}

}  // namespace avm2::builtins
