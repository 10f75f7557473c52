// Sums and products of decimals that have outgrown a word. A loop over reals makes these, twice as long at each turn,
// until they turn inexact. Their denominators have only twos and fives, so they can be reduced without a gcd, which
// would take most of the time.

#include "base/number/big.h"

#include <algorithm>
#include <cmath>

namespace polyexpr::number {
namespace {

/// A denominator of 2^twos * 5^fives.
struct Powers {
  std::size_t twos, fives;
};

/// Nothing for any other. Nor for one of a single limb, with which GMP's gcd is quick.
std::optional<Powers> powersOf(mpz_srcptr denominator) {
  if (mpz_size(denominator) < 2) {
    return std::nullopt;
  }
  const std::size_t twos = mpz_scan1(denominator, 0);
  const auto fives =
      static_cast<std::size_t>(std::ceil(static_cast<double>(bitLength(denominator) - twos - 1) / (bitsPerDigit - 1)));
  // The lowest bits of the odd part rule out nearly all that are not, before a whole power is made.
  mp_limb_t lowest = 1;
  for (mp_limb_t rest = fives, square = 5; rest != 0; rest >>= 1U, square *= square) {
    lowest *= rest % 2 != 0 ? square : 1;
  }
  const auto limb = static_cast<mp_size_t>(twos / GMP_NUMB_BITS);
  const TwoLimbs own = TwoLimbs{mpz_getlimbn(denominator, limb + 1)} << 64U | mpz_getlimbn(denominator, limb);
  if (static_cast<mp_limb_t>(own >> (twos % GMP_NUMB_BITS)) != lowest) {
    return std::nullopt;
  }
  Integer power = raised(5, fives);
  power <<= twos;
  return mpz_cmp(raw(power), denominator) == 0 ? std::optional(Powers{twos, fives}) : std::nullopt;
}

void scale(mpz_ptr result, mpz_srcptr value, Powers by) {
  const Integer power = raised(5, by.fives);
  mpz_mul(result, value, raw(power));
  mpz_mul_2exp(result, result, by.twos);
}

/// `result` has its numerator.
void divideBy(mpq_ptr result, Powers denominator) {
  mpz_ptr top = mpq_numref(result);
  if (mpz_sgn(top) == 0) {
    return;
  }
  const std::size_t twos = std::min<std::size_t>(mpz_scan1(top, 0), denominator.twos);
  mpz_tdiv_q_2exp(top, top, twos);
  std::size_t fives = 0;
  if (mpz_divisible_ui_p(top, 5) != 0) {
    fives = mpz_remove(top, top, raw(IntegerView(5)));
    scale(top, top, {0, fives - std::min(fives, denominator.fives)});
  }
  mpz_ui_pow_ui(mpq_denref(result), 5, denominator.fives - std::min(fives, denominator.fives));
  mpz_mul_2exp(mpq_denref(result), mpq_denref(result), denominator.twos - twos);
}

/// Nothing unless both are long decimals.
std::optional<std::pair<Powers, Powers>> powersOf(mpq_srcptr left, mpq_srcptr right) {
  const std::optional<Powers> one = mpz_size(mpq_denref(right)) > 1 ? powersOf(mpq_denref(left)) : std::nullopt;
  const std::optional<Powers> other = one ? powersOf(mpq_denref(right)) : std::nullopt;
  return other ? std::optional(std::pair(*one, *other)) : std::nullopt;
}

bool combine(mpq_ptr result, mpq_srcptr left, mpq_srcptr right, void (*onNumerators)(mpz_ptr, mpz_srcptr, mpz_srcptr)) {
  const auto powers = powersOf(left, right);
  if (!powers) {
    return false;
  }
  const auto [one, other] = *powers;
  const Powers common{std::max(one.twos, other.twos), std::max(one.fives, other.fives)};
  Integer scaled;
  scale(mpq_numref(result), mpq_numref(left), {common.twos - one.twos, common.fives - one.fives});
  scale(raw(scaled), mpq_numref(right), {common.twos - other.twos, common.fives - other.fives});
  onNumerators(mpq_numref(result), mpq_numref(result), raw(scaled));
  divideBy(result, common);
  return true;
}

} // namespace

void addFractions(mpq_ptr result, mpq_srcptr left, mpq_srcptr right) {
  if (!combine(result, left, right, mpz_add)) {
    mpq_add(result, left, right);
  }
}

void subtractFractions(mpq_ptr result, mpq_srcptr left, mpq_srcptr right) {
  if (!combine(result, left, right, mpz_sub)) {
    mpq_sub(result, left, right);
  }
}

void multiplyFractions(mpq_ptr result, mpq_srcptr left, mpq_srcptr right) {
  if (const auto powers = left != right ? powersOf(left, right) : std::nullopt) { // a square needs no gcd either
    mpz_mul(mpq_numref(result), mpq_numref(left), mpq_numref(right));
    divideBy(result, {powers->first.twos + powers->second.twos, powers->first.fives + powers->second.fives});
  } else {
    mpq_mul(result, left, right);
  }
}

} // namespace polyexpr::number
