// The runtime's own reader takes only a path, and only the format of its own version.

#include "syntax/parse/antlr/tables.h"

#include "base/text/unicode.h"
#include "syntax/parse/automaton_format.h"

#include <charconv>

namespace polyexpr::parse::antlr {
namespace {

/// The lines from the heading to the next empty one.
std::vector<std::string> sectionOf(std::span<const std::string_view> lines, std::string_view heading) {
  const auto start = std::ranges::find(lines, heading);
  return {start == lines.end() ? start : start + 1, std::find(start, lines.end(), "")};
}

std::vector<std::string> tokenNames(std::span<const std::string_view> lines, std::string_view heading) {
  std::vector<std::string> names = sectionOf(lines, heading);
  std::ranges::replace(names, "null", "");
  return names;
}

} // namespace

RecognizerTables readTables(std::string_view text) {
  const std::vector<std::string_view> lines = partsOf(text, '\n');
  std::vector<std::int32_t> numbers;
  for (const std::string& line : sectionOf(lines, "atn:")) {
    for (const std::string_view part : partsOf(line, ',')) {
      const std::string_view digits = trimmed(part, "[ ]");
      std::from_chars(digits.data(), digits.data() + digits.size(), numbers.emplace_back());
    }
  }
  return {{tokenNames(lines, "token literal names:"), tokenNames(lines, "token symbolic names:")},
          sectionOf(lines, "rule names:"),
          sectionOf(lines, "channel names:"),
          sectionOf(lines, "mode names:"),
          deserialize(inFormat(automatonFormat, numbers))};
}

} // namespace polyexpr::parse::antlr
