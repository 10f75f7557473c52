#include "syntax/parse/antlr/predictor.h"

namespace polyexpr::parse::antlr {

using antlr4::atn::PredictionMode;

Predictor::Predictor(const antlr4::atn::ParserATNSimulator& generated, antlr4::Parser& owner,
                     const std::vector<int>& precedences, TokenStream& tokens)
    : ParserATNSimulator(&owner, generated.atn, generated.decisionToDFA, contexts_), owner_(owner),
      precedences_(precedences), tokens_(tokens), typeCount_(generated.atn.maxTokenType + 2),
      settled_(generated.decisionToDFA.size()) {
  setExhaustive(false);
}

void Predictor::setExhaustive(bool exhaustive) {
  exhaustive_ = exhaustive;
  setPredictionMode(exhaustive ? PredictionMode::LL_EXACT_AMBIG_DETECTION : PredictionMode::SLL);
}

std::size_t Predictor::predictAndRemember(std::size_t decision, std::size_t key) {
  if (exhaustive_) {
    return ParserATNSimulator::adaptivePredict(&tokens_, decision, owner_.getContext());
  }
  std::vector<std::uint16_t>& known = settled_[decision];
  // An expression goes on for as long as an operator follows, so the next token settles that too.
  const bool isOperatorLoop = decisionToDFA[decision].isPrecedenceDfa();
  reach_ = isOperatorLoop ? 1 : lookahead;
  const std::size_t stepsBefore = tokens_.steps();
  const std::size_t alternative = ParserATNSimulator::adaptivePredict(&tokens_, decision, nullptr);
  if (isOperatorLoop || tokens_.steps() == stepsBefore) {
    known.resize(std::max(known.size(), key + 1));
    known[key] = static_cast<std::uint16_t>(alternative);
  }
  return alternative;
}

antlr4::dfa::DFAState* Predictor::getExistingTargetState(antlr4::dfa::DFAState* previous, std::size_t type) {
  if (exhaustive_ || tokens_.index() - _startIndex < reach_) {
    return ParserATNSimulator::getExistingTargetState(previous, type);
  }
  const std::size_t first = previous->configs->getAlts().nextSetBit(0);
  antlr4::dfa::DFAState& verdict = verdicts_[first];
  verdict.isAcceptState = true;
  verdict.prediction = first;
  return &verdict;
}

} // namespace polyexpr::parse::antlr
