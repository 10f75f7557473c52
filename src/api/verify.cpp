#include "polyexpr/translate.h"

#include "pipeline/front_end.h"
#include "polyexpr/evaluate.h"
#include "text/random.h"
#include "text/unicode.h"

#include <fmt/format.h>

namespace polyexpr {
namespace {

constexpr std::size_t mostSkipped = 10;

std::vector<Argument> boundaryValues(Type type) {
  using Whole = std::int64_t;
  switch (type) {
  case Type::Integer:
    return {Whole{0},  Whole{1}, Whole{-1}, Whole{2}, Whole{-2}, Whole{7}, Whole{-7}, Whole{64}, Whole{INT32_MAX} + 1,
            INT64_MAX, INT64_MIN};
  case Type::Real: return {0.0, 1.0, -1.0, 0.5, -2.5, 3.0, 0x1p-20, 1e15};
  case Type::Bool: return {false, true};
  default: return {std::string(), std::string("a"), std::string("true"), std::string("12"), std::string("é \"ab\"")};
  }
}

Argument randomValue(Type type, Random& random) {
  const std::int64_t reach = random.oneIn(4) ? 100'000 : 20;
  if (type == Type::Integer) {
    return random.between(-reach, reach);
  }
  return type == Type::Real ? static_cast<double>(random.between(-reach, reach)) / 8
                            : random.pick(boundaryValues(type));
}

/// Takes out what depends on how a dialect prints: its word for null, and the ".0" of a whole real.
std::string neutral(std::string_view printed) {
  std::string text;
  for (std::size_t start = 0; start < printed.size();) {
    const std::size_t end = std::min(printed.find('\n', start), printed.size());
    const std::string_view line = printed.substr(start, end - start);
    const bool isNull = std::ranges::any_of(dialects::all(), [&](const dialects::Dialect& dialect) {
      return dialect.semantics(false).printing.null == line;
    });
    text += replaceAll(isNull ? "" : line, {{".0", ""}}) + "\n";
    start = end + 1;
  }
  return text;
}

struct Side {
  const dialects::Dialect& dialect;
  Evaluator evaluator;

  /// What a run did, in words that are the same for every dialect.
  std::optional<std::string> run(std::span<const Argument> arguments) {
    evaluator.run(arguments);
    const Outcome outcome = evaluator.outcome();
    if (outcome.error && outcome.error->kind == ErrorKind::Limit) {
      return std::nullopt;
    }
    const eval::PrintRules& style = dialect.semantics(false).printing;
    const std::string printed = outcome.output.empty() ? "" : fmt::format("prints {:?} and ", neutral(outcome.output));
    if (outcome.error || !outcome.hasValue) {
      return printed + (outcome.error ? "fails" : "ends");
    }
    if (outcome.type == "bool" || outcome.type == "null") {
      return printed + "gives " + (outcome.type == "null" ? "null" : outcome.text == style.yes ? "true" : "false");
    }
    if (outcome.type == "string") {
      return printed + fmt::format("gives {:?}", outcome.text);
    }
    return printed + "gives " + outcome.text.substr(0, outcome.text.size() - (outcome.text.ends_with(".0") ? 2 : 0));
  }
};

Side compileSide(const Input& input, const std::string& dialect, Limits limits, std::vector<Parameter> parameters) {
  // A random exponent or loop bound must not keep the user waiting.
  limits.numberDigits = std::min<std::size_t>(limits.numberDigits, 20'000);
  limits.timeoutSeconds = limits.timeoutSeconds > 0 ? limits.timeoutSeconds : parameters.empty() ? 10 : 0.2;
  const Result<Expression> compiled =
      Expression::compile(input, {.dialect = dialect, .limits = limits}, std::move(parameters));
  if (!compiled) {
    throw Error(compiled.error->kind, fmt::format("cannot verify: {}", compiled.error->message));
  }
  return {dialects::named(dialect), Evaluator(*compiled)};
}

} // namespace

Result<Verification> verify(const Input& input, const Translation& translation, const TranslateOptions& options,
                            const VerifyOptions& effort) {
  const std::size_t randomRuns = effort.runs * 2 / 5;
  const std::size_t boundaryRuns = effort.runs - randomRuns;
  return pipeline::attempt(nullptr, [&] {
    std::vector<Parameter> sourceParameters;
    std::vector<Parameter> targetParameters;
    std::size_t combinations = 1;
    for (const FreeVariable& variable : translation.freeVariables) {
      sourceParameters.push_back({variable.name, variable.type});
      targetParameters.push_back({variable.targetName, variable.type});
      combinations = std::min(combinations * boundaryValues(variable.type).size(), boundaryRuns + 1);
    }
    Side source = compileSide(input, options.from, options.limits, sourceParameters);
    Side target = compileSide({translation.text}, options.to, options.limits, targetParameters);

    Verification verification;
    Random random(effort.seed);
    const std::size_t runs = std::min(combinations, boundaryRuns) + (sourceParameters.empty() ? 0 : randomRuns);
    for (std::size_t run = 0, slowRuns = 0; run < runs && slowRuns < mostSkipped; ++run) {
      std::vector<Argument> arguments;
      std::string values;
      for (std::size_t rest = run; const Parameter& parameter : sourceParameters) {
        const std::vector<Argument> edges = boundaryValues(parameter.type);
        arguments.push_back(run >= std::min(combinations, boundaryRuns) ? randomValue(parameter.type, random)
                            : combinations > boundaryRuns               ? random.pick(edges)
                                                                        : edges[rest % edges.size()]);
        rest /= edges.size();
        values += std::visit([&](const auto& value) { return fmt::format("{} = {}, ", parameter.name, value); },
                             arguments.back());
      }
      const auto start = std::chrono::steady_clock::now();
      const std::optional<std::string> expected = source.run(arguments);
      const std::optional<std::string> actual = expected ? target.run(arguments) : std::nullopt;
      if (!actual) {
        ++verification.skipped;
        slowRuns += std::chrono::steady_clock::now() - start > std::chrono::milliseconds(100) ? 1 : 0;
      } else if (actual == expected) {
        ++verification.agreed;
      } else {
        verification.difference =
            fmt::format("{}{}the source {}, but the translation {}", values.empty() ? "" : "with ", values,
                        abbreviated(*expected, 200), abbreviated(*actual, 200));
        break;
      }
    }
    return verification;
  });
}

} // namespace polyexpr
