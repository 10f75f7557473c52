#include "base/text/suggest.h"
#include "base/text/unicode.h"
#include "dialects/emojicode/syntax.h"
#include "dialects/emojicode/words.h"
#include "syntax/parse/line_breaks.h"

#include <set>

namespace polyexpr::dialects::emojicode {
namespace {

using ir::Node;
using ir::NodeKind;

/// Where types are defined, any operator or method may be theirs, and so may do anything.
bool mayHaveEffect(const Node& expression, bool hasTypes) {
  return ir::contains(expression, [&](const Node& node) {
    // Only the operators among the methods: the name of another may be that of a type's from an earlier input.
    const bool isPureMethod = std::ranges::any_of(catalog().named(node.text), [](const library::Function* method) {
      return method->op != ir::Op::None || method->intrinsic == library::Intrinsic::ElementAt;
    });
    return node.is(NodeKind::Assign) || node.is(NodeKind::Call) || node.is(NodeKind::New) ||
           node.op == ir::Op::Unwrap || (node.is(NodeKind::Send) && !isPureMethod) ||
           (hasTypes && (node.is(NodeKind::Send) || node.op != ir::Op::None));
  });
}

bool callsPureMethod(const Node& expression, bool hasTypes) {
  const auto rows = catalog().named(expression.text);
  return expression.is(NodeKind::Send) && !hasTypes && !rows.empty() &&
         std::ranges::all_of(rows, [](const library::Function* row) { return row->effect == library::Effect::Pure; });
}

bool nextIsIndented(parse::Syntax statement, std::string_view text) {
  return parse::indentationAt(text, statement.tokenAfter().span.begin) >
         parse::indentationAt(text, statement.span().begin);
}

/// A call may be there for its effect, as the language has it. So values are shown only if one of them cannot be.
void showExamples(Node& root, parse::Syntax syntax, bool hasTypes, lower::Lowering& lowering) {
  std::vector<Node*> examples;
  for (std::size_t position = 0; position < root.children.size(); ++position) {
    Node& node = root[position];
    if (node.is(NodeKind::Evaluate) && !node[0].is(NodeKind::Assign) && lowering.endsAtLineBreak(syntax[position]) &&
        !nextIsIndented(syntax[position], lowering.tree.source->text())) {
      examples.push_back(&node);
      lowering.tree.endsAtLineBreaks |= !mayHaveEffect(node[0], hasTypes) || callsPureMethod(node[0], hasTypes);
    }
  }
  if (lowering.tree.endsAtLineBreaks) {
    std::ranges::for_each(examples, [](Node* node) { node->kind = NodeKind::Show; });
  }
}

/// Nothing ends a statement, so `5 -3` would quietly be read as two of them.
void rejectDroppedValues(const Node& statement, bool hasTypes, const lower::Lowering& lowering) {
  const auto dropsValue = [&](const Node& node) {
    return node.is(NodeKind::Evaluate) && !mayHaveEffect(node[0], hasTypes);
  };
  if (!ir::contains(statement, dropsValue)) {
    return;
  }
  ir::walk(statement, [&](const Node& node, const Node* /*parent*/) { // for the first of them
    if (dropsValue(node)) {
      puzzled(ErrorKind::Syntax, node.span,
              fmt::format("the value of {} is dropped with no effect; an operator may be missing after it",
                          quote(lowering.textOf(node))));
    }
  });
}

} // namespace

Node* lowerFile(parse::Syntax syntax, lower::Lowering& lowering) {
  Node* root = lowering.tree.make(NodeKind::Block, syntax.span(), lowering.lowerChildren(syntax));
  const Node* start = nullptr;
  const Node* firstStatement = nullptr;
  std::set<std::string_view> types;
  for (const Node* node : root->children) {
    if (node->is(NodeKind::Function) && std::exchange(start, node) != nullptr) {
      syntaxError(node->mark, "a program has only one '🏁'");
    } else if (node->is(NodeKind::Class) && isAmong(node->text, "🍬 ⚪ 🔵 ⬛ ⚫ ◼ 🍱 🔶 ✴")) {
      syntaxError(node->mark, "{} has a meaning of its own, and cannot name a type", quote(node->text));
    } else if (node->is(NodeKind::Class) &&
               (isAmong(node->text, words::predefinedTypes) || !types.insert(node->text).second)) {
      syntaxError(node->mark, "there already is a type {}", quote(node->text));
    } else if (!node->is(NodeKind::Function) && !node->is(NodeKind::Class) && firstStatement == nullptr) {
      firstStatement = node;
    }
  }

  if (start != nullptr || lowering.options.goal == parse::Goal::Program) {
    if (firstStatement != nullptr) {
      puzzled(ErrorKind::Syntax, firstStatement->span, "in a program, every statement belongs inside '🏁 🍇 … 🍉'");
    }
    if (start == nullptr) {
      fail(ErrorKind::Type, Span{}, "the program has no '🏁 🍇 … 🍉' to start from");
    }
    return root;
  }
  lowering.tree.isSnippet = true;
  if (!root->children.empty() && root->children.back()->is(NodeKind::Evaluate)) {
    root->children.back()->kind = NodeKind::Result;
  }
  showExamples(*root, syntax, !types.empty(), lowering);
  for (const Node* node : root->children) {
    if (!node->is(NodeKind::Class)) {
      rejectDroppedValues(*node, !types.empty(), lowering);
    }
  }
  return root;
}

} // namespace polyexpr::dialects::emojicode
