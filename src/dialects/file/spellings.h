#pragma once

// What may be a token, and which tokens can live side by side. If these checks pass, the next token always tells the
// parser what to do, so the grammar has no ambiguity.

#include "base/text/span.h"

#include <map>
#include <string>
#include <string_view>
#include <vector>

namespace polyexpr::dialects::file {

/// Whether the lexer would read all of it as a name.
bool isWord(std::string_view text);

/// The parts between spaces.
std::vector<std::string> partsOf(std::string_view text);

/// Throws an input error at `span` unless it can be a token.
void requireSpelling(std::string_view spelling, Span span);

/// Where a token stands.
enum class Position : std::uint8_t {
  Operand,  // where one is expected
  Operator, // after an operand, to go on with it
  Closer,   // after an operand, to end it; any number of constructs may share one
  Inside,   // after another token of its construct
};

enum class Mark : std::uint8_t { Quote, LineComment, BlockComment };

class Spellings {
public:
  struct Use {
    std::string role; // "the binary operator add"
    Span span;
    std::string_view key = {}; // that changes it, if it is a default and so has no place in the file
  };

  /// What tells apart the binary operators that start with one word, such as `is` and `is not`.
  struct Phrase {
    Span level; // its place in the file; empty for any other token
    std::vector<std::string> laterWords;
  };

  /// Throws an input error if the spelling is taken in that position.
  void claim(std::string_view spelling, Position position, const Use& use, const Phrase& phrase = {});
  /// For a mark that starts a string or a comment, and so can start no token. Call it after all tokens are claimed.
  /// Only a line's comment may have a mark that a longer comment's mark starts with.
  void reserve(std::string_view mark, Mark kind, const Use& use);
  /// Throws an input error if a token has taken the name.
  void requireUnused(std::string_view name, const Use& use) const;
  bool isUsed(std::string_view spelling) const { return claims_.contains(spelling); }

  /// Without U+FE0F.
  std::vector<std::string> tokens() const;

private:
  struct Claim {
    Position position;
    Use use;
    Phrase phrase;
  };

  std::multimap<std::string, Claim, std::less<>> claims_;
  std::vector<std::tuple<std::string, Mark, Use>> marks_;
};

} // namespace polyexpr::dialects::file
