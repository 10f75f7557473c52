#pragma once

// Boost's wrapper of MPFR copies and moves at a default precision that is the host's to set. This one has no defaults.

#include <mpfr.h>

#include <array>
#include <cstddef>
#include <limits>
#include <memory>

namespace polyexpr::number {

constexpr double bitsPerDigit = 3.321928094887362;

/// Lives round every use of MPFR. Its exponent range and flags belong to the thread, and so to the host. In the widest
/// range, no operation on numbers within the size limit can overflow or underflow, but for a power.
class MpfrState {
public:
  /// For work that caches no constant, and whose exponents stay within `reach`. Then the host's range mostly serves.
  explicit MpfrState(mpfr_exp_t reach = std::numeric_limits<mpfr_exp_t>::max());
  MpfrState(const MpfrState&) = delete;
  MpfrState& operator=(const MpfrState&) = delete;
  ~MpfrState();

private:
  mpfr_exp_t least_ = mpfr_get_emin();
  mpfr_exp_t most_ = mpfr_get_emax();
  mpfr_flags_t flags_ = mpfr_flags_save();
  bool widens_;
};

/// Keeps the bits of the usual precision in itself, so that a scratch value allocates nothing.
class Inexact {
public:
  static constexpr std::size_t guardBits = 64; // keep rounding errors out of the last stated digit

  static std::size_t bitsFor(std::size_t statedDigits) {
    return static_cast<std::size_t>(static_cast<double>(statedDigits) * bitsPerDigit) + guardBits;
  }

  explicit Inexact(std::size_t statedDigits, std::size_t extraBits = 0) : digits_(statedDigits) {
    const auto precision = static_cast<mpfr_prec_t>(bitsFor(statedDigits) + extraBits);
    if (const std::size_t bytes = mpfr_custom_get_size(precision); bytes > sizeof(near_)) {
      far_ = std::make_unique_for_overwrite<mp_limb_t[]>(bytes / sizeof(mp_limb_t));
    }
    mpfr_custom_init_set(value_, MPFR_NAN_KIND, 0, precision, far_ ? far_.get() : near_.data());
  }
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
