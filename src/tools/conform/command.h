#pragma once

#include "tools/conform/reference.h"
#include "tools/conform/statuses.h"

namespace polyexpr::conform {

/// Another implementation, which is given each case as a file.
class Command {
public:
  /// Throws a usage error if the command or a status is malformed.
  Command(const ConformOptions& options, double seconds);

  /// Fills in the actual result and the status. `reference` is null for a dialect that polyexpr lacks.
  void run(CaseResult& result, Reference* reference) const;

private:
  void judgeError(CaseResult& result, const ProcessResult& ran, std::string_view said) const;

  std::vector<std::string> words_;
  Statuses statuses_;
  double seconds_;
  const std::atomic<bool>* cancel_;
};

} // namespace polyexpr::conform
