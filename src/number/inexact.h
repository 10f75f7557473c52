#pragma once

// Boost's wrapper of MPFR copies and moves at a default precision that is the host's to set. This one has no defaults.

#include <mpfr.h>

#include <array>
#include <cstddef>
#include <memory>

namespace polyexpr::number {

constexpr double bitsPerDigit = 3.321928094887362;

/// Lives round every use of MPFR. Its exponent range and flags belong to the thread, and so to the host. In the widest
/// range, no operation on numbers within the size limit can overflow or underflow, but for a power.
class MpfrState {
public:
  MpfrState();
  MpfrState(const MpfrState&) = delete;
  MpfrState& operator=(const MpfrState&) = delete;
  ~MpfrState();

private:
  mpfr_exp_t least_;
  mpfr_exp_t most_;
  mpfr_flags_t flags_;
};

/// Keeps the bits of the usual precision in itself, so that a scratch value allocates nothing.
class Inexact {
public:
  static constexpr std::size_t guardBits = 64; // keep rounding errors out of the last stated digit

  explicit Inexact(std::size_t statedDigits, std::size_t extraBits = 0);
  Inexact(Inexact&& other) noexcept;
  Inexact& operator=(Inexact&&) = delete;

  std::size_t digits() const { return digits_; }
  std::size_t bits() const { return static_cast<std::size_t>(mpfr_get_prec(value_)); }
  int sign() const { return mpfr_zero_p(value_) ? 0 : mpfr_signbit(value_) ? -1 : 1; }
  /// The magnitude is below 2 to this power, and at least half of that. Not for zero.
  mpfr_exp_t exponent() const { return mpfr_get_exp(value_); }

  friend mpfr_ptr raw(Inexact& number) { return number.value_; }
  friend mpfr_srcptr raw(const Inexact& number) { return number.value_; }

private:
  mpfr_t value_;
  std::size_t digits_;
  std::array<mp_limb_t, 4> near_{};  // the bits, up to 57 stated digits
  std::unique_ptr<mp_limb_t[]> far_; // and beyond
};

} // namespace polyexpr::number
