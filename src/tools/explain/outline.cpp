#include "tools/explain/outline.h"

#include "base/limits/budget.h"
#include "base/text/unicode.h"
#include "syntax/layout/formatter.h"

#include <fmt/format.h>

#include <algorithm>

namespace polyexpr::explain {
namespace {

using ir::Node;
using ir::NodeKind;

constexpr std::size_t longestChain = 32;
constexpr std::size_t deepestIndent = 100; // or a deep tree's text would grow with the square of its size

std::string spellingOf(const ir::Operator& entry, const Node& node, const ir::Tree& tree) {
  const std::string_view spelling = entry.spelling.empty() ? tree.source->text(node.mark) : entry.spelling;
  return fmt::format("{}{}{}", spelling, entry.closing.empty() ? "" : " ", entry.closing);
}

std::string sourceLabel(const Node& node, const ir::Tree& tree, const ir::OperatorTable& table) {
  if (const ir::Operator* entry = layout::operatorOf(node, table)) {
    return spellingOf(*entry, node, tree) + (entry->form == ir::Form::Postfix ? " (postfix)"
                                             : node.has(ir::Flag::Chained)    ? " (chained)"
                                             : entry->testsMiddle             ? " (condition first)"
                                                                              : "");
  }
  if (ir::scalarNodes.has(node.kind) || node.is(NodeKind::Symbol) || node.is(NodeKind::Name)) {
    return abbreviated(node.span.size() > 0 && !node.has(ir::Flag::Piece) ? tree.textOf(node) : node.text);
  }
  return fmt::format("{}{}{}", ir::nodeKindName(node.kind), node.text.empty() ? "" : " ", abbreviated(node.text));
}

std::string irLabel(const Node& node, const ir::Tree& tree) {
  std::string label(ir::nodeKindName(node.kind));
  if (node.is(NodeKind::Integer) || node.is(NodeKind::Real)) {
    constexpr std::size_t moreThanShown = 50;
    const number::Number& value = tree.numberOf(node);
    const std::optional<std::string> leading = number::leadingText(value, moreThanShown);
    label += " " + abbreviated(leading ? *leading : number::decimalText(value, 0, {.maxDigits = SIZE_MAX / 8}));
  } else if (node.is(NodeKind::Bool)) {
    label += node.index != 0 ? " true" : " false";
  } else if (node.is(NodeKind::String)) {
    label += fmt::format(" \"{}\"", abbreviated(node.text));
  } else if (node.op != ir::Op::None && ir::opName(node.op) != label) {
    label += fmt::format(" {}{}", ir::opName(node.op), node.has(ir::Flag::Postfix) ? " postfix" : "");
  } else if (node.row != 0 && node.op == ir::Op::None) {
    label += fmt::format(" {}{}", quote(tree.source->text(node.mark)), node.has(ir::Flag::Postfix) ? " postfix" : "");
  } else if (!node.text.empty() && !node.is(NodeKind::Null)) {
    label += " " + abbreviated(node.text);
  }
  return node.has(ir::Flag::Chained) ? label + " chained" : label;
}

ExplainedNode described(const Row& row, const ir::Tree& tree, const ir::OperatorTable& table) {
  const Node& node = *row.node;
  if (row.isChain) {
    return {.kind = "chain", .meaning = "chain", .depth = row.depth};
  }
  const ir::Operator* entry = layout::operatorOf(node, table);
  const bool isLiteral = ir::scalarNodes.has(node.kind) && !node.has(ir::Flag::Piece);
  const std::string_view kind = node.has(ir::Flag::Chained) ? "chained" : ir::nodeKindName(node.kind);
  return {.kind = std::string(kind),
          .meaning = std::string(node.op != ir::Op::None ? ir::opName(node.op) : kind),
          .spelling = entry != nullptr ? spellingOf(*entry, node, tree)
                                       : std::string(isLiteral ? tree.textOf(node) : node.text),
          .depth = row.depth};
}

} // namespace

std::vector<ExplainedNode> nodesOf(std::span<const Row> rows, const ir::Tree& tree, const ir::OperatorTable& table) {
  std::vector<Span> spans;
  std::ranges::transform(rows, std::back_inserter(spans), [](const Row& row) { return row.node->span; });
  const std::vector<SourceRange> places = tree.source->ranges(spans);
  std::vector<ExplainedNode> nodes;
  nodes.reserve(rows.size());
  for (std::size_t index = 0; index < rows.size(); ++index) {
    nodes.emplace_back(described(rows[index], tree, table)).place = places[index];
  }
  return nodes;
}

std::vector<Row> outline(const ir::Tree& tree, const ir::OperatorTable& table, Wording wording) {
  struct Pending {
    Row row;
    bool isLink; // of a flattened chain: only its right side hangs below it
  };
  const Node* top = tree.root;
  if (top->children.size() == 1 && (*top)[0].is(NodeKind::Result)) {
    top = &(*top)[0][0];
  }
  std::vector<Row> rows;
  for (std::vector<Pending> pending{{{top, "", 0, true}, false}}; !pending.empty();) {
    Budget::tick();
    auto [row, isLink] = std::move(pending.back());
    pending.pop_back();
    const Node& node = *row.node;
    const std::vector<const Node*> spine = isLink ? std::vector<const Node*>{} : ir::leftSpine(node);
    const std::size_t first = pending.size();
    const auto below = [&, depth = row.depth + 1](const Node* child, bool asLink) {
      if (child != nullptr) {
        pending.push_back({{child, "", depth, pending.size() == first}, asLink});
      }
    };
    if (spine.size() > longestChain) {
      row.label = fmt::format("chain of {} operations, grouped from the left", spine.size());
      row.isChain = true;
      std::for_each(spine.rbegin(), spine.rend(), [&](const Node* link) { below(link, true); });
      below(spine.front()->child(0), false);
    } else {
      row.label = wording == Wording::Ir ? irLabel(node, tree) : sourceLabel(node, tree, table);
      std::for_each(node.children.rbegin(), node.children.rend() - (isLink ? 1 : 0),
                    [&](const Node* child) { below(child, false); });
    }
    rows.push_back(std::move(row));
  }
  return rows;
}

std::string drawTree(std::span<const Row> rows) {
  std::string text;
  std::vector<bool> hasMore; // for each ancestor: whether a sibling follows it
  for (const Row& row : rows) {
    hasMore.resize(row.depth);
    for (std::size_t level = 1; level < std::min(row.depth, deepestIndent); ++level) {
      text += hasMore[level] ? "│   " : "    ";
    }
    text += row.depth > deepestIndent ? fmt::format("(depth {}) ", row.depth) : "";
    text.append(row.depth == 0 ? "" : row.isLast ? "└── " : "├── ").append(row.label);
    const std::string remark = row.remark();
    text.append(remark.empty() ? "" : "  ").append(remark).append("\n");
    hasMore.push_back(!row.isLast);
  }
  return text;
}

std::string listIr(std::span<const Row> rows) {
  std::string text;
  for (std::size_t index = 0; index < rows.size(); ++index) {
    const Row& row = rows[index];
    const std::size_t nextDepth = index + 1 < rows.size() ? rows[index + 1].depth : 0;
    text.append(2 * std::min(row.depth, deepestIndent), ' ').append("(").append(row.label);
    text.append(row.depth + 1 - nextDepth, ')').append("\n");
  }
  return text;
}

} // namespace polyexpr::explain
