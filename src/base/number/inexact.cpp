#include "base/number/inexact.h"

#include <utility>

namespace polyexpr::number {

MpfrState::MpfrState(mpfr_exp_t reach) : widens_(least_ > -reach || most_ < reach) {
  if (!widens_) {
    return;
  }
  struct Constants { // MPFR caches them for each thread, and does not free them when that ends
    ~Constants() { mpfr_free_cache2(MPFR_FREE_LOCAL_CACHE); }
  };
  static thread_local const Constants constants;
  mpfr_set_emin(mpfr_get_emin_min());
  mpfr_set_emax(mpfr_get_emax_max());
}

MpfrState::~MpfrState() {
  if (widens_) {
    mpfr_set_emin(least_);
    mpfr_set_emax(most_);
  }
  mpfr_flags_restore(flags_, MPFR_FLAGS_ALL);
}

Inexact::Inexact(Inexact&& other) noexcept
    : value_{other.value_[0]}, digits_(other.digits_), near_(other.near_), far_(std::move(other.far_)) {
  if (!far_) {
    mpfr_custom_move(value_, near_.data());
  }
}

} // namespace polyexpr::number
