#pragma once

// The case format: JSON Lines.

#include "polyexpr/conform.h"
#include "tools/conform/known_dialects.h"

namespace polyexpr::conform {

/// Throws an input error that says what is wrong with the line. A command may be for a dialect that polyexpr lacks.
Case parseCase(std::string_view line, bool takesAnyDialect = false, const KnownDialects& known = {});
std::string formatCase(const Case& tested);
/// `line` with the value of one top-level key replaced or added, and every other byte as it was.
std::string withExpectation(std::string_view line, std::string_view key, const Expectation& expectation);

/// Null if the case is to be skipped in this mode.
const Expectation* expectationOf(const Case& tested, bool native);

/// Appends to both lists. Throws a FileFailure if the file cannot be read at all.
void readSuite(const std::string& path, const ConformOptions& options, std::vector<Case>& cases,
               std::vector<Diagnostic>& malformed);

} // namespace polyexpr::conform
