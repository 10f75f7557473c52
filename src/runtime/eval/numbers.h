#pragma once

// The numbers that do not fit a value's word. One that can be compact always is: see `Machine::integer` and `real`.

#include "base/number/number.h"
#include "base/number/rounded.h"
#include "base/number/wide.h"
#include "runtime/eval/heap_object.h"

#include <cstring>

namespace polyexpr::eval {

/// Any integer or real.
struct BoxedNumber final : Owner {
  explicit BoxedNumber(number::Number number) : value(std::move(number)) {}
  std::size_t bytes() const override { return sizeof(*this) + value.bytes(); }

  number::Number value;
};

/// A compact integer. Its first two limbs are always there, and any others follow them in its cell.
class WideInteger final : public HeapObject {
public:
  static std::size_t bytesFor(number::WideView digits) {
    return sizeof(WideInteger) + (std::max(digits.size, 2U) - 2) * sizeof(number::Limb);
  }

  explicit WideInteger(number::WideView digits) : signedSize_(signedSizeOf(digits)) {
    isCompact = true;
    std::memcpy(reinterpret_cast<char*>(this + 1) - sizeof(low_), digits.limbs, digits.size * sizeof(number::Limb));
  }
  [[gnu::always_inline]] explicit WideInteger(number::TwoLimbs value)
      : signedSize_(value >> 64U != 0 ? 2 : 1), low_{static_cast<number::Limb>(value),
                                                     static_cast<number::Limb>(value >> 64U)} {
    isCompact = true;
  }
  std::size_t bytes() const override { return bytesFor(view()); }

  number::WideView view() const { return number::wideViewOf(low_.data(), signedSize_); }
  /// Whether it is positive and below 2^128.
  bool fitsTwoLimbs() const { return static_cast<std::uint32_t>(signedSize_) <= 2; }
  number::TwoLimbs twoLimbs() const { return number::TwoLimbs{low_[1]} << 64U | low_[0]; }

private:
  std::int32_t signedSize_;
  std::array<number::Limb, 2> low_{};
};

/// A compact real, which is inexact at the machine's precision.
struct RoundedReal final : HeapObject {
  /// Its value is then worked out in place.
  RoundedReal() { isCompact = true; }
  std::size_t bytes() const override { return sizeof(*this); }

  number::Rounded value;
};

inline bool isWide(const Value& value) { return value.is(Tag::BigInt) && value.object->isCompact; }
inline bool isRounded(const Value& value) { return value.is(Tag::Real) && value.object->isCompact; }

} // namespace polyexpr::eval
