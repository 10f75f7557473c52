#pragma once

// Which line breaks end a statement, under Goal::Lines. One that the next token could not follow always does.

#include "parse/grammar.h"

namespace polyexpr::parse {

/// Whether a line ends between two tokens that follow each other.
bool breaksLine(std::string_view text, Span before, Span after);

/// Sets `Token::startsAnew` on lines such as `-9 % 4` and `(1 + 2) * 3`, which could also go on with the one before.
void markFreshLines(const ParseRequest& request, std::span<Token> tokens);

} // namespace polyexpr::parse
