#include "tools/conform/tester.h"

#include "tools/conform/suite.h"

namespace polyexpr::conform {
namespace {

using Status = CaseResult::Status;

constexpr double defaultSeconds = 10;

std::string_view withoutLastBreak(std::string_view text) {
  return text.substr(0, text.size() - (text.ends_with('\n') ? 1 : 0));
}

} // namespace

Options evaluationOf(const ConformOptions& options) {
  Options evaluation = options.evaluation;
  double& seconds = evaluation.limits.timeoutSeconds;
  seconds = seconds > 0 ? seconds : defaultSeconds;
  return evaluation;
}

Tester::Tester(const ConformOptions& options, GrammarUnderTest* grammar)
    : known_(options.evaluation.dialect), evaluation_(evaluationOf(options)), grammar_(grammar) {
  if (!options.command.empty()) {
    command_.emplace(options, evaluation_.limits.timeoutSeconds);
  }
}

Reference* Tester::reference(const std::string& dialect) {
  const dialects::Dialect* known = known_.find(dialect);
  if (known == nullptr || (command_ && known->file && known == dialects::find(dialect))) {
    return nullptr;
  }
  evaluation_.dialect = known_.optionFor(dialect);
  return &references_.try_emplace(dialect, evaluation_).first->second;
}

CaseResult Tester::run(const Case& tested, bool isTrial) {
  CaseResult result{tested, Status::Skipped};
  const Expectation* expected = expectationOf(tested, evaluation_.native);
  if (expected == nullptr || (expected->kind == Expectation::Kind::Parens && command_)) {
    result.detail = expected == nullptr ? "it has no native result" : "a command cannot show its grouping";
    return result;
  }
  result.expected = *expected;
  const auto start = std::chrono::steady_clock::now();
  if (command_) {
    command_->run(result, reference(tested.dialect));
  } else if (grammar_ != nullptr) {
    grammar_->run(result, *reference(tested.dialect), !isTrial);
  } else {
    runOwn(result);
  }
  result.seconds = std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
  return result;
}

void Tester::runOwn(CaseResult& result) {
  const Case& tested = result.tested;
  const bool wantsParens = result.expected.kind == Expectation::Kind::Parens;
  Reference& own = *reference(tested.dialect);
  const Reference::Verdict verdict =
      wantsParens ? own.parenthesize(tested.source, tested.isSnippet) : own.run(tested.source, tested.isSnippet);
  result.actual = verdict.result;
  const bool agrees = wantsParens ? result.actual.kind == Expectation::Kind::Parens &&
                                        result.actual.text == withoutLastBreak(result.expected.text)
                                  : result.actual == result.expected;
  result.status = agrees ? Status::Passed : Status::Mismatch;
  if (const std::optional<Diagnostic>& error = verdict.outcome.error) {
    result.detail = error->message;
    result.status = isTimeout(*error) ? Status::Timeout : result.status;
  }
}

} // namespace polyexpr::conform
