#pragma once

#include "parse/antlr/runtime.h"
#include "parse/token.h"

#include <algorithm>
#include <vector>

namespace polyexpr::parse::antlr {

/// All that the parser needs of a token: its type, and its position in our own list.
class TokenHandle final : public antlr4::Token {
public:
  TokenHandle(std::size_t type, std::size_t index) : type_(type), index_(index) {}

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
  std::size_t type_;
  std::size_t index_;
};

/// Feeds filtered tokens to the parser, with no allocation per token.
class TokenStream final : public antlr4::TokenStream {
public:
  void load(const std::vector<parse::Token>& tokens) {
    handles_.clear();
    for (const parse::Token& token : tokens) {
      handles_.emplace_back(token.is(TokenClass::End) ? antlr4::Token::EOF : token.type, handles_.size());
    }
    position_ = 0;
  }

  /// How often a token has been consumed. A prediction that leaves it unchanged has looked at one token only.
  std::size_t steps() const { return steps_; }

  TokenHandle* LT(ssize_t distance) override {
    const ssize_t index = static_cast<ssize_t>(position_) + (distance > 0 ? distance - 1 : distance);
    return index < 0 ? nullptr : &handles_[std::min(static_cast<std::size_t>(index), handles_.size() - 1)];
  }
  std::size_t LA(ssize_t distance) override {
    const TokenHandle* token = LT(distance);
    return token != nullptr ? token->getType() : antlr4::Token::INVALID_TYPE;
  }
  void consume() override {
    position_ = std::min(position_ + 1, handles_.size() - 1);
    ++steps_;
  }
  std::size_t index() override { return position_; }
  void seek(std::size_t index) override { position_ = index; }
  std::size_t size() override { return handles_.size(); }
  antlr4::Token* get(std::size_t index) const override { return &handles_[index]; }

  ssize_t mark() override { return 0; }
  void release(ssize_t /*marker*/) override {}
  std::string getSourceName() const override { return {}; }
  antlr4::TokenSource* getTokenSource() const override { return nullptr; }
  std::string getText(const antlr4::misc::Interval& /*interval*/) override { return {}; }
  std::string getText() override { return {}; }
  std::string getText(antlr4::RuleContext* /*context*/) override { return {}; }
  std::string getText(antlr4::Token* /*start*/, antlr4::Token* /*stop*/) override { return {}; }

private:
  mutable std::vector<TokenHandle> handles_; // ANTLR hands out mutable tokens from a const stream
  std::size_t position_ = 0;
  std::size_t steps_ = 0;
};

} // namespace polyexpr::parse::antlr
