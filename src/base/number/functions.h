#pragma once

// Rounding, roots, logarithms and trigonometry. A result that is rational is exact, if the arguments are; any other is
// right to `Context::precision`. An argument outside a function's domain is a runtime error.

#include "base/number/number.h"

namespace polyexpr::number {

Number floor(const Number& value);
Number ceiling(const Number& value);
/// Halves go away from zero.
Number round(const Number& value);

enum class Elementary : std::uint8_t { Exponential, Logarithm, Sine, Cosine, Tangent, ArcSine, ArcCosine, ArcTangent };

Number evaluate(Elementary function, const Number& argument, const Context& context);
Number squareRoot(const Number& value, const Context& context);
Number logarithm(const Number& value, const Number& base, const Context& context);
/// Of the point (x, y), from -pi to pi. That of the origin is 0.
Number angle(const Number& y, const Number& x, const Context& context);
Number pi(const Context& context);

} // namespace polyexpr::number
