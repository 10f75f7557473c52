#pragma once

// An expression as a row of operands and operators, before any grouping.

#include "syntax/ir/operator_table.h"
#include "syntax/ir/tree.h"

namespace polyexpr::conform {

/// What stands in brackets is one operand, and a chain of its own. So are arguments, and a ternary's middle part.
struct Chain {
  enum class Role : std::uint8_t { Operand, Prefix, Infix, Postfix };

  struct Link {
    Role role;
    Span span;
    const ir::Node* node;
  };

  Span span() const { return {links.front().span.begin, links.back().span.end}; }

  std::vector<Link> links;
  std::vector<Span> groups; // one for each operation of our tree, in order
};

/// The chains that have an operator. A call, an index and a member count as postfix operators.
std::vector<Chain> chainsOf(const ir::Tree& tree, const ir::OperatorTable& table);

/// The groups, in order, that arise if `takesOperand(left, right)` says whether the operator at link `left` takes the
/// operand before the one at link `right` does.
std::vector<Span> regroup(const Chain& chain, const std::function<bool(std::size_t, std::size_t)>& takesOperand);

/// The stretch `whole` of the text, with brackets round the groups inside it.
std::string bracketed(std::string_view text, Span whole, std::span<const Span> groups, const ir::OperatorTable& table);

} // namespace polyexpr::conform
