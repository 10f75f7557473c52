#pragma once

#include "syntax/parse/antlr/runtime.h"
#include "syntax/parse/grammar.h"

#include <array>
#include <deque>
#include <unordered_map>

namespace polyexpr::parse::antlr {

/// Runs a generated lexer's automaton straight over UTF-8. ANTLR computes every transition; this keeps them in plain
/// tables, because ANTLR's own cache takes a lock per character and forgets whatever is not ASCII.
class CachedScanner final : public Scanner, private antlr4::atn::LexerATNSimulator {
public:
  explicit CachedScanner(antlr4::Lexer& lexer);

  Token scan(std::string_view text, std::uint32_t offset) override;

private:
  struct State {
    antlr4::dfa::DFAState* original = nullptr;
    std::uint16_t acceptedType = 0;
    TokenClass category = TokenClass::Fixed;
    std::array<State*, 128> asciiEdges{};
    std::unordered_map<char32_t, State*> otherEdges;
  };

  State* stateFor(antlr4::dfa::DFAState* original);
  State* follow(State& from, char32_t codePoint);

  antlr4::atn::PredictionContextCache contexts_;
  antlr4::Lexer& lexer_;
  std::deque<State> states_;
  std::unordered_map<const antlr4::dfa::DFAState*, State*> byOriginal_;
  State* start_;
  State* dead_;
  std::size_t otherEdgeCount_ = 0;
};

} // namespace polyexpr::parse::antlr
