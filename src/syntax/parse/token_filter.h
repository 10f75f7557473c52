#pragma once

#include "syntax/parse/grammar.h"

#include <span>

namespace polyexpr::parse {

/// The next token, space and comments included. A first line that starts with `#!` is a comment in every dialect.
Token scanAt(std::string_view text, std::uint32_t offset, Scanner& scanner);

/// Fills `tree.tokens` and `tree.comments`, passing each token through the dialect's filter.
void readTokens(const ParseRequest& request, Scanner& scanner, std::vector<Token>& tokens, std::vector<Span>& comments,
                std::size_t memoryFactor = 1);

/// Throws the syntax error for meeting `found`, one of `tokens`, where `expected` (a phrase, or empty) should stand.
[[noreturn]] void rejectToken(const ParseRequest& request, std::span<const Token> tokens, const Token& found,
                              const std::string& expected);

} // namespace polyexpr::parse
