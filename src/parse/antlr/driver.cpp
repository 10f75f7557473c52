// The one parse driver. It owns a grammar's lexer and parser, reuses them, and stops at the first error.

#include "limits/budget.h"
#include "limits/stack.h"
#include "parse/antlr/cached_scanner.h"
#include "parse/antlr/coverage.h"
#include "parse/antlr/predictor.h"
#include "parse/antlr/recognizers.h"
#include "parse/antlr/tree_copier.h"
#include "parse/token_filter.h"
#include "text/error.h"
#include "text/unicode.h"

#include <mutex>

namespace polyexpr::parse::antlr {
namespace {

/// The runtime has unguarded global state that all grammars share, so they all share one lock.
std::mutex& runtimeLock() {
  static std::mutex lock;
  return lock;
}

class Driver;

/// Hands every error to the driver, in place of ANTLR's recovery.
class StopAtFirstError final : public antlr4::ANTLRErrorStrategy {
public:
  explicit StopAtFirstError(Driver& driver) : driver_(driver) {}

  antlr4::Token* recoverInline(antlr4::Parser* parser) override;
  void reportError(antlr4::Parser* parser, const antlr4::RecognitionException& error) override;

  void reset(antlr4::Parser* /*parser*/) override {}
  void recover(antlr4::Parser* /*parser*/, std::exception_ptr /*error*/) override {}
  void sync(antlr4::Parser* /*parser*/) override {}
  bool inErrorRecoveryMode(antlr4::Parser* /*parser*/) override { return false; }
  void reportMatch(antlr4::Parser* /*parser*/) override {}

private:
  Driver& driver_;
};

class Driver final : public Grammar, private ParseEvents, private antlr4::BaseErrorListener {
public:
  explicit Driver(const Recognizers& recognizers)
      : start_(recognizers.start), lexer_(recognizers.makeLexer(noCharacters_)), scanner_(*lexer_),
        parser_(recognizers.makeParser(stream_, *this)) {
    auto predictor =
        std::make_unique<Predictor>(*parser_->getInterpreter<antlr4::atn::ParserATNSimulator>(), *parser_, stream_);
    predictor_ = predictor.get();
    parser_->setInterpreter(predictor.release());
    parser_->setErrorHandler(std::make_shared<StopAtFirstError>(*this));
    parser_->removeErrorListeners();
    parser_->addErrorListener(this);
    terminator_ = scanner_.scan(";", 0).type;
    if (const Token word = scanner_.scan("else", 0); word.is(TokenClass::Fixed)) {
      else_ = word.type;
    }
  }

  SyntaxTree parse(const ParseRequest& request) override {
    const std::scoped_lock lock(runtimeLock());
    SyntaxTree tree;
    request_ = &request;
    tree_ = &tree;
    readTokens(request, scanner_, tree);
    stream_.load(tree.tokens);
    predictor_->setExhaustive(request.audit != nullptr && request.audit->detectAmbiguity);
    const std::unique_ptr<antlr4::Parser, void (*)(antlr4::Parser*)> freesItsTree(
        parser_.get(), [](antlr4::Parser* parser) { parser->reset(); });
    parser_->setState(antlr4::atn::ATNState::INVALID_STATE_NUMBER);
    // A ladder of `else if` is flat to its reader and in the IR. Only the parser recurses on it.
    constexpr std::size_t bytesPerRung = 1024;
    const auto rungs = std::ranges::count_if(tree.tokens, [&](const Token& token) { return token.type == else_; });
    withStack(stackFor(std::min(request.nestingLimit, tree.tokens.size())) + rungs * bytesPerRung,
              [&] { copier_.copy(*start_(*parser_, request.goal), tree); });
    requireNesting(tree, request.nestingLimit);
    return tree;
  }

  std::vector<Token> tokenize(std::string_view text) override {
    const std::scoped_lock lock(runtimeLock());
    std::vector<Token> tokens;
    for (Token token = scanner_.scan(text, 0); !token.is(TokenClass::End);
         token = scanner_.scan(text, token.span.end)) {
      if (!token.is(TokenClass::Space) && !token.is(TokenClass::Comment)) {
        tokens.push_back(token);
      }
    }
    return tokens;
  }

  std::vector<Token> filteredTokens(const ParseRequest& request) override {
    const std::scoped_lock lock(runtimeLock());
    SyntaxTree tree;
    readTokens(request, scanner_, tree);
    tree.tokens.pop_back();
    return std::move(tree.tokens);
  }

  Coverage coverage(const Audit& audit) override { return measureCoverage(*parser_, audit); }

