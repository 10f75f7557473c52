#pragma once

#include "tools/conform/grammar/findings.h"

namespace polyexpr::conform {

class Tester;

/// Someone's grammar, held to what a grammar can do: accept, reject and group. For one thread.
class GrammarUnderTest {
public:
  /// Runs the ANTLR tool. Throws a usage error, also if the cases are of several dialects.
  GrammarUnderTest(const ConformOptions& options, std::span<const Case> cases, std::vector<std::string>& warnings);

  /// Fills in the results and the status. A case that `counts` adds to the coverage, the ambiguities and the findings.
  void run(CaseResult& result, Reference& reference, bool counts);

  GrammarCoverage coverage() const;
  std::vector<Ambiguity> ambiguities() const;
  GrammarReport report(std::span<const CaseResult> results, Tester& tester);

private:
  /// A case, as the grammar gets it.
  struct Question {
    std::string_view text; // without the dialect's frame
    bool isWhole;          // a program of a larger language, of which we know only that it is valid or not
    bool isInvalid;
    std::optional<ir::Tree> tree;
  };

  struct Answer {
    parse::InterpretedParse parsed;
    Comparison comparison;
    bool isRight;
  };

  std::string_view whyUnsuited(const Case& tested, const Question& question) const;
  Answer ask(const Question& question, const parse::PredicateAnswers& answers, parse::Audit* audit) const;
  std::optional<std::size_t> excuseFor(const Question& question, Predicates::Questions asked);
  void judge(CaseResult& result, Reference& reference, bool counts);
  void noteAmbiguities(const Case& tested, std::string_view text, const parse::InterpretedParse& parsed);

  Harness harness_;

  bool audits_;
  parse::Audit audit_;
  RevealedPrecedence::Known contests_;
  std::map<std::size_t, Ambiguity> ambiguities_;                        // by decision
  std::map<std::pair<std::string, std::size_t>, Operators> misgrouped_; // by a case's file and line
};

GrammarCoverage publicCoverage(const std::string& dialect, const parse::Coverage& found);

} // namespace polyexpr::conform
