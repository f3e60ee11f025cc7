#include "builtins/bytes/charset_labels.h"

#include <algorithm>
#include <array>
#include <cctype>

namespace avm2::builtins {
namespace {

struct Charset {
  std::string_view name;
  std::string_view labels;  // With a space between two.
};

// Flash's labels that iconv lacks, or takes to mean something else.
constexpr auto kCharsets = std::to_array<Charset>({
    {kUtf16, "unicode utf-16"},
    {"UTF-16BE", "unicodefffe"},
    {"UTF-7", "utf-7 csunicode11utf7 unicode-1-1-utf-7 x-unicode-2-0-utf-7"},
    {kUtf8, "unicode-1-1-utf-8 unicode-2-0-utf-8 x-unicode-2-0-utf-8"},
    {"ASCII", "iso-ir-6us x-ia5"},
    {"ISO646-DE", "x-ia5-german"},
    {"ISO646-NO", "x-ia5-norwegian"},
    {"ISO646-SE2", "x-ia5-swedish"},
    {"ISO-8859-1", "csiso"},
    {"ISO-8859-5", "csisolatin5"},
    {"ISO-8859-8", "iso-8859-8-i iso_8859-8-i logical visual"},
    {"ISO-8859-15", "l9 csisolatin9"},
    {"KOI8-R", "koi koi8"},
    {"KOI8-U", "koi8-ru"},
    {"IBM437", "codepage437 cspc8"},
    {"CP737", "ibm737"},
    {"IBM775", "cp500"},
    {"CP862", "dos-862"},
    {"CP874", "dos-874 iso-8859-11 tis-620"},
    {"CP1250", "x-cp1250"},
    {"CP1251", "x-cp1251"},
    {"CP1252", "x-ansi"},
    {"CP932", "shift_jis shift-jis csshiftjis cswindows31j ms_kanji x-ms-cp932 x-sjis"},
    {"EUC-JP", "x-euc x-euc-jp extended_unix_code_packed_format_for_japanese"},
    {"ISO-2022-JP-3", "csiso2022jp _iso-2022-jp _iso-2022-jp$sio"},
    {"GBK", "gb2312 chinese cn-gb csgb2312 csgb231280 csiso58gb231280 gb_2312-80 gb231280 gb2312-80 iso-ir-58"},
    {"EUC-CN", "x-euc-cn x-mac-chinesesimp"},
    {"BIG5", "csbig5 x-x-big5 x-mac-chinesetrad"},
    {"EUC-TW", "x-chinese-cns"},
    {"CP949",
     "ks_c_5601-1987 ks_c_5601-1989 ks_c_5601_1987 ks_c_5601 ksc_5601 ksc5601 csksc56011987 iso-ir-149 korean"},
    {"EUC-KR", "x-mac-korean"},
    {"SJIS", "x-mac-japanese"},
    {"MAC-CENTRALEUROPE", "x-mac-ce"},
    {"MAC-CYRILLIC", "x-mac-cyrillic"},
    {"MAC-IS", "x-mac-icelandic"},
    {"x-iscii-be", "x-iscii-as"},
    {"IBM273", "x-ebcdic-germany"},
    {"IBM277", "x-ebcdic-denmarknorway"},
    {"IBM278", "x-ebcdic-finlandsweden"},
    {"IBM280", "x-ebcdic-italy"},
    {"IBM284", "x-ebcdic-spain"},
    {"IBM285", "x-ebcdic-uk"},
    {"IBM290", "x-ebcdic-japanesekatakana"},
    {"IBM297", "x-ebcdic-france"},
    {"IBM420", "x-ebcdic-arabic"},
    {"IBM423", "x-ebcdic-greek"},
    {"IBM424", "x-ebcdic-hebrew"},
    {"IBM871", "x-ebcdic-icelandic"},
    {"IBM875", "x-ebcdic-greekmodern"},
    {"IBM880", "x-ebcdic-cyrillicrussian"},
    {"IBM905", "x-ebcdic-turkish"},
    {"IBM930", "x-ebcdic-japaneseandkana"},
    {"IBM933", "x-ebcdic-koreanandkoreanextended x-ebcdic-koreanextended"},
    {"IBM935", "x-ebcdic-simplifiedchinese"},
    {"IBM937", "x-ebcdic-traditionalchinese"},
    {"IBM939", "x-ebcdic-japaneseandjapaneselatin"},
    {"IBM1025", "x-ebcdic-cyrillicserbianbulgarian"},
    {"IBM1140", "x-ebcdic-cp-us-euro"},
    {"IBM1141", "x-ebcdic-germany-euro"},
    {"IBM1142", "x-ebcdic-denmarknorway-euro"},
    {"IBM1143", "x-ebcdic-finlandsweden-euro"},
    {"IBM1144", "x-ebcdic-italy-euro"},
    {"IBM1145", "x-ebcdic-spain-euro"},
    {"IBM1146", "x-ebcdic-uk-euro"},
    {"IBM1147", "x-ebcdic-france-euro"},
    {"IBM1148", "x-ebcdic-international-euro"},
    {"IBM1149", "x-ebcdic-icelandic-euro"},
    {"IBM9030", "x-ebcdic-thai"},
    // Nothing converts these.
    {"x-chinese-eten", "x-chinese-eten"},
    {"x-ebcdic-japaneseanduscanada", "x-ebcdic-japaneseanduscanada"},
    {"x-europa", "x-europa"},
});

bool has_label(std::string_view labels, std::string_view label) {
  while (!labels.empty()) {
    const std::string_view first = labels.substr(0, labels.find(' '));
    if (first == label) return true;
    labels.remove_prefix(std::min(first.size() + 1, labels.size()));
  }
  return false;
}

}  // namespace

std::string charset_name(std::string label) {
  for (char& c : label) c = static_cast<char>(std::tolower(static_cast<unsigned char>(c)));
  const bool has_iconv_options = label.find('/') != std::string::npos;
  if (label.empty() || label == kUtf8 || has_iconv_options) return std::string(kUtf8);
  for (const Charset& charset : kCharsets) {
    if (has_label(charset.labels, label)) return std::string(charset.name);
  }
  return label;
}

bool is_listed_charset(std::string_view name) {
  return std::any_of(kCharsets.begin(), kCharsets.end(), [&](const Charset& charset) { return charset.name == name; });
}

}  // namespace avm2::builtins
