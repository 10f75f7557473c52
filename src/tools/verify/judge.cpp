#include "tools/verify/judge.h"

namespace polyexpr::verification {
namespace {

std::vector<Parameter> parametersOf(const Translation& translation, std::string FreeVariable::*name) {
  std::vector<Parameter> parameters;
  parameters.reserve(translation.freeVariables.size());
  for (const FreeVariable& variable : translation.freeVariables) {
    parameters.push_back({variable.*name, variable.type});
  }
  return parameters;
}

Error causeOf(const Behaviour& run) {
  const Diagnostic cause = run.error.value_or(Diagnostic{});
  Error error(cause.kind, cause.message);
  error.unsupported = cause.unsupported;
  return error;
}

/// Returns whether they agree.
bool compare(const Behaviour& expected, const Behaviour& actual, Side& target, bool isRounded,
             Judge::Verdict& verdict) {
  const auto renderings = [&](const Datum& value) { return target.renderings(value); };
  if (!actual.isKnown()) {
    verdict.untested = causeOf(actual);
  } else if (!agree(expected, actual, renderings, isRounded)) {
    verdict.difference = contrast(expected, actual);
  }
  return !verdict.untested && verdict.difference.empty();
}

} // namespace

Judge::Judge(const Input& input, const Translation& translation, const TranslateOptions& options, const Limits& limits,
             const translate::Interface& interface)
    : targetHasOnlyDoubles_(pipeline::FrontEnd({.dialect = options.to}).semantics().operands.oneNumberType) {
  sides_.emplace_back(Side::Role::Source, input,
                      Options{.dialect = options.from, .limits = limits, .endsAtLineBreaks = options.endsAtLineBreaks},
                      parametersOf(translation, &FreeVariable::name), interface,
                      options.native && targetHasOnlyDoubles_);
  Options target{.dialect = options.to, .limits = limits};
  target.limits.sourceBytes = UINT32_MAX;
  for (int modes = options.native ? 2 : 1; modes > 0; --modes, target.native = true) {
    sides_.emplace_back(Side::Role::Target, Input{translation.text, "<translation>"}, target,
                        parametersOf(translation, &FreeVariable::targetName), interface, modes == 2);
  }
}

Judge::Verdict Judge::judge(Allowance allowance, const std::function<Behaviour(Side&, Allowance)>& work) {
  const Behaviour expected = work(source(), allowance);
  Verdict verdict{.steps = expected.steps, .hasFailed = expected.error.has_value(), .hugeInteger = expected.nonDouble};
  if (!expected.isKnown()) {
    verdict.untested = causeOf(expected);
    return verdict;
  }
  constexpr std::int64_t slowdown = 8; // a helper may loop where the source has one call
  allowance.steps = allowance.steps < INT64_MAX / slowdown ? allowance.steps * slowdown : allowance.steps;
  const Behaviour exact = work(sides_[1], allowance);
  verdict.hugeInteger = targetHasOnlyDoubles_ ? verdict.hugeInteger : exact.nonWord;
  if (!compare(expected, exact, sides_[1], false, verdict) || sides_.size() == 2) {
    return verdict;
  }
  // Where every number fits, doubles and machine words compute exactly, so any difference is the translation's.
  isRounded = isRounded || !exact.fitsMachine;
  compare(expected, work(sides_[2], allowance), sides_[2], isRounded, verdict);
  if (!verdict.difference.empty() && isRounded) {
    verdict.untested = Error(ErrorKind::Runtime, "the numbers leave upstream's range or precision, so that " +
                                                     std::exchange(verdict.difference, {}));
  }
  verdict.difference += verdict.difference.empty() ? "" : " with --native";
  return verdict;
}

} // namespace polyexpr::verification
