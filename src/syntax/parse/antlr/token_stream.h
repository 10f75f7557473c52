#pragma once

#include "syntax/parse/antlr/runtime.h"
#include "syntax/parse/token.h"

#include <algorithm>
#include <array>
#include <span>

namespace polyexpr::parse::antlr {

/// All that the parser needs of a token: its type, and its position in our own list.
class TokenHandle final : public antlr4::Token {
public:
  TokenHandle* become(std::size_t type, std::size_t index) {
    type_ = type;
    index_ = index;
    return this;
  }

  std::size_t getType() const override { return type_; }
  std::size_t getTokenIndex() const override { return index_; }

  std::string getText() const override { return {}; }
  std::size_t getLine() const override { return 0; }
  std::size_t getCharPositionInLine() const override { return 0; }
  std::size_t getChannel() const override { return DEFAULT_CHANNEL; }
  std::size_t getStartIndex() const override { return 0; }
  std::size_t getStopIndex() const override { return 0; }
  antlr4::TokenSource* getTokenSource() const override { return nullptr; }
  antlr4::CharStream* getInputStream() const override { return nullptr; }
  std::string toString() const override { return {}; }

private:
  std::size_t type_ = 0;
  std::size_t index_ = 0;
};

/// Feeds filtered tokens to the parser, with no allocation per token.
class TokenStream final : public antlr4::TokenStream {
public:
  /// The last one is an End token.
  void load(std::span<const parse::Token> tokens) {
    tokens_ = tokens;
    position_ = 0;
  }

  const parse::Token& next() const { return tokens_[position_]; }

  /// How often a token has been consumed. A prediction that leaves it unchanged has looked at one token only.
  std::size_t steps() const { return steps_; }

  antlr4::Token* LT(ssize_t distance) override {
    const ssize_t index = static_cast<ssize_t>(position_) + (distance > 0 ? distance - 1 : distance);
    return index < 0 || tokens_.empty() ? nullptr : get(std::min(static_cast<std::size_t>(index), tokens_.size() - 1));
  }
  std::size_t LA(ssize_t distance) override {
    if (distance == 1) {
      return typeAt(position_);
    }
    const antlr4::Token* token = LT(distance);
    return token != nullptr ? token->getType() : antlr4::Token::INVALID_TYPE;
  }
  void consume() override {
    position_ = std::min(position_ + 1, tokens_.size() - 1);
    ++steps_;
  }
  std::size_t index() override { return position_; }
  void seek(std::size_t index) override { position_ = index; }
  std::size_t size() override { return tokens_.size(); }
  antlr4::Token* get(std::size_t index) const override {
    return handles_[handedOut_++ % handles_.size()].become(typeAt(index), index);
  }

  ssize_t mark() override { return 0; }
  void release(ssize_t /*marker*/) override {}
  std::string getSourceName() const override { return {}; }
  antlr4::TokenSource* getTokenSource() const override { return nullptr; }
  std::string getText(const antlr4::misc::Interval& /*interval*/) override { return {}; }
  std::string getText() override { return {}; }
  std::string getText(antlr4::RuleContext* /*context*/) override { return {}; }
  std::string getText(antlr4::Token* /*start*/, antlr4::Token* /*stop*/) override { return {}; }

private:
  std::size_t typeAt(std::size_t index) const {
    return tokens_[index].is(TokenClass::End) ? antlr4::Token::EOF : tokens_[index].type;
  }

  std::span<const parse::Token> tokens_;
  // They are used in turn. Only an error keeps any, and that ends the parse.
  mutable std::array<TokenHandle, 8> handles_;
  mutable std::size_t handedOut_ = 0;
  std::size_t position_ = 0;
  std::size_t steps_ = 0;
};

} // namespace polyexpr::parse::antlr
