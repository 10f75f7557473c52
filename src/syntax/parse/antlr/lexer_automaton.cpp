#include "syntax/parse/antlr/lexer_automaton.h"

#include <unordered_map>

namespace polyexpr::parse::antlr {
namespace {

class SimulatedLexer final : public LexerAutomaton, private antlr4::atn::LexerATNSimulator {
public:
  explicit SimulatedLexer(antlr4::Lexer& lexer)
      : LexerATNSimulator(&lexer, lexer.getATN(), lexer.getInterpreter<LexerATNSimulator>()->_decisionToDFA, contexts_),
        lexer_(lexer) {
    match(lexer_._input, antlr4::Lexer::DEFAULT_MODE); // on empty input, this only computes the start state
    numberOf(ERROR.get());
    numberOf(getDFA(antlr4::Lexer::DEFAULT_MODE).s0);
  }

  std::size_t target(std::size_t state, char32_t codePoint) override {
    return numberOf(computeTargetState(lexer_._input, states_[state], codePoint));
  }

  std::uint16_t acceptedType(std::size_t state) const override {
    return states_[state]->isAcceptState ? static_cast<std::uint16_t>(states_[state]->prediction) : 0;
  }

private:
  std::size_t numberOf(antlr4::dfa::DFAState* state) {
    const auto [known, isNew] = numbers_.try_emplace(state, states_.size());
    if (isNew) {
      states_.push_back(state);
    }
    return known->second;
  }

  antlr4::atn::PredictionContextCache contexts_;
  antlr4::Lexer& lexer_;
  std::vector<antlr4::dfa::DFAState*> states_;
  std::unordered_map<const antlr4::dfa::DFAState*, std::size_t> numbers_;
};

class PrecomputedLexer final : public LexerAutomaton {
public:
  explicit PrecomputedLexer(const Precomputed& tables) : tables_(tables) {}

  std::size_t target(std::size_t state, char32_t codePoint) override {
    const auto edges = tables_.edges.subspan(tables_.states[state].firstEdge, tables_.states[state].edgeCount);
    return std::prev(std::ranges::upper_bound(edges, codePoint, {}, &Precomputed::Edge::first))->target;
  }

  std::uint16_t acceptedType(std::size_t state) const override { return tables_.states[state].acceptedType; }

private:
  const Precomputed& tables_;
};

} // namespace

std::unique_ptr<LexerAutomaton> automatonOf(antlr4::Lexer& lexer) { return std::make_unique<SimulatedLexer>(lexer); }

std::unique_ptr<LexerAutomaton> automatonOf(const Precomputed& tables) {
  return std::make_unique<PrecomputedLexer>(tables);
}

} // namespace polyexpr::parse::antlr
