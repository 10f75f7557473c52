#include "polyexpr/translate.h"

#include "random/random.h"
#include "verify/side.h"

#include <fmt/format.h>

namespace polyexpr {
namespace {

using verification::Behaviour;
using verification::Side;

constexpr std::size_t mostSlowRuns = 10;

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

/// Every combination of boundary values, or else a random choice of them; and then random values.
class Trials {
public:
  Trials(std::span<const FreeVariable> variables, const VerifyOptions& effort)
      : variables_(variables), random_(effort.seed) {
    const std::size_t randomRuns = effort.runs * 2 / 5;
    const std::size_t most = effort.runs - randomRuns;
    std::size_t combinations = 1;
    for (const FreeVariable& variable : variables) {
      combinations = std::min(combinations * boundaryValues(variable.type).size(), most + 1);
    }
    isExhaustive_ = combinations <= most;
    boundaryRuns_ = std::min(combinations, most);
    count = boundaryRuns_ + (variables.empty() ? 0 : randomRuns);
  }

  std::vector<Argument> arguments(std::size_t run) {
    std::vector<Argument> chosen;
    for (std::size_t rest = run; const FreeVariable& variable : variables_) {
      const std::vector<Argument> edges = boundaryValues(variable.type);
      chosen.push_back(run >= boundaryRuns_ ? randomValue(variable.type, random_)
                       : isExhaustive_      ? edges[rest % edges.size()]
                                            : random_.pick(edges));
      rest /= edges.size();
    }
    return chosen;
  }

  /// "with a = 1, b = 2, ", or nothing.
  std::string describe(std::span<const Argument> chosen) const {
    std::string text = chosen.empty() ? "" : "with ";
    for (std::size_t index = 0; index < chosen.size(); ++index) {
      text += std::visit([&](const auto& value) { return fmt::format("{} = {}, ", variables_[index].name, value); },
                         chosen[index]);
    }
    return text;
  }

  std::size_t count;

private:
  std::span<const FreeVariable> variables_;
  Random random_;
  std::size_t boundaryRuns_;
  bool isExhaustive_;
};

/// Holds a translation to its source. One for `--native` runs twice: exactly, and as upstream would run it.
class Judge {
public:
  struct Verdict {
    std::string difference = {};
    std::optional<Error> untested = {};
  };

  Judge(const Input& input, const Translation& translation, const TranslateOptions& options)
      : limits_(limitsFor(options.limits, translation)),
        source_(input, {.dialect = options.from, .limits = limits_}, parametersOf(translation, &FreeVariable::name),
                Side::Notes::PrintedValues),
        exact_({translation.text, "<translation>"}, {.dialect = options.to, .limits = limits_},
               parametersOf(translation, &FreeVariable::targetName),
               options.native ? Side::Notes::FitOfNumbers : Side::Notes::Nothing) {
    if (options.native) {
      native_.emplace(Input{translation.text, "<translation>"},
                      Options{.dialect = options.to, .native = true, .limits = limits_},
                      parametersOf(translation, &FreeVariable::targetName), Side::Notes::Nothing);
    }
  }

  Verdict judge(std::span<const Argument> arguments) {
    const Behaviour expected = source_.run(arguments, limits_.timeoutSeconds);
    if (!expected.isKnown()) {
      return untested(expected);
    }
    const Behaviour exact = exact_.run(arguments, limits_.timeoutSeconds);
    if (Verdict verdict = compare(expected, exact, exact_, false);
        !native_ || verdict.untested || !verdict.difference.empty()) {
      return verdict;
    }
    // Where every number fits, doubles and machine words compute exactly, so any difference is the translation's.
    Verdict verdict = compare(expected, native_->run(arguments, limits_.timeoutSeconds), *native_, !exact.fitsMachine);
    if (!verdict.difference.empty() && !exact.fitsMachine) {
      return {.untested = Error(ErrorKind::Runtime,
                                "the numbers leave upstream's range or precision, so that " + verdict.difference)};
    }
    verdict.difference += verdict.difference.empty() ? "" : " with --native";
    return verdict;
  }

private:
  /// A random exponent or loop bound must not keep the user waiting.
  static Limits limitsFor(Limits limits, const Translation& translation) {
    const double whole = limits.timeoutSeconds;
    if (translation.freeVariables.empty()) {
      limits.timeoutSeconds = whole > 0 ? whole : 10;
    } else {
      limits.timeoutSeconds = whole > 0 ? whole / (2 * mostSlowRuns) : 0.2;
      limits.numberDigits = std::min<std::size_t>(limits.numberDigits, 20'000);
    }
    return limits;
  }

  static std::vector<Parameter> parametersOf(const Translation& translation, std::string FreeVariable::*name) {
    std::vector<Parameter> parameters;
    parameters.reserve(translation.freeVariables.size());
    for (const FreeVariable& variable : translation.freeVariables) {
      parameters.push_back({variable.*name, variable.type});
    }
    return parameters;
  }

  static Verdict untested(const Behaviour& run) {
    const Diagnostic cause = run.error.value_or(Diagnostic{});
    Error error(cause.kind, cause.message);
    error.unsupported = cause.unsupported;
    return {.untested = std::move(error)};
  }

  static Verdict compare(const Behaviour& expected, const Behaviour& actual, Side& target, bool isRounded) {
    if (!actual.isKnown()) {
      return untested(actual);
    }
    const auto spellings = [&](const verification::Datum& value) { return target.spellings(value); };
    return {agree(expected, actual, spellings, isRounded) ? "" : contrast(expected, actual)};
  }

  Limits limits_;
  Side source_;
  Side exact_;
  std::optional<Side> native_;
};

} // namespace

Result<Verification> verify(const Input& input, const Translation& translation, const TranslateOptions& options,
                            const VerifyOptions& effort) {
  return pipeline::attempt(nullptr, [&] {
    const Budget budget(options.limits.timeoutSeconds, nullptr);
    Judge judge(input, translation, options);
    Trials trials(translation.freeVariables, effort);
    Verification verification;
    Error cause(ErrorKind::Usage, "no runs were asked for");
    for (std::size_t run = 0, slowRuns = 0; run < trials.count && slowRuns < mostSlowRuns; ++run) {
      const std::vector<Argument> arguments = trials.arguments(run);
      const auto start = std::chrono::steady_clock::now();
      const Judge::Verdict verdict = judge.judge(arguments);
      if (!verdict.difference.empty()) {
        verification.difference = trials.describe(arguments) + verdict.difference;
        return verification;
      }
      ++(verdict.untested ? verification.skipped : verification.agreed);
      slowRuns += verdict.untested && std::chrono::steady_clock::now() - start > std::chrono::milliseconds(20) ? 1 : 0;
      cause = verdict.untested.value_or(cause);
    }
    if (verification.agreed == 0) {
      cause.message.insert(0, "cannot verify, since no set of values could be tested: ");
      throw std::move(cause);
    }
    return verification;
  });
}

} // namespace polyexpr
