#pragma once

#include "tools/advice/grouping.h"
#include "tools/advice/likely_mistakes.h"

namespace polyexpr::advice {

/// A power in the dialect's way, with no brackets round it. Empty if the dialect has none.
/// A power of integers is an integer there, so the operands become reals if they show that more is meant. With
/// `mayBeFraction`, an exponent that could be anything shows that too.
std::string powerText(const NearbyTokens& words, Range base, Range exponent, bool mayBeFraction);

/// Another language's power that starts at `at`, in the dialect's way. Nothing if there is none inside the range.
std::optional<Rewriting> ownPower(const NearbyTokens& words, Position at, Range within);

/// The pattern of the dialect's call for the intrinsic, or empty.
std::string callPatternOf(library::Intrinsic intrinsic, const dialects::Dialect& dialect);

} // namespace polyexpr::advice
