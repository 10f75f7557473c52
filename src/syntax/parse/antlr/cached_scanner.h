#pragma once

#include "syntax/parse/antlr/lexer_automaton.h"
#include "syntax/parse/grammar.h"

#include <array>

#include <unordered_map>

namespace polyexpr::parse::antlr {

/// Runs a lexer's automaton straight over UTF-8. It keeps each transition in plain tables, because ANTLR's own cache
/// takes a lock per character and forgets whatever is not ASCII.
class CachedScanner final : public Scanner {
public:
  /// `names` knows the types of tokens.
  CachedScanner(std::unique_ptr<LexerAutomaton> automaton, const antlr4::Recognizer& names);

  Token scan(std::string_view text, std::uint32_t offset) override;

private:
  struct State {
    std::size_t number = 0;
    std::uint16_t acceptedType = 0;
    TokenClass category = TokenClass::Fixed;
    std::array<State*, 128> asciiEdges{};
    std::unordered_map<char32_t, State*> otherEdges;
  };

  State* stateFor(std::size_t number);
  State* follow(State& from, char32_t codePoint);

  std::unique_ptr<LexerAutomaton> automaton_;
  const antlr4::Recognizer& names_;
  std::unordered_map<std::size_t, State> states_;
  State* start_;
  State* dead_;
  std::size_t otherEdgeCount_ = 0;
};

} // namespace polyexpr::parse::antlr
