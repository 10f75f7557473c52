#pragma once

#include "syntax/parse/antlr/precomputed.h"
#include "syntax/parse/antlr/runtime.h"

namespace polyexpr::parse::antlr {

/// A lexer as a deterministic automaton, with numbers for its states.
class LexerAutomaton {
public:
  static constexpr std::size_t dead = 0;
  static constexpr std::size_t start = 1;

  virtual ~LexerAutomaton() = default;
  virtual std::size_t target(std::size_t state, char32_t codePoint) = 0;
  /// 0 if no token ends there.
  virtual std::uint16_t acceptedType(std::size_t state) const = 0;
};

/// ANTLR works out each step. The lexer has no input.
std::unique_ptr<LexerAutomaton> automatonOf(antlr4::Lexer& lexer);
std::unique_ptr<LexerAutomaton> automatonOf(const Precomputed& tables);

} // namespace polyexpr::parse::antlr
