#pragma once

#include "syntax/parse/antlr/precomputed.h"
#include "syntax/parse/antlr/token_stream.h"

#include <map>
#include <vector>

namespace polyexpr::parse::antlr {

/// ANTLR's SLL prediction with two changes.
///
/// It looks at most `lookahead` tokens ahead and then takes the first alternative that is still possible. That is how
/// the languages themselves read ("greedy, nothing is retried"), and it bounds both time and ANTLR's cache.
///
/// It remembers every decision that one token settled, which is nearly all of them.
class Predictor final : public antlr4::atn::ParserATNSimulator {
public:
  static constexpr std::size_t lookahead = 4;

  Predictor(const antlr4::atn::ParserATNSimulator& generated, antlr4::Parser& owner,
            const std::vector<int>& precedences, TokenStream& tokens);

  /// The parser's automaton has yet to be made, by `build`. `precomputed`, unless it is null, mostly spares it that.
  void deferAutomaton(void (*build)(), const Precomputed* precomputed) {
    build_ = build;
    precomputed_ = precomputed;
  }
  void requireAutomaton() {
    if (build_ != nullptr) {
      build_();
      build_ = nullptr;
    }
  }

  /// With EOF, and 0, which is none.
  std::size_t typeCount() const { return typeCount_; }
  /// What is remembered of that decision for the next token and the present precedence; 0 for nothing.
  std::size_t settled(std::size_t decision) const {
    return decision < settled_.size() && key() < settled_[decision].size() ? settled_[decision][key()] : 0;
  }

  /// Switches to ANTLR's own full-context prediction, which reports every ambiguity.
  void setExhaustive(bool exhaustive);

  std::size_t adaptivePredict(antlr4::TokenStream* /*input*/, std::size_t decision,
                              antlr4::ParserRuleContext* /*context*/) override {
    if (tokens_.next().line == Token::Line::Fresh && isOperatorLoop(decision)) [[unlikely]] {
      return leaveLoop;
    }
    const std::size_t known = settled(decision);
    return known != 0 && !exhaustive_ ? known : predictAndRemember(decision);
  }

private:
  static constexpr std::size_t leaveLoop = 2; // the alternative of an operator loop that ends the expression

  // SLL ignores the calling context, and the grammars have no predicates but precedence. EOF + 1 is 0.
  std::size_t key() const { return static_cast<std::size_t>(precedences_.back()) * typeCount_ + (tokens_.LA(1) + 1); }
  bool isOperatorLoop(std::size_t decision);
  std::size_t predictAndRemember(std::size_t decision);
  std::size_t remember(std::size_t decision, std::size_t alternative);
  antlr4::dfa::DFAState* getExistingTargetState(antlr4::dfa::DFAState* previous, std::size_t type) override;

  antlr4::atn::PredictionContextCache contexts_;
  antlr4::Parser& owner_;
  const std::vector<int>& precedences_; // the owner's
  TokenStream& tokens_;
  std::size_t reach_ = lookahead; // of the prediction in progress
  bool exhaustive_ = false;
  void (*build_)() = nullptr;
  const Precomputed* precomputed_ = nullptr;
  std::size_t typeCount_;
  std::vector<std::vector<std::uint16_t>> settled_;       // by decision, then by precedence and token; 0 is unknown
  std::map<std::size_t, antlr4::dfa::DFAState> verdicts_; // by alternative: a state that accepts it
};

} // namespace polyexpr::parse::antlr
