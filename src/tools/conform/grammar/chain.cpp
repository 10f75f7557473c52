#include "tools/conform/grammar/chain.h"

#include "syntax/layout/formatter.h"

#include <unordered_set>

namespace polyexpr::conform {
namespace {

using ir::Node;
using ir::NodeKind;
using Role = Chain::Role;

/// The operands that lie open at the ends of an operation, where a neighbour could take them.
struct OpenSides {
  const Node* left = nullptr;
  const Node* right = nullptr;

  bool any() const { return left != nullptr || right != nullptr; }
};

OpenSides openSidesOf(const Node& node, const ir::OperatorTable& table) {
  constexpr ir::EnumSet<NodeKind> suffixes{NodeKind::Call, NodeKind::Send, NodeKind::Member, NodeKind::Index,
                                           NodeKind::Slice};
  const ir::Operator* entry = layout::operatorOf(node, table);
  OpenSides sides;
  if (entry != nullptr ? entry->form == ir::Form::Statement || entry->form == ir::Form::Special
                       : !suffixes.has(node.kind)) {
    return sides;
  }
  for (const Node* child : node.children) {
    if (child != nullptr && child->outer.size() > 0 && child->outer != node.span) {
      sides.left = child->outer.begin == node.span.begin ? child : sides.left;
      sides.right = child->outer.end == node.span.end ? child : sides.right;
    }
  }
  return sides;
}

Chain chainFrom(const Node& top, const ir::OperatorTable& table, std::unordered_set<const Node*>& taken) {
  Chain chain;
  for (std::vector<const Node*> pending{&top}; !pending.empty();) {
    const Node& node = *pending.back();
    pending.pop_back();
    const auto [left, right] = &node != &top && node.has(ir::Flag::Grouped) ? OpenSides{} : openSidesOf(node, table);
    if (left == nullptr && right == nullptr) {
      chain.links.push_back({Role::Operand, node.outer, &node});
      continue;
    }
    taken.insert(&node);
    chain.groups.push_back(node.span);
    chain.links.push_back(
        {left == nullptr    ? Role::Prefix
         : right == nullptr ? Role::Postfix
                            : Role::Infix,
         {left != nullptr ? left->outer.end : node.span.begin, right != nullptr ? right->outer.begin : node.span.end},
         &node});
    for (const Node* side : {left, right}) {
      if (side != nullptr) {
        pending.push_back(side);
      }
    }
  }
  std::ranges::sort(chain.links, {}, &Chain::Link::span);
  std::ranges::sort(chain.groups);
  return chain;
}

} // namespace

std::vector<Chain> chainsOf(const ir::Tree& tree, const ir::OperatorTable& table) {
  std::vector<Chain> chains;
  std::unordered_set<const Node*> taken;
  ir::walk(*tree.root, [&](const Node& node, const Node*) {
    if (!taken.contains(&node) && openSidesOf(node, table).any()) {
      chains.push_back(chainFrom(node, table, taken));
    }
  });
  return chains;
}

std::vector<Span> regroup(const Chain& chain, const std::function<bool(std::size_t, std::size_t)>& takesOperand) {
  struct Waiting {
    std::size_t link;
    std::uint32_t begin; // of its group
  };
  std::vector<Span> groups;
  std::vector<Waiting> waiting;
  Span operand;
  const auto close = [&] {
    operand.begin = waiting.back().begin;
    groups.push_back(operand);
    waiting.pop_back();
  };
  for (std::size_t index = 0; index < chain.links.size(); ++index) {
    const Chain::Link& link = chain.links[index];
    while (link.role >= Role::Infix && !waiting.empty() && takesOperand(waiting.back().link, index)) {
      close();
    }
    switch (link.role) {
    case Role::Operand: operand = link.span; break;
    case Role::Prefix: waiting.push_back({index, link.span.begin}); break;
    case Role::Infix: waiting.push_back({index, operand.begin}); break;
    case Role::Postfix: groups.push_back(operand = {operand.begin, link.span.end}); break;
    }
  }
  while (!waiting.empty()) {
    close();
  }
  std::ranges::sort(groups);
  return groups;
}

std::string bracketed(std::string_view text, Span whole, std::span<const Span> groups, const ir::OperatorTable& table) {
  std::map<std::uint32_t, std::string> marks;
  for (const Span group : groups) {
    if (group != whole) {
      marks[group.begin] += table.openGroup();
      marks[group.end].insert(0, table.closeGroup());
    }
  }
  std::string result;
  std::uint32_t position = whole.begin;
  for (const auto& [offset, mark] : marks) {
    result.append(text.substr(position, offset - position)).append(mark);
    position = offset;
  }
  return result.append(text.substr(position, whole.end - position));
}

} // namespace polyexpr::conform
