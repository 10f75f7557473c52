#pragma once

#include "tools/conform/command.h"
#include "tools/conform/grammar/grammar_under_test.h"
#include "tools/conform/known_dialects.h"

namespace polyexpr::conform {

/// Runs cases on polyexpr, on the command or on the grammar. Each thread has its own.
class Tester {
public:
  /// `grammar` is null unless one is tested.
  Tester(const ConformOptions& options, GrammarUnderTest* grammar);

  /// A trial of the shrinker's does not count for coverage.
  CaseResult run(const Case& tested, bool isTrial = false);
  /// Null for a dialect that only a command can run: polyexpr lacks it, or has only a shipped table of it.
  Reference* reference(const std::string& dialect);
  bool testsGrammar() const { return grammar_ != nullptr; }

private:
  void runOwn(CaseResult& result);

  KnownDialects known_;
  Options evaluation_;
  std::optional<Command> command_;
  GrammarUnderTest* grammar_;
  std::map<std::string, Reference> references_;
};

/// The options for one case, which always have a time limit.
Options evaluationOf(const ConformOptions& options);

/// The smallest source, cut from that of `failure`, on which the command or grammar still differs from polyexpr in the
/// same way. Empty if polyexpr cannot judge the case, because it fails it too.
std::string shrink(const CaseResult& failure, Tester& tester);

/// How a FailureGroup names the operator.
std::string groupSpelling(const ir::Operator& entry);
/// Finds few operators that account for all failures.
std::vector<FailureGroup> groupFailures(std::span<const CaseResult> results, Tester& tester);

} // namespace polyexpr::conform
