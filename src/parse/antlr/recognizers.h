#pragma once

// Joins a generated lexer and parser to the driver. Only this much is compiled once per grammar.

#include "parse/antlr/token_stream.h"
#include "parse/grammar.h"
#include "text/lasting.h"

#include <memory>

namespace polyexpr::parse::antlr {

/// What the parser reports to the driver as it goes.
class ParseEvents {
public:
  virtual ~ParseEvents() = default;
  virtual void enteringRule(std::size_t rule) = 0;
  virtual void consuming() = 0;
  /// The next token is not of type `expected`. Returns if parsing may go on all the same.
  virtual void mismatched(std::size_t expected) = 0;
};

/// Keeps tokens out of the parse tree, since the driver finds them by position, and reports events.
/// It also enters rules itself, because the runtime does that with a slow dynamic_cast each time.
template <class Generated>
class ReportingParser final : public Generated {
public:
  ReportingParser(TokenStream& tokens, ParseEvents& events) : Generated(&tokens), tokens_(tokens), events_(events) {}

  antlr4::Token* consume() override {
    antlr4::Token* token = tokens_.LT(1);
    events_.consuming();
    tokens_.consume();
    return token;
  }

  antlr4::Token* match(std::size_t type) override {
    if (tokens_.LA(1) == type) {
      return consume();
    }
    events_.mismatched(type);
    return nullptr;
  }

  void enterRule(antlr4::ParserRuleContext* context, std::size_t state, std::size_t rule) override {
    events_.enteringRule(rule);
    this->setState(state);
    this->_ctx = context;
    context->start = tokens_.LT(1);
    if (context->parent != nullptr) {
      context->parent->children.push_back(context);
    }
  }

  void enterOuterAlt(antlr4::ParserRuleContext* context, std::size_t /*alternative*/) override {
    if (this->_ctx != context && this->_ctx->parent != nullptr) { // a labelled alternative replaces its rule's context
      this->_ctx->parent->children.back() = context;
    }
    this->_ctx = context;
  }

  using Generated::enterRecursionRule;
  void enterRecursionRule(antlr4::ParserRuleContext* context, std::size_t state, std::size_t rule,
                          int precedence) override {
    events_.enteringRule(rule);
    Generated::enterRecursionRule(context, state, rule, precedence);
  }

private:
  TokenStream& tokens_;
  ParseEvents& events_;
};

struct Recognizers {
  std::unique_ptr<antlr4::Lexer> (*makeLexer)(antlr4::CharStream&);
  std::unique_ptr<antlr4::Parser> (*makeParser)(TokenStream&, ParseEvents&);
  antlr4::ParserRuleContext* (*start)(antlr4::Parser&, Goal);
};

std::unique_ptr<Grammar> makeDriver(const Recognizers& recognizers);

/// Throws a usage error while the ANTLR runtime's own globals do not exist.
void requireRuntime();

template <class Lexer, class Parser>
Grammar& grammarOf() {
  requireRuntime();
  static const auto& grammar = lasting<std::unique_ptr<Grammar>>(makeDriver({
      [](antlr4::CharStream& characters) -> std::unique_ptr<antlr4::Lexer> {
        buildTables<Lexer>();
        return std::make_unique<Lexer>(&characters);
      },
      [](TokenStream& tokens, ParseEvents& events) -> std::unique_ptr<antlr4::Parser> {
        buildTables<Parser>();
        return std::make_unique<ReportingParser<Parser>>(tokens, events);
      },
      [](antlr4::Parser& parser, Goal goal) -> antlr4::ParserRuleContext* {
        auto& generated = static_cast<Parser&>(parser);
        if (goal == Goal::Operand) {
          return generated.operand();
        }
        return generated.program();
      },
  }));
  return *grammar;
}

} // namespace polyexpr::parse::antlr
