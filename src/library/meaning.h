#pragma once

// The jobs that the dialects' libraries share. Each is implemented once, in the file of its family, and a row that
// names one promises exactly the rule that stands here. The receiver of a method is the first argument.

#include "eval/builtin.h"

namespace polyexpr::library {

// X(enumerator, function)
#define POLYEXPR_MEANINGS(X)                                                                                           \
  /* math.cpp: these take any numbers and give reals. Outside its domain each is an error, or natively a NaN */        \
  X(Pi, pi)                                                                                                            \
  X(Euler, euler)                                                                                                      \
  X(AsReal, asReal)                                                                                                    \
  X(Magnitude, magnitude)                                                                                              \
  X(SquareRoot, squareRoot)                                                                                            \
  X(Power, realPower)                                                                                                  \
  X(Exponential, exponential)                                                                                          \
  X(Logarithm, naturalLogarithm)                                                                                       \
  X(Logarithm2, binaryLogarithm)                                                                                       \
  X(Logarithm10, decimalLogarithm)                                                                                     \
  X(Sine, sine)                                                                                                        \
  X(Cosine, cosine)                                                                                                    \
  X(Tangent, tangent)                                                                                                  \
  X(ArcSine, arcSine)                                                                                                  \
  X(ArcCosine, arcCosine)                                                                                              \
  X(ArcTangent, arcTangent)                                                                                            \
  X(Angle, angle) /* y, x */                                                                                           \
  X(Floor, roundDown)                                                                                                  \
  X(Ceiling, roundUp)                                                                                                  \
  X(Round, roundNearest) /* halves go away from zero */                                                                \
  /* these give integers */                                                                                            \
  X(FloorToInteger, floorToInteger)                                                                                    \
  X(CeilingToInteger, ceilingToInteger)                                                                                \
  X(RoundToInteger, roundToInteger)                                                                                    \
  X(Sign, sign)                                                                                                        \
  /* these give one of their arguments */                                                                              \
  X(Minimum, minimum)                                                                                                  \
  X(Maximum, maximum)                                                                                                  \
  X(Clamp, clamp) /* value, least, most */                                                                             \
  /* strings.cpp */                                                                                                    \
  X(Text, text) /* of any value, as a new string */                                                                    \
  X(ByteCount, byteCount)                                                                                              \
  X(Find, find) /* text, part: the offset in bytes, or -1 */                                                           \
  X(StartsWith, startsWith)                                                                                            \
  X(EndsWith, endsWith)                                                                                                \
  X(Split, split) /* text, separator: keeps empty parts; an empty separator is an error */                             \
  X(Join, join)   /* elements, separator */                                                                            \
  X(Trim, trim)   /* these three drop ASCII white space */                                                             \
  X(TrimStart, trimStart)                                                                                              \
  X(TrimEnd, trimEnd)                                                                                                  \
  X(Lower, lower) /* these two go by Unicode */                                                                        \
  X(Upper, upper)                                                                                                      \
  /* collections.cpp: a position outside the list is an error. Those that change a list give null, but for Pop */      \
  X(Count, count) /* these three also take a map, and the first two a string */                                        \
  X(IsEmpty, isEmpty)                                                                                                  \
  X(Clear, clear)                                                                                                      \
  X(ElementAt, elementAt)                                                                                              \
  X(SetElement, setElement) /* list, position, value */                                                                \
  X(Append, append)                                                                                                    \
  X(Insert, insert) /* list, position, value: before an element that is there */                                       \
  X(RemoveAt, removeAt)                                                                                                \
  X(Pop, pop)   /* an empty list is an error */                                                                        \
  X(Fill, fill) /* list, count, value: sets the length too */                                                          \
  X(Reverse, reverse)                                                                                                  \
  X(HasKey, hasKey)                                                                                                    \
  X(Keys, keys) /* these two in the order of insertion */                                                              \
  X(Values, values)                                                                                                    \
  /* streams.cpp */                                                                                                    \
  X(ReadLine, readLine) /* without its line end; empty at the end of the input */

enum class Meaning : std::uint8_t {
  None, // the function is an operator, or has a rule of its dialect's own
#define POLYEXPR_ENUMERATOR(enumerator, function) enumerator,
  POLYEXPR_MEANINGS(POLYEXPR_ENUMERATOR)
#undef POLYEXPR_ENUMERATOR
};

#define POLYEXPR_DECLARATION(enumerator, function)                                                                     \
  eval::Value function(eval::Machine& machine, eval::Arguments arguments);
POLYEXPR_MEANINGS(POLYEXPR_DECLARATION)
#undef POLYEXPR_DECLARATION

constexpr eval::Builtin::Run implementationOf(Meaning meaning) {
#define POLYEXPR_FUNCTION(enumerator, function) function,
  constexpr auto implementations = std::to_array<eval::Builtin::Run>({nullptr, POLYEXPR_MEANINGS(POLYEXPR_FUNCTION)});
#undef POLYEXPR_FUNCTION
  return implementations[static_cast<std::size_t>(meaning)];
}

/// As "SquareRoot"; empty for None.
constexpr std::string_view meaningName(Meaning meaning) {
#define POLYEXPR_TEXT(enumerator, function) #enumerator,
  constexpr auto names = std::to_array<std::string_view>({"", POLYEXPR_MEANINGS(POLYEXPR_TEXT)});
#undef POLYEXPR_TEXT
  return names[static_cast<std::size_t>(meaning)];
}

} // namespace polyexpr::library
