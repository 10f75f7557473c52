#include "support/support.h"

#include "base/number/functions.h"
#include "base/random/random.h"

namespace polyexpr::test {
namespace {

__extension__ using Wide = __int128;

std::string textOf(Wide value) {
  std::string digits;
  for (Wide rest = value; rest != 0 || digits.empty(); rest /= 10) {
    digits.insert(0, 1, static_cast<char>('0' + std::abs(static_cast<int>(rest % 10))));
  }
  return (value < 0 ? "-" : "") + digits;
}

std::int64_t nearBoundary(Random& random) {
  const std::uint64_t power = std::uint64_t{1} << random.pick(std::array{0U, 1U, 31U, 32U, 33U, 62U, 63U, 63U});
  const std::uint64_t bits = power + static_cast<std::uint64_t>(random.between(-2, 2));
  return static_cast<std::int64_t>(random.oneIn(2) ? bits : 0 - bits);
}

} // namespace

TEST_CASE("the small-integer path agrees with the big one across the 64-bit boundary", "[number][property]") {
  const auto [op, onWide] = GENERATE(table<std::string, Wide (*)(Wide, Wide)>({
      {"+", [](Wide a, Wide b) { return a + b; }},
      {"-", [](Wide a, Wide b) { return a - b; }},
      {"*", [](Wide a, Wide b) { return a * b; }},
      {"/", [](Wide a, Wide b) { return a / b; }},
      {"%", [](Wide a, Wide b) { return a % b; }},
      {"&", [](Wide a, Wide b) { return a & b; }},
      {"|", [](Wide a, Wide b) { return a | b; }},
      {"^", [](Wide a, Wide b) { return a ^ b; }},
  }));
  // Scaled by 2 ** 70, the same operation has big operands only.
  const std::string scaled =
      op == "/" ? "(a << 70) / (b << 70)" : fmt::format("((a << 70) {} (b << 70)) >> {}", op, op == "*" ? 140 : 70);
  const auto compiled =
      Expression::compile({fmt::format("[a {} b, {}]", op, scaled)}, {.dialect = "objecttalk"}, {{"a"}, {"b"}});
  REQUIRE(compiled);
  Random random(7);
  for (int turn = 0; turn < 400; ++turn) {
    const std::int64_t a = nearBoundary(random);
    const std::int64_t b = nearBoundary(random);
    if (b != 0) {
      CAPTURE(a, op, b);
      REQUIRE(compiled->evaluate(std::array<Argument, 2>{a, b}).text == fmt::format("[{0},{0}]", textOf(onWide(a, b))));
    }
  }
}

TEST_CASE("a number always has its smallest form", "[number]") {
  const number::Context context;
  const number::Number big = add(INT64_MAX, 1, context);
  CHECK_FALSE(big.isSmall());
  CHECK(subtract(big, 1, context).isSmall());
  CHECK(multiply(divide(1, 3, context), 3, context).isSmall());
  CHECK(integerText(number::negate(INT64_MIN)) == "9223372036854775808");
  CHECK(integerText(number::parseInteger("010", 10, context)) == "10");
}

TEST_CASE("reals are exact, and print by the documented rule", "[number]") {
  CHECK(run("melon", "0.1 + 0.2 == 0.3") == "true");
  CHECK(runNative("melon", "0.1 + 0.2 == 0.3") == "false");
  CHECK(run("bleach", "1 / 3 * 3 == 1") == "true");
  CHECK(run("bleach", "1 / 65536") == "0.0000152587890625");
  CHECK(run("bleach", "1 / 30") == "0.0333333333333333");
  CHECK(run("bleach", "-200 / 3") == "-66.666666666666667");
  CHECK(show("2 / 3", {.dialect = "bleach", .digits = 3}) == "0.667");
  CHECK(run("melon", "1e20") == "100000000000000000000.0");
}

TEST_CASE("a real turns inexact only when it must, and says so", "[number]") {
  const auto outcome = [](std::string_view source) { return evaluate({source}, {.dialect = "melon"}); };
  CHECK(outcome("6.25 ^ 0.5").fraction == "5/2");
  CHECK_FALSE(outcome("2.0 ^ 0.5").exact);
  CHECK_FALSE(outcome("let x = 1.0; let i = 0; while (i < 3000) { x = x * 1.0 / 3.0 * 2.9; i = i + 1; } x").exact);
  CHECK(show("2.0 ^ 0.5", {.dialect = "melon", .digits = 60, .precision = 70}) ==
        "1.41421356237309504880168872420969807856967187537694807317668");
}

TEST_CASE("an inexact real is converted, compared and hashed by its stated digits", "[number]") {
  const std::string root = "var s = 5.0 ** 0.5; var five = s * s; ";
  CHECK(run("objecttalk", root + "[five.integer(), 0 + five, five == 5.0, five < 5.0, five >= 5.0, 5.0 in [five]]") ==
        "[5,5,true,false,true,true]");
  CHECK(run("objecttalk", root + "(five - 5.0).boolean()") == "false");
  CHECK(run("melon", "let s = 5.0 ^ 0.5; let o = {}; o[5.0] = 1; o[s * s] = 2; io.print(#o); o[5.0]") == "1\n2");
  CHECK(run("melon", "let s = 2.0 ^ 0.5; (s + 1e-45) > s") == "true");
}

TEST_CASE("a real too small to hold is an error, and not zero", "[number]") {
  CHECK_THAT(run("melon", "let x = 0.5 ^ 0.5; while (x > 0.0) { x = x * x; } x"), StartsWith("limit error"));
  CHECK_THAT(run("melon", "0.5 ^ 100000000000000000000.5"), StartsWith("limit error"));
}

TEST_CASE("decimals agree with fractions, at the ends of the word and of the scales", "[number][property]") {
  using number::Number;
  using namespace number;
  const Context context;
  const Number huge = parseInteger("300000000000000000000000000000000000000001", 10, context);
  Random random(14);
  const auto decimal = [&] {
    const std::int64_t digits =
        random.oneIn(2) ? nearBoundary(random) : random.between(-40, 40) * random.between(1, 125);
    return Number(Decimal{digits, static_cast<int>(random.pick(std::array{0, 0, 1, 2, 2, 9, 17, 18}))});
  };
  const auto agree = [&](const Number& direct, const Number& roundabout) {
    return fractionText(direct) == fractionText(roundabout) && direct.isDecimal() == roundabout.isDecimal() &&
           hash(direct) == hash(roundabout);
  };
  for (int turn = 0; turn < 3000; ++turn) {
    const Number left = decimal();
    const Number right = decimal();
    CAPTURE(fractionText(left), fractionText(right));
    // Divided by this, no number but zero is a decimal.
    const Number one = divide(left, huge, context);
    const Number other = divide(right, huge, context);
    CHECK(agree(add(left, right, context), multiply(add(one, other, context), huge, context)));
    CHECK(agree(subtract(left, right, context), multiply(subtract(one, other, context), huge, context)));
    CHECK(agree(multiply(left, right, context), multiply(multiply(one, right, context), huge, context)));
    CHECK(agree(negate(left), multiply(negate(one), huge, context)));
    CHECK(compare(left, right) == subtract(one, other, context).sign());
    if (right.sign() != 0) {
      CHECK(agree(divide(left, right, context), divide(one, other, context)));
      CHECK(agree(remainder(left, right, context), multiply(remainder(one, other, context), huge, context)));
    }
    const Number farOut = add(left, multiply(huge, left.sign(), context), context);
    for (const auto whole : {number::floor, ceiling, number::round, number::truncate}) {
      CHECK(agree(whole(left), subtract(whole(farOut), multiply(huge, left.sign(), context), context)));
    }
    const std::string text = decimalText(left, 15, context);
    CHECK(toDouble(left) == std::stod(text));
    CHECK(agree(parseReal(text.substr(left.sign() < 0 ? 1 : 0), 10, context), left.sign() < 0 ? negate(left) : left));
  }
}

TEST_CASE("inexact reals compare by their stated digits, however near they are", "[number][property]") {
  using number::Number;
  using namespace number;
  Random random(14);
  for (int turn = 0; turn < 1000; ++turn) {
    const Context context{.precision = random.pick(std::array<std::size_t, 5>{2, 5, 50, 57, 58})};
    const Number root = squareRoot(4 * random.between(0, 999) + 2, context);
    const auto gap = static_cast<std::int64_t>(context.precision) + random.between(-6, 1);
    const Number near = add(random.oneIn(2) ? root : stated(root),
                            multiply(random.between(-9, 9), power(10, -gap, context), context), context);
    CHECK(std::clamp(compare(root, near), -1, 1) == subtract(stated(root), stated(near), context).sign());
  }
}

TEST_CASE("a negative number has its odd roots", "[number]") {
  CHECK(run("melon", "(-27.0) ^ (1.0 / 3.0)") == "-3.0");
  CHECK(run("melon", "(-8.0) ^ (-2.0 / 3.0)") == "0.25");
  CHECK(run("objecttalk", "(-2.0) ** 0.2") == "-1.148698354997035");
  CHECK(run("bleach", "std::math::pow(-std::math::sqrt(2), 1 / 3)") == "-1.122462048309373");
  CHECK_THAT(run("melon", "(-8.0) ^ (1.0 / 6.0)"), Contains("no real power"));
  CHECK_THAT(run("melon", "(-8.0) ^ math.sqrt(2.0)"), Contains("no real power"));
  CHECK(Shell()("polyexpr translate --native --from melon --to bleach '(-32.0) ^ 0.6' | polyexpr -d bleach").out ==
        "-8\n");
}

} // namespace polyexpr::test
