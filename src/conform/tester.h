#pragma once

#include "conform/reference.h"

namespace polyexpr::conform {

/// Runs cases on polyexpr, or on the command. Each thread has its own.
class Tester {
public:
  explicit Tester(const ConformOptions& options);

  CaseResult run(const Case& tested);
  Reference& reference(const std::string& dialect);

private:
  void runOwn(CaseResult& result);
  void runCommand(CaseResult& result);

  const ConformOptions& options_;
  Options evaluation_;
  std::vector<std::string> command_;
  std::map<std::string, Reference> references_;
};

/// The smallest source, cut from that of `failure`, on which the command still differs from polyexpr in the same way.
/// Empty if polyexpr cannot judge the case, because it fails it too.
std::string shrink(const CaseResult& failure, Tester& tester);

/// Finds few operators that account for all failures.
std::vector<FailureGroup> groupFailures(std::span<const CaseResult> results, Tester& tester);

} // namespace polyexpr::conform
