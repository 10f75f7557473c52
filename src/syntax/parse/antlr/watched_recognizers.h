#pragma once

// ANTLR's interpreters, for a grammar that we did not write: they keep the limits, ask us about predicates, and note
// what they reach.

#include "base/limits/budget.h"
#include "base/text/error.h"
#include "syntax/parse/antlr/tables.h"
#include "syntax/parse/interpreted_grammar.h"

namespace polyexpr::parse::antlr {

// The interpreter is a loop, but prediction recurses on the rules that are open.
constexpr std::size_t mostOpenRules = 50'000;

/// Sees the tokens that are skipped too.
class WatchedScanner final : public antlr4::atn::LexerATNSimulator {
public:
  using LexerATNSimulator::LexerATNSimulator;

  std::size_t match(antlr4::CharStream* input, std::size_t mode) override {
    constexpr std::size_t mostEmptyMatches = 1000; // a few may change the mode
    Budget::tick();
    const std::size_t start = input->index();
    const std::size_t type = LexerATNSimulator::match(input, mode);
    emptyMatches_ = input->index() == start && type != antlr4::Token::EOF ? emptyMatches_ + 1 : 0;
    if (emptyMatches_ > mostEmptyMatches) {
      emptyMatches_ = 0;
      runtimeError("{}:{}: the lexer would never end, since one of its rules matches the empty text", getLine(),
                   getCharPositionInLine() + 1);
    }
    types.insert(type);
    return type;
  }

  std::set<std::size_t> types;

private:
  /// The runtime computes a mode's start state anew for each token if that meets a predicate. It depends only on the
  /// answers.
  struct Start {
    std::size_t mode;
    std::vector<std::pair<std::size_t, bool>> answers;
    antlr4::dfa::DFAState* state;
  };

  std::size_t matchATN(antlr4::CharStream* input) override {
    const auto holds = [&](const auto& one) { return _recog->sempred(nullptr, 0, one.first) == one.second; };
    for (const Start& start : starts_) {
      if (start.mode == _mode && std::ranges::all_of(start.answers, holds)) {
        return execATN(input, start.state);
      }
    }
    newStart_ = {_mode, {}, nullptr};
    return LexerATNSimulator::matchATN(input);
  }

  bool evaluatePredicate(antlr4::CharStream* /*input*/, std::size_t rule, std::size_t predicate,
                         bool /*speculative*/) override {
    const bool answer = _recog->sempred(nullptr, rule, predicate);
    if (newStart_) {
      newStart_->answers.emplace_back(predicate, answer);
    }
    return answer;
  }

  std::size_t execATN(antlr4::CharStream* input, antlr4::dfa::DFAState* state) override {
    if (std::optional<Start> start = std::exchange(newStart_, std::nullopt)) {
      starts_.emplace_back(std::move(*start)).state = state;
    }
    return LexerATNSimulator::execATN(input, state);
  }

  std::size_t emptyMatches_ = 0;
  std::vector<Start> starts_;
  std::optional<Start> newStart_; // while it is being computed
};

/// Passes a recognizer's questions on, with the predicate's number among those of both recognizers.
struct Questions {
  std::map<std::size_t, std::size_t> numbers; // by the recognizer's own
  const PredicateAnswers* answers = nullptr;

  bool ask(std::size_t own, std::size_t position) const { return (*answers)(numbers.at(own), position); }
};

class WatchedLexer final : public antlr4::LexerInterpreter {
public:
  WatchedLexer(const RecognizerTables& data, antlr4::CharStream& characters)
      : LexerInterpreter("", data.vocabulary, data.ruleNames, data.channels, data.modes, *data.automaton, &characters),
        scanner(new WatchedScanner(this, *data.automaton, _decisionToDFA, _sharedContextCache)) {
    setInterpreter(scanner); // which owns it
  }

  bool sempred(antlr4::RuleContext* /*context*/, std::size_t /*rule*/, std::size_t predicate) override {
    return questions.ask(predicate, tokenStartCharIndex);
  }

  WatchedScanner* scanner;
  Questions questions;
};

/// Prediction may look far ahead, so the time limit is checked here.
class WatchedTokens final : public antlr4::CommonTokenStream {
public:
  using CommonTokenStream::CommonTokenStream;

  void consume() override {
    Budget::tick();
    CommonTokenStream::consume();
  }
};

class WatchedParser final : public antlr4::ParserInterpreter {
public:
  WatchedParser(const RecognizerTables& data, antlr4::TokenStream& tokens)
      : ParserInterpreter("", data.vocabulary, data.ruleNames, *data.automaton, &tokens) {}

  antlr4::ParserRuleContext* run(std::size_t rule, Audit* audit) {
    using antlr4::atn::PredictionMode;
    reset();
    _parentContextStack = {}; // a rejection leaves it as it was
    openRules_ = 0;
    audit_ = audit;
    getInterpreter<antlr4::atn::ParserATNSimulator>()->setPredictionMode(
        audit != nullptr ? PredictionMode::LL_EXACT_AMBIG_DETECTION : PredictionMode::LL);
    return parse(rule);
  }

  bool sempred(antlr4::RuleContext* /*context*/, std::size_t /*rule*/, std::size_t predicate) override {
    return questions.ask(predicate, getTokenStream()->index());
  }

  Questions questions;

private:
  void visitState(antlr4::atn::ATNState* state) override {
    Budget::tick();
    ParserInterpreter::visitState(state);
    if (isRuleCall(*state->transitions.front()) && ++openRules_ > mostOpenRules) {
      fail(ErrorKind::Limit, {}, "the grammar nests more than {} rules here", mostOpenRules);
    }
    if (audit_ != nullptr) {
      audit_->states.insert(state->stateNumber);
      audit_->rules.insert(state->ruleIndex);
    }
  }

  void visitRuleStopState(antlr4::atn::ATNState* state) override {
    --openRules_;
    ParserInterpreter::visitRuleStopState(state);
  }

  std::size_t openRules_ = 0;
  Audit* audit_ = nullptr;
};

} // namespace polyexpr::parse::antlr
