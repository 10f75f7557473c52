#pragma once

// Integers of a few limbs, as hashes and modular arithmetic have. At that size GMP's own integers spend more time on
// memory than on digits, so here the caller provides the memory.
// An operation returns false if it is undefined, or its result might not fit; a Number then does the same in general.

#include "base/number/number.h"

#include <array>

namespace polyexpr::number {

using Limb = std::uint64_t;
using TwoLimbs = __uint128_t;

/// A sign and a magnitude. The lowest limb comes first, and the highest is not 0. Zero has none, and is not negative.
struct WideView {
  const Limb* limbs;
  std::uint32_t size;
  bool isNegative;
};

/// The size and the sign are kept in one number, as GMP does, since a load of both would wait for two stores.
inline std::int32_t signedSizeOf(WideView value) {
  return static_cast<std::int32_t>(value.isNegative ? 0 - value.size : value.size);
}
inline WideView wideViewOf(const Limb* limbs, std::int32_t signedSize) {
  return {limbs, static_cast<std::uint32_t>(signedSize < 0 ? -signedSize : signedSize), signedSize < 0};
}

/// `magnitude` is the memory for it.
inline WideView wideViewOf(std::int64_t value, Limb& magnitude) {
  magnitude = value < 0 ? 0 - static_cast<Limb>(value) : static_cast<Limb>(value);
  return {&magnitude, value != 0 ? 1U : 0U, value < 0};
}

/// Room for a result. No operand may be longer than `mostLimbs`.
class Wide {
public:
  static constexpr std::uint32_t mostLimbs = 64;

  bool setSum(WideView left, WideView right);
  bool setDifference(WideView left, WideView right) {
    return setSum(left, {right.limbs, right.size, !right.isNegative});
  }
  bool setProduct(WideView left, WideView right);
  /// Cut toward zero.
  bool setQuotient(WideView left, WideView right) { return setDivided(left, right, true); }
  /// Has the sign of `left`.
  bool setRemainder(WideView left, WideView right) { return setDivided(left, right, false); }
  bool setShiftedLeft(WideView value, std::int64_t count);
  bool setShiftedRight(WideView value, std::int64_t count);
  bool setAnd(WideView left, WideView right);
  bool setOr(WideView left, WideView right);
  bool setXor(WideView left, WideView right);

  WideView view() const { return wideViewOf(limbs_.data(), signedSize_); }
  bool fitsWord() const {
    return signedSize_ == 0 || (view().size == 1 && limbs_[0] - (signedSize_ < 0 ? 1 : 0) <= INT64_MAX);
  }
  std::int64_t word() const {
    return signedSize_ == 0 ? 0 : static_cast<std::int64_t>(signedSize_ < 0 ? 0 - limbs_[0] : limbs_[0]);
  }

private:
  bool setDivided(WideView left, WideView right, bool wantsQuotient);
  template <class Combine>
  bool setBits(WideView left, WideView right, Combine combine);
  /// Takes the first `size` limbs, less the zeros at their top.
  bool finish(std::uint32_t size, bool isNegative);

  std::array<Limb, mostLimbs + 1> limbs_;
  std::int32_t signedSize_;
};

int compare(WideView left, WideView right);
/// That of the Number, if it does not fit a word.
std::uint64_t hash(WideView value);

/// Of an integer that fits `Wide::mostLimbs`, but not a word.
std::optional<WideView> wideViewOf(const Number& value);
Number numberOf(WideView value);
/// How many limbs are surely within those limits.
std::uint32_t wideLimbsWithin(const Context& context);

} // namespace polyexpr::number
