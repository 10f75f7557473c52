#include "support/support.h"

#include <cmath>
#include <thread>

namespace polyexpr::test {

TEST_CASE("an expression is compiled once and evaluated under many bindings", "[library]") {
  const auto compiled = Expression::compile({"p ? s + n : \"\" + x / n"}, {.dialect = "bleach"},
                                            {{"p", Type::Bool}, {"s", Type::String}, {"n"}, {"x", Type::Real}});
  REQUIRE(compiled);
  Evaluator evaluator(*compiled);
  const auto with = [&](bool p, std::int64_t n) {
    evaluator.run(std::array<Argument, 4>{p, std::string("#"), n, 0.5});
    const Outcome outcome = evaluator.outcome();
    return outcome.error ? outcome.error->message : outcome.text;
  };
  CHECK(with(true, 3) == "#3");
  CHECK(with(false, 0) == "division by zero");
  CHECK(with(false, 4) == "0.125");
  CHECK(compiled->evaluate().error.value_or(Diagnostic{}).kind == ErrorKind::Usage);
}

TEST_CASE("an evaluator takes and gives doubles", "[library]") {
  const auto compiled =
      Expression::compile({"1.0 / x"}, {.dialect = "objecttalk", .native = GENERATE(false, true)}, {{"x", Type::Real}});
  Evaluator evaluator(*compiled);
  CHECK(evaluator(std::array{4.0}) == 0.25);
  CHECK(std::isnan(evaluator(std::array{0.0})));
}

TEST_CASE("a session keeps its variables, also after an error", "[library]") {
  Result<Session> session = Session::open({.dialect = "objecttalk"}, std::array{Binding{"k", "6 * 7"}});
  REQUIRE(session);
  CHECK(session->evaluate({"var a = k;"}));
  CHECK_FALSE(session->evaluate({"a / 0"}));
  CHECK(session->evaluate({"a + 1"}).text == "43");
  CHECK_FALSE(session->evaluateAlone({"a"}));
  CHECK(session->evaluateAlone({"k"}).text == "42");
}

TEST_CASE("output is captured or passed on", "[library]") {
  std::string seen;
  CHECK(evaluate({"print 1;"}, {.dialect = "bleach"}).output == "1\n");
  CHECK(evaluate({"print 1;"}, {.dialect = "bleach", .output = [&](std::string_view text) { seen += text; }})
            .output.empty());
  CHECK(seen == "1\n");
}

TEST_CASE("a run can be cancelled", "[library]") {
  std::atomic<bool> cancel = false;
  const Options options{.dialect = "bleach", .output = [&](std::string_view) { cancel = true; }, .cancel = &cancel};
  CHECK_THAT(show("print 1; while (true) { }", options), StartsWith("cancelled"));
}

TEST_CASE("threads compile and share expressions", "[library]") {
  const auto shared = Expression::compile({"n * (1 << 70) / (1 << 70)"}, {.dialect = "melon"}, {{"n"}});
  std::atomic<int> right = 0;
  {
    std::vector<std::jthread> threads;
    threads.reserve(allDialects.size());
    for (const char* dialect : allDialects) {
      threads.emplace_back([&, dialect] {
        for (std::int64_t n = 0; n < 50; ++n) {
          const std::string text = std::to_string(n);
          right += shared->evaluate(std::array<Argument, 1>{n}).text == text && run(dialect, text) == text ? 1 : 0;
        }
      });
    }
  }
  CHECK(right == 200);
}

} // namespace polyexpr::test
