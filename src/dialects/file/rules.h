#pragma once

// What a dialect file says its operators compute. The evaluator, the translator and the generator all read this.

#include "dialects/file/document.h"
#include "runtime/eval/semantics.h"

namespace polyexpr::dialects::file {

/// How the language's own implementation prints a real.
struct RealStyle {
  int digits = 0;             // 0 for the fewest that give the real back
  int large = 16, small = -5; // the first powers of ten that are written with an exponent
  int exponentDigits = 2;
  bool signsZero = false;
  std::string infinity = "inf";
  std::string nan = "nan", negativeNan = "-nan";
};

/// The table `[native]`: the numbers of the language's own implementation.
struct NativeRules {
  enum class Overflow : std::uint8_t { Wraps, Undefined };
  enum class Infinities : std::uint8_t { Anywhere, FromOperators, Nowhere }; // and NaNs; a power is a function

  bool isStated = false;
  Overflow overflow = Overflow::Wraps;
  Infinities infinities = Infinities::Anywhere;
  bool dividesByZero = false; // a real does, and gives an infinity or a NaN
  bool masksShifts = false;   // a count is taken modulo the width
  bool hasLongReals = false;
  bool floorsExactly = true;
  bool comparesExactly = false;  // an integer with a real, and does not round it first
  bool forgivesRounding = false; // a real that misses a boundary by its last bit is rounded as if it lay on it
  bool nanIsFalse = false;
  bool unitPowerIsNan = false;    // 1 to the power of an infinity or a NaN
  bool longLiteralIsReal = false; // a decimal integer that does not fit the width; any other wraps
  RealStyle style;
};

/// The keys `division` and `truth`, and the table `[rules]`.
struct Rules {
  enum class Division : std::uint8_t { Integer, OneType, Real };
  enum class Power : std::uint8_t { Integer, Natural, Real }; // of two integers
  enum class Comparison : std::uint8_t { Converted, Alike, Ranked };
  enum class RealBits : std::uint8_t { None, Whole, Cut };

  bool hasOneNumberType() const { return division == Division::OneType; }

  Division division = Division::Integer;
  types::Truthiness truthiness = types::Truthiness::BoolOnly;
  bool textHasTruth = true;
  bool logicGivesOperand = false;
  bool leavesOrderOpen = false; // of operands
  bool unknownNameIsNull = false;
  ir::KindSet counted; // what arithmetic takes as a number too
  Comparison comparison = Comparison::Converted;
  bool identifiesValues = true; // otherwise only null and bools have a known identity
  Power power = Power::Integer;
  eval::NegativeBase negativeBase = eval::NegativeBase::OddRoots;
  bool zeroPowerFails = false;
  bool hasRealRemainder = true;
  bool plusKeepsOperand = false;
  bool hasBoolBits = true;  // two bools give a bool
  bool hasTextBits = false; // a string that counts as a number does so for them too
  RealBits realBits = RealBits::None;
  bool shiftsBack = false;           // by a negative count
  int width = 64;                    // 0 if integers have none
  std::optional<ir::KindSet> joined; // what may be joined to a string; by default that depends on the operator
  types::Collation collation = types::Collation::Bytes;
  NativeRules native;
};

/// Throws an input error that points into the file.
Rules readRules(const Item& document);

} // namespace polyexpr::dialects::file
