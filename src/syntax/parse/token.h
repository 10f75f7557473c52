#pragma once

#include "base/text/span.h"

#include <cstdint>
#include <span>
#include <string_view>

namespace polyexpr::parse {

/// What shared code knows about a token. It follows from the token's name, which the grammars share.
enum class TokenClass : std::uint8_t {
  Fixed, // a keyword, an operator, or a token that only one dialect has
  Name,
  Integer,
  Real,
  String,
  Space,
  Comment,
  Unsupported,
  UnclosedString,
  UnclosedComment,
  MalformedNumber,
  Unknown,
  End,
};

struct Token {
  /// What the line that it starts is to the statement before, under Goal::Lines.
  enum class Line : std::uint8_t { AsTheGrammarSays, Fresh, Indented };

  std::string_view text; // as written, unless a filter has put a standard spelling here
  Span span;
  std::uint16_t type = 0; // the grammar's own number
  TokenClass category = TokenClass::End;
  Line line = Line::AsTheGrammarSays;

  bool is(TokenClass wanted) const { return category == wanted; }
  bool is(std::string_view spelling) const { return category == TokenClass::Fixed && text == spelling; }
  bool isMistake() const {
    return is(TokenClass::UnclosedString) || is(TokenClass::UnclosedComment) || is(TokenClass::MalformedNumber) ||
           is(TokenClass::Unknown);
  }
  bool isNumber() const { return is(TokenClass::Integer) || is(TokenClass::Real); }
};

/// For the languages with semicolons and braces: whether a statement could start after these tokens.
inline bool endStatement(std::span<const Token> tokens) {
  return tokens.empty() || tokens.back().is(";") || tokens.back().is("{") || tokens.back().is("}");
}

} // namespace polyexpr::parse
