#pragma once

#include "parse/antlr/runtime.h"
#include "parse/syntax.h"

#include <deque>
#include <typeinfo>

namespace polyexpr::parse::antlr {

/// Copies ANTLR's parse tree into a SyntaxTree, without recursion.
class TreeCopier {
public:
  void copy(antlr4::ParserRuleContext& root, SyntaxTree& tree);

private:
  /// A node's label shows only in the name of its generated class.
  const LabelName& labelOf(const antlr4::ParserRuleContext& context);

  std::deque<LabelName> labels_;
  std::unordered_map<const std::type_info*, const LabelName*> byClass_;
  std::vector<const antlr4::ParserRuleContext*> contexts_; // parallel to the tree's entries
};

} // namespace polyexpr::parse::antlr
