#include "tools/conform/grammar/grammar_under_test.h"

#include "base/text/suggest.h"
#include "base/text/unicode.h"
#include "tools/conform/grammar/comparison.h"
#include "tools/conform/grammar/grammar_files.h"
#include "tools/conform/known_dialects.h"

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
bool fitsOurGrammar(const Case& tested, const pipeline::FrontEnd& frontEnd) {
  return !pipeline::guarded(nullptr, [&] {
    const Budget budget = frontEnd.budget();
    parse::Deviations deviations(false, nullptr);
    parse::Audit fullPrediction{.detectAmbiguity = true};
    frontEnd.dialect.syntax().grammar().parse({pipeline::sourceOf({tested.source})->text(), NoTokenRules(), deviations,
                                               tested.isSnippet ? parse::Goal::Snippet : parse::Goal::Program,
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

std::size_t ruleNamed(const std::string& name, const std::vector<std::string>& rules) {
  if (const auto found = std::ranges::find(rules, name); found != rules.end()) {
    return static_cast<std::size_t>(found - rules.begin());
  }
  std::string listed;
  for (const std::string& rule : rules) {
    listed += (listed.empty() ? "" : ", ") + rule;
  }
  constexpr std::size_t longest = 200;
  fail(ErrorKind::Usage, {}, "{}; --start takes one of: {}{}",
       name.empty() ? "the start rule is missing" : "the grammar has no parser rule " + quote(name),
       abbreviated(listed, longest),
       name.empty() ? "" : didYouMean(name, std::vector<std::string_view>(rules.begin(), rules.end())));
}

std::string smallestProgram(const layout::Notation& notation) {
  const std::string statement = layout::fill(notation.print, {"1"});
  return notation.openProgram.empty() ? statement
                                      : fmt::format("{} {} {}", notation.openProgram, statement, notation.closeBlock);
}

bool isLoneExpression(const ir::Tree& tree) {
  return tree.root->children.size() == 1 && (*tree.root)[0].is(ir::NodeKind::Result);
}

void skip(CaseResult& result, std::string_view reason) {
  result.status = Status::Skipped;
  result.detail = reason;
}

} // namespace

GrammarUnderTest::GrammarUnderTest(const ConformOptions& options, std::span<const Case> cases,
                                   std::vector<std::string>& warnings)
    : dialect_(dialectOf(cases)) {
  LoadedGrammar loaded = loadGrammar(options);
  name_ = std::move(loaded.name);
  grammar_ = std::move(loaded.grammar);
  startRule_ = ruleNamed(options.startRule, grammar_->rules);
  std::ranges::move(loaded.warnings, std::back_inserter(warnings));

  const bool takesPrograms =
      accepts(smallestProgram(KnownDialects(options.evaluation.dialect).find(dialect_)->notation()));
  const bool takesExpressions = accepts("1");
  takesOnlyPrograms_ = takesPrograms && !takesExpressions;
  takesOnlyExpressions_ = takesExpressions && !takesPrograms;
  if (takesOnlyExpressions_ && !std::ranges::all_of(cases, &Case::isSnippet)) {
    warnings.push_back(
        fmt::format("the rule {} seems to read one expression, but there are cases that are whole programs",
                    quote(options.startRule)));
  }
}

bool GrammarUnderTest::accepts(std::string_view text) const {
  const Result<bool> result = pipeline::attempt(nullptr, [&] {
    const Budget budget(1, nullptr);
    return grammar_->parse(text, startRule_, nullptr).rejection.empty();
  });
  return result && *result;
}

void GrammarUnderTest::run(CaseResult& result, Reference& reference, bool counts) {
  const std::optional<Diagnostic> trouble = pipeline::guarded(nullptr, [&] { judge(result, reference, counts); });
  if (trouble) {
    result.status = isTimeout(*trouble) ? Status::Timeout : Status::Crash;
    result.detail = trouble->message;
  }
}

void GrammarUnderTest::judge(CaseResult& result, Reference& reference, bool counts) {
  const Case& tested = result.tested;
  const pipeline::FrontEnd& frontEnd = reference.frontEnd();
  if (findInvalidUtf8(tested.source) != std::string::npos) {
    return skip(result, "it is not UTF-8");
  }
  const bool isInvalid = result.expected == Expectation{Kind::Error, "syntax"};
  const bool isIllTyped = result.expected == Expectation{Kind::Error, "type"}; // so only its grouping can be wrong
  const std::optional<ir::Tree> tree = reference.parse(tested.source, tested.isSnippet);
  const bool expectsError = result.expected.kind == Kind::Error;
  if (isInvalid ? fitsOurGrammar(tested, frontEnd) && !reference.compiles(tested.source, tested.isSnippet)
                : expectsError && !tree) {
    return skip(result, laterCheck);
  }
  if (!isInvalid && tree && tree->isSnippet && takesOnlyPrograms_) {
    return skip(result, "it is a snippet, and the start rule reads programs");
  }
  if (!isInvalid && tree && tested.isSnippet && takesOnlyExpressions_ && !isLoneExpression(*tree)) {
    return skip(result, "it has statements, and the start rule reads one expression");
  }

  const Budget budget = frontEnd.budget();
  result.expected = isInvalid ? result.expected : Expectation{Kind::Parse};
  const parse::InterpretedParse parsed = grammar_->parse(tested.source, startRule_, counts ? &audit_ : nullptr);
  const bool isAccepted = parsed.rejection.empty();
  if (!isAccepted && !isInvalid && tree && !fitsOurGrammar(tested, frontEnd)) {
    return skip(result, "only a rule beyond the grammar allows it");
  }
  result.actual = isAccepted ? Expectation{Kind::Parse} : Expectation{Kind::Error, "syntax"};
  result.detail = parsed.rejection;
  if (isAccepted && counts) {
    noteAmbiguities(tested, parsed);
  }
  if (isAccepted && !isInvalid && tree) {
    const std::string_view text = tree->source->text(); // without a byte-order mark or carriage returns
    if (const auto found =
            compareGroupings(*tree, frontEnd.dialect.syntax(), frontEnd.options.native,
                             text == tested.source ? parsed : grammar_->parse(text, startRule_, nullptr))) {
      result.expected = {Kind::Parens, found->ours};
      result.actual = {Kind::Parens, found->theirs};
      result.detail = found->reason;
      result.status = Status::Mismatch;
      return;
    }
  }
  if (isIllTyped) {
    return skip(result, laterCheck);
  }
  result.status = result.actual == result.expected ? Status::Passed : Status::Mismatch;
}

void GrammarUnderTest::noteAmbiguities(const Case& tested, const parse::InterpretedParse& parsed) {
  std::set<std::size_t> seen;
  for (const auto& [decision, rule, span] : parsed.ambiguities) {
    Ambiguity& known = ambiguities_[decision];
    if (known.cases == 0 || tested.source.size() < known.source.size()) {
      known = {rule, tested.source, tested.source.substr(span.begin, span.size()), tested.name, known.cases};
    }
    known.cases += seen.insert(decision).second ? 1 : 0;
  }
}

GrammarCoverage GrammarUnderTest::coverage() const {
  GrammarCoverage coverage = publicCoverage(dialect_, grammar_->coverage(audit_));
  coverage.grammar = name_;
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
