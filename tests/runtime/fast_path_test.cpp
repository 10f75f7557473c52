#include "support/edge_program.h"
#include "support/support.h"

#include "tools/pipeline/workspace.h"

#include <cmath>

namespace polyexpr::test {
namespace {

enum class Path : std::uint8_t { Fast, WithoutFastPaths, General };

/// All that a user can see of a run. A traced run is also compiled with no fused or skipped instruction.
std::string allOf(std::string_view source, const Options& options, Path path) {
  pipeline::Workspace workspace(options);
  eval::Settings& settings = workspace.machine().settings;
  settings.takesFastPaths = path == Path::Fast;
  if (path == Path::General) {
    settings.trace = [](Span, eval::Value) {};
  }
  const Outcome outcome = workspace.evaluate(pipeline::sourceOf({source}), false);
  const Diagnostic error = outcome.error.value_or(Diagnostic{});
  return fmt::format("{}|{} {} {} {}|{} {}:{} {}", outcome.output, outcome.type, outcome.text, outcome.fraction,
                     outcome.exact, error.message, error.line, error.column, error.caret);
}

std::string randomFormula(Random& random, const ir::OperatorTable& table, int depth) {
  if (depth == 0) {
    return random.pick(std::array{"a", "b", "a", "b", "2", "0", "16777217", "1.5", "0.0", "0.00000000001"});
  }
  const auto operand = [&] { return randomFormula(random, table, static_cast<int>(random.between(0, depth - 1))); };
  using enum ir::Op;
  const ir::Operator* entry =
      table.find(random.pick(std::array{Add, Subtract, Multiply, Divide, Remainder, Power}), ir::Form::Binary);
  const std::string left = operand();
  return entry == nullptr || random.oneIn(9) ? "(-" + left + ")"
                                             : fmt::format("({} {} {})", left, entry->spelling, operand());
}

} // namespace

TEST_CASE("fast paths agree with the full meanings at their edges", "[eval][property]") {
  const std::string dialect = GENERATE(from_range(allDialects));
  const bool native = GENERATE(false, true);
  EdgeProgram programs(dialect, 14);
  constexpr int count = 500;
  int finished = 0;
  for (int turn = 0; turn < count; ++turn) {
    const std::string source = programs.next();
    Options options{.dialect = dialect, .native = native, .limits = {.numberDigits = 300}};
    options.fractionDigits = turn % 8 == 0 ? 2 : options.fractionDigits; // so that no decimal is a sure result
    CAPTURE(source, native, options.fractionDigits);
    const std::string fast = allOf(source, options, Path::Fast);
    REQUIRE(fast == allOf(source, options, Path::WithoutFastPaths));
    REQUIRE(fast == allOf(source, options, Path::General));
    const std::string shown = show(source, options);
    REQUIRE(shown == showCollecting(source, options));
    REQUIRE_THAT(shown, !Contains("syntax error") && !Contains("type error"));
    finished += shown.find(" error: ") == std::string::npos ? 1 : 0;
  }
  CHECK(finished > count / 10);
}

TEST_CASE("the shipped cases give the same without fast paths", "[conformance]") {
  const std::string dialect = GENERATE(from_range(allDialects));
  const bool native = GENERATE(false, true);
  for (const Case& tested : shippedCases(dialect)) {
    const Options options{.dialect = dialect, .native = native, .program = !tested.isSnippet};
    CAPTURE(tested.name, native);
    CHECK(allOf(tested.source, options, Path::Fast) == allOf(tested.source, options, Path::WithoutFastPaths));
  }
}

TEST_CASE("a member that changes after it has been found is found anew", "[eval]") {
  CHECK(run("melon",
            "let A = { x = 1 }; let o = {} @ A; for (let n in 0..4) { io.print(o.x);"
            " if (n == 0) { o.x = 2; } if (n == 1) { object.removeKey(o, \"x\"); }"
            " if (n == 2) { A[object.symbols.getPropertyOperator] = |k| -> { return 3; }; } }") == "1\n2\n1\n3\n");
  CHECK(run("objecttalk", "var d = {}; var all = []; for n in range(3) { all.append(d.size());"
                          " if n == 1 { d.size = function(this) { return 7; }; } } all") == "[0,0,7]");
  CHECK(run("bleach",
            "class A { method size() { return 7; } } let l = [1]; let sum = 0;"
            " for (let n = 0; n < 3; n = n + 1) { sum = sum + l.size(); if (n == 1) { l = A(); } } sum") == "9");
}

TEST_CASE("a decimal goes on as a fraction or a big number where its word ends", "[eval][number]") {
  CHECK(run("melon", "922337203685477580.7 + 0.1") == "922337203685477580.8");
  CHECK(run("melon", "0.000000001 * 0.000000001 * 0.1") == "0.0000000000000000001");
  CHECK(run("melon", "10000000000.0 + 0.000000001") == "10000000000.000000001");
  CHECK(run("melon", "let o = {}; o[1.5] = 1; o[0.75 * 2.0] + o[0.25 + 1.25] + o[1.0 / 3.0 * 4.5]") == "3");
  CHECK(evaluate({"0.25 * 4"}, {.dialect = "bleach"}).type == "integer");
  CHECK(evaluate({"0.25 * 6"}, {.dialect = "bleach"}).fraction == "3/2");
  CHECK_FALSE(evaluate({"0.01 * 0.01"}, {.dialect = "melon", .fractionDigits = 2}).exact);
}

TEST_CASE("a formula of doubles gives what the machine gives", "[api][property]") {
  const std::string dialect = GENERATE("objecttalk", "melon", "bleach");
  constexpr std::array values{0.0, -0.0, 1.0, -2.5, 1e-11, 1e308, 7.0, HUGE_VAL, static_cast<double>(NAN)};
  Random random(14);
  for (int turn = 0; turn < 300; ++turn) {
    const std::string source = randomFormula(random, dialects::named(dialect).operators(), 3);
    const auto expression =
        Expression::compile({source}, {.dialect = dialect, .native = true}, {{"a", Type::Real}, {"b", Type::Real}});
    if (expression.error) { // then the machine has to refuse it too
      CAPTURE(source);
      CHECK(expression.error->kind == ErrorKind::Type);
      CHECK_FALSE(evaluate({source}, {.dialect = dialect, .native = true},
                           std::array<Binding, 2>{{{"a", "1.5"}, {"b", "2.5"}}}));
      continue;
    }
    Evaluator formula(*expression);
    for (int call = 0; call < 4; ++call) {
      const std::array arguments{random.pick(values), random.pick(values)};
      CAPTURE(source, arguments);
      const Outcome expected = (*expression).evaluate(std::array<Argument, 2>{arguments[0], arguments[1]});
      const double result = formula(arguments);
      const Outcome outcome = formula.outcome();
      REQUIRE(outcome.error.has_value() == expected.error.has_value());
      CHECK((expected || std::isnan(result)));
      CHECK((outcome.text == expected.text || std::isnan(result))); // the sign of a NaN is the compiler's choice
    }
  }
}

TEST_CASE("a formula with branches and calls gives what the machine gives, on each of its paths", "[api][property]") {
  const auto [dialect, source] = GENERATE(table<std::string, std::string>({
      {"bleach", "(a > b ? std::math::sqrt(a) : 0) + (a == 1 or b < 0 ? a / b : std::math::floor(b))"},
      {"bleach", "a < b and !(a == 0)"},
      {"bleach", "if (a > 1) { print a; } a >= b ? \"text\" : -a"},
      {"objecttalk", "a ? (b > 0 ? b.log() : a.max(2)) : (a.floor() + 1 < b ? 1 : b.abs())"},
      {"objecttalk", "a > 0.0 && b > 0.0 || a.sign() == -1 ? a % b : 16777217 * 1.0"},
      {"melon", "let r = 1; if (a > b) { r = math.round(a) + 1; } else { while (r < 3) { r = r + 1; } } r * b"},
      {"melon", "if (a > 1.0) { math.pi = 3.0; } if (b > 1.0) { math.sqrt = math.abs; } math.sqrt(a) * math.pi"},
      {"emojicode",
       "a ➡️ 🖍🆕 r ↪️ a ▶️ b 🤝 b ▶️ 0.0 🍇 ⛷ a❗️ ➕ 💯 🔢 b❗️❗️ ➡️ 🖍r 🍉 r ✖️ 2.0"},
      {"javascript", "a > b ? Math.max(a, b, 2) / a : (a | 0) + (a && b ? -a : a % b)"},
      {"python", "math.sqrt(a) if a < b < 7 else a / b + a // 2"},
      {"lua", "a <= b and a // b or math.floor(a) * b"},
      {"c", "a > b ? sqrt(a) / b : (int)b + 1"},
      {"spreadsheet", "IF(a > b, SQRT(a), ROUND(a / b, 2))"},
  }));
  constexpr std::array values{0.0, -0.0, 1.0, -2.5, 1e-11, 1e308, 7.0, 2.25, HUGE_VAL, static_cast<double>(NAN)};
  const auto expression =
      Expression::compile({source}, {.dialect = dialect, .native = true}, {{"a", Type::Real}, {"b", Type::Real}});
  CAPTURE(source);
  REQUIRE(expression);
  Evaluator formula(*expression);
  Random random(35);
  for (int call = 0; call < 300; ++call) {
    const std::array arguments{random.pick(values), random.pick(values)};
    CAPTURE(arguments);
    const Outcome expected = (*expression).evaluate(std::array<Argument, 2>{arguments[0], arguments[1]});
    const bool isNumber = !std::isnan(formula(arguments));
    const Outcome outcome = formula.outcome();
    REQUIRE(outcome.error.has_value() == expected.error.has_value());
    CHECK(outcome.output == expected.output);
    CHECK(outcome.type == expected.type);
    CHECK((outcome.text == expected.text || (!isNumber && outcome.type == "real"))); // a NaN may have either sign
  }
}

TEST_CASE("an error in a call that a fast path stands in for goes to the right handler", "[eval]") {
  CHECK(run("objecttalk", "var l = [1]; var log = []; l.append(2); try { l.append(3); try { l.size(); 7.append(1); }"
                          " catch e { log.append(1); } 7.append(2); } catch e { log.append(2); } log") == "[1,2]");
  CHECK_THAT(run("objecttalk", "var l = [1]; try { l.append(3); } catch e { } 7.append(1);"),
             StartsWith("runtime error"));
}

TEST_CASE("an evaluator starts each run afresh, whatever the last one changed", "[api]") {
  const auto [dialect, source] = GENERATE(table<std::string, std::string>({
      {"melon", "math.sqrt(4)"},
      {"melon", "n = (n ?? 1) + 1; n"},
      {"melon", "math.n = (math.n ?? 1) + 1; math.n"},
      {"melon", "object.merge(math, { n = (math.n ?? 1) + 1 }); math.n"},
      {"melon", "(math @ { n = (math.n ?? 1) + 1 }).n"},
      {"objecttalk", "Object.set(\"n\", Object.has(\"n\") ? 3 : 2)"},
      {"objecttalk", "var s = \"12\"; var old = s.integer(); s[0] = \"7\"; old - 10"},
  }));
  Evaluator evaluator(*Expression::compile({source}, {.dialect = dialect, .native = true}));
  CAPTURE(source);
  for (int turn = 0; turn < 3; ++turn) {
    CHECK(evaluator({}) == 2);
  }
}

} // namespace polyexpr::test
