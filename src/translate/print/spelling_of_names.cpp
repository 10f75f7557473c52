#include "translate/print/names.h"

#include "base/text/letters.h"
#include "base/text/unicode.h"

#include <fmt/format.h>

#include <optional>
#include <utility>

namespace polyexpr::translate {
namespace {

/// Each small letter that is more than an ASCII one with a mark, and then how it is written.
constexpr std::string_view spellings =
    "äae öoe üue ßss æae œoe øo ðd þth łl đd ıi "
    "αalpha βbeta γgamma δdelta εepsilon ζzeta ηeta θtheta ιiota κkappa λlambda μmu νnu ξxi οo πpi ρrho σsigma ςs τtau "
    "υupsilon φphi χchi ψpsi ωomega "
    "аa бb вv гg дd еe ёyo жzh зz иi йy кk лl мm нn оo пp рr сs тt уu фf хkh цts чch шsh щshch ъ ыy ь эe юyu яya ";

bool isAsciiWordLetter(char32_t letter) {
  return letter < 0x80 && (std::isalnum(static_cast<int>(letter)) != 0 || letter == '_');
}

} // namespace

std::string transliterated(std::string_view name) {
  std::string ascii;
  for (std::size_t offset = 0; offset < name.size();) {
    const char32_t letter = nextCodePoint(name, offset);
    const auto spelled = [](char32_t one) -> std::optional<std::string> {
      std::string key;
      appendCodePoint(key, lowerCase(one));
      const std::size_t start = one < 0x80 ? std::string_view::npos : spellings.find(key);
      if (start == std::string_view::npos) {
        return isAsciiWordLetter(one) ? std::optional(std::string(1, static_cast<char>(one))) : std::nullopt;
      }
      return std::string(spellings.substr(start + key.size(), spellings.find(' ', start) - start - key.size()));
    };
    std::optional<std::string> written = spelled(letter);
    written = written ? written : spelled(baseLetter(letter));
    if (written && !written->empty() && lowerCase(letter) != letter) {
      written->front() = static_cast<char>(std::toupper(written->front()));
    }
    ascii += written.value_or(letter < 0x80 ? "_" : fmt::format("u{:x}", static_cast<std::uint32_t>(letter)));
  }
  return ascii.empty() || isDigit(ascii.front()) ? "_" + ascii : ascii;
}

std::string recordName(std::span<const std::string> fields) {
  std::string words;
  for (const std::string& field : fields.first(std::min<std::size_t>(fields.size(), 2))) {
    words += " " + transliterated(field);
  }
  std::string name = camelCase(fields.size() == 2 ? words : words + " record");
  name.front() = static_cast<char>(std::toupper(name.front()));
  return name;
}

std::string camelCase(std::string_view words) {
  std::string name;
  bool startsWord = false;
  for (const char letter : words) {
    if (letter == ' ' || letter == '-' || letter == '#') {
      startsWord = !name.empty();
    } else {
      name += std::exchange(startsWord, false) && letter > 0 ? static_cast<char>(std::toupper(letter)) : letter;
    }
  }
  return name;
}

} // namespace polyexpr::translate
