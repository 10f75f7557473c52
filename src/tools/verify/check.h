#pragma once

// Holds a translation to its source: runs both top levels, and then calls the entry points of both.

#include "base/text/error.h"
#include "polyexpr/translate.h"
#include "translate/entries/interface.h"

namespace polyexpr {

struct EntryPoints {
  translate::Interface interface;
  std::optional<Span> guessesDigits = {}; // as in translate::Output
};

namespace verification {

struct Findings {
  Verification verification;
  std::optional<Error> untested; // why the last run that was skipped could not be compared
  std::string hugeInteger;       // with `native`: one that upstream cannot hold, in a run that has no made-up values
};

/// For a fixed number of steps, and so with the same result on every machine.
Findings checkBriefly(const Input& input, const Translation& translation, const TranslateOptions& options);

Findings checkAtLength(const Input& input, const Translation& translation, const TranslateOptions& options,
                       const VerifyOptions& effort);

/// Refuses the translation if they have one that is huge.
void requireSmallIntegers(const Findings& findings, const TranslateOptions& options);

} // namespace verification
} // namespace polyexpr
