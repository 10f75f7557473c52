#pragma once

// From many failed cases to their few causes.

#include "tools/conform/grammar/precedence.h"

namespace polyexpr::conform {

/// A failed case, with the operators of the stretch that the grammar groups wrongly.
struct WrongGrouping {
  std::size_t result;
  Operators operators; // in the order of the source
};

/// One finding for each wrong level or associativity that explains one of the cases.
std::vector<GrammarFinding> findWrongLevels(std::span<const WrongGrouping> cases, std::span<const CaseResult> results,
                                            const RevealedPrecedence& precedence, Harness& harness);

/// For all other failures. Groups make one finding if their operators share a level and fail in the same way.
std::vector<GrammarFinding> findOtherFaults(std::span<const FailureGroup> groups, std::span<const CaseResult> results,
                                            Harness& harness);

} // namespace polyexpr::conform
