#include "advice/habits.h"

#include "advice/vocabulary.h"
#include "text/unicode.h"
#include "translate/target/spellings.h"

#include <algorithm>

namespace polyexpr::advice {
namespace {

struct Argument {
  std::string text;
  bool isOneWord;
};

std::vector<Argument> argumentsOf(const Passage& words, Position open, Position close) {
  std::vector<Argument> arguments;
  for (Position first = open + 1, end = open; first < close; first = end + 1) {
    end = words.expressionEnd(first, ",");
    arguments.push_back({respelled(words, first, end), end == first + 1});
  }
  return arguments;
}

/// For the pattern of a `translate::Spelling`.
std::string filled(std::string_view pattern, std::span<const Argument> arguments, const ir::OperatorTable& table) {
  std::string text;
  for (std::size_t at = 0; at < pattern.size(); ++at) {
    if (at + 1 == pattern.size() || (pattern[at] != '$' && pattern[at] != '%') || !isDigit(pattern[at + 1])) {
      text += pattern[at];
      continue;
    }
    const bool bindsTightly = pattern[at] == '%';
    const auto position = static_cast<std::size_t>(pattern[++at] - '0');
    const Argument argument = position < arguments.size() ? arguments[position] : Argument{"VALUE", true};
    text += bindsTightly && !argument.isOneWord ? grouped(argument.text, table) : argument.text;
  }
  return text;
}

/// Empty if the dialect has no call for the intrinsic.
std::string patternOf(library::Intrinsic intrinsic, const dialects::Dialect& dialect) {
  if (const ir::Operator* power = dialect.operators().find(ir::Op::Power, ir::Form::Binary);
      power != nullptr && intrinsic == library::Intrinsic::Power) {
    return grouped(fmt::format("%0 {} %1", power->spelling), dialect.operators());
  }
  const ir::Kind operand = intrinsic == library::Intrinsic::ToReal ? ir::Kind::Integer : ir::Kind::Real;
  const translate::Spelling* own = translate::spellingOf(dialect.language(false), intrinsic, operand, true);
  return own != nullptr && own->op == ir::Op::None ? own->pattern : "";
}

bool standsElsewhere(const Passage& words, Position at) {
  for (Position other = 0; other < words.size(); ++other) {
    if (other != at && words[other].is(words[at].text)) {
      return true;
    }
  }
  return false;
}

/// Returns false if the dialect has no such function.
bool findLibraryCall(const Passage& words, Position at, Position close, Cures& cures) {
  const dialects::Dialect& dialect = words.dialect;
  const auto function = std::ranges::find(vocabulary().functions, words[at].text, &Vocabulary::Function::spelling);
  const std::string pattern = function != vocabulary().functions.end() ? patternOf(function->intrinsic, dialect) : "";
  if (pattern.empty()) {
    return false;
  }
  const std::vector<Argument> arguments = argumentsOf(words, at + 1, close);
  if (arguments.empty() ||
      std::ranges::count(pattern, '$') + std::ranges::count(pattern, '%') != std::ssize(arguments)) {
    return false;
  }
  const std::string fault = fmt::format("this dialect has {} in another form; ", quote(function->spelling));
  const auto add = [&](std::span<const Argument> given) {
    const std::string text = filled(pattern, given, dialect.operators());
    cures.push_back({words[at].span, fault + offer(text), {{words.span(at, close + 1), text}}});
  };
  const std::string toReal = patternOf(library::Intrinsic::ToReal, dialect);
  const bool isReal = arguments.front().isOneWord && arguments.front().text.find('.') != std::string::npos;
  const bool isMethodOfReals = (pattern.starts_with("%0.") || dialect.idioms().hasStaticTypes) &&
                               function->intrinsic != library::Intrinsic::Absolute;
  if (!isReal && isMethodOfReals && !toReal.empty()) {
    std::vector<Argument> converted = arguments;
    converted.front() = {filled(toReal, arguments, dialect.operators()), true};
    add(converted);
  }
  add(arguments);
  if (!words[at + 1].isOwn) { // a static check may find other types there
    cures.push_back({words[at].span, fault + offer(filled(pattern, {}, dialect.operators()))});
  }
  return true;
}

} // namespace

void findCallHabits(const Passage& words, Position at, Cures& cures) {
  const std::string_view pattern = words.dialect.idioms().call;
  const Position close = words[at + 1].is("(") ? words.partner(at + 1) : at;
  const bool isCall = words[at].is(Word::Kind::Name) && words.touchesNext(at) && close > at + 1;
  if (!isCall || words[at - 1].is(":") || findLibraryCall(words, at, close, cures)) {
    return;
  }
  if (!words[at + 1].isOwn && !pattern.empty() && standsElsewhere(words, at)) { // or it can be no closure
    const std::array<Argument, 2> parts{{{words[at].text, true}, {respelled(words, at + 2, close), false}}};
    const std::string text = filled(pattern, parts, words.dialect.operators());
    const Span place = words.span(at, close + 1);
    cures.push_back({place, "a call has another form in this dialect; " + offer(text), {{place, text}}});
  }
}

} // namespace polyexpr::advice
