#include "tools/advice/power.h"

#include "base/text/suggest.h"
#include "base/text/unicode.h"
#include "tools/advice/likely_mistakes.h"

#include <algorithm>

namespace polyexpr::advice {
namespace {

bool isInteger(const Word& word) { return word.is(Word::Kind::Number) && std::ranges::all_of(word.text, isDigit); }
bool isReal(const Word& word) { return word.is(Word::Kind::Number) && word.text.find('.') != std::string::npos; }

template <class Test>
bool holds(const NearbyTokens& words, Range range, Test test) {
  for (Position at = range.first; at < range.end; ++at) {
    if (test(words[at])) {
      return true;
    }
  }
  return false;
}

bool isOperand(const NearbyTokens& words, Range range) {
  return words.operandEnd(range.first) == range.end && !words[range.first].is("-");
}

bool meansReals(const NearbyTokens& words, Range base, Range exponent, bool mayBeFraction) {
  const auto isFraction = [](const Word& word) { return isReal(word) || word.is("/"); };
  const auto isUnknown = [](const Word& word) { return !isInteger(word) && !isAmong(word.text, "+ * ** ( )"); };
  const bool isNegative = words[exponent.first + (words[exponent.first].is("(") ? 1 : 0)].is("-");
  return !words.dialect.semantics(false).operands.oneNumberType &&
         (isNegative || holds(words, base, isReal) || holds(words, exponent, isFraction) ||
          (mayBeFraction && holds(words, exponent, isUnknown)));
}

/// Its integers get a point where that is enough, or where they would be divided as integers.
std::string asReal(const NearbyTokens& words, Range range) {
  const auto isUnknown = [](const Word& word) {
    return !isInteger(word) && !isReal(word) && !word.is(Word::Kind::Sign);
  };
  const bool isLiteral = !holds(words, range, isUnknown);
  std::string text;
  Position copied = range.first;
  for (Position at = range.first; at < range.end; ++at) {
    if (isInteger(words[at]) && (isLiteral || words[at + 1].is("/"))) {
      text += respelled(words, copied, at + 1) + ".0" + (at + 1 < range.end && !words.touchesNext(at) ? " " : "");
      copied = at + 1;
    }
  }
  text += respelled(words, copied, range.end);
  const std::string pattern = isLiteral ? "" : callPatternOf(library::Intrinsic::ToReal, words.dialect);
  const std::string operand = isOperand(words, range) ? text : grouped(text, words.dialect.operators());
  return pattern.empty() ? operand : replaceAll(pattern, {{"$0", text}, {"%0", operand}});
}

} // namespace

std::string callPatternOf(library::Intrinsic intrinsic, const dialects::Dialect& dialect) {
  const ir::Kind operand = intrinsic == library::Intrinsic::ToReal ? ir::Kind::Integer : ir::Kind::Real;
  const library::Template* own = library::findTemplate(dialect.templates(), intrinsic, operand, false, true);
  return own != nullptr && own->op == ir::Op::None ? own->pattern : "";
}

std::string powerText(const NearbyTokens& words, Range base, Range exponent, bool mayBeFraction) {
  const ir::OperatorTable& table = words.dialect.operators();
  const ir::Operator* own = table.find(ir::Op::Power, ir::Form::Binary);
  if (own == nullptr) {
    const std::string pattern = callPatternOf(library::Intrinsic::Power, words.dialect);
    const bool takesOnlyReals = words.dialect.notation().hasStaticTypes;
    return pattern.empty() || pattern.find('%') != std::string::npos ||
                   (takesOnlyReals && holds(words, base, isInteger))
               ? ""
               : layout::fill(pattern,
                              {respelled(words, base.first, base.end), respelled(words, exponent.first, exponent.end)});
  }
  const bool needsReals = meansReals(words, base, exponent, mayBeFraction);
  const auto side = [&](Range range) {
    if (needsReals) {
      return asReal(words, range);
    }
    const std::string text = respelled(words, range.first, range.end);
    return isOperand(words, range) ? text : grouped(text, table);
  };
  return fmt::format("{} {} {}", side(base), own->spelling, side(exponent));
}

std::optional<Rewriting> ownPower(const NearbyTokens& words, Position at, Range within) {
  const Position sign = words.operandEnd(at);
  if (sign >= within.end || words[sign].isOwn || binaryAt(words, sign) != ir::Op::Power) {
    return std::nullopt;
  }
  const auto [base, exponent] = meantOperands(words, sign, ir::Op::Power);
  const bool fits = base.first == at && exponent.first < exponent.end && exponent.end <= within.end;
  const std::string text = fits ? powerText(words, base, exponent, false) : "";
  if (text.empty()) {
    return std::nullopt;
  }
  const ir::OperatorTable& table = words.dialect.operators();
  const bool isAll = at == within.first && exponent.end == within.end;
  return Rewriting{exponent.end,
                   isAll || table.find(ir::Op::Power, ir::Form::Binary) == nullptr ? text : grouped(text, table)};
}

} // namespace polyexpr::advice
