#pragma once

// The part of conform's report that only a test of a grammar has.

#include "app/cli/console.h"
#include "polyexpr/conform.h"

namespace polyexpr::cli {

/// To standard error: what the run has chosen, and what it could not run.
void writeAssumptions(const GrammarReport& report, bool hasFoundRule, Console& console);
void writeFindings(const GrammarReport& report, std::span<const CaseResult> results, Console& console);
void addToJson(const GrammarReport& report, std::span<const CaseResult> results, Json& summary);

} // namespace polyexpr::cli
