// One compiled formula under a million bindings, through the library and through muparser.

#include <polyexpr/evaluate.h>

#include <benchmark/benchmark.h>
#include <muParser.h>

#include <array>

namespace {

constexpr std::string_view formula = "(a + b) * (a - b) / (c + 1.5) + a * 0.25 - b / 3.0";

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
  polyexpr::Evaluator evaluator(*polyexpr::Expression::compile({formula}, {.dialect = "melon", .native = true},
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
  parser.SetExpr(std::string(formula));
  sweep(state, values, [&] { return parser.Eval(); });
}

BENCHMARK(withPolyexpr)->Iterations(1);
BENCHMARK(withMuparser)->Iterations(1);

} // namespace

BENCHMARK_MAIN();
