#pragma once

// The numbers that do not fit a value's word. One that can be compact always is: see `Machine::integer` and `real`.

#include "base/number/number.h"
#include "base/number/rounded.h"
#include "base/number/wide.h"
#include "runtime/eval/heap_object.h"

namespace polyexpr::eval {

/// Any integer or real.
struct BoxedNumber final : Owner {
  explicit BoxedNumber(number::Number number) : value(std::move(number)) {}
  std::size_t bytes() const override { return sizeof(*this) + value.bytes(); }

  number::Number value;
};

/// A compact integer. Its limbs follow it in its cell.
class WideInteger final : public HeapObject {
public:
  static std::size_t bytesFor(number::WideView digits) {
    return sizeof(WideInteger) + digits.size * sizeof(number::Limb);
  }

  explicit WideInteger(number::WideView digits) : size_(digits.size), isNegative_(digits.isNegative) {
    isCompact = true;
    auto* limbs = reinterpret_cast<number::Limb*>(this + 1);
    limbs[0] = digits.limbs[0]; // a loop for these two would be turned into a call
    limbs[size_ - 1] = digits.limbs[size_ - 1];
    if (size_ > 2) {
      std::copy_n(digits.limbs, size_, limbs);
    }
  }
  std::size_t bytes() const override { return bytesFor(view()); }

  number::WideView view() const { return {reinterpret_cast<const number::Limb*>(this + 1), size_, isNegative_}; }

private:
  std::uint32_t size_;
  bool isNegative_;
};

/// A compact real, which is inexact at the machine's precision.
struct RoundedReal final : HeapObject {
  explicit RoundedReal(const number::Rounded& number) : value(number) { isCompact = true; }
  std::size_t bytes() const override { return sizeof(*this); }

  number::Rounded value;
};

inline bool isWide(const Value& value) { return value.is(Tag::BigInt) && value.object->isCompact; }
inline bool isRounded(const Value& value) { return value.is(Tag::Real) && value.object->isCompact; }

} // namespace polyexpr::eval
