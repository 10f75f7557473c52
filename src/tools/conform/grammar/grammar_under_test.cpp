#include "tools/conform/grammar/grammar_under_test.h"

#include "base/text/unicode.h"
#include "tools/conform/selection.h"
#include "tools/conform/suite.h"
#include "tools/conform/tester.h"

namespace polyexpr::conform {
namespace {

using Kind = Expectation::Kind;
using Status = CaseResult::Status;

constexpr std::string_view laterCheck = "only a check beyond the grammar rejects it";

struct NoTokenRules final : parse::TokenRules {
  void filter(parse::Token& /*token*/, parse::FilterContext& /*context*/) const override {}
};

/// Whether our .g4 file takes the source, read as theirs is: with no filter before it, no limit to its lookahead and no
/// check after it.
bool fitsOurGrammar(std::string_view text, bool isSnippet, const pipeline::FrontEnd& frontEnd) {
  return !pipeline::guarded(nullptr, [&] {
    const Budget budget = frontEnd.budget();
    parse::Deviations deviations(false, nullptr);
    parse::Audit fullPrediction{.detectAmbiguity = true};
    frontEnd.dialect.syntax().grammar().parse({pipeline::sourceOf({text})->text(), NoTokenRules(), deviations,
                                               isSnippet ? parse::Goal::Snippet : parse::Goal::Program,
                                               frontEnd.options.limits.nesting, &fullPrediction});
  });
}

std::string dialectOf(std::span<const Case> cases) {
  const auto other = std::ranges::find_if(cases, [&](const Case& one) { return one.dialect != cases.front().dialect; });
  if (other != cases.end()) {
    fail(ErrorKind::Usage, {}, "a grammar is for one dialect, but there are cases for {} and {}; choose with --dialect",
         cases.front().dialect, other->dialect);
  }
  return cases.front().dialect;
}

Options evaluationFor(const ConformOptions& options, std::span<const Case> cases) {
  Options evaluation = evaluationOf(options);
  evaluation.dialect = KnownDialects(options.evaluation.dialect).optionFor(dialectOf(cases));
  return evaluation;
}

/// A user's suite may be for just a part of the language. Null if there is no such suite, or it expects only errors.
const Case* smallestValid(const ConformOptions& options, std::span<const Case> cases) {
  const Case* smallest = nullptr;
  for (const Case& one : generatesCases(options) ? std::span<const Case>() : cases) {
    const Expectation* expected = expectationOf(one, options.evaluation.native);
    const bool isValid = expected != nullptr && *expected != Expectation{Kind::Error, "syntax"} &&
                         !trimmed(one.source, " \t\r\n").empty() && findInvalidUtf8(one.source) == std::string::npos;
    smallest = isValid && (smallest == nullptr || one.source.size() < smallest->source.size()) ? &one : smallest;
  }
  return smallest;
}

bool isLoneExpression(const ir::Tree& tree) {
  const ir::Node* only = tree.root->children.size() == 1 ? tree.root->child(0) : nullptr;
  return only != nullptr && (only->is(ir::NodeKind::Result) ||
                             (only->children.size() == 1 && only->child(0) != nullptr &&
                              trimmed(tree.source->text(), " \t\n") == tree.source->text((*only)[0].outer)));
}

void skip(CaseResult& result, std::string_view reason) {
  result.status = Status::Skipped;
  result.detail = reason;
}

} // namespace

GrammarUnderTest::GrammarUnderTest(const ConformOptions& options, std::span<const Case> cases,
                                   std::vector<std::string>& warnings)
    : harness_(options, evaluationFor(options, cases), smallestValid(options, cases)),

