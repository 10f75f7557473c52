#include "tools/advice/likely_mistakes.h"

#include "base/number/number.h"
#include "base/text/letters.h"
#include "base/text/unicode.h"
#include "tools/advice/power.h"
#include "tools/advice/vocabulary.h"

#include <algorithm>
#include <charconv>

namespace polyexpr::advice {
namespace {

using Kind = Word::Kind;

std::optional<Role> roleOf(const Word& word) {
  const auto found = std::ranges::find(vocabulary().keywords, word.text, &Vocabulary::Keyword::spelling);
  return found != vocabulary().keywords.end() ? std::optional(found->role) : std::nullopt;
}

/// Whether the literal has an escape or an interpolation that only its own language could read.
bool hasForeignParts(std::string_view literal) {
  for (std::size_t at = literal.find('\\'); at != std::string_view::npos; at = literal.find('\\', at + 2)) {
    if (std::string_view("'\"`nrt\\").find(literal[at + 1]) == std::string_view::npos) {
      return true;
    }
  }
  return literal.starts_with('`') && literal.find("${") != std::string_view::npos;
}

std::optional<std::string> ownString(const NearbyTokens& words, Position at) {
  const std::string_view literal = words.written(at, at + 1);
  if (hasForeignParts(literal)) {
    return std::nullopt;
  }
  return words.dialect.notation().quote(replaceAll(
      literal.substr(1, literal.rfind(literal.front()) - 1),
      {{"\\'", "'"}, {"\\\"", "\""}, {"\\`", "`"}, {"\\n", "\n"}, {"\\r", "\r"}, {"\\t", "\t"}, {"\\\\", "\\"}}));
}

/// What the dialect has for a sign of the keyboard that it lacks. That may be a space.
std::optional<std::string> ownSign(const Word& word, const dialects::Dialect& dialect) {
  if (!word.is(Kind::Sign) || word.isOwn) {
    return std::nullopt;
  }
  if ((word.is(",") && dialect.notation().separator == " ") || (word.is(";") && dialect.notation().evaluate == "$0")) {
    return " ";
  }
  const auto found = std::ranges::find(dialect.shortcuts, word.text, &dialects::KeyboardShortcut::first);
  return found != dialect.shortcuts.end() ? std::optional<std::string>(found->second) : std::nullopt;
}

/// For another language's comparison or logical operator. Those keep their rank among the others everywhere.
const ir::Operator* ownTest(const Word& word, const dialects::Dialect& dialect) {
  const Vocabulary::Operator* foreign = word.isOwn ? nullptr : vocabulary().binary(word.text);
  return foreign != nullptr && (ir::comparisonOps | ir::logicalOps).has(foreign->op)
             ? dialect.operators().find(foreign->op, ir::Form::Binary)
             : nullptr;
}

/// `#` may also be an operator, here or in the language that the writer has in mind.
bool opensComment(const NearbyTokens& words, Position at) {
  const bool followsOperand = !words[at].startsLine && words.endsOperand(at - 1);
  const bool hasOperand =
      words.touchesNext(at) && words.operandEnd(at + 1) > at + 1 && words.endsStatement(words.expressionEnd(at + 1));
  return !words[at].is("#") || followsOperand || (!hasOperand && (words.startsStatement(at) || !words[at].isOwn));
}

/// The position after another language's comment that starts here, or `at`.
Position foreignCommentEnd(const NearbyTokens& words, Position at) {
  const std::optional<Role> role = words[at].is(Kind::Sign) ? roleOf(words[at]) : std::nullopt;
  const bool isLine = role == Role::LineComment && opensComment(words, at);
  if (!isLine && role != Role::OpenComment) {
    return at;
  }
  Position end = at + 1;
  while (end < words.size() && (isLine ? !words[end].startsLine : roleOf(words[end - 1]) != Role::CloseComment)) {
    ++end;
  }
  return end;
}

Rewriting ownWord(const NearbyTokens& words, Position at, Range within) {
  const Word& word = words[at];
  const bool followsOperand = at > within.first && words.endsOperand(at - 1);
  if (const Position end = std::min(foreignCommentEnd(words, at), within.end); end > at) {
    return {end, std::string(words.written(at, end))};
  }
  if (std::optional<Rewriting> power = followsOperand ? std::nullopt : ownPower(words, at, within)) {
    return std::move(*power);
  }
  if (const std::optional<Role> role = roleOf(word); role == Role::True || role == Role::False || role == Role::Null) {
    const std::string own = keywordOf(*role, words.dialect);
    return {at + 1, own.empty() ? word.text : own};
  }
  if (const ir::Operator* test = followsOperand ? ownTest(word, words.dialect) : nullptr) {
    return {at + 1, std::string(test->spelling)};
  }
  if (std::optional<Rewriting> prefixed = followsOperand ? std::nullopt : ownPrefix(words, at)) {
    return std::move(*prefixed);
  }
  const std::optional<std::string> own =
      word.is(Kind::ForeignString) ? ownString(words, at) : ownSign(word, words.dialect);
  return {at + 1, own.value_or(std::string(words.written(at, at + 1)))};
}

void findComment(const NearbyTokens& words, Position at, Cures& cures) {
  const Word& word = words[at];
  const auto own = [&](Role role) { return keywordOf(role, words.dialect); };
  if (roleOf(word) == Role::LineComment && opensComment(words, at) && !own(Role::LineComment).empty()) {
    cures.push_back({word.span,
                     fmt::format("a comment starts with {}, not {}", quote(own(Role::LineComment)), quote(word.text)),
                     {{word.span, own(Role::LineComment)}}});
  }
  if (roleOf(word) != Role::OpenComment || own(Role::OpenComment).empty()) {
    return;
  }
  for (Position last = at + 1; last < words.size(); ++last) {
    if (roleOf(words[last]) == Role::CloseComment) {
      cures.push_back({word.span,
                       fmt::format("a comment stands between {} and {}", quote(own(Role::OpenComment)),
                                   quote(own(Role::CloseComment))),
                       {{word.span, own(Role::OpenComment)}, {words[last].span, own(Role::CloseComment)}}});
      return;
    }
  }
}

/// A real with the same value. Empty if the number has no exponent, or would be long.
std::string withoutExponent(std::string_view number) {
  constexpr double longest = 1e30;
  double value = 0;
  const auto [end, error] = std::from_chars(number.begin(), number.end(), value);
  if (error != std::errc() || end != number.end() || number.find_first_of("eE") == std::string_view::npos ||
      value > longest || value < 1 / longest) {
    return "";
  }
  const std::string digits = number::decimalText(number::parseReal(number, 10, {}), 0, {});
  return digits.find('.') == std::string::npos ? digits + ".0" : digits;
}

/// One such sign can hide the effect of mending another, so all of its kind are mended together.
void findKeyboardSign(const NearbyTokens& words, Position at, Cures& cures) {
  const std::optional<std::string> own = ownSign(words[at], words.dialect);
  const bool isOperator = words[at].text.find_first_of("+*/%<>=&^|") == 0 || words[at].is("-");
  if (!own || isOperator) {
    return;
  }
  const Word& opener = words[std::min(at, words.partner(at))];
  const Word& closer = words[std::max(at, words.partner(at))];
  Cure cure{words[at].span};
  for (Position other = 0; other < words.size(); other = std::max(foreignCommentEnd(words, other), other + 1)) {
    const Word& word = words[other];
    const auto sign = word.is(opener.text) || word.is(closer.text) ? ownSign(word, words.dialect) : std::nullopt;
    if (sign && !(word.is("!") && words.touchesNext(other) && words.operandEnd(other + 1) > other + 1)) { // no prefix
      cure.edits.push_back({word.span, *sign});
    }
  }
  const std::optional<std::string> ownOpener = ownSign(opener, words.dialect);
  const std::optional<std::string> ownCloser = ownSign(closer, words.dialect);
  cure.message =
      &opener != &closer && ownOpener && ownCloser
          ? fmt::format("found '{}' and '{}'; {}", opener.text, closer.text, offer(*ownOpener + " " + *ownCloser))
          : fmt::format("found '{}'; {}", words[at].text,
                        own == " " ? "this dialect needs only a space there" : offer(*own));
  if (std::ranges::count(cure.edits, cure.place, &Edit::span) != 0) {
    cures.push_back(std::move(cure));
  }
}

void findForeignString(const NearbyTokens& words, Position at, Cures& cures) {
  const std::string_view mark = words.dialect.syntax().quoteMark;
  const std::string rule = mark.empty()   ? "this dialect has no strings"
                           : mark == "\"" ? "a string takes double quotes"
                                          : fmt::format("a string stands between two {}", quote(mark));
  if (const std::optional<std::string> own = ownString(words, at)) {
    cures.push_back({words[at].span, rule + "; " + offer(*own), {{words[at].span, *own}}});
  } else {
    cures.push_back(
        {words[at].span, rule + (mark.empty() || hasForeignParts(words[at].text) ? "" : ", and cannot hold one")});
  }
}

/// Digits with commas between them: a decimal comma, or thousands.
void findCommas(const NearbyTokens& words, Position at, Cures& cures) {
  Position end = at + 1;
  bool groupsThousands = words[at].text.size() <= 3 && !words[at].text.starts_with('0');
  for (; words[end].is(",") && words.touchesNext(end - 1) && words.touchesNext(end) && words[end + 1].is(Kind::Number);
       end += 2) {
    groupsThousands = groupsThousands && std::min(words[end + 1].text.find('.'), words[end + 1].text.size()) == 3;
  }
  const Span place = words.span(at, end);
  const std::string whole = replaceAll(words.written(at, end), {{",", ""}});
  const std::string fraction = replaceAll(words.written(at, end), {{",", "."}});
  const bool mayBeFraction = std::ranges::count(fraction, '.') == 1;
  if (end > at + 1 && groupsThousands) {
    cures.push_back({place,
                     "a number has no commas; " + offer(whole) +
                         (mayBeFraction ? fmt::format(", or {} for a fraction", quote(fraction)) : ""),
                     {{place, whole}}});
  } else if (end > at + 1 && mayBeFraction) {
    cures.push_back({place, "a fraction takes a point, not a comma; " + offer(fraction), {{place, fraction}}});
  }
}

} // namespace

void findSignMistakes(const NearbyTokens& words, Position at, Cures& cures) {
  if (words[at].is(Kind::Sign)) {
    findShortcutMistakes(words, at, cures);
    findComment(words, at, cures);
    findKeyboardSign(words, at, cures);
  }
}

void findLiteralMistakes(const NearbyTokens& words, Position at, Cures& cures) {
  const Word& word = words[at];
  const auto add = [&](Position end, std::string_view rule, const std::string& number) {
    cures.push_back({words.span(at, end), fmt::format("{}; {}", rule, offer(number)), {{words.span(at, end), number}}});
  };
  if (word.is(Kind::ForeignString)) {
    findForeignString(words, at, cures);
  } else if (word.is(".") && words.touchesNext(at) && words[at + 1].is(Kind::Number) &&
             !(words.touchesNext(at - 1) && words.endsOperand(at - 1))) {
    add(at + 2, "a number starts with a digit", "0." + words[at + 1].text);
  } else if (word.is(Kind::Number) && word.text.find('_') != std::string::npos) {
    add(at + 1, "a number has no '_'", replaceAll(word.text, {{"_", ""}}));
  } else if (const std::string plain = word.is(Kind::Number) ? withoutExponent(word.text) : "";
             !plain.empty() && words.dialect.syntax().grammar().tokenize(word.text).size() > 1) {
    add(at + 1, "a number has no exponent", plain);
  } else if (word.is(Kind::Number) && words[at + 1].is(".") && words.touchesNext(at) &&
             !(words.touchesNext(at + 1) && words[at + 2].is(Kind::Name))) {
    add(at + 2, "a digit must follow the point", word.text + ".0");
  } else if (word.is(Kind::Number)) {
    findCommas(words, at, cures);
  }
}

std::string respelled(const NearbyTokens& words, Position first, Position end) {
  if (constexpr Position longest = 100; end - first > longest) { // which also bounds the recursion through prefixes
    return std::string(words.written(first, end));
  }
  std::string text;
  for (Position at = first; at < end;) {
    const Rewriting next = ownWord(words, at, {first, end});
    const std::string_view gap = at > first ? words.gapBefore(at) : "";
    if (!trimmed(gap, " \t").empty()) { // a comment or a line break
      text += gap;
    } else if ((!gap.empty() || (endsWithWord(text) && startsWithWord(next.text))) && !text.ends_with(' ')) {
      text += ' ';
    }
    text += next.text;
    at = next.end;
  }
  return text;
}

std::string statementOf(std::string_view pattern, std::initializer_list<std::string_view> parts,
                        const dialects::Dialect& dialect) {
  const std::string terminator = layout::fill(dialect.notation().evaluate, {""});
  pattern.remove_suffix(pattern.ends_with(terminator) ? terminator.size() : 0);
  return layout::fill(pattern, parts);
}

} // namespace polyexpr::advice
