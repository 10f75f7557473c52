#pragma once

// Which line breaks end a statement, under Goal::Lines.

#include "syntax/parse/grammar.h"

namespace polyexpr::parse {

/// Of the line on which a token starts at `offset`, in columns.
std::size_t indentationAt(std::string_view text, std::size_t offset);

/// Whether a line ends between two tokens that follow each other.
bool breaksLine(std::string_view text, Span before, Span after);

/// Sets `Token::line`. A line such as `-9 % 4` or `(1 + 2) * 3` is fresh, although the grammar would let it go on with
/// the one before, unless it is indented further than its statement, or the lines from there on end in a terminator.
void markLines(const ParseRequest& request, std::span<Token> tokens);

} // namespace polyexpr::parse
