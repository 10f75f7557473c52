#pragma once

// The text round an error, cut into words as most languages would cut it. The dialect's own lexer will not do, since
// it may take `print("hi")` for one name, and `+=` for two operators.

#include "dialects/dialect.h"

namespace polyexpr::advice {

struct Word {
  enum class Kind : std::uint8_t { None, Name, Number, String, ForeignString, Sign };

  Kind kind = Kind::None;
  Span span;
  std::string text;   // without U+FE0F
  bool isOwn = false; // a keyword or sign of the dialect
  bool startsLine = true;

  bool is(Kind wanted) const { return kind == wanted; }
  bool is(std::string_view spelling) const { return text == spelling; }
  bool isString() const { return is(Kind::String) || is(Kind::ForeignString); }
};

/// Words are named by their positions, and a range by its first and the one after its last.
class NearbyTokens {
public:
  using Position = std::ptrdiff_t;

  NearbyTokens(const dialects::Dialect& language, const Source& source, Span place);

  /// Beyond either end there are words of kind None.
  const Word& operator[](Position at) const;
  Position size() const { return std::ssize(words_); }
  /// The first word that ends after the offset.
  Position firstAfter(std::uint32_t offset) const;
  Span span(Position first, Position end) const { return {(*this)[first].span.begin, (*this)[end - 1].span.end}; }
  std::string_view written(Position first, Position end) const;
  /// The space and the comments.
  std::string_view gapBefore(Position at) const;

  bool touchesNext(Position at) const;
  /// 1 for a bracket that opens, -1 for one that closes, else 0.
  int bracketStep(Position at) const;
  /// The other bracket of a pair, or `at` itself.
  Position partner(Position at) const;
  bool opensBlock(Position at) const;
  bool endsOperand(Position at) const;
  bool startsStatement(Position at) const;
  bool endsStatement(Position at) const;

  /// An operand has its prefixes, calls, indexes and members. Where there is none, the range is empty.
  Position operandEnd(Position first) const;
  Position operandStart(Position end) const;
  /// Outside any bracket, it stops at the end of the line, at a block, and at one of the space-separated `stops`.
  Position expressionEnd(Position first, std::string_view stops = "") const;

  /// The range, with a `;` after it that the dialect does not have.
  Span statementSpan(Position first, Position end) const {
    return span(first, end + ((*this)[end].is(";") && !(*this)[end].isOwn ? 1 : 0));
  }

  const dialects::Dialect& dialect;

private:
  Word wordAt(std::uint32_t offset, const parse::Token& token) const;
  bool isPrimary(Position at) const;
  /// Whether the line that starts here is the rest of an expression.
  bool goesOn(Position at) const;

  std::string_view text_;
  std::vector<Word> words_;
};

} // namespace polyexpr::advice
