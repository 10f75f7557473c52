#pragma once

#include "syntax/parse/antlr/runtime.h"
#include "syntax/parse/grammar.h"

namespace polyexpr::parse::antlr {

/// Reads the parser's automaton to tell which rules, alternatives and tokens `audit` has not reached.
Coverage measureCoverage(const antlr4::Parser& parser, const Audit& audit, std::string_view ignoredRule = {});

} // namespace polyexpr::parse::antlr
