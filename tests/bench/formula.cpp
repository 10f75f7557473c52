// One compiled formula under a million bindings, through the library and through muparser.

#include <polyexpr/evaluate.h>

#include <benchmark/benchmark.h>
#include <muParser.h>

#include <array>

namespace {

struct Formula {
  const char* dialect;
  std::string_view ours, muparser;
};

constexpr std::string_view straight = "(a + b) * (a - b) / (c + 1.5) + a * 0.25 - b / 3.0";
constexpr std::string_view branching = "c > 3.0 ? sqrt(a * a + b * b) : a * 0.5 - b";

// bench.py has their names, in this order.
constexpr auto formulas = std::to_array<Formula>({
    {"melon", straight, straight},
    {"emojicode",
     "0.0 ➡️ 🖍🆕 r ↪️ c ▶️ 3.0 🍇 ⛷ a ✖️ a ➕ b ✖️ b❗️ ➡️ 🖍r 🍉 🙅 🍇 a ✖️ 0.5 ➖ b ➡️ 🖍r 🍉 r",
     branching},
    {"objecttalk", "c > 3.0 ? (a * a + b * b).sqrt() : a * 0.5 - b", branching},
    {"melon", "let r = 0.0; if (c > 3.0) { r = math.sqrt(a * a + b * b); } else { r = a * 0.5 - b; } r", branching},
    {"bleach", "c > 3.0 ? std::math::sqrt(a * a + b * b) : a * 0.5 - b", branching},
    {"javascript", "c > 3.0 ? Math.sqrt(a * a + b * b) : a * 0.5 - b", branching},
});

const Formula& formulaOf(const benchmark::State& state) { return formulas.at(static_cast<std::size_t>(state.range())); }

template <class Evaluate>
void sweep(benchmark::State& state, std::array<double, 3>& values, Evaluate evaluate) {
  while (state.KeepRunning()) {
    double sum = 0;
    for (int turn = 0; turn < 1'000'000; ++turn) {
      values = {turn * 0.001, 1000 - turn * 0.002, 1.0 * (turn & 7)};
      sum += evaluate();
    }
    state.counters["sum"] = sum;
  }
}

void withPolyexpr(benchmark::State& state) {
  constexpr polyexpr::Type real = polyexpr::Type::Real;
  polyexpr::Evaluator evaluator(*polyexpr::Expression::compile({formulaOf(state).ours},
                                                               {.dialect = formulaOf(state).dialect, .native = true},
                                                               {{"a", real}, {"b", real}, {"c", real}}));
  std::array<double, 3> values{};
  sweep(state, values, [&] { return evaluator(values); });
}

void withMuparser(benchmark::State& state) {
  std::array<double, 3> values{};
  mu::Parser parser;
  for (std::size_t index = 0; index < values.size(); ++index) {
    parser.DefineVar(std::string(1, "abc"[index]), &values.at(index));
  }
  parser.SetExpr(std::string(formulaOf(state).muparser));
  sweep(state, values, [&] { return parser.Eval(); });
}

BENCHMARK(withPolyexpr)->DenseRange(0, formulas.size() - 1)->Iterations(1);
BENCHMARK(withMuparser)->DenseRange(0, formulas.size() - 1)->Iterations(1);

} // namespace

BENCHMARK_MAIN();
