#include "base/number/ratio.h"

#include <utility>

namespace polyexpr::number {
namespace {

/// Holds any product of two words, and any sum of two such products that have a positive factor each.
using Twice = __int128_t;

bool fitsWord(Twice value) { return value == static_cast<std::int64_t>(value); }

/// By Euclid: one division mostly ends it, where the binary method would take a step for each bit.
template <class Integer>
Integer commonDivisor(Integer top, Integer bottom) {
  while (bottom != 0) {
    top = std::exchange(bottom, top % bottom);
  }
  return top < 0 ? -top : top;
}

template <class Integer>
std::optional<Ratio> reducedIn(Integer top, Integer bottom) {
  if (const Integer common = commonDivisor(top, bottom); common != 1) {
    top /= common;
    bottom /= common;
  }
  if (!fitsWord(top) || bottom > Ratio::largestBottom) {
    return std::nullopt;
  }
  return Ratio{static_cast<std::int64_t>(top), static_cast<std::int64_t>(bottom)};
}

/// `bottom` is positive.
std::optional<Ratio> reduced(Twice top, Twice bottom) {
  return fitsWord(top) && fitsWord(bottom)
             ? reducedIn(static_cast<std::int64_t>(top), static_cast<std::int64_t>(bottom))
             : reducedIn(top, bottom);
}

/// Two numerators over one denominator.
struct Alike {
  Alike(Ratio left, Ratio right) : one(left.top), other(right.top), bottom(left.bottom) {
    if (left.bottom != right.bottom) {
      one *= right.bottom;
      other *= left.bottom;
      bottom *= right.bottom;
    }
  }

  Twice one, other, bottom;
};

} // namespace

std::optional<Ratio> sumOf(Ratio left, Ratio right) {
  const Alike both(left, right);
  return reduced(both.one + both.other, both.bottom);
}

std::optional<Ratio> differenceOf(Ratio left, Ratio right) {
  const Alike both(left, right);
  return reduced(both.one - both.other, both.bottom);
}

std::optional<Ratio> productOf(Ratio left, Ratio right) {
  return reduced(Twice{left.top} * right.top, Twice{left.bottom} * right.bottom);
}

std::optional<Ratio> quotientOf(Ratio left, Ratio right) {
  const Alike both(left, right);
  return both.other == 0  ? std::nullopt
         : both.other > 0 ? reduced(both.one, both.other)
                          : reduced(-both.one, -both.other);
}

std::optional<Ratio> remainderOf(Ratio left, Ratio right) {
  const Alike both(left, right);
  return both.other == 0 ? std::nullopt : reduced(both.one % both.other, both.bottom);
}

} // namespace polyexpr::number
