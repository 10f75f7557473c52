#include "base/limits/stack.h"
#include "base/text/error.h"
#include "base/text/unicode.h"
#include "syntax/parse/antlr/coverage.h"
#include "syntax/parse/antlr/lifetime.h"
#include "syntax/parse/antlr/watched_recognizers.h"

namespace polyexpr::parse::antlr {
namespace {

using antlr4::atn::ATNState;

constexpr std::size_t bytesPerOpenRule = 2048;

struct Rejection {
  std::string message;
};

[[noreturn]] void reject(std::size_t line, std::size_t column, std::string_view reason) {
  constexpr std::size_t longest = 200;
  constexpr std::size_t longestUseful = 100; // beyond that, it lists all that can start an operand
  reason = reason.size() > longestUseful ? reason.substr(0, reason.find(" expecting {")) : reason;
  throw Rejection{fmt::format("{}:{}: {}", line, column + 1, abbreviated(reason, longest))};
}

/// Calls `visit(edge, rule)` for each edge of that class.
template <class Edge, class Visit>
void forEachEdge(const RecognizerTables& data, Visit visit) {
  for (const ATNState* state : data.automaton->states) {
    for (std::size_t index = 0; state != nullptr && index < state->transitions.size(); ++index) {
      if (const auto* edge = dynamic_cast<const Edge*>(&*state->transitions[index])) {
        visit(*edge, data.ruleNames.at(state->ruleIndex));
      }
    }
  }
}

class Interpreter final : public InterpretedGrammar, private antlr4::BaseErrorListener {
public:
  explicit Interpreter(const Tables& tables)
      : lexerData_(readTables(tables.lexer)), parserData_(readTables(tables.parser)), lexer_(lexerData_, characters_),
        tokens_(&lexer_), parser_(parserData_, tokens_) {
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
    numberPredicates(lexerData_, lexer_.questions);
    numberPredicates(parserData_, parser_.questions);
    forEachEdge<antlr4::atn::ActionTransition>(lexerData_, [&](const auto& action, const std::string& rule) {
      if (lexer_.getATN().lexerActions.at(action.actionIndex)->getActionType() ==
              antlr4::atn::LexerActionType::CUSTOM &&
          std::ranges::count(lexerRulesWithActions, rule) == 0) {
        lexerRulesWithActions.push_back(rule);
      }
    });
  }

  InterpretedParse parse(std::string_view text, std::size_t rule, const PredicateAnswers& answers,
                         Audit* audit) override {
    const std::scoped_lock lock(runtimeLock());
    lexer_.questions.answers = parser_.questions.answers = &answers;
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

  std::array<std::string, 2> namesOfToken(std::size_t type) const override {
    return {symbolicName(parser_, type), literalName(parser_, type)};
  }

private:
  void numberPredicates(const RecognizerTables& data, Questions& questions) {
    std::map<std::size_t, std::string> found;
    forEachEdge<antlr4::atn::PredicateTransition>(
        data, [&](const auto& predicate, const std::string& rule) { found[indexOf(predicate)] = rule; });
    for (const auto& [own, rule] : found) {
      questions.numbers[own] = predicateRules.size();
      predicateRules.push_back(rule);
    }
  }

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
        result_.tokens.push_back({spanOf(*token, *token), token->getType()});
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
        result_.nodes.push_back({spanOf(*node->start, *node->stop), node->getRuleIndex()});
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

  RecognizerTables lexerData_;
  RecognizerTables parserData_;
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

std::unique_ptr<InterpretedGrammar> interpretGrammar(const Tables& tables) {
  antlr::requireRuntime();
  const std::scoped_lock lock(antlr::runtimeLock());
  return std::make_unique<antlr::Interpreter>(tables);
}

} // namespace polyexpr::parse
