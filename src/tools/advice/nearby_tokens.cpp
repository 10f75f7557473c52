#include "tools/advice/nearby_tokens.h"

#include "base/text/letters.h"
#include "base/text/suggest.h"
#include "base/text/unicode.h"
#include "tools/advice/vocabulary.h"

#include <algorithm>

namespace polyexpr::advice {
namespace {

using parse::TokenClass;
using Kind = Word::Kind;

constexpr std::uint32_t reach = 20'000; // bytes to either side of the error

std::size_t nameLength(std::string_view text) {
  std::size_t length = 0;
  for (std::size_t next = 0; next < text.size() && isWordCharacter(nextCodePoint(text, next));) {
    length = next;
  }
  return length;
}

std::size_t numberLength(std::string_view text) {
  const std::size_t whole = nameLength(text);
  const bool hasFraction = text.size() > whole + 1 && text[whole] == '.' && isDigit(text[whole + 1]);
  const std::size_t end = hasFraction ? whole + 1 + nameLength(text.substr(whole + 1)) : whole;
  const bool hasSignedExponent = text.find_first_not_of("0123456789.") == end - 1 &&
                                 (text[end - 1] == 'e' || text[end - 1] == 'E') && text.size() > end + 1 &&
                                 (text[end] == '-' || text[end] == '+') && isDigit(text[end + 1]);
  return hasSignedExponent ? end + 1 + nameLength(text.substr(end + 1)) : end;
}

/// 0 unless the text starts with a quote that its line closes.
std::size_t foreignStringLength(std::string_view text) {
  if (text.find_first_of("'\"`") != 0) {
    return 0;
  }
  for (std::size_t at = 1; at < text.size() && text[at] != '\n'; at += text[at] == '\\' ? 2 : 1) {
    if (text[at] == text.front()) {
      return at + 1;
    }
  }
  return 0;
}

std::size_t signLength(std::string_view text) {
  const std::vector<std::string>& signs = vocabulary().signs;
  const auto sign = std::ranges::find_if(signs, [&](const std::string& one) { return text.starts_with(one); });
  std::size_t length = 0;
  nextCodePoint(text, length);
  return sign != signs.end() ? sign->size() : length;
}

} // namespace

NearbyTokens::NearbyTokens(const dialects::Dialect& language, const Source& source, Span place)
    : dialect(language), text_(source.text()) {
  text_ = text_.substr(0, source.lineAround(std::min<std::size_t>(place.begin + reach, text_.size()), reach).end);
  std::uint32_t offset = 0;
  for (const parse::Token& token : dialect.syntax().grammar().tokenize(text_)) {
    if (token.span.begin + reach < place.begin) {
      continue;
    }
    for (offset = std::max(offset, token.span.begin); offset < token.span.end; offset = words_.back().span.end) {
      Word word = wordAt(offset, token);
      word.text = withoutSelectors(source.text(word.span));
      word.startsLine = words_.empty() || source.text({words_.back().span.end, offset}).find('\n') != std::string::npos;
      words_.push_back(std::move(word));
    }
  }
}

/// `token` is the dialect's own reading of that place.
Word NearbyTokens::wordAt(std::uint32_t offset, const parse::Token& token) const {
  const std::string_view rest = text_.substr(offset);
  const auto word = [&](Kind kind, std::size_t length) {
    const bool isOwn = token.is(TokenClass::Fixed) && offset == token.span.begin && length == token.span.size();
    length += rest.substr(length).starts_with("\uFE0F") ? 3 : 0;
    return Word{.kind = kind, .span = {offset, offset + static_cast<std::uint32_t>(length)}, .isOwn = isOwn};
  };
  const std::size_t ownLength = offset == token.span.begin ? token.span.size() : 0;
  const bool subtracts = token.isNumber() && !isDigit(rest.front()) && size() > 0 && words_.back().span.end == offset &&
                         endsOperand(size() - 1); // as in `n-1`, though a sign may belong to its number here
  if (ownLength > 0 && !subtracts && (token.is(TokenClass::String) || token.isNumber()) &&
      (!token.isNumber() || ownLength >= numberLength(rest))) {
    return word(token.isNumber() ? Kind::Number : Kind::String, ownLength);
  }
  if (const std::size_t length = foreignStringLength(rest); length > 0 && !token.is(TokenClass::Fixed)) {
    return word(Kind::ForeignString, length);
  }
  if (isDigit(rest.front())) {
    return word(Kind::Number, numberLength(rest));
  }
  if (const std::size_t length = nameLength(rest); length > 0) {
    return word(Kind::Name, length);
  }
  return word(Kind::Sign, std::max(signLength(rest), token.is(TokenClass::Fixed) ? ownLength : 0));
}

const Word& NearbyTokens::operator[](Position at) const {
  static const auto& none = lasting<Word>();
  return at >= 0 && at < size() ? words_[static_cast<std::size_t>(at)] : none;
}

NearbyTokens::Position NearbyTokens::firstAfter(std::uint32_t offset) const {
  return std::ranges::partition_point(words_, [&](const Word& word) { return word.span.end <= offset; }) -
         words_.begin();
}

std::string_view NearbyTokens::written(Position first, Position end) const {
  return first < end ? text_.substr((*this)[first].span.begin, span(first, end).size()) : "";
}

std::string_view NearbyTokens::gapBefore(Position at) const {
  const std::uint32_t start = (*this)[at - 1].span.end;
  return at > 0 && at < size() ? text_.substr(start, (*this)[at].span.begin - start) : "";
}

bool NearbyTokens::touchesNext(Position at) const {
  return at >= 0 && at + 1 < size() && (*this)[at].span.end == (*this)[at + 1].span.begin;
}

int NearbyTokens::bracketStep(Position at) const {
  const Word& word = (*this)[at];
  const auto isOneOf = [&](std::string_view usual, std::string_view own) {
    return word.is(Kind::Sign) && (isAmong(word.text, usual) || isAmong(word.text, own));
  };
  return isOneOf("( [ {", dialect.syntax().openers) ? 1 : isOneOf(") ] }", dialect.syntax().closers) ? -1 : 0;
}

NearbyTokens::Position NearbyTokens::partner(Position at) const {
  const int direction = bracketStep(at);
  int depth = direction;
  for (Position other = at + direction; depth != 0 && other >= 0 && other < size(); other += direction) {
    depth += bracketStep(other);
    if (depth == 0) {
      return other;
    }
  }
  return at;
}

bool NearbyTokens::isPrimary(Position at) const {
  const Word& word = (*this)[at];
  const lower::SyntaxRules& syntax = dialect.syntax();
  if (!word.isOwn) {
    return word.is(Kind::Name) ? vocabulary().binary(word.text) == nullptr
                               : !word.is(Kind::None) && !word.is(Kind::Sign);
  }
  return std::ranges::any_of(std::array{syntax.trueWord, syntax.falseWord, syntax.nullWord, syntax.receiver},
                             [&](std::string_view constant) { return word.is(withoutSelectors(constant)); });
}

bool NearbyTokens::endsOperand(Position at) const {
  const auto closesOperator = [&](const ir::Operator& entry) {
    return entry.form == ir::Form::Enclosing && (*this)[at].is(withoutSelectors(entry.closing));
  };
  return isPrimary(at) || bracketStep(at) < 0 || std::ranges::any_of(dialect.operators().all(), closesOperator);
}

bool NearbyTokens::opensBlock(Position at) const {
  const std::string_view openIf = dialect.notation().openIf;
  return (*this)[at].is("{") || (!openIf.empty() && (*this)[at].is(openIf.substr(openIf.rfind(' ') + 1)));
}

bool NearbyTokens::startsStatement(Position at) const {
  return ((*this)[at].startsLine && !goesOn(at)) || (*this)[at - 1].is(";") || opensBlock(at - 1) ||
         endsOperand(at - 1);
}

bool NearbyTokens::endsStatement(Position at) const {
  return ((*this)[at].startsLine && !goesOn(at)) || (*this)[at].is(";") || bracketStep(at) < 0;
}

bool NearbyTokens::goesOn(Position at) const {
  const auto joins = [&](Position one) {
    const std::string& text = (*this)[one].text;
    return vocabulary().binary(text) != nullptr || isAmong(text, "? .") ||
           dialect.operators().find(text, ir::Form::Binary) != nullptr;
  };
  if (at <= 0 || at >= size() || joins(at - 1) || !joins(at)) {
    return at > 0 && at < size() && joins(at - 1);
  }
  Position end = at + 1; // a sign that touches its operand starts an example, unless a terminator follows
  while (touchesNext(at) && !(*this)[end].is(";") && (!(*this)[end].startsLine || (end < size() && joins(end)))) {
    ++end;
  }
  return !touchesNext(at) || (*this)[end].is(";");
}

NearbyTokens::Position NearbyTokens::operandEnd(Position first) const {
  constexpr Position mostPrefixes = 8;
  Position at = first;
  while (at - first < mostPrefixes && (*this)[at].is(Kind::Sign) && isAmong((*this)[at].text, "- + ! ~ #")) {
    ++at;
  }
  if (!isPrimary(at) && partner(at) <= at) {
    return first;
  }
  for (at = partner(at) + 1; !(*this)[at].startsLine;) {
    if (((*this)[at].is("(") || (*this)[at].is("[")) && partner(at) > at) {
      at = partner(at) + 1;
    } else if (((*this)[at].is(".") || (*this)[at].is("->")) && (*this)[at + 1].is(Kind::Name)) {
      at += 2;
    } else if ((*this)[at].is(":") && (*this)[at + 1].is(":") && (*this)[at + 2].is(Kind::Name)) {
      at += 3;
    } else {
      break;
    }
  }
  return at;
}

NearbyTokens::Position NearbyTokens::operandStart(Position end) const {
  constexpr Position longest = 100;
  Position start = end;
  for (Position at = end - 1; at >= 0 && end - at < longest; --at) {
    const bool isSign = (*this)[at].is(Kind::Sign) && bracketStep(at) == 0;
    const bool isBinary = isSign && !(*this)[at].startsLine && endsOperand(at - 1);
    start = !isBinary && operandEnd(at) == end ? at : start;
    if ((*this)[at].startsLine) {
      break;
    }
  }
  return start;
}

NearbyTokens::Position NearbyTokens::expressionEnd(Position first, std::string_view stops) const {
  Position at = first;
  while (!endsStatement(at) && !isAmong((*this)[at].text, stops)) {
    const bool isComment = !(*this)[at].isOwn && ((*this)[at].is("#") || (*this)[at].is("//") || (*this)[at].is("/*"));
    if (isComment || (at > first && endsOperand(at - 1) && (isPrimary(at) || opensBlock(at)))) {
      break;
    }
    at = partner(at) + 1;
  }
  return at;
}

} // namespace polyexpr::advice
