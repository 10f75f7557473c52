#pragma once

// The formatter's view of a source as tokens.

#include "syntax/layout/notation.h"

namespace polyexpr::layout {

/// As the parser gets them in that mode. Throws a syntax error of the token filter's.
std::vector<parse::Token> tokensOf(std::string_view text, const Surface& surface, bool native);

/// The position of the first token at or after `offset`.
std::size_t tokenFrom(std::span<const parse::Token> tokens, std::uint32_t offset);

/// Whether two tokens would be read differently, in either mode, with nothing between them.
bool wouldFuse(std::string_view before, std::string_view after, const Surface& surface);

} // namespace polyexpr::layout
