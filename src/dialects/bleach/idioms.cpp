#include "dialects/bleach/bleach.h"

namespace polyexpr::dialects::bleach {

const translate::Idioms& idioms() {
  static const auto& description = lasting<translate::Idioms>(translate::Idioms{
      .failure = {"1 / 0;"},
      .quote = [](std::string_view text) -> std::optional<std::string> {
        if (text.find_first_of("\"\r") != std::string_view::npos) { // a carriage return would be read as a line end
          return std::nullopt;
        }
        return translate::quoteWith("\"", text, {});
      },
      .upstream = {.hasNegativeZero = true},
      .otherOperands = {{"list", "[1, 2]"}, {"function", "lambda -> () { return 1; }"}},
  });
  return description;
}

} // namespace polyexpr::dialects::bleach
