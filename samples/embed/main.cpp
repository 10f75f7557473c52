// Compiles a formula once, evaluates it from several threads, and translates it in those threads too.

#include <polyexpr/evaluate.h>
#include <polyexpr/translate.h>

#include <array>
#include <iostream>
#include <thread>

int main() { // NOLINT(bugprone-exception-escape)
  const polyexpr::Input formula{"n * (n + 1) / 2 + (2 ^ 64)"};
  const auto compiled = polyexpr::Expression::compile(formula, {.dialect = "melon"}, {{"n", polyexpr::Type::Integer}});
  if (compiled.error) {
    std::cerr << render(*compiled.error);
    return 1;
  }

  const std::array<std::string, 3> targets{"objecttalk", "melon", "emojicode"};
  std::array<std::string, 3> lines;
  {
    std::array<std::jthread, 3> threads;
    for (std::size_t index = 0; index < threads.size(); ++index) {
      threads.at(index) = std::jthread([&, index] {
        polyexpr::Evaluator evaluator(*compiled); // one for each thread
        for (std::int64_t n = 0; n <= static_cast<std::int64_t>(1000 * (index + 1)); ++n) {
          evaluator.run(std::array<polyexpr::Argument, 1>{n});
        }
        const auto translation =
            polyexpr::translateSource({"n * (n + 1) / 2"}, {.from = "melon", .to = targets.at(index)});
        const polyexpr::Outcome own =
            polyexpr::evaluate({translation->text}, {.dialect = targets.at(index)}, {{{"n", "4"}}});
        lines.at(index) = evaluator.outcome().text + "  " + own.text + "  " + translation->text;
      });
    }
  }
  for (const std::string& line : lines) {
    std::cout << line;
  }

  // Errors are data.
  const polyexpr::Outcome failed =
      polyexpr::evaluate({"2 ^ 100000000"}, {.dialect = "melon", .limits = {.numberDigits = 1000}});
  std::cout << kindName(failed.error.value_or(polyexpr::Diagnostic{}).kind) << '\n';
}
