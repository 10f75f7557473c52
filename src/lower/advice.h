#pragma once

#include "lower/syntax_rules.h"

namespace polyexpr::lower {

/// Looks around a syntax or type error for its likely cause: garbled emoji, a word processor's characters, or an
/// operator of one of the `others`. If it finds one, it rewrites the error to name the cause and the cure.
/// If the cause is a construct outside our scope, it throws the error that says so.
void advise(Error& error, const Source& source, const SyntaxRules& rules,
            std::span<const ir::OperatorTable* const> others);

} // namespace polyexpr::lower
