#include "tools/advice/likely_mistakes.h"

#include "base/text/unicode.h"
#include "tools/advice/power.h"
#include "tools/advice/vocabulary.h"

#include <algorithm>

namespace polyexpr::advice {
namespace {

struct Argument {
  std::string text;
  bool isOneWord;
};

std::vector<Range> argumentRanges(const NearbyTokens& words, Position open, Position close) {
  std::vector<Range> ranges;
  for (Position first = open + 1, end = first; first < close; first = ++end) {
    while (end < close && !words[end].is(",")) {
      end = std::max(words.partner(end), end) + 1;
    }
    ranges.push_back({first, end});
  }
  return ranges;
}

/// For the pattern of a `library::Template`.
std::string filled(std::string_view pattern, std::span<const Argument> arguments, const ir::OperatorTable& table) {
  return layout::fillWith(pattern, [&](std::string& text, std::size_t part, bool isTight) {
    const Argument argument = part < arguments.size() ? arguments[part] : Argument{"VALUE", true};
    text += isTight && !argument.isOneWord ? grouped(argument.text, table) : argument.text;
  });
}

/// Where a sign belongs to its number, the `+1` of `f(x)+1` would be the next statement, and the call's value be lost.
std::vector<Edit> replacingCall(const NearbyTokens& words, Position at, Position close, const std::string& text) {
  std::vector<Edit> edits{{words.span(at, close + 1), text}};
  const Word& next = words[close + 1];
  const bool isSigned =
      next.text.find_first_of("+-") == 0 && !next.isOwn && !next.startsLine &&
      (next.is(Word::Kind::Number) || (words.touchesNext(close + 1) && words[close + 2].is(Word::Kind::Number)));
  if (isSigned) {
    const ir::Op op = next.text.front() == '+' ? ir::Op::Add : ir::Op::Subtract;
    edits.push_back(
        {{next.span.begin, next.span.begin + 1}, fmt::format("{} ", words.dialect.operators().spelling(op))});
  }
  return edits;
}

bool standsElsewhere(const NearbyTokens& words, Position at) {
  for (Position other = 0; other < words.size(); ++other) {
    if (other != at && words[other].is(words[at].text)) {
      return true;
    }
  }
  return false;
}

/// Returns false if the dialect has no such function.
bool findLibraryCall(const NearbyTokens& words, Position at, Position close, Cures& cures) {
  const dialects::Dialect& dialect = words.dialect;
  const auto function = std::ranges::find(vocabulary().functions, words[at].text, &Vocabulary::Function::spelling);
  if (function == vocabulary().functions.end()) {
    return false;
  }
  const std::string fault = fmt::format("this dialect has {} in another form; ", quote(function->spelling));
  const std::vector<Range> ranges = argumentRanges(words, at + 1, close);
  if (function->intrinsic == library::Intrinsic::Power && ranges.size() == 2 &&
      dialect.operators().find(ir::Op::Power, ir::Form::Binary) != nullptr) {
    const bool standsAlone = words.startsStatement(at) && words.endsStatement(close + 1);
    const std::string power = powerText(words, ranges[0], ranges[1], true);
    const std::string text = standsAlone ? power : grouped(power, dialect.operators());
    cures.push_back({words[at].span, fault + offer(text), {{words.span(at, close + 1), text}}});
    return true;
  }
  const std::string pattern = callPatternOf(function->intrinsic, dialect);
  if (ranges.empty() || std::ranges::count(pattern, '$') + std::ranges::count(pattern, '%') != std::ssize(ranges)) {
    return false;
  }
  std::vector<Argument> arguments;
  std::ranges::transform(ranges, std::back_inserter(arguments), [&](Range range) {
    return Argument{respelled(words, range.first, range.end), range.end == range.first + 1};
  });
  const auto add = [&](std::span<const Argument> given) {
    const std::string text = filled(pattern, given, dialect.operators());
    cures.push_back({words[at].span, fault + offer(text), replacingCall(words, at, close, text)});
  };
  const std::string toReal = callPatternOf(library::Intrinsic::ToReal, dialect);
  const bool isReal = arguments.front().isOneWord && arguments.front().text.find('.') != std::string::npos;
  const bool isMethodOfReals = (pattern.starts_with("%0.") || dialect.notation().hasStaticTypes) &&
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

void findCallMistakes(const NearbyTokens& words, Position at, Cures& cures) {
  const std::string_view pattern = words.dialect.notation().call;
  const Position close = words[at + 1].is("(") ? words.partner(at + 1) : at;
  const bool isCall = words[at].is(Word::Kind::Name) && words.touchesNext(at) && close > at + 1;
  if (!isCall || words[at - 1].is(":") || findLibraryCall(words, at, close, cures)) {
    return;
  }
  if (!words[at + 1].isOwn && !pattern.empty() && standsElsewhere(words, at)) { // or it can be no closure
    const std::array<Argument, 2> parts{{{words[at].text, true}, {respelled(words, at + 2, close), false}}};
    const std::string text = filled(pattern, parts, words.dialect.operators());
    const Span place = words.span(at, close + 1);
    cures.push_back(
        {place, "a call has another form in this dialect; " + offer(text), replacingCall(words, at, close, text)});
  }
}

} // namespace polyexpr::advice
