// The one parse driver. It owns a grammar's lexer and parser, reuses them, and stops at the first error.

#include "syntax/parse/antlr/driver.h"

#include "base/limits/budget.h"
#include "base/limits/stack.h"
#include "base/text/error.h"
#include "base/text/replace.h"
#include "base/text/unicode.h"
#include "syntax/parse/antlr/cached_scanner.h"
#include "syntax/parse/antlr/coverage.h"
#include "syntax/parse/antlr/lifetime.h"
#include "syntax/parse/line_breaks.h"
#include "syntax/parse/token_filter.h"

namespace polyexpr::parse::antlr {
namespace {

class Driver final : public Grammar, private ParseEvents, private antlr4::BaseErrorListener {
public:
  explicit Driver(std::unique_ptr<Recognizers> recognizers)
      : recognizers_(std::move(recognizers)), scanner_(recognizers_->makeLexer(), recognizers_->parser()),
        stream_(recognizers_->tokens), parser_(recognizers_->parser()) {
    parser_.removeErrorListeners();
    parser_.addErrorListener(this);
    terminator_ = scanner_.scan(recognizers_->terminator, 0).type;
    if (const Token word = scanner_.scan("else", 0); word.is(TokenClass::Fixed)) {
      else_ = word.type;
    }
  }

  SyntaxTree parse(const ParseRequest& request) override {
    const std::scoped_lock lock(runtimeLock());
    SyntaxTree tree;
    request_ = &request;
    tree_ = &tree;
    const std::unique_ptr<std::vector<Token>, void (*)(std::vector<Token>*)> freesIfLong(&tokens_, [](auto* tokens) {
      if (constexpr std::size_t worthKeeping = 1024; tokens->capacity() > worthKeeping) {
        *tokens = std::vector<Token>();
      }
    });
    readTokens(request, scanner_, tokens_, tree.comments, recognizers_->memoryFactor);
    if (request.goal == Goal::Lines) {
      markLines(request, tokens_);
    }
    tree.keepTokens(request.text, tokens_);
    tree.entries.reserve(tokens_.size() + 2);
    stream_.load(tokens_);
    recognizers_->predictor().setExhaustive(request.audit != nullptr && request.audit->detectAmbiguity);
    // A ladder of `else if` is flat to its reader and in the IR. Only the parser recurses on it.
    constexpr std::size_t bytesPerRung = 1024;
    const auto rungs = std::ranges::count_if(tokens_, [&](const Token& token) { return token.type == else_; });
    withStack(stackFor(std::min(request.nestingLimit, tokens_.size())) + rungs * bytesPerRung,
              [&] { recognizers_->run(request.goal, tree, *this, request.audit != nullptr); });
    requireNesting(tree, request.nestingLimit);
    return tree;
  }

  std::vector<Token> tokenize(std::string_view text) override {
    const std::scoped_lock lock(runtimeLock());
    std::vector<Token> tokens;
    for (Token token = scanAt(text, 0, scanner_); !token.is(TokenClass::End);
         token = scanner_.scan(text, token.span.end)) {
      if (!token.is(TokenClass::Space) && !token.is(TokenClass::Comment)) {
        tokens.push_back(token);
      }
    }
    return tokens;
  }

  std::vector<Token> filteredTokens(const ParseRequest& request) override {
    const std::scoped_lock lock(runtimeLock());
    std::vector<Token> tokens;
    std::vector<Span> comments;
    readTokens(request, scanner_, tokens, comments);
    tokens.pop_back();
    return tokens;
  }

  Coverage coverage(const Audit& audit) override {
    const std::scoped_lock lock(runtimeLock());
    recognizers_->predictor().requireAutomaton();
    return measureCoverage(parser_, audit, "operand"); // our own way in for a lone expression, which no case can take
  }

private:
  /// What the parser expects is known only for the token that it stands at, not for one that it looked ahead to.
  [[noreturn]] void reject(std::size_t tokenIndex) override {
    if (tokenIndex != stream_.index()) {
      rejectToken(*request_, tokens_, tokens_[tokenIndex], "");
    }
    recognizers_->predictor().requireAutomaton();
    const antlr4::misc::IntervalSet types = parser_.getExpectedTokens();
    rejectCurrent(describe(types), types.contains(antlr4::Token::EOF) && !takesOperand(types));
  }

