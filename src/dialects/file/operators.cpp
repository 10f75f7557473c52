#include "dialects/file/parts.h"

#include "base/text/letters.h"
#include "base/text/unicode.h"

namespace polyexpr::dialects::file {
namespace {

bool anyToken(const Description& description, const std::function<bool(std::string_view)>& holds) {
  return std::ranges::any_of(description.tokens, holds) || std::ranges::any_of(description.lineComments, holds) ||
         holds(description.blockComment.open);
}

} // namespace

// A token that reaches across the gap would have the character before the gap, and one more.
std::string spacedAfter(std::string_view token, const Description& description) {
  const auto goesOn = [&](std::string_view other) {
    return !other.empty() && other.substr(0, other.size() - 1).find(lastCharacter(token)) != std::string_view::npos;
  };
  return fmt::format("{}{}", token,
                     endsWithWord(token) || token.ends_with('.') || anyToken(description, goesOn) ? " " : "");
}

std::string spacedBefore(std::string_view token, const Description& description) {
  const std::string_view first =
      token.substr(0, std::find_if_not(token.begin() + 1, token.end(), isContinuationByte) - token.begin());
  const auto leadsTo = [&](std::string_view other) { return other.find(first, 1) != std::string_view::npos; };
  return fmt::format(
      "{}{}", startsWithWord(token) || token.starts_with('.') || anyToken(description, leadsTo) ? " " : "", token);
}

ir::OperatorTable makeOperators(const Description& description, Texts& texts) {
  const Pair& brackets = description.brackets.front();
  std::vector<ir::Operator> entries;
  if (description.hasCalls()) {
    entries.push_back({texts.keep(brackets.open + brackets.close), ir::Op::Call, ir::Form::Suffix, 0});
  }
  for (int number = 0; const Level& level : description.levels) {
    ++number;
    for (const Level::Entry& entry : level.entries) {
      const bool isApart =
          level.form == ir::Form::Postfix ? startsWithWord(entry.spelling) : endsWithWord(entry.spelling);
      const bool mayRunOn = !level.isSpaced && (spacedAfter(entry.spelling, description) != entry.spelling ||
                                                spacedBefore(entry.spelling, description) != entry.spelling);
      entries.push_back({entry.spelling, entry.op, level.form, number, level.grouping, entry.closing, isApart,
                         level.reach, level.followsOnlyLooser, level.testsMiddle, level.changesOperand,
                         entry.givesPlace, level.isSpaced || mayRunOn ? " " : ""});
    }
  }
  return {texts.keep(spacedAfter(brackets.open, description)), texts.keep(spacedBefore(brackets.close, description)),
          entries};
}

const ir::Operator* assignmentOf(const ir::OperatorTable& table) {
  const ir::Operator* entry = table.find(ir::Op::Assign, ir::Form::Assignment);
  return entry != nullptr ? entry : table.find(ir::Op::Assign, ir::Form::Statement);
}

} // namespace polyexpr::dialects::file
