#pragma once

#include "syntax/ir/tree.h"
#include "syntax/lower/syntax_rules.h"
#include "syntax/parse/interpreted_grammar.h"

namespace polyexpr::conform {

/// One stretch of the source, bracketed in two ways.
struct Disagreement {
  std::string ours, theirs;
  std::string reason = {};
  std::vector<const ir::Operator*> operators = {}; // of the stretch, in order; none if the lexer is at fault
};

struct Comparison {
  /// Of two operators with an operand between them: whether the first one takes it.
  struct Contest {
    bool ours, theirs;
  };

  std::optional<Disagreement> disagreement; // the first
  std::optional<Contest> contest;           // if the source has just such a pair
};

/// Compares another grammar's parse of the source with our tree. Only the stretches that its nodes cover count, so its
/// rules may have any names and any shape.
Comparison compareGroupings(const ir::Tree& tree, const lower::SyntaxRules& rules, bool native,
                            const parse::InterpretedParse& theirs);

} // namespace polyexpr::conform
