#pragma once

// The lexer's half of a table's grammar.

#include "dialects/file/description.h"

namespace polyexpr::dialects::file {

/// The alternatives as one element of a rule.
std::string choice(const std::vector<std::string>& alternatives);

std::string grammarLiteral(std::string_view text);

class TokenWriter {
public:
  explicit TokenWriter(const Description& description) : description_(description) {}

  /// How a parser rule writes a spelling, which may be several words.
  std::string operator()(std::string_view spelling);
  /// The lexer's rules. Call it after the parser's are written.
  std::string rules() const;

private:
  std::string patternOf(std::string_view token) const;
  std::string stringPattern(const std::string& quote) const;
  std::string sign(const std::string& pattern);
  std::vector<std::string> commentPatterns() const;

  const Description& description_;
  std::vector<std::string> signs_; // the patterns of the tokens that no one literal covers
};

} // namespace polyexpr::dialects::file
