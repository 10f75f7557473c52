#include "base/limits/budget.h"
#include "base/limits/stack.h"
#include "base/text/error.h"
#include "base/text/unicode.h"
#include "syntax/parse/antlr/coverage.h"
#include "syntax/parse/antlr/lifetime.h"
#include "syntax/parse/antlr/tables.h"
#include "syntax/parse/interpreted_grammar.h"

namespace polyexpr::parse::antlr {
namespace {

using antlr4::atn::ATNState;
using antlr4::misc::InterpreterData;

// The interpreter is a loop, but prediction recurses on the rules that are open.
constexpr std::size_t mostOpenRules = 50'000;
constexpr std::size_t bytesPerOpenRule = 2048;

struct Rejection {
  std::string message;
};

[[noreturn]] void reject(std::size_t line, std::size_t column, std::string_view reason) {
  constexpr std::size_t longest = 200;
  throw Rejection{fmt::format("{}:{}: {}", line, column + 1, abbreviated(reason, longest))};
}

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
  std::size_t emptyMatches_ = 0;
};

class WatchedLexer final : public antlr4::LexerInterpreter {
public:
  WatchedLexer(const InterpreterData& data, antlr4::CharStream& characters)
      : LexerInterpreter("", data.vocabulary, data.ruleNames, data.channels, data.modes, automatonOf(data),
                         &characters),
        scanner(new WatchedScanner(this, automatonOf(data), _decisionToDFA, _sharedContextCache)) {
    setInterpreter(scanner); // which owns it
  }

  WatchedScanner* scanner;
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
  WatchedParser(const InterpreterData& data, antlr4::TokenStream& tokens)
      : ParserInterpreter("", data.vocabulary, data.ruleNames, automatonOf(data), &tokens) {
    getInterpreter<antlr4::atn::ParserATNSimulator>()->setPredictionMode(
        antlr4::atn::PredictionMode::LL_EXACT_AMBIG_DETECTION);
  }

  antlr4::ParserRuleContext* run(std::size_t rule, Audit* audit) {
    reset();
    _parentContextStack = {}; // a rejection leaves it as it was
    openRules_ = 0;
    audit_ = audit;
    return parse(rule);
  }

private:
  void visitState(ATNState* state) override {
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

  void visitRuleStopState(ATNState* state) override {
    --openRules_;
    ParserInterpreter::visitRuleStopState(state);
  }

  std::size_t openRules_ = 0;
  Audit* audit_ = nullptr;
};

template <class Matches>
void collectRules(const InterpreterData& data, std::vector<std::string>& names, Matches matches) {
  std::set<std::size_t> rules;
  for (const ATNState* state : automatonOf(data).states) {
    for (std::size_t index = 0; state != nullptr && index < state->transitions.size(); ++index) {
      if (matches(*state->transitions[index])) {
        rules.insert(state->ruleIndex);
      }
    }
  }
  for (const std::size_t rule : rules) {
    names.push_back(data.ruleNames.at(rule));
  }
}

class Interpreter final : public InterpretedGrammar, private antlr4::BaseErrorListener {
public:
  Interpreter(const std::string& lexerFile, const std::string& parserFile)
      : lexerData_(readTables(lexerFile, "--antlr")), parserData_(readTables(parserFile, "--antlr")),
        lexer_(lexerData_, characters_), tokens_(&lexer_), parser_(parserData_, tokens_) {
    for (antlr4::Recognizer* recognizer : std::array<antlr4::Recognizer*, 2>{&lexer_, &parser_}) {
      recognizer->removeErrorListeners();
      recognizer->addErrorListener(this);
    }
    for (std::size_t type = 1; type <= lexer_.getATN().maxTokenType; ++type) {
      if (const std::string name = symbolicName(lexer_, type); !name.empty() && name != symbolicName(parser_, type)) {
        fail(
            ErrorKind::Usage, {},
            "the parser grammar does not use this lexer's tokens; name the lexer in its options {{ tokenVocab = ...; }}");
      }
    }
    rules = parserData_.ruleNames;
    const auto isPredicate = [](const antlr4::atn::Transition& transition) {
      return dynamic_cast<const antlr4::atn::PredicateTransition*>(&transition) != nullptr;
    };
    collectRules(parserData_, rulesWithPredicates, isPredicate);
    collectRules(lexerData_, rulesWithPredicates, isPredicate);
    collectRules(lexerData_, lexerRulesWithActions, [&](const antlr4::atn::Transition& transition) {
      const auto* action = dynamic_cast<const antlr4::atn::ActionTransition*>(&transition);
      return action != nullptr && lexer_.getATN().lexerActions.at(action->actionIndex)->getActionType() ==
                                      antlr4::atn::LexerActionType::CUSTOM;
    });
  }

