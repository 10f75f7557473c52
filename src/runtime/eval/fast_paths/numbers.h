#pragma once

// Numbers other than machine integers and doubles: decimals, small fractions, wide integers and inexact reals.

#include "runtime/eval/fast_paths/common.h"

namespace polyexpr::eval::fast {

/// Also for an integer with a real that is cut to one, and for two machine integers whose result is none.
template <Op Operation>
bool otherArithmetic(Machine& machine, Value& target, const Value& left, const Value& right);
/// Of two integers of any width.
template <Op Operation>
bool onWideIntegers(Machine& machine, Value& target, const Value& left, const Value& right);

bool otherNegation(Machine& machine, Value& target, const Value& operand);

/// These give 0 where there is no fast path.
unsigned orderOfIntegers(Machine& machine, const Value& left, const Value& right);
unsigned orderOfReals(Machine& machine, const Value& left, const Value& right);

/// Nothing unless the value is a real whose whole part plainly fits a word.
std::optional<std::int64_t> wholePartOf(Machine& machine, const Value& real);

} // namespace polyexpr::eval::fast
