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
             const translate::Interface& interface) {
  const pipeline::FrontEnd frontEnd({.dialect = options.to, .native = options.native});
  targetHasOnlyDoubles_ = frontEnd.semantics().operands.oneNumberType;
  targetHasLongReals_ = frontEnd.semantics().numbers.hasLongReals;
  promisesErrors_ = !options.native || frontEnd.semantics().numbers.keepsErrors;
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

std::string Judge::nativeDifference(const Input& input, const Translation& translation,
                                    const TranslateOptions& options) {
  const translate::Interface none;
  const auto run = [&](Side& side) { return side.run({}, [](std::size_t, std::string&) { return false; }, {}); };
  Options from{
      .dialect = options.from, .native = true, .limits = options.limits, .endsAtLineBreaks = options.endsAtLineBreaks};
  Options to{.dialect = options.to, .native = true, .limits = options.limits};
  to.limits.sourceBytes = UINT32_MAX;
  Side source(Side::Role::Source, input, from, {}, none, false);
  Side target(Side::Role::Target, {translation.text, "<translation>"}, to, {}, none, false);
  const Behaviour expected = run(source);
  Verdict verdict;
  if (!expected.error) {
    compare(expected, run(target), target, true, verdict);
  }
  return verdict.difference;
}

Judge::Verdict Judge::judge(Allowance allowance, const std::function<Behaviour(Side&, Allowance)>& work) {
  const Behaviour expected = work(source(), allowance);
  Verdict verdict{.steps = expected.steps, .hasFailed = expected.error.has_value(), .hugeInteger = expected.nonDouble};
  if (!expected.isKnown()) {
    verdict.untested = causeOf(expected);
    return verdict;
  }
  if (expected.error && !promisesErrors_) {
    verdict.untested = Error(ErrorKind::Runtime, "the source fails, and the target's own implementation need not");
    return verdict;
  }
  constexpr std::int64_t slowdown = 8; // a helper may loop where the source has one call
  allowance.steps = allowance.steps < INT64_MAX / slowdown ? allowance.steps * slowdown : allowance.steps;
  const Behaviour exact = work(sides_[1], allowance);
  verdict.hugeInteger = targetHasOnlyDoubles_ ? verdict.hugeInteger : exact.nonWord;
  const bool agreesExactly = compare(expected, exact, sides_[1], false, verdict);
  // Code for an implementation that has rules of its own may count on the width of its numbers.
  const bool mayCountOnWidth = !promisesErrors_ && !verdict.untested;
  if (sides_.size() == 2 || (!agreesExactly && !mayCountOnWidth)) {
    return verdict;
  }
  verdict.difference.clear();
  // Where every number fits, doubles and machine words compute exactly, so any difference is the translation's.
  const Behaviour native = work(sides_[2], allowance);
  isRounded = isRounded || !exact.fitsMachine || native.leftRange || targetHasLongReals_;
  compare(expected, native, sides_[2], isRounded, verdict);
  if (!verdict.difference.empty() &&
      (agreesExactly ? isRounded : native.leftRange || expected.nonDouble || exact.nonWord)) {
    verdict.untested = Error(ErrorKind::Runtime, "the numbers leave upstream's range or precision, so that " +
                                                     std::exchange(verdict.difference, {}));
  }
  verdict.difference += verdict.difference.empty() ? "" : " with --native";
  return verdict;
}

} // namespace polyexpr::verification
