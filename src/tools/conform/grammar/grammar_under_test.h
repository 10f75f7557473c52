#pragma once

#include "syntax/parse/interpreted_grammar.h"
#include "tools/conform/reference.h"

namespace polyexpr::conform {

/// Someone's grammar, held to what a grammar can do: accept, reject and group. For one thread.
class GrammarUnderTest {
public:
  /// Runs the ANTLR tool. Throws a usage error, also if the cases are of several dialects.
  GrammarUnderTest(const ConformOptions& options, std::span<const Case> cases, std::vector<std::string>& warnings);

  /// Fills in the results and the status. A case that `counts` adds to the coverage and the ambiguities.
  void run(CaseResult& result, Reference& reference, bool counts);

  GrammarCoverage coverage() const;
  std::vector<Ambiguity> ambiguities() const;

private:
  bool accepts(std::string_view text) const;
  void judge(CaseResult& result, Reference& reference, bool counts);
  void noteAmbiguities(const Case& tested, const parse::InterpretedParse& parsed);

  std::string dialect_;
  std::string name_;
  std::unique_ptr<parse::InterpretedGrammar> grammar_;
  std::size_t startRule_ = 0;
  bool takesOnlyPrograms_ = false;
  bool takesOnlyExpressions_ = false;
  parse::Audit audit_;
  std::map<std::size_t, Ambiguity> ambiguities_; // by decision
};

GrammarCoverage publicCoverage(const std::string& dialect, const parse::Coverage& found);

} // namespace polyexpr::conform
