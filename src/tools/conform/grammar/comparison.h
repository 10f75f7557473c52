#pragma once

#include "syntax/ir/tree.h"
#include "syntax/lower/syntax_rules.h"
#include "syntax/parse/interpreted_grammar.h"

namespace polyexpr::conform {

/// One stretch of the source, bracketed in two ways.
struct Disagreement {
  std::string ours, theirs;
  std::string reason = {};
};

/// The first place where another grammar's parse groups the source differently from our tree. Only the stretches that
/// its nodes cover count, so its rules may have any names and any shape.
std::optional<Disagreement> compareGroupings(const ir::Tree& tree, const lower::SyntaxRules& rules, bool native,
                                             const parse::InterpretedParse& theirs);

} // namespace polyexpr::conform