  InterpretedParse parse(std::string_view text, std::size_t rule, Audit* audit) override {
    const std::scoped_lock lock(runtimeLock());
    start(text);
    try {
      withStack(mostOpenRules * bytesPerOpenRule, [&] { read(rule, audit); });
    } catch (const Rejection& rejection) {
      result_ = {rejection.message};
    } catch (const antlr4::EmptyStackException&) {
      result_ = {"the lexer pops a mode that it has not pushed"};
    }
    if (audit != nullptr) {
      audit->tokens.merge(lexer_.scanner->types);
    }
    return std::move(result_);
  }

  Coverage coverage(const Audit& audit) override { return measureCoverage(parser_, audit); }

private:
  void start(std::string_view text) {
    result_ = {};
    characters_.load(std::string(text));
    lexer_.reset();
    lexer_.scanner->types.clear();
    tokens_.setTokenSource(&lexer_);
    offsets_.clear();
    constexpr std::string_view byteOrderMark = "\uFEFF"; // which the stream drops
    for (std::size_t offset = text.starts_with(byteOrderMark) ? byteOrderMark.size() : 0; offset <= text.size();
         ++offset) {
      if (offset == text.size() || !isContinuationByte(text[offset])) {
        offsets_.push_back(static_cast<std::uint32_t>(offset));
      }
    }
  }

  void read(std::size_t rule, Audit* audit) {
    tokens_.fill();
    for (const antlr4::Token* token : tokens_.getTokens()) {
      lexer_.scanner->types.insert(token->getType()); // a command may have changed it
      if (token->getChannel() == antlr4::Token::DEFAULT_CHANNEL) {
        result_.tokens.push_back(spanOf(*token, *token));
      }
    }
    std::vector<const antlr4::tree::ParseTree*> pending{parser_.run(rule, audit)};
    if (const antlr4::Token& next = *tokens_.LT(1); next.getType() != antlr4::Token::EOF) {
      reject(next.getLine(), next.getCharPositionInLine(),
             fmt::format("the rule {} ends before {}", quote(rules[rule]), quote(next.getText())));
    }
    while (!pending.empty()) {
      const auto* node = dynamic_cast<const antlr4::ParserRuleContext*>(pending.back());
      pending.pop_back();
      if (node != nullptr && !node->children.empty() && node->stop != nullptr &&
          node->start->getTokenIndex() <= node->stop->getTokenIndex()) {
        result_.nodes.push_back(spanOf(*node->start, *node->stop));
        pending.insert(pending.end(), node->children.begin(), node->children.end());
      }
    }
  }

  Span spanOf(const antlr4::Token& first, const antlr4::Token& last) const {
    const auto offsetOf = [&](std::size_t character) { return offsets_[std::min(character, offsets_.size() - 1)]; };
    return {offsetOf(first.getStartIndex()), offsetOf(last.getStopIndex() + 1)};
  }

  void syntaxError(antlr4::Recognizer* /*recognizer*/, antlr4::Token* /*token*/, std::size_t line, std::size_t column,
                   const std::string& message, std::exception_ptr /*cause*/) override {
    reject(line, column, message);
  }

  void reportAmbiguity(antlr4::Parser* /*parser*/, const antlr4::dfa::DFA& dfa, std::size_t first, std::size_t last,
                       bool /*exact*/, const antlrcpp::BitSet& /*alternatives*/,
                       antlr4::atn::ATNConfigSet* /*configs*/) override {
    result_.ambiguities.push_back(
        {dfa.decision, rules[dfa.atnStartState->ruleIndex], spanOf(*tokens_.get(first), *tokens_.get(last))});
  }

  InterpreterData lexerData_;
  InterpreterData parserData_;
  antlr4::ANTLRInputStream characters_{std::string()};
  WatchedLexer lexer_;
  WatchedTokens tokens_;
  WatchedParser parser_;
  std::vector<std::uint32_t> offsets_; // of each character of the text, and of its end
  InterpretedParse result_;            // of the parse in progress
};

} // namespace
} // namespace polyexpr::parse::antlr

namespace polyexpr::parse {

std::unique_ptr<InterpretedGrammar> interpretGrammar(const std::string& lexerFile, const std::string& parserFile) {
  antlr::requireRuntime();
  const std::scoped_lock lock(antlr::runtimeLock());
  return std::make_unique<antlr::Interpreter>(lexerFile, parserFile);
}

} // namespace polyexpr::parse