      // A real language's grammar has many ambiguities that the cases say nothing about.
      audits_(options.coverage || !harness_.dialect().syntax().isPartial) {
  std::ranges::copy(harness_.loaded.warnings, std::back_inserter(warnings));
  if (options.startRule.empty() && !harness_.isFramed() && !harness_.dialect().testTemplates().frame.empty()) {
    warnings.push_back(
        fmt::format("the grammar reads no program of {}, so it gets bare expressions", harness_.dialect().title));
  }
  if (harness_.takesExpressions && !harness_.takesPrograms && !std::ranges::all_of(cases, &Case::isSnippet)) {
    warnings.push_back(fmt::format("the rule {} seems to read one expression, so a case that has more is skipped",
                                   quote(harness_.startRule())));
  }
}

void GrammarUnderTest::run(CaseResult& result, Reference& reference, bool counts) {
  const std::optional<Diagnostic> trouble = pipeline::guarded(nullptr, [&] { judge(result, reference, counts); });
  if (trouble) {
    result.status = isTimeout(*trouble) ? Status::Timeout : Status::Crash;
    result.detail = trouble->message;
  }
}

/// Empty if the start rule is the right one for the case.
std::string_view GrammarUnderTest::whyUnsuited(const Case& tested, const Question& question) const {
  constexpr std::string_view hasMore = "it has statements, and the start rule reads one expression";
  const std::optional<ir::Tree>& tree = question.tree;
  if (question.isWhole) {
    return harness_.isFramed() ? "" : hasMore;
  }
  if (harness_.takesExpressions && !harness_.takesPrograms) {
    const bool mayBeExpression = tested.isSnippet || harness_.dialect().testTemplates().grammarCase() == "$0";
    return (tree ? isLoneExpression(*tree) : mayBeExpression) ? "" : hasMore;
  }
  const bool needsProgram = harness_.takesPrograms && !harness_.takesExpressions;
  return needsProgram && !question.isInvalid && tree && tree->isSnippet
             ? "it is a snippet, and the start rule reads programs"
             : "";
}

GrammarUnderTest::Answer GrammarUnderTest::ask(const Question& question, const parse::PredicateAnswers& answers,
                                               parse::Audit* audit) const {
  Answer answer{harness_.read(question.text, answers, audit, question.isWhole), {}, false};
  const bool isAccepted = answer.parsed.rejection.empty();
  if (isAccepted && !question.isInvalid && question.tree) {
    const std::string_view text = question.tree->source->text(); // without a byte-order mark or carriage returns
    answer.comparison =
        harness_.compare(*question.tree, text == question.text ? answer.parsed : harness_.read(text, answers));
  }
  answer.isRight = isAccepted != question.isInvalid && !answer.comparison.disagreement;
  return answer;
}

/// A predicate on which a wrong answer depends. Values under which hardly anything is read would excuse every missing
/// error, and so would turning both `{p}?` and `{!p}?` off.
std::optional<std::size_t> GrammarUnderTest::excuseFor(const Question& question, Predicates::Questions asked) {
  if (question.isInvalid) {
    std::erase_if(asked, [&](const auto& one) { return harness_.certainPredicates().contains(one.first); });
  }
  const auto isRight = [&](const parse::PredicateAnswers& answers) { return ask(question, answers, nullptr).isRight; };
  return harness_.predicates.excuseFor(isRight, asked, !question.isInvalid);
}

void GrammarUnderTest::judge(CaseResult& result, Reference& reference, bool counts) {
  const Case& tested = result.tested;
  const pipeline::FrontEnd& frontEnd = reference.frontEnd();
  if (findInvalidUtf8(tested.source) != std::string::npos) {
    return skip(result, "it is not UTF-8");
  }
  const bool isPartial = frontEnd.dialect.syntax().isPartial;                  // so our grammar is no measure of theirs
  const bool isIllTyped = result.expected == Expectation{Kind::Error, "type"}; // so only its grouping can be wrong
  const dialects::Frame& frame = frontEnd.dialect.testTemplates().frame;
  const std::optional<std::string_view> framed = tested.isSnippet ? tested.source : frame.inside(tested.source);
  Question question{framed.value_or(tested.source), false, result.expected == Expectation{Kind::Error, "syntax"}, {}};
  question.tree = reference.parse(question.text, tested.isSnippet);
  if (!frame.empty() && !tested.isSnippet && !question.tree && (isPartial || !framed)) {
    question = {tested.source, true, question.isInvalid, {}};
  }
  const auto fits = [&] { return fitsOurGrammar(question.text, tested.isSnippet, frontEnd); };
  if (!isPartial && (question.isInvalid ? fits() && !reference.compiles(question.text, tested.isSnippet)
                                        : result.expected.kind == Kind::Error && !question.tree)) {
    return skip(result, laterCheck);
  }
  if (const std::string_view reason = whyUnsuited(tested, question); !reason.empty()) {
    return skip(result, reason);
  }

  const Budget budget = frontEnd.budget();
  result.expected = question.isInvalid ? result.expected : Expectation{Kind::Parse};
  Predicates::Questions asked;
  const auto [parsed, comparison, isRight] =
      ask(question, harness_.predicates.answersOnRecord(asked), counts && audits_ ? &audit_ : nullptr);
  const bool isAccepted = parsed.rejection.empty();
  if (tested.isSnippet && !question.isInvalid) {
    contests_[tested.source] = comparison.contest;
  }
  if (!isAccepted && !question.isInvalid && question.tree && !isPartial && !fits()) {
    return skip(result, "only a rule beyond the grammar allows it");
  }
  if (isAccepted && counts && audits_) {
    noteAmbiguities(tested, question.text, parsed);
  }
  if (const std::optional<std::size_t> excuse = isRight ? std::nullopt : excuseFor(question, std::move(asked))) {
    return skip(result, "it depends on the predicate " + describe(harness_.predicates[*excuse]));
  }
  if (const std::optional<Disagreement>& disagreement = comparison.disagreement) {
    result.expected = {Kind::Parens, disagreement->ours};
    result.actual = {Kind::Parens, disagreement->theirs};
    result.detail = disagreement->reason;
    if (counts) {
      misgrouped_[{tested.file, tested.line}] = disagreement->operators;
    }
  } else if (isIllTyped) {
    return skip(result, laterCheck);
  } else {
    result.actual = isAccepted ? Expectation{Kind::Parse} : Expectation{Kind::Error, "syntax"};
    result.detail = parsed.rejection;
  }
  result.status = isRight ? Status::Passed : Status::Mismatch;
}

void GrammarUnderTest::noteAmbiguities(const Case& tested, std::string_view text,
                                       const parse::InterpretedParse& parsed) {
  std::set<std::size_t> seen;
  for (const auto& [decision, rule, span] : parsed.ambiguities) {
    Ambiguity& known = ambiguities_[decision];
    if (known.cases == 0 || tested.source.size() < known.source.size()) {
      known = {rule, tested.source, std::string(text.substr(span.begin, span.size())), tested.name, known.cases};
    }
    known.cases += seen.insert(decision).second ? 1 : 0;
  }
}

GrammarReport GrammarUnderTest::report(std::span<const CaseResult> results, Tester& tester) {
  GrammarReport report{harness_.dialect().title, harness_.startRule(), harness_.predicates.report(),
                       harness_.loaded.grammar->lexerRulesWithActions};
  std::vector<WrongGrouping> misgrouped;
  for (std::size_t index = 0; index < results.size(); ++index) {
    const auto found = misgrouped_.find({results[index].tested.file, results[index].tested.line});
    if (results[index].failed() && found != misgrouped_.end()) {
      misgrouped.push_back({index, found->second});
    }
  }
  if (!misgrouped.empty()) {
    const RevealedPrecedence precedence(harness_, contests_);
    report.findings = findWrongLevels(misgrouped, results, precedence, harness_);
    if (!report.findings.empty()) {
      report.levels = precedence.levels();
      report.rightLevels = levelsOf(harness_.dialect().operators());
    }
  }
  std::vector<CaseResult> rest(results.begin(), results.end());
  for (const GrammarFinding& finding : report.findings) {
    for (const std::size_t explained : finding.failures) {
      rest[explained].status = Status::Skipped;
    }
  }
  if (std::ranges::any_of(rest, &CaseResult::failed)) {
    std::ranges::move(findOtherFaults(groupFailures(rest, tester), results, harness_),
                      std::back_inserter(report.findings));
  }
  return report;
}

GrammarCoverage GrammarUnderTest::coverage() const {
  GrammarCoverage coverage = publicCoverage(harness_.dialect().name, harness_.loaded.grammar->coverage(audit_));
  coverage.grammar = harness_.loaded.name;
  return coverage;
}

std::vector<Ambiguity> GrammarUnderTest::ambiguities() const {
  std::vector<Ambiguity> list;
  for (const auto& [decision, ambiguity] : ambiguities_) {
    list.push_back(ambiguity);
  }
  return list;
}

GrammarCoverage publicCoverage(const std::string& dialect, const parse::Coverage& found) {
  return {dialect,
          {found.rules.total, found.rules.missed},
          {found.alternatives.total, found.alternatives.missed},
          {found.tokens.total, found.tokens.missed}};
}

} // namespace polyexpr::conform
