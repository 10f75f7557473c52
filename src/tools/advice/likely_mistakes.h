#pragma once

// Each of these looks at one word, and adds the cures that could apply there, the likeliest first.

#include "tools/advice/cure.h"
#include "tools/advice/nearby_tokens.h"

namespace polyexpr::advice {

using Position = NearbyTokens::Position;

/// `var`, `def`, `print`, `else if`, `null`, and an assignment where that has another form.
void findKeywordMistakes(const NearbyTokens& words, Position at, Cures& cures);
/// `sqrt(x)` where the library has that in a module or class, and `f(x)` where a call has another form.
void findCallMistakes(const NearbyTokens& words, Position at, Cures& cures);
/// `**`, `not`, `+=`, `++`.
void findOperatorMistakes(const NearbyTokens& words, Position at, Cures& cures);
/// Quotes, and numbers such as `.5` and `1,5`.
void findLiteralMistakes(const NearbyTokens& words, Position at, Cures& cures);
/// Comments, brackets and punctuation. These can cause an error many lines on.
void findSignMistakes(const NearbyTokens& words, Position at, Cures& cures);
/// `\+` and `\foo`, where the dialect has keyboard shortcuts.
void findShortcutMistakes(const NearbyTokens& words, Position at, Cures& cures);

/// The words as part of a cure: with the dialect's own quotes, constants and signs.
std::string respelled(const NearbyTokens& words, Position first, Position end);
struct Rewriting {
  Position end;
  std::string text;
};

/// Another language's prefix operator with its operand, in the dialect's way. Nothing if the word is none.
std::optional<Rewriting> ownPrefix(const NearbyTokens& words, Position at);

/// A statement of `layout::Notation`, without its terminator.
std::string statementOf(std::string_view pattern, std::initializer_list<std::string_view> parts,
                        const dialects::Dialect& dialect);

} // namespace polyexpr::advice