  [[noreturn]] void rejectCurrent(const std::string& expected, bool lacksOperator) {
    rejectToken(*request_, tokens_, current(),
                !lacksOperator     ? expected
                : expected.empty() ? "an operator"
                                   : "an operator or " + expected);
  }

  const Token& current() { return stream_.next(); }

  bool takesOperand(const antlr4::misc::IntervalSet& types) {
    return types.contains(static_cast<std::size_t>(scanner_.scan("1", 0).type));
  }

  std::string describe(std::size_t type) {
    std::string literal = literalName(parser_, type);
    const std::string name = symbolicName(parser_, type);
    if (!literal.empty() || type == antlr4::Token::EOF) {
      return replaceAll(literal, {{"\\\\", "\\"}, {"\\'", "'"}});
    }
    std::string words = asciiLower(name);
    std::ranges::replace(words, '_', ' ');
    return (words.find_first_of("aeiou") == 0 ? "an " : "a ") + words;
  }

  std::string describe(const antlr4::misc::IntervalSet& types) {
    constexpr std::size_t mostListed = 4;
    if (takesOperand(types)) {
      return "an expression";
    }
    std::string listed;
    if (types.size() <= mostListed) {
      for (const ssize_t type : types.toList()) {
        const std::string one = describe(static_cast<std::size_t>(type));
        listed += (listed.empty() || one.empty() ? "" : " or ") + one;
      }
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

  void consuming() override { request_->audit->states.insert(parser_.getState()); }

  void mismatched(std::size_t expected) override {
    const Token& found = current();
    if (expected == terminator_) {
      const Span last = tokens_[stream_.index() - 1].span;
      if (found.is(TokenClass::End) && (request_->goal == Goal::Snippet || request_->goal == Goal::Lines)) {
        tree_->lacksLastTerminator = true;
        return;
      }
      if (request_->rules.impliesTerminator(found, {last.end, last.end}, request_->deviations)) {
        return;
      }
      if (request_->goal == Goal::Lines && found.line != Token::Line::Indented &&
          breaksLine(request_->text, last, found.span)) {
        tree_->missingTerminators.push_back(last.end);
        return;
      }
    }
    if (request_->rules.standsFor(found, literalName(parser_, expected), request_->deviations)) {
      stream_.consume();
      return;
    }
    const bool isOperand = found.isNumber() || found.is(TokenClass::Name) || found.is(TokenClass::String);
    rejectCurrent(describe(expected), isOperand && (expected == terminator_ || expected == antlr4::Token::EOF));
  }

  void reportAmbiguity(antlr4::Parser* /*parser*/, const antlr4::dfa::DFA& dfa, std::size_t first, std::size_t last,
                       bool /*exact*/, const antlrcpp::BitSet& /*alternatives*/,
                       antlr4::atn::ATNConfigSet* /*configs*/) override {
    request_->audit->ambiguities.push_back(
        {parser_.getRuleNames()[dfa.atnStartState->ruleIndex], {tokens_[first].span.begin, tokens_[last].span.end}});
  }

  std::unique_ptr<Recognizers> recognizers_;
  CachedScanner scanner_;
  TokenStream& stream_;
  antlr4::Parser& parser_;
  std::vector<Token> tokens_;  // of the parse in progress
  std::size_t terminator_ = 0; // is no type if there is none
  std::optional<std::size_t> else_;
  const ParseRequest* request_ = nullptr; // these two are valid during `parse`
  SyntaxTree* tree_ = nullptr;
};

} // namespace

std::unique_ptr<Grammar> makeDriver(std::unique_ptr<Recognizers> recognizers) {
  return std::make_unique<Driver>(std::move(recognizers));
}

} // namespace polyexpr::parse::antlr
