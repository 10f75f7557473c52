#include "tools/conform/grammar/harness.h"

#include "base/text/replace.h"
#include "base/text/suggest.h"
#include "base/text/unicode.h"
#include "tools/conform/generate/probe.h"
#include "tools/conform/generate/table_cases.h"

#include <fmt/ranges.h>

namespace polyexpr::conform {
namespace {

using Rules = std::vector<std::size_t>;

std::size_t ruleNamed(const std::string& name, const std::vector<std::string>& rules) {
  if (const auto found = std::ranges::find(rules, name); found != rules.end()) {
    return static_cast<std::size_t>(found - rules.begin());
  }
  constexpr std::size_t longest = 200;
  fail(ErrorKind::Usage, {}, "the grammar has no parser rule {}; --start takes one of: {}{}", quote(name),
       abbreviated(fmt::format("{}", fmt::join(rules, ", ")), longest),
       didYouMean(name, std::vector<std::string_view>(rules.begin(), rules.end())));
}

/// The likeliest start rules first: those with EOF, then others that no rule uses, and then the rest.
std::vector<Rules> ranksOfRules(const LoadedGrammar& loaded) {
  std::set<std::string_view> used;
  for (const GrammarSource::Rule& rule : loaded.sources) {
    for (const GrammarSource::Element& element : rule.elements) {
      used.insert(element.text == rule.name ? "" : std::string_view(element.text));
    }
  }
  std::vector<Rules> ranks(3);
  for (std::size_t number = 0; const std::string& name : loaded.grammar->rules) {
    const GrammarSource::Rule* rule = loaded.find(name);
    const bool hasEnd =
        rule != nullptr && std::ranges::count(rule->elements, "EOF", &GrammarSource::Element::text) != 0;
    ranks[used.contains(name) ? 2 : hasEnd ? 0 : 1].push_back(number++);
  }
  return ranks;
}

std::string programWith(std::string_view expression, const layout::Notation& notation) {
  const std::string statement = layout::fill(notation.print, {expression});
  return notation.openProgram.empty() ? statement
                                      : fmt::format("{} {} {}", notation.openProgram, statement, notation.closeBlock);
}

std::string shownInQuotes(std::string_view text) {
  constexpr std::size_t longest = 200;
  return fmt::format("\"{}\"", abbreviated(replaceAll(trimmed(text, "\n"), {{"\n", "\\n"}}), longest));
}

/// A dialect file's last statement needs no separator.
std::string smallestWith(std::string_view expression, const dialects::Dialect& dialect) {
  const std::string_view pattern = dialect.testTemplates().grammarCase();
  return pattern.empty() ? programWith(expression, dialect.notation()) : layout::fill(pattern, {expression});
}

} // namespace

Harness::Harness(const ConformOptions& options, const Options& evaluation, const Case* fallback)
    : loaded(loadGrammar(options)), predicates(loaded, options.predicates),
      reference_(evaluation, Reference::Messages::Plain) {
  const bool isNamed = !options.startRule.empty();
  const std::vector<Rules> ranks =
      isNamed ? std::vector<Rules>{{ruleNamed(options.startRule, loaded.grammar->rules)}} : ranksOfRules(loaded);
  Rules all;
  for (const Rules& rank : ranks) {
    all.insert(all.end(), rank.begin(), rank.end());
  }
  const std::vector<Smallest> smallest = smallestCases(fallback);
  // Many rules read `1`, and the best one must win. Of those that read a program, a lax inner one must not: a frame
  // such as `x = 1` may also be a list of parameters.
  const bool isIn = std::ranges::any_of(smallest, [&](const Smallest& one) {
    const std::span<const Rules> tried(ranks.data(), ranks.size() - (isNamed || one.frame.empty() ? 0 : 1));
    return one.isExpression ? enterBest(all, one)
                            : std::ranges::any_of(tried, [&](const Rules& rank) { return enterBest(rank, one); });
  });
  if (!isIn) {
    giveUp(all.front(), smallest.front(), isNamed);
  }
  choosePredicates();
  findWhatItTakes();
  if (fallback == nullptr || !accepts(fallback->source, predicates.answers())) {
    requireAnOperator(isNamed);
  }
}

/// A grammar of quite another language may well read `1`.
void Harness::requireAnOperator(bool isNamed) {
  std::string smallest;
  for (const ir::Operator& entry : dialect().operators().all()) {
    for (const std::string& expression : {spell(entry, "1", "2"), spell(entry, "a", "b")}) {
      if (const std::optional<ir::Tree> tree = entry.form == ir::Form::Binary ? caseWith(expression) : std::nullopt) {
        if (accepts(tree->source->text(), predicates.answers())) {
          return;
        }
        smallest = smallest.empty() ? tree->source->text() : smallest;
      }
    }
  }
  if (!smallest.empty()) {
    giveUp(rule_, {smallest, frame_, false}, isNamed);
  }
}

std::vector<Harness::Smallest> Harness::smallestCases(const Case* fallback) const {
  const dialects::Frame& frame = dialect().testTemplates().frame;
  const std::string program = smallestWith("1", dialect());
  std::vector<Smallest> cases;
  if (!frame.empty()) {
    cases.push_back({program, frame, false});
  }
  if (program != "1") {
    cases.push_back({program, {}, false});
  }
  cases.push_back({"1", {}, true});
  if (fallback != nullptr) {
    cases.push_back({fallback->source, {}, false});
  }
  return cases;
}

/// Sets the harness up for that rule, if there are values of the predicates with which it reads the case.
bool Harness::enter(std::size_t rule, const Smallest& smallest) {
  rule_ = rule;
  frame_ = smallest.frame;
  const auto reads = [&](Ending ending, const parse::PredicateAnswers& answers) {
    ending_ = ending;
    return accepts(smallest.text, answers);
  };
  const std::optional<Predicates::Flips> flips = predicates.flipsFor([&](const parse::PredicateAnswers& answers) {
    return reads(Ending::Dropped, answers) || (!isFramed() && reads(Ending::LineBreak, answers));
  });
  if (!flips) {
    return false;
  }
  predicates.turn(*flips);
  const bool takesLineBreak = !isFramed() && reads(Ending::LineBreak, predicates.answers());
  const bool needsNone = reads(Ending::Dropped, predicates.answers());
  ending_ = !takesLineBreak ? Ending::Dropped : needsNone ? Ending::AsWritten : Ending::LineBreak;
  findWhatItTakes();
  return true;
}

/// Enters the first of the rules that pass the most of the simplest cases.
bool Harness::enterBest(std::span<const std::size_t> rules, const Smallest& smallest) {
  const Predicates untouched = predicates;
  std::optional<std::size_t> best;
  std::size_t mostPassed = 0;
  for (const std::size_t rule : rules) {
    if (enter(rule, smallest)) {
      const std::size_t passed = passes(simplestCases(), predicates.answers());
      best = !best || passed > mostPassed ? rule : best;
      mostPassed = std::max(mostPassed, passed);
      predicates = untouched;
    }
  }
  return best && enter(*best, smallest);
}

void Harness::giveUp(std::size_t rule, const Smallest& smallest, bool isNamed) {
  rule_ = rule;
  frame_ = smallest.frame;
  ending_ = Ending::Dropped;
  const Budget budget = reference_.frontEnd().budget();
  Error error(ErrorKind::Usage,
              fmt::format("{} the smallest case of {}, {}; check --dialect{}",
                          isNamed ? fmt::format("the rule {} cannot read", quote(startRule()))
                                  : "no rule of the grammar can read",
                          dialect().title, shownInQuotes(frame_.around(smallest.text)), isNamed ? " and --start" : ""));
  error.notes.push_back(
      fmt::format("the rule {} stops at {}", quote(startRule()), read(smallest.text, predicates.answers()).rejection));
  if (!loaded.grammar->lexerRulesWithActions.empty()) {
    error.notes.emplace_back("the lexer has actions, which are not run; the grammar may need them");
  }
  throw std::move(error);
}

parse::InterpretedParse Harness::read(std::string_view text, const parse::PredicateAnswers& answers,
                                      parse::Audit* audit, bool isWhole) const {
  const dialects::Frame frame = isWhole ? dialects::Frame{} : frame_;
  if (ending_ != Ending::AsWritten && !isWhole) {
    text = text.substr(0, text.find_last_not_of(" \t\r\n") + 1);
  }
  parse::InterpretedParse parsed =
      loaded.grammar->parse(frame.around(text) + (ending_ == Ending::LineBreak ? "\n" : ""), rule_, answers, audit);
  if (!parsed.rejection.empty() && !frame.empty()) { // whose lines and columns count too
    parsed.rejection += ", in " + shownInQuotes(frame.around(text));
  }
  const auto shift = [&](Span& span) {
    const auto inText = [&](std::size_t offset) {
      return static_cast<std::uint32_t>(std::min(offset - std::min(offset, frame.before.size()), text.size()));
    };
    span = {inText(span.begin), inText(span.end)};
  };
  for (auto* pieces : {&parsed.tokens, &parsed.nodes}) {
    std::ranges::for_each(*pieces, shift, &parse::InterpretedParse::Piece::span);
    std::erase_if(*pieces, [](const auto& piece) { return piece.span.size() == 0; });
  }
  std::ranges::for_each(parsed.ambiguities, shift, &parse::InterpretedParse::Ambiguity::span);
  return parsed;
}

std::optional<parse::InterpretedParse> Harness::tryToRead(std::string_view text,
                                                          const parse::PredicateAnswers& answers) const {
  try {
    const Budget budget = reference_.frontEnd().budget();
    parse::InterpretedParse parsed = read(text, answers);
    return parsed.rejection.empty() ? std::optional(std::move(parsed)) : std::nullopt;
  } catch (const Error& error) {
    if (error.kind == ErrorKind::Cancelled) {
      throw;
    }
    return std::nullopt;
  }
}

bool Harness::accepts(std::string_view text, const parse::PredicateAnswers& answers) const {
  return tryToRead(text, answers).has_value();
}

void Harness::findWhatItTakes() {
  const parse::PredicateAnswers answers = predicates.answers();
  const std::string program = programWith("1", dialect().notation());
  const std::string smallest = smallestWith("1", dialect());
  takesExpressions = accepts("1", answers);
  takesPrograms = accepts(program, answers) || accepts(smallest == "1" ? program + " 1" : smallest, answers);
}

std::optional<ir::Tree> Harness::caseWith(std::string_view expression) {
  return takesExpressions ? reference_.parse(expression, true)
                          : reference_.parse(smallestWith(expression, dialect()), false);
}

Comparison Harness::compare(const ir::Tree& tree, const parse::InterpretedParse& parsed) const {
  return compareGroupings(tree, dialect().syntax(), reference_.frontEnd().options.native, parsed);
}

std::optional<Comparison> Harness::readAndCompare(const ir::Tree& tree, const parse::PredicateAnswers& answers) const {
  const std::optional<parse::InterpretedParse> parsed = tryToRead(tree.source->text(), answers);
  return parsed ? std::optional(compare(tree, *parsed)) : std::nullopt;
}

/// Each operator once, and twice: `a / b / c` may look like a regular expression.
std::vector<ir::Tree> Harness::simplestCases() {
  std::vector<ir::Tree> cases;
  for (const ir::Operator* entry : plainOperators(dialect().operators())) {
    for (const std::string& expression : {rowOf({entry}), rowOf({entry, entry})}) {
      if (std::optional<ir::Tree> tree = caseWith(expression)) {
        cases.push_back(std::move(*tree));
      }
    }
  }
  return cases;
}

std::size_t Harness::passes(std::span<const ir::Tree> cases, const parse::PredicateAnswers& answers) const {
  return static_cast<std::size_t>(std::ranges::count_if(cases, [&](const ir::Tree& tree) {
    const std::optional<Comparison> comparison = readAndCompare(tree, answers);
    return comparison && !comparison->disagreement;
  }));
}

/// Takes each change that mends one of the simplest cases, if it mends more than it breaks.
void Harness::choosePredicates() {
  const std::vector<ir::Tree> cases = predicates.size() > 0 ? simplestCases() : std::vector<ir::Tree>();
  std::size_t passed = passes(cases, predicates.answers());
  std::set<Predicates::Flips> tried{Predicates::Flips()};
  for (const ir::Tree& tree : cases) {
    const std::optional<Predicates::Flips> flips = predicates.flipsFor([&](const parse::PredicateAnswers& answers) {
      return passes({&tree, 1}, answers) > 0;
    });
    if (!flips || !tried.insert(*flips).second) {
      continue;
    }
    if (const std::size_t then = passes(cases, predicates.answers(*flips)); then > passed) {
      predicates.turn(*flips);
      passed = then;
      tried = {Predicates::Flips()};
    }
  }
}

const Predicates::Flips& Harness::certainPredicates() {
  if (!certain_) {
    const std::vector<ir::Tree> cases = predicates.size() > 0 ? simplestCases() : std::vector<ir::Tree>();
    std::set<std::size_t> asked;
    const std::size_t passed = passes(cases, [&](std::size_t predicate, std::size_t /*position*/) {
      asked.insert(predicate);
      return predicates[predicate].value;
    });
    std::erase_if(asked,
                  [&](std::size_t predicate) { return 2 * passes(cases, predicates.answers({predicate})) >= passed; });
    certain_ = std::move(asked);
  }
  return *certain_;
}

} // namespace polyexpr::conform
