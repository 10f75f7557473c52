#include "dialects/file/parts.h"

#include "base/text/unicode.h"

#include <fmt/ranges.h>

namespace polyexpr::dialects::file {
namespace {

using ir::Form;

std::optional<std::string> quoted(std::string_view text, const Description& description) {
  const std::string& mark = description.quote;
  const std::string& escape = description.escape;
  const bool hasControls = !escape.empty() && escape != mark;
  // A carriage return would be read as a line end.
  if (mark.empty() || description.isTyped() || (!hasControls && text.find('\r') != std::string_view::npos) ||
      (escape.empty() && text.find(mark) != std::string_view::npos)) {
    return std::nullopt;
  }
  if (!hasControls) {
    return layout::quoteWith(mark, text, {{mark, escape + mark}});
  }
  return layout::quoteWith(mark, text,
                           {{mark, escape + mark},
                            {escape, escape + escape},
                            {"\n", escape + "n"},
                            {"\r", escape + "r"},
                            {"\t", escape + "t"}});
}

/// For a whole expression on the right, which may have an operator that is looser than the assignment.
std::string declarePattern(const ir::Operator& assignment, const ir::OperatorTable& table) {
  const bool isLoosest = std::ranges::none_of(table.all(), [&](const ir::Operator& other) {
    return assignment.form == Form::Assignment && other.form != Form::Statement &&
           ir::needsBrackets(assignment, other, ir::Side::Right);
  });
  return fmt::format("$0 {} {}$1{}", assignment.spelling, isLoosest ? "" : table.openGroup(),
                     isLoosest ? "" : table.closeGroup());
}

} // namespace

layout::Notation makeNotation(const Description& description, const ir::OperatorTable& table, Texts& texts) {
  const Pair& brackets = description.brackets.front();
  const std::string separator = description.separator.empty() ? "" : spacedBefore(description.separator, description);
  const bool endsAtLineBreak = description.lineBreaks != LineBreaks::Ignored && !description.print.isTerminated;
  const std::string end = endsAtLineBreak ? "" : separator;
  const auto unlessSpaced = [](const std::string& token, const std::string& spaced) {
    return token == spaced && !token.empty() ? token + " " : "";
  };
  const std::string comma = description.hasCalls() ? description.comma : "";

  layout::Notation notation;
  notation.spacing = {.noneBefore =
                          texts.keep(unlessSpaced(brackets.close, std::string(table.closeGroup())) +
                                     unlessSpaced(description.separator, separator) +
                                     (comma.empty() ? "" : unlessSpaced(comma, spacedBefore(comma, description)))),
                      .noneAfter = texts.keep(unlessSpaced(brackets.open, std::string(table.openGroup()))),
                      .after = texts.keep(comma),
                      .around = "",
                      .operandWords = texts.keep(fmt::format("{}", fmt::join(description.tokens, " ")))};
  const ir::Operator* assignment = assignmentOf(table);
  const std::string words = description.declarations.empty() ? "" : description.declarations.front().words + " ";
  notation.declare =
      assignment != nullptr && !separator.empty() ? texts.keep(words + declarePattern(*assignment, table) + end) : "";
  notation.assign = assignment != nullptr ? texts.keep(fmt::format("$0 {} $1", assignment->spelling)) : "";
  notation.linesMayGoOn = endsAtLineBreak && description.lineBreaks == LineBreaks::MayEnd;
  notation.evaluate = texts.keep("$0" + end);
  notation.print = texts.keep(printPattern(description) + end);
  notation.declareUnset = notation.openIf = notation.openWhile = notation.openFunction = notation.list = "";
  notation.call =
      description.hasCalls() ? texts.keep(fmt::format("%0{}$1{}", table.openGroup(), table.closeGroup())) : "";
  notation.separator = texts.keep(description.comma + " ");
  notation.quote = [&description](std::string_view text) { return quoted(text, description); };
  notation.unwritableStrings = description.quote.empty() || description.isTyped() ? "a string"
                               : description.escape.empty() ? "a string with its quote mark or a carriage return"
                                                            : "a string with a carriage return";
  notation.lineComments.assign(description.lineComments.begin(), description.lineComments.end());
  notation.openComment = description.blockComment.open;
  notation.closeComment = description.blockComment.close;
  return notation;
}

std::string printPattern(const Description& description) {
  const Print& print = description.print;
  const std::size_t slot = print.pattern.find("$0");
  const std::string before = print.pattern.substr(0, slot);
  const std::string after = print.pattern.substr(slot + 2);
  const bool needsSpaceBefore =
      !before.empty() && !before.ends_with(' ') && spacedAfter(print.before.back(), description) != print.before.back();
  const bool needsSpaceAfter = !after.empty() && !after.starts_with(' ') &&
                               spacedBefore(print.after.front(), description) != print.after.front();
  return fmt::format("{}{}$0{}{}", before, needsSpaceBefore ? " " : "", needsSpaceAfter ? " " : "", after);
}

} // namespace polyexpr::dialects::file
