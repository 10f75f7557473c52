#pragma once

#include "polyexpr/evaluate.h"
#include "syntax/ir/operator_table.h"
#include "syntax/ir/tree.h"

namespace polyexpr::explain {

/// One node of a tree as it is shown. An outline lists them parents first.
struct Row {
  const ir::Node* node;
  std::string label;
  std::size_t depth;
  bool isLast;          // among its siblings
  bool isChain = false; // it stands for all the operations down the node's left side

  // What a run has shown.
  std::optional<std::string> value = {};
  bool isSkipped = false;

  /// "= 3" or "skipped"; empty if the label says it all.
  std::string remark() const { return isSkipped ? "skipped" : value && *value != label ? "= " + *value : ""; }
};

enum class Wording : std::uint8_t { Source, Ir };

/// A very long chain, which would be as deep as it is long, becomes one row with its operands side by side.
std::vector<Row> outline(const ir::Tree& tree, const ir::OperatorTable& table, Wording wording);

std::vector<ExplainedNode> nodesOf(std::span<const Row> rows, const ir::Tree& tree, const ir::OperatorTable& table);

/// With lines drawn between the rows.
std::string drawTree(std::span<const Row> rows);
/// As nested lists.
std::string listIr(std::span<const Row> rows);

} // namespace polyexpr::explain
