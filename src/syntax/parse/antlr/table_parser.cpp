// ANTLR's interpreter behind our driver. It builds the SyntaxTree as it goes, as a generated parser does.

#include "syntax/parse/antlr/driver.h"
#include "syntax/parse/antlr/lifetime.h"
#include "syntax/parse/antlr/tables.h"
#include "syntax/parse/table_grammar.h"
#include "syntax/parse/tree_builder.h"

namespace polyexpr::parse::antlr {
namespace {

using antlr4::atn::ATNState;

class NoRecovery final : public antlr4::DefaultErrorStrategy {
public:
  void sync(antlr4::Parser* /*parser*/) override {}
  antlr4::Token* recoverInline(antlr4::Parser* parser) override { throw antlr4::InputMismatchException(parser); }
};

class TableParser final : public antlr4::ParserInterpreter {
public:
  TableParser(const RecognizerTables& data, TokenStream& tokens, Labeller labeller)
      : ParserInterpreter("", data.vocabulary, data.ruleNames, *data.automaton, &tokens),
        predictor(new Predictor(*getInterpreter<antlr4::atn::ParserATNSimulator>(), *this, _precedenceStack, tokens)),
        tokens_(tokens), labeller_(std::move(labeller)) {
    setInterpreter(predictor); // which owns it
    setErrorHandler(std::make_shared<NoRecovery>());
    setBuildParseTree(false);
  }

  void run(std::string_view rule, SyntaxTree& tree, ParseEvents& events, bool reportsTokens) {
    const std::unique_ptr<TableParser, void (*)(TableParser*)> freesContexts(this, [](TableParser* parser) {
      parser->reset();
      parser->_parentContextStack = {};
    });
    events_ = &events;
    reportsTokens_ = reportsTokens;
    builder_.start(tree);
    parse(static_cast<std::size_t>(std::ranges::find(getRuleNames(), rule) - getRuleNames().begin()));
    builder_.close(position());
    builder_.finish();
  }

  antlr4::Token* consume() override {
    if (reportsTokens_) {
      events_->consuming();
    }
    tokens_.consume();
    return nullptr;
  }

  antlr4::Token* match(std::size_t type) override {
    if (tokens_.LA(1) != type) {
      events_->mismatched(type);
    }
    return consume();
  }

  void enterRule(antlr4::ParserRuleContext* context, std::size_t state, std::size_t rule) override {
    open(rule);
    ParserInterpreter::enterRule(context, state, rule);
  }

  using ParserInterpreter::enterRecursionRule;
  void enterRecursionRule(antlr4::ParserRuleContext* context, std::size_t state, std::size_t rule,
                          int precedence) override {
    open(rule);
    ParserInterpreter::enterRecursionRule(context, state, rule, precedence);
  }

  void pushNewRecursionContext(antlr4::ParserRuleContext* context, std::size_t state, std::size_t rule) override {
    builder_.wrap(labelOf(rule, true), position());
    ParserInterpreter::pushNewRecursionContext(context, state, rule);
  }

  Predictor* predictor;

private:
  void visitState(ATNState* state) override {
    try {
      ParserInterpreter::visitState(state);
    } catch (
        const antlr4::RecognitionException& error) { // before the interpreter leaves the state, which says what fits
      events_->reject(error.getOffendingToken()->getTokenIndex());
    }
  }

  void visitRuleStopState(ATNState* state) override {
    builder_.close(position());
    ParserInterpreter::visitRuleStopState(state);
  }

  void open(std::size_t rule) {
    events_->enteringRule(rule);
    builder_.open(labelOf(rule, false), position());
  }

  const LabelName& labelOf(std::size_t rule, bool goesOn) {
    const auto [known, isNew] = labels_.try_emplace(((tokens_.LA(1) + 1) << 32U | rule) << 1U | (goesOn ? 1 : 0));
    if (isNew) {
      const std::string_view name = labeller_({getRuleNames()[rule], tokens_.next(), goesOn});
      known->second = {labelNamed(name), std::string(name)};
    }
    return known->second;
  }

  std::uint32_t position() const { return static_cast<std::uint32_t>(tokens_.index()); }

  TokenStream& tokens_;
  Labeller labeller_;
  std::unordered_map<std::size_t, LabelName> labels_; // by the next token's type, the rule, and whether that goes on
  TreeBuilder builder_;
  ParseEvents* events_ = nullptr;
  bool reportsTokens_ = false;
};

class TableRecognizers final : public Recognizers {
public:
  TableRecognizers(const Tables& tables, const Labeller& labeller)
      : lexerData_(readTables(tables.lexer)), parserData_(readTables(tables.parser)),
        lexer_("", lexerData_.vocabulary, lexerData_.ruleNames, lexerData_.channels, lexerData_.modes,
               *lexerData_.automaton, &noCharacters_),
        parser_(parserData_, tokens, labeller) {
    memoryFactor = 3; // the interpreter keeps a context for each operand and each operator
  }

  std::unique_ptr<LexerAutomaton> makeLexer() override { return automatonOf(lexer_); }
  antlr4::Parser& parser() override { return parser_; }
  Predictor& predictor() override { return *parser_.predictor; }

  void run(Goal goal, SyntaxTree& tree, ParseEvents& events, bool reportsTokens) override {
    parser_.run(goal == Goal::Operand ? "operand" : "program", tree, events, reportsTokens);
  }

private:
  RecognizerTables lexerData_;
  RecognizerTables parserData_;
  antlr4::LexerInterpreter lexer_;
  TableParser parser_;
};

} // namespace

std::unique_ptr<Recognizers> interpretedRecognizers(const Tables& tables, const Labeller& labeller) {
  return std::make_unique<TableRecognizers>(tables, labeller);
}

} // namespace polyexpr::parse::antlr

namespace polyexpr::parse {

std::unique_ptr<Grammar> grammarFromTables(const Tables& tables, const Labeller& labeller) {
  antlr::requireRuntime();
  const std::scoped_lock lock(antlr::runtimeLock());
  return antlr::makeDriver(antlr::interpretedRecognizers(tables, labeller));
}

} // namespace polyexpr::parse
