// Wide integers, ratios and rounded reals, each against what GMP and MPFR give in general.

#include "support/support.h"

#include "base/number/functions.h"
#include "base/number/rounded.h"
#include "base/number/wide.h"
#include "base/random/random.h"

namespace polyexpr::test {
namespace {

/// Of up to so many limbs, most of which are at an end of their range.
number::Number edgyInteger(Random& random, std::int64_t mostLimbs) {
  number::Number value = 0;
  for (std::int64_t count = random.between(0, mostLimbs); count > 0; --count) {
    const std::int64_t limb = random.pick(
        std::to_array<std::int64_t>({0, 0, 1, 2, -1, -1, -2, INT64_MIN, INT64_MAX, std::int64_t{1} << random.below(63),
                                     random.between(0, INT64_MAX - 1)}));
    value = add(shiftLeft(value, 64, {}), modulo(limb, number::shiftLeft(1, 64, {}), {}), {});
  }
  return random.oneIn(2) ? negate(value) : value;
}

} // namespace

TEST_CASE("wide integers agree with GMP's, at the ends of their limbs and with either sign", "[number][property]") {
  using number::Number;
  using Room = number::Wide;
  Random random(35);
  for (int turn = 0; turn < 4000; ++turn) {
    const std::int64_t mostLimbs = turn % 20 == 0 ? Room::mostLimbs : 4;
    const Number left = edgyInteger(random, mostLimbs);
    const Number right = random.oneIn(12) ? left : edgyInteger(random, mostLimbs);
    const std::int64_t count = random.pick(std::array{0, 1, 63, 64, 65, 127, 128, 200, 4095, 4096, 5000});
    CAPTURE(integerText(left, 16), integerText(right, 16), count);
    std::array<number::Limb, 2> words{};
    const number::WideView one = left.isSmall() ? number::wideViewOf(left.small(), words[0]) : *wideViewOf(left);
    const number::WideView other = right.isSmall() ? number::wideViewOf(right.small(), words[1]) : *wideViewOf(right);
    Room result;
    const auto agrees = [&](bool isDone, const Number& expected) {
      if (!isDone) {
        return !expected.isSmall() ? integerText(expected, 16).size() > 16 * (Room::mostLimbs - 1) : count / 64 > 60;
      }
      return compare(numberOf(result.view()), expected) == 0 && result.fitsWord() == expected.isSmall() &&
             (expected.isSmall() ? result.word() == expected.small() : hash(result.view()) == hash(expected));
    };
    CHECK(agrees(result.setSum(one, other), add(left, right, {})));
    CHECK(agrees(result.setDifference(one, other), subtract(left, right, {})));
    CHECK(agrees(result.setProduct(one, other), multiply(left, right, {})));
    CHECK(agrees(result.setAnd(one, other), bitAnd(left, right)));
    CHECK(agrees(result.setOr(one, other), bitOr(left, right)));
    CHECK(agrees(result.setXor(one, other), bitXor(left, right)));
    CHECK(agrees(result.setShiftedLeft(one, count), shiftLeft(left, count, {})));
    CHECK(agrees(result.setShiftedRight(one, count), shiftRight(left, count)));
    CHECK(number::Number(compare(one, other)).sign() == subtract(left, right, {}).sign());
    if (right.sign() == 0) {
      CHECK_FALSE((result.setQuotient(one, other) || result.setRemainder(one, other)));
    } else {
      CHECK(agrees(result.setQuotient(one, other), quotient(left, right)));
      CHECK(agrees(result.setRemainder(one, other), remainder(left, right, {})));
    }
  }
}

TEST_CASE("ratios agree with GMP's fractions, where either part overflows", "[number][property]") {
  using number::Number;
  constexpr std::int64_t largest = number::Ratio::largestBottom;
  const Number huge = number::parseInteger("300000000000000000000000000000000000000001", 10, {});
  Random random(35);
  const auto part = [&] {
    return random.pick(
        std::to_array<std::int64_t>({1, 2, 3, 7, 10, 21, random.between(1, 1000), 3037000499, 3037000501,
                                     std::int64_t{1} << 40U, largest - 1, largest, largest + 2, INT64_MAX}));
  };
  const auto ratio = [&] {
    return number::divide(random.oneIn(20) ? INT64_MIN : part() * random.between(-1, 1), part(), {});
  };
  const auto agree = [](const Number& direct, const Number& roundabout) {
    return fractionText(direct) == fractionText(roundabout) && direct.isRatio() == roundabout.isRatio() &&
           direct.isDecimal() == roundabout.isDecimal() && hash(direct) == hash(roundabout);
  };
  for (int turn = 0; turn < 3000; ++turn) {
    const Number left = ratio();
    const Number right = ratio();
    CAPTURE(fractionText(left), fractionText(right));
    const Number one = divide(left, huge, {}); // which only GMP can hold
    const Number other = divide(right, huge, {});
    CHECK(agree(add(left, right, {}), multiply(add(one, other, {}), huge, {})));
    CHECK(agree(subtract(left, right, {}), multiply(subtract(one, other, {}), huge, {})));
    CHECK(agree(multiply(left, right, {}), multiply(multiply(one, right, {}), huge, {})));
    CHECK(agree(negate(left), multiply(negate(one), huge, {})));
    CHECK(Number(compare(left, right)).sign() == subtract(one, other, {}).sign());
    CHECK(toDouble(left) == toDouble(multiply(one, number::shiftLeft(huge, 80, {}), {})) / 0x1p80);
    if (right.sign() != 0) {
      CHECK(agree(divide(left, right, {}), divide(one, other, {})));
      CHECK(agree(remainder(left, right, {}), multiply(remainder(one, other, {}), huge, {})));
    }
    const Number offset = multiply(huge, left.sign(), {});
    for (const auto whole : {number::floor, number::ceiling, number::round, number::truncate}) {
      CHECK(agree(whole(left), subtract(whole(add(left, offset, {})), offset, {})));
    }
  }
}

TEST_CASE("long decimals are reduced as other fractions are", "[number][property]") {
  using number::Number;
  const number::Context context{.fractionDigits = 10'000};
  Random random(35);
  const auto smooth = [&] {
    const auto exponent = [&] {
      return random.pick(std::to_array<std::int64_t>({0, 1, 27, 28, 63, 64, 65, random.between(0, 400)}));
    };
    return number::shiftLeft(number::integerPower(5, exponent(), context), exponent(), context);
  };
  const auto decimal = [&] {
    return divide(multiply(edgyInteger(random, 3), random.oneIn(2) ? smooth() : 1, context), smooth(), context);
  };
  for (int turn = 0; turn < 2000; ++turn) {
    const Number left = decimal();
    const Number right = random.oneIn(4) ? subtract(random.between(-2, 2), left, context) : decimal();
    CAPTURE(fractionText(left), fractionText(right));
    const Number prime =
        number::subtract(number::shiftLeft(1, 521, context), 1, context); // no decimal's denominator has it
    const Number one = divide(left, prime, context);
    const Number other = divide(right, prime, context);
    CHECK(fractionText(add(left, right, context)) == fractionText(multiply(add(one, other, context), prime, context)));
    CHECK(fractionText(subtract(left, right, context)) ==
          fractionText(multiply(subtract(one, other, context), prime, context)));
    CHECK(fractionText(multiply(left, right, context)) ==
          fractionText(multiply(multiply(one, right, context), prime, context)));
  }
}

TEST_CASE("rounded reals have the very bits of MPFR's", "[number][property]") {
  using number::Number;
  using number::Rounded;
  const number::Context context{.precision = GENERATE(39U, 50U, 57U)};
  number::Rounding rounding = *number::Rounding::of(context);
  const Number root = number::squareRoot(2, context);
  const Number inexactOne = divide(root, root, context);
  Random random(35);
  const auto real = [&] { // short integers and runs of ones make ties and carries
    const Number digits = random.oneIn(3) ? multiply(root, random.between(-99, 99), context)
                                          : multiply(inexactOne, edgyInteger(random, 4), context);
    return divide(
        digits,
        number::shiftLeft(1, random.pick(std::array{0, 0, 1, 2, 63, 64, 128, 192, 229, 230, 231, 256, 330}), {}),
        context);
  };
  const auto bitsOf = [&](const Number& value) {
    Rounded found{};
    REQUIRE(rounding.find(value, found));
    return found;
  };
  int done = 0;
  for (int turn = 0; turn < 5000; ++turn) {
    const Number left = real();
    const Number right = random.oneIn(10) ? add(left, real(), context) : real();
    const Rounded one = bitsOf(left);
    const Rounded other = bitsOf(right);
    CAPTURE(one.limbs, one.exponent, other.limbs, other.exponent);
    Rounded result{};
    const auto agrees = [&](const Number& expected) {
      const Rounded bits = bitsOf(expected);
      ++done;
      return result.limbs == bits.limbs && result.sign() == bits.sign() &&
             (bits.isZero() || result.exponent == bits.exponent);
    };
    CHECK((!rounding.add(one, other, result) || agrees(add(left, right, context))));
    CHECK((!rounding.subtract(one, other, result) || agrees(subtract(left, right, context))));
    CHECK((rounding.multiply(one, other, result) && agrees(multiply(left, right, context))));
    CHECK((rounding.divide(one, other, result) ? agrees(divide(left, right, context)) : right.sign() == 0));
    CHECK((rounding.squareRoot(one, result) ? agrees(squareRoot(left, context)) : left.sign() <= 0));
    result = bitsOf(numberOf(one));
    CHECK(agrees(left));
    const number::Ratio ratio{random.between(-999, 999), random.between(1, 999)};
    result = rounding.fromRatio(ratio);
    CHECK(agrees(multiply(inexactOne, number::divide(ratio.top, ratio.bottom, {}), context)));
    if (const std::optional<int> order = plainOrder(one, other)) {
      CHECK(Number(*order).sign() == Number(compare(stated(left), stated(right))).sign());
    }
    for (const auto whole : {number::floor, number::ceiling, number::round}) {
      const std::optional<number::Decimal> near = standIn(one);
      CHECK((!near || compare(whole(Number(*near)), whole(left)) == 0));
    }
  }
  CHECK(done > 28000);
}

TEST_CASE("hashes and modular powers come out as Python's", "[number]") {
  CHECK(
      run("melon",
          "let x = 1; for (let i in 0..1000) { x = (x * 6364136223846793005 + 1442695040888963407) & ((1 << 64) - 1); } x") ==
      "17660865281050590889");
  CHECK(
      run("bleach",
          "let x = 3; for (let i = 0; i < 1000; i = i + 1) { x = (x * x + 1) % 170141183460469231731687303715884105727; } x") ==
      "24706729349786660320967490787029214989");
}

} // namespace polyexpr::test
