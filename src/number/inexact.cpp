#include "number/inexact.h"

#include <utility>

namespace polyexpr::number {

MpfrState::MpfrState() : least_(mpfr_get_emin()), most_(mpfr_get_emax()), flags_(mpfr_flags_save()) {
  struct Constants { // MPFR caches them for each thread, and does not free them when that ends
    ~Constants() { mpfr_free_cache2(MPFR_FREE_LOCAL_CACHE); }
  };
  static thread_local const Constants constants;
  mpfr_set_emin(mpfr_get_emin_min());
  mpfr_set_emax(mpfr_get_emax_max());
}

MpfrState::~MpfrState() {
  mpfr_set_emin(least_);
  mpfr_set_emax(most_);
  mpfr_flags_restore(flags_, MPFR_FLAGS_ALL);
}

Inexact::Inexact(std::size_t statedDigits, std::size_t extraBits) : digits_(statedDigits) {
  const auto statedBits = static_cast<std::size_t>(static_cast<double>(statedDigits) * bitsPerDigit);
  const auto precision = static_cast<mpfr_prec_t>(statedBits + guardBits + extraBits);
  if (const std::size_t limbs = (statedBits + guardBits + extraBits - 1) / GMP_NUMB_BITS + 1; limbs > near_.size()) {
    far_ = std::make_unique_for_overwrite<mp_limb_t[]>(limbs);
  }
  mpfr_custom_init_set(value_, MPFR_NAN_KIND, 0, precision, far_ ? far_.get() : near_.data());
}

Inexact::Inexact(Inexact&& other) noexcept
    : value_{other.value_[0]}, digits_(other.digits_), near_(other.near_), far_(std::move(other.far_)) {
  if (!far_) {
    mpfr_custom_move(value_, near_.data());
  }
}

} // namespace polyexpr::number
