#pragma once

// The parts of a printf. What each conversion does with them is a dialect's own matter.

#include "runtime/library/arguments.h"

namespace polyexpr::library {

struct Directive {
  bool left = false, zeros = false, plus = false, space = false, alternative = false;
  std::size_t width = 0;
  std::optional<std::int64_t> precision; // negative only if an argument gave it
  char conversion = '\0';                // that, if the pattern ends first
  bool spaceIsLast = false;              // it follows every `+` among the flags
  std::size_t stars = 0;                 // each takes an argument
};

/// Takes one from the front of `pattern`, which starts after the '%'. `starred` gives the argument for a '*'.
Directive takeDirective(std::string_view& pattern, const std::function<std::int64_t()>& starred);

/// Those of a whole pattern, where the arguments are not known.
std::vector<Directive> directivesOf(std::string_view pattern);

/// Filled up to `width` bytes. Refuses a width beyond the memory limit before it allocates.
std::string padded(Machine& machine, std::string text, std::size_t width, char filler, bool atEnd = false);

/// A negative integer is taken as its 64 bits, if it has no more.
std::string unsignedText(Value integer, int base);

// These two give a real's magnitude, rounded half-even, and "inf" or "nan" for those doubles.
std::string fixedText(Machine& machine, Value real, std::size_t places);
/// As "1.50e+03".
std::string scientificText(Machine& machine, Value real, std::size_t places);

/// True also for a double's negative zero.
bool hasMinus(Value number);

} // namespace polyexpr::library
