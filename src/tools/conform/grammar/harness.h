#pragma once

#include "dialects/test_templates.h"
#include "tools/conform/grammar/comparison.h"
#include "tools/conform/grammar/predicates.h"
#include "tools/conform/reference.h"

namespace polyexpr::conform {

/// Someone's grammar, set up to read a dialect's cases: with a start rule, the text round a case, and values for the
/// predicates. For one thread.
class Harness {
public:
  /// Runs the ANTLR tool, and finds what `options` leave open. Throws a usage error if the grammar reads neither the
  /// dialect's smallest cases nor `fallback`, which may be null.
  Harness(const ConformOptions& options, const Options& evaluation, const Case* fallback);

  /// The places in the result are those of `text`, whatever had to be put round it. A `whole` one gets no frame.
  parse::InterpretedParse read(std::string_view text, const parse::PredicateAnswers& answers,
                               parse::Audit* audit = nullptr, bool isWhole = false) const;
  /// Nothing if the grammar rejects the text, or reaches a limit.
  std::optional<parse::InterpretedParse> tryToRead(std::string_view text, const parse::PredicateAnswers& answers) const;
  /// Our tree of the smallest case that holds the expression; nothing if that is not valid.
  std::optional<ir::Tree> caseWith(std::string_view expression);
  Comparison compare(const ir::Tree& tree, const parse::InterpretedParse& parsed) const;
  /// Has the grammar read the tree's source first. Nothing if it rejects that.
  std::optional<Comparison> readAndCompare(const ir::Tree& tree, const parse::PredicateAnswers& answers) const;

  /// The predicates without whose values most of the simplest cases fail. So a real run has those values too.
  const Predicates::Flips& certainPredicates();

  const dialects::Dialect& dialect() const { return reference_.frontEnd().dialect; }
  const std::string& startRule() const { return loaded.grammar->rules[rule_]; }
  bool isFramed() const { return !frame_.empty(); }

  const LoadedGrammar loaded;
  Predicates predicates;
  bool takesPrograms = false;
  bool takesExpressions = false;

private:
  /// What becomes of the space at the end of a case.
  enum class Ending : std::uint8_t { AsWritten, Dropped, LineBreak };

  struct Smallest {
    std::string text;
    dialects::Frame frame;
    bool isExpression;
  };

  std::vector<Smallest> smallestCases(const Case* fallback) const;
  bool enter(std::size_t rule, const Smallest& smallest);
  bool enterBest(std::span<const std::size_t> rules, const Smallest& smallest);
  [[noreturn]] void giveUp(std::size_t rule, const Smallest& smallest, bool isNamed);

  bool accepts(std::string_view text, const parse::PredicateAnswers& answers) const;
  void findWhatItTakes();
  void requireAnOperator(bool isNamed);
  std::vector<ir::Tree> simplestCases();
  std::size_t passes(std::span<const ir::Tree> cases, const parse::PredicateAnswers& answers) const;
  void choosePredicates();

  Reference reference_;
  std::size_t rule_ = 0;
  dialects::Frame frame_;
  Ending ending_ = Ending::AsWritten;
  std::optional<Predicates::Flips> certain_;
};

} // namespace polyexpr::conform
