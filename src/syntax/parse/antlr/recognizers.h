#pragma once

// Joins a generated lexer and parser to the driver. Only this much is compiled once per grammar.

#include "base/text/lasting.h"
#include "syntax/parse/antlr/lifetime.h"
#include "syntax/parse/antlr/parser_base.h"

namespace polyexpr::parse::antlr {

template <class Lexer, class Parser>
class GeneratedRecognizers final : public Recognizers {
public:
  /// `precomputed` may be null.
  explicit GeneratedRecognizers(const Precomputed* precomputed) : precomputed_(precomputed) {
    terminator = ";";
    predictor_.deferAutomaton(buildTables<Parser>, precomputed);
  }

  std::unique_ptr<LexerAutomaton> makeLexer() override {
    if (precomputed_ != nullptr) {
      return automatonOf(*precomputed_);
    }
    buildTables<Lexer>();
    return automatonOf(lexer_.emplace(&noCharacters_));
  }
  antlr4::Parser& parser() override { return parser_; }
  Predictor& predictor() override { return predictor_; }

  void run(Goal goal, SyntaxTree& tree, ParseEvents& events, bool reportsTokens) override {
    parser_.start(tree, events, reportsTokens);
    if (goal == Goal::Operand) {
      parser_.operand();
    } else {
      parser_.program();
    }
    parser_.finish();
  }

private:
  const Precomputed* precomputed_;
  std::optional<Lexer> lexer_;
  Parser parser_{&tokens};
  Predictor& predictor_ = parser_.takePredictor();
};

template <class Lexer, class Parser>
Grammar& grammarOf(const Precomputed* precomputed) {
  requireRuntime();
  static const auto& grammar = lasting<std::unique_ptr<Grammar>>([&] {
    const std::scoped_lock lock(runtimeLock());
    return makeDriver(std::make_unique<GeneratedRecognizers<Lexer, Parser>>(precomputed));
  }());
  return *grammar;
}

} // namespace polyexpr::parse::antlr
