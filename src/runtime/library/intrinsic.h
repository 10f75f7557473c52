#pragma once

// The built-in operations that the dialects' libraries and the translator share. Those that a row can name are
// implemented once, in the file of their family, and the row promises exactly the rule that stands here. The receiver
// of a method is the first argument.

#include "runtime/eval/builtin.h"

namespace polyexpr::library {

// X(enumerator, function)
#define POLYEXPR_IMPLEMENTED_INTRINSICS(X)                                                                             \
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

// Those that arise only in a translation. translate/intrinsics.cpp has their rules.
// clang-format off
#define POLYEXPR_TRANSLATED_INTRINSICS(X) \
  X(CopyOf) X(DropLast) X(CopyList) X(JoinLists) X(EachKey) X(EntryAt) X(PresentEntry) X(EntryOrNull) X(SetEntry) \
  X(RemoveEntry) X(WithPrototype) X(PrototypeOf) X(UpTo) X(UpThrough) X(RangeOf) X(RangeToward) X(RangeBetween) \
  X(ByteSlice) X(LastInclusive) X(ByteAt) X(SignedByteAt) X(SignedByte) X(FromByte) X(LetterCount) X(LetterSlice) \
  X(Contains) X(NumberText) X(Exit) X(ToReal) X(ToInteger) X(WholeToInteger) X(LesserOf) X(GreaterOf) \
  X(LogarithmToBase) X(IsAscii) X(HasPlainText) X(IsSecondTry) X(CatchesErrors) X(WritesRealsAlike) \
  X(CountsLetters) X(IsForUpstream) X(Unsupported) X(Absolute) X(IsBool) X(IsInteger) X(IsReal) X(IsString) \
  X(IsList) X(IsDictionary) X(IsInstance) X(IsFunction) X(FixedText) X(ReadByte) X(FindFrom) X(IsClosed) \
  X(HasOwnFind) X(FindOrNull) X(HasFindOrNull) X(FirstNumbers) X(StepThrough) X(LeadingReal) X(ReadInteger)
// clang-format on

enum class Intrinsic : std::uint8_t {
  None, // the function is an operator, or has a rule of its dialect's own
#define POLYEXPR_ENUMERATOR(enumerator, ...) enumerator,
  POLYEXPR_IMPLEMENTED_INTRINSICS(POLYEXPR_ENUMERATOR) POLYEXPR_TRANSLATED_INTRINSICS(POLYEXPR_ENUMERATOR)
#undef POLYEXPR_ENUMERATOR
};

#define POLYEXPR_DECLARATION(enumerator, function)                                                                     \
  eval::Value function(eval::Machine& machine, eval::Arguments arguments);
POLYEXPR_IMPLEMENTED_INTRINSICS(POLYEXPR_DECLARATION)
#undef POLYEXPR_DECLARATION

constexpr eval::Builtin::Run implementationOf(Intrinsic intrinsic) {
#define POLYEXPR_FUNCTION(enumerator, function) function,
  constexpr auto implementations =
      std::to_array<eval::Builtin::Run>({nullptr, POLYEXPR_IMPLEMENTED_INTRINSICS(POLYEXPR_FUNCTION)});
#undef POLYEXPR_FUNCTION
  return implementations.at(static_cast<std::size_t>(intrinsic));
}

#define POLYEXPR_TEXT(enumerator, ...) #enumerator,
constexpr auto intrinsicNames = std::to_array<std::string_view>(
    {"", POLYEXPR_IMPLEMENTED_INTRINSICS(POLYEXPR_TEXT) POLYEXPR_TRANSLATED_INTRINSICS(POLYEXPR_TEXT)});
#undef POLYEXPR_TEXT

/// As "SquareRoot"; empty for None.
constexpr std::string_view intrinsicName(Intrinsic intrinsic) {
  return intrinsicNames[static_cast<std::size_t>(intrinsic)];
}

} // namespace polyexpr::library