  /// What the parser expects is known only for the token that it stands at, not for one that it looked ahead to.
  [[noreturn]] void reject(std::size_t tokenIndex) {
    rejectToken(*request_, tree_->tokens, tree_->tokens[tokenIndex],
                tokenIndex == stream_.index() ? describe(parser_->getExpectedTokens()) : "");
  }

private:
  const Token& current() { return tree_->tokens[stream_.index()]; }

  std::string describe(std::size_t type) {
    std::string literal = literalName(*parser_, type);
    const std::string name = symbolicName(*parser_, type);
    if (!literal.empty() || type == antlr4::Token::EOF) {
      return literal;
    }
    std::string words = asciiLower(name);
    std::ranges::replace(words, '_', ' ');
    return (words.find_first_of("aeiou") == 0 ? "an " : "a ") + words;
  }

  std::string describe(const antlr4::misc::IntervalSet& types) {
    constexpr std::size_t mostListed = 4;
    if (types.contains(static_cast<std::size_t>(scanner_.scan("1", 0).type))) {
      return "an expression";
    }
    std::string listed;
    for (const ssize_t type : types.size() <= mostListed ? types.toList() : std::vector<ssize_t>{}) {
      const std::string one = describe(static_cast<std::size_t>(type));
      listed += (listed.empty() || one.empty() ? "" : " or ") + one;
    }
    return listed;
  }

  void enteringRule(std::size_t rule) override {
    Budget::tick();
    if (Stack::remaining() < stackReserve) { // the stack was sized for the limit
      limitReached(Limit::Nesting, static_cast<double>(request_->nestingLimit), current().span);
    }
    if (request_->audit != nullptr) {
      request_->audit->rules.insert(rule);
      consuming();
    }
  }

  void consuming() override {
    if (request_->audit != nullptr) {
      request_->audit->states.insert(parser_->getState());
    }
  }

  void mismatched(std::size_t expected) override {
    const Token& found = current();
    if (expected == terminator_) {
      const std::uint32_t gap = tree_->tokens[stream_.index() - 1].span.end;
      if (found.is(TokenClass::End) && request_->goal == Goal::Snippet) {
        tree_->lacksLastTerminator = true;
        return;
      }
      if (request_->rules.impliesTerminator(found, {gap, gap}, request_->deviations)) {
        return;
      }
    }
    if (request_->rules.standsFor(found, literalName(*parser_, expected), request_->deviations)) {
      stream_.consume();
      return;
    }
    const bool isOperand = found.isNumber() || found.is(TokenClass::Name) || found.is(TokenClass::String);
    rejectToken(*request_, tree_->tokens, found,
                (isOperand && expected == terminator_ ? "an operator or " : "") + describe(expected));
  }

  void reportAmbiguity(antlr4::Parser* /*parser*/, const antlr4::dfa::DFA& dfa, std::size_t first, std::size_t last,
                       bool /*exact*/, const antlrcpp::BitSet& /*alternatives*/,
                       antlr4::atn::ATNConfigSet* /*configs*/) override {
    request_->audit->ambiguities.push_back({parser_->getRuleNames()[dfa.atnStartState->ruleIndex],
                                            {tree_->tokens[first].span.begin, tree_->tokens[last].span.end}});
  }

  antlr4::ParserRuleContext* (*start_)(antlr4::Parser&, Goal);
  antlr4::ANTLRInputStream noCharacters_{std::string()};
  std::unique_ptr<antlr4::Lexer> lexer_;
  CachedScanner scanner_;
  TokenStream stream_;
  std::unique_ptr<antlr4::Parser> parser_;
  Predictor* predictor_ = nullptr; // owned by the parser
  TreeCopier copier_;
  std::size_t terminator_ = 0;
  std::optional<std::size_t> else_;
  const ParseRequest* request_ = nullptr; // these two are valid during `parse`
  SyntaxTree* tree_ = nullptr;
};

antlr4::Token* StopAtFirstError::recoverInline(antlr4::Parser* parser) {
  driver_.reject(parser->getCurrentToken()->getTokenIndex());
}

void StopAtFirstError::reportError(antlr4::Parser* /*parser*/, const antlr4::RecognitionException& error) {
  driver_.reject(error.getOffendingToken()->getTokenIndex());
}

} // namespace

std::unique_ptr<Grammar> makeDriver(const Recognizers& recognizers) {
  const std::scoped_lock lock(runtimeLock());
  return std::make_unique<Driver>(recognizers);
}

} // namespace polyexpr::parse::antlr
