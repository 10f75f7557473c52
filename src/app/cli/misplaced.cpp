#include "app/cli/misplaced.h"

#include "app/cli/shared_options.h"
#include "base/text/unicode.h"
#include "polyexpr/inspect.h"

#include <fmt/format.h>

#include <algorithm>

namespace polyexpr::cli {
namespace {

bool isWord(std::string_view text) {
  return !text.empty() && std::ranges::all_of(text, [](unsigned char one) { return std::isalpha(one) != 0; });
}

bool namesDialect(std::string_view word) { return std::ranges::count(dialectNames(), asciiLower(word)) != 0; }

void rejectMisplaced(std::span<const std::string> operands, std::string_view dialectFlag) {
  if (const auto option = std::ranges::find_if(operands, looksLikeOption); option != operands.end()) {
    rejectShortOption(*option);
  }
  if (const auto dialect = std::ranges::find_if(operands, namesDialect); dialect != operands.end()) {
    usageError(fmt::format("a dialect is named with an option; write {} {}", dialectFlag, *dialect));
  }
}

} // namespace

bool looksLikeOption(std::string_view operand) {
  return operand.starts_with('-') && isWord(operand.substr(1)) &&
         (operand.size() == 2 || namesDialect(operand.substr(2)));
}

void rejectShortOption(std::string_view operand) {
  usageError(
      fmt::format("there is no option {}; see --help, and put a space before an option's value", quote(operand)));
}

void rejectSurplus(std::span<const std::string> operands, std::string_view dialectFlag) {
  rejectMisplaced(operands, dialectFlag);
  for (const auto& command : allCommands()) {
    if (command->description.name == operands[0]) {
      usageError(fmt::format("the subcommand {} must come first, before any option", quote(operands[0])));
    }
  }
  if (!namesSourceFile(operands[1], "")) {
    usageError(fmt::format("{} is a second expression; put the whole expression in quotes", quote(operands[1])));
  }
  usageError(isWord(operands[0])
                 ? fmt::format("unknown subcommand {}; --help lists them, and a file alone is run", quote(operands[0]))
                 : fmt::format("{} is a second source; only check and format take several", quote(operands[1])));
}

void rejectOperands(std::span<const std::string> operands) {
  if (!operands.empty()) {
    rejectMisplaced(operands, "--dialect");
    usageError(fmt::format("this subcommand takes only options, not {}; see --help", quote(operands.front())));
  }
}

} // namespace polyexpr::cli
