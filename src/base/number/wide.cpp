#include "base/number/wide.h"

#include "base/number/big.h"

#include <algorithm>
#include <functional>

namespace polyexpr::number {
namespace {

static_assert(std::is_same_v<Limb, mp_limb_t> && GMP_NUMB_BITS == 64);

Limb limbAt(WideView value, std::uint32_t position) { return position < value.size ? value.limbs[position] : 0; }

int compareMagnitudes(WideView left, WideView right) {
  return left.size != right.size ? (left.size < right.size ? -1 : 1) : mpn_cmp(left.limbs, right.limbs, left.size);
}

/// Negates a number limb by limb from the lowest, as two's complement does, or leaves it as it is.
class Complement {
public:
  explicit Complement(bool negates) : mask_(negates ? ~Limb{0} : 0), carry_(negates ? 1 : 0) {}

  Limb next(Limb limb) {
    carry_ = __builtin_add_overflow(limb ^ mask_, carry_, &limb) ? 1 : 0;
    return limb;
  }

private:
  Limb mask_;
  Limb carry_;
};

} // namespace

inline bool Wide::finish(std::uint32_t size, bool isNegative) {
  while (size > 0 && limbs_[size - 1] == 0) {
    --size;
  }
  signedSize_ = signedSizeOf({limbs_.data(), size, isNegative});
  return size <= mostLimbs;
}

bool Wide::setSum(WideView left, WideView right) {
  const bool subtracts = left.isNegative != right.isNegative;
  if (subtracts ? compareMagnitudes(left, right) < 0 : left.size < right.size) {
    std::swap(left, right);
  }
  if (subtracts) {
    mpn_sub(limbs_.data(), left.limbs, left.size, right.limbs, right.size);
    return finish(left.size, left.isNegative);
  }
  limbs_[left.size] = mpn_add(limbs_.data(), left.limbs, left.size, right.limbs, right.size);
  return finish(left.size + 1, left.isNegative);
}

bool Wide::setProduct(WideView left, WideView right) {
  if (left.size < right.size) {
    std::swap(left, right);
  }
  const std::uint32_t size = right.size == 0 ? 0 : left.size + right.size;
  if (size > limbs_.size()) {
    return false;
  }
  if (size > 0 && left.limbs == right.limbs) {
    mpn_sqr(limbs_.data(), left.limbs, left.size);
  } else if (size > 0) {
    mpn_mul(limbs_.data(), left.limbs, left.size, right.limbs, right.size);
  }
  return finish(size, left.isNegative != right.isNegative);
}

bool Wide::setDivided(WideView left, WideView right, bool wantsQuotient) {
  if (right.size == 0) {
    return false;
  }
  const bool isNegative = wantsQuotient ? left.isNegative != right.isNegative : left.isNegative;
  const std::uint32_t top = right.size - 1;
  // A modulus such as 2^64 is how a language without operators on bits writes a mask.
  const bool isMask =
      !wantsQuotient && std::has_single_bit(right.limbs[top]) && (top == 0 || mpn_zero_p(right.limbs, top) != 0);
  if (left.size < right.size || isMask) {
    const std::uint32_t size = wantsQuotient ? 0 : std::min(left.size, right.size);
    for (std::uint32_t position = 0; position < size; ++position) {
      limbs_[position] = left.limbs[position] & (position == top ? right.limbs[top] - 1 : ~Limb{0});
    }
    return finish(size, isNegative);
  }
  std::array<Limb, mostLimbs> unwanted;
  mpn_tdiv_qr(wantsQuotient ? limbs_.data() : unwanted.data(), wantsQuotient ? unwanted.data() : limbs_.data(), 0,
              left.limbs, left.size, right.limbs, right.size);
  return finish(wantsQuotient ? left.size - top : right.size, isNegative);
}

bool Wide::setShiftedLeft(WideView value, std::int64_t count) {
  if (count < 0 || count / 64 + value.size > mostLimbs) {
    return false;
  }
  const auto skipped = static_cast<std::uint32_t>(count / 64);
  std::fill_n(limbs_.data(), skipped, 0);
  Limb below = 0;
  for (std::uint32_t position = 0; position <= value.size; below = limbAt(value, position++)) {
    limbs_[skipped + position] =
        static_cast<Limb>((TwoLimbs{limbAt(value, position)} << 64U | below) << (count % 64) >> 64U);
  }
  return finish(skipped + value.size + 1, value.isNegative);
}

bool Wide::setShiftedRight(WideView value, std::int64_t count) {
  if (count < 0 || count / 64 >= value.size) {
    return count >= 0 && (limbs_[0] = 1, finish(value.isNegative ? 1 : 0, value.isNegative));
  }
  const auto skipped = static_cast<std::uint32_t>(count / 64);
  const std::uint32_t size = value.size - skipped;
  for (std::uint32_t position = 0; position < size; ++position) {
    const TwoLimbs pair = TwoLimbs{limbAt(value, skipped + position + 1)} << 64U | value.limbs[skipped + position];
    limbs_[position] = static_cast<Limb>(pair >> (count % 64));
  }
  // It rounds down, so a negative number that loses a bit grows.
  const bool grows = value.isNegative && mpn_scan1(value.limbs, 0) < static_cast<mp_bitcnt_t>(count);
  limbs_[size] = grows ? mpn_add_1(limbs_.data(), limbs_.data(), size, 1) : 0;
  return finish(size + 1, value.isNegative);
}

template <class Combine>
bool Wide::setBits(WideView left, WideView right, Combine combine) {
  const bool isNegative = combine(left.isNegative, right.isNegative) != 0;
  const std::uint32_t size = std::max(left.size, right.size) + (isNegative ? 1 : 0);
  Complement one(left.isNegative);
  Complement other(right.isNegative);
  Complement result(isNegative);
  for (std::uint32_t position = 0; position < size; ++position) {
    limbs_[position] = result.next(combine(one.next(limbAt(left, position)), other.next(limbAt(right, position))));
  }
  return finish(size, isNegative);
}

bool Wide::setAnd(WideView left, WideView right) {
  if (left.isNegative || right.isNegative) {
    return setBits(left, right, std::bit_and());
  }
  const std::uint32_t size = std::min(left.size, right.size);
  std::transform(left.limbs, left.limbs + size, right.limbs, limbs_.data(), std::bit_and());
  return finish(size, false);
}

bool Wide::setOr(WideView left, WideView right) { return setBits(left, right, std::bit_or()); }

bool Wide::setXor(WideView left, WideView right) { return setBits(left, right, std::bit_xor()); }

int compare(WideView left, WideView right) {
  const int sign = left.isNegative ? -1 : 1;
  return left.isNegative != right.isNegative ? sign : sign * compareMagnitudes(left, right);
}

std::uint64_t hash(WideView value) {
  const std::string_view bytes(reinterpret_cast<const char*>(value.limbs), value.size * sizeof(Limb));
  return std::hash<std::string_view>{}(bytes) + (value.isNegative ? 1 : 0);
}

std::optional<WideView> wideViewOf(const Number& value) {
  const auto* integer = storedAs<Integer>(value);
  return integer != nullptr && mpz_size(raw(*integer)) <= Wide::mostLimbs ? std::optional(limbsOf(raw(*integer)))
                                                                          : std::nullopt;
}

Number numberOf(WideView value) {
  mpz_t borrowed;
  const auto size = static_cast<mp_size_t>(value.size);
  return normalize(Integer(mpz_roinit_n(borrowed, value.limbs, value.isNegative ? -size : size)));
}

std::uint32_t wideLimbsWithin(const Context& context) {
  constexpr std::size_t digitsPerLimb = 20; // at most
  return static_cast<std::uint32_t>(
      std::min<std::size_t>({Wide::mostLimbs, context.maxDigits / digitsPerLimb, context.maxBytes / sizeof(Limb)}));
}

} // namespace polyexpr::number
