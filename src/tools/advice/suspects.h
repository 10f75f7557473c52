#pragma once

// Causes that show in the tokens of the error's line, and whose cures need no trial.

#include "dialects/dialect.h"

namespace polyexpr::advice {

/// Garbled emoji, or a word processor's characters. Returns whether it has found one, and rewritten the error.
/// If the cause is a construct outside our scope, it throws the error that says so.
bool blameDamage(Error& error, const Source& source, const dialects::Dialect& dialect);

/// Another dialect's operator, also one that this dialect has no match for.
void blameForeignOperator(Error& error, const Source& source, const dialects::Dialect& dialect);

} // namespace polyexpr::advice
