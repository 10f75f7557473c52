#include "syntax/parse/antlr/predictor.h"

namespace polyexpr::parse::antlr {

using antlr4::atn::PredictionMode;

Predictor::Predictor(const antlr4::atn::ParserATNSimulator& generated, antlr4::Parser& owner,
                     const std::vector<int>& precedences, TokenStream& tokens)
    : ParserATNSimulator(&owner, generated.atn, generated.decisionToDFA, contexts_), owner_(owner),
      precedences_(precedences), tokens_(tokens), typeCount_(owner.getVocabulary().getMaxTokenType() + 2) {
  setExhaustive(false);
}

void Predictor::setExhaustive(bool exhaustive) {
  exhaustive_ = exhaustive;
  setPredictionMode(exhaustive ? PredictionMode::LL_EXACT_AMBIG_DETECTION : PredictionMode::SLL);
}

bool Predictor::isOperatorLoop(std::size_t decision) {
  requireAutomaton();
  return decisionToDFA[decision].isPrecedenceDfa();
}

std::size_t Predictor::remember(std::size_t decision, std::size_t alternative) {
  settled_.resize(std::max(settled_.size(), decision + 1));
  settled_[decision].resize(std::max(settled_[decision].size(), key() + 1));
  return settled_[decision][key()] = static_cast<std::uint16_t>(alternative);
}

std::size_t Predictor::predictAndRemember(std::size_t decision) {
  if (exhaustive_) {
    requireAutomaton();
    return ParserATNSimulator::adaptivePredict(&tokens_, decision, owner_.getContext());
  }
  if (precomputed_ != nullptr) {
    const std::size_t row = precomputed_->rowOf[decision * precomputed_->precedenceCount + key() / typeCount_];
    if (const char letter = precomputed_->rows[row * precomputed_->rowLength + key() % typeCount_];
        letter != Precomputed::unsettled) {
      return remember(decision, static_cast<std::size_t>(letter - Precomputed::unsettled));
    }
  }
  // An expression goes on for as long as an operator follows, so the next token settles that too.
  reach_ = isOperatorLoop(decision) ? 1 : lookahead;
  const std::size_t stepsBefore = tokens_.steps();
  const std::size_t alternative = ParserATNSimulator::adaptivePredict(&tokens_, decision, nullptr);
  return reach_ == 1 || tokens_.steps() == stepsBefore ? remember(decision, alternative) : alternative;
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
