#include "syntax/lower/lowering.h"

#include "base/text/unicode.h"
#include "syntax/parse/line_breaks.h"

#include <stdexcept>

namespace polyexpr::lower {

using ir::Flag;
using ir::Node;
using ir::NodeKind;
using parse::Label;
using parse::Syntax;
using parse::Token;
using parse::TokenClass;

Node* Lowering::statement(Syntax syntax) {
  const auto plain = [&](NodeKind kind) { return tree.make(kind, syntax.span(), lowerChildren(syntax)); };
  const auto declaring = [&](NodeKind kind) {
    return named(kind, syntax, *syntax.token(TokenClass::Name), lowerChildren(syntax));
  };
  switch (syntax.label()) {
  case Label::Program: return plain(NodeKind::Block);
  case Label::Block: return block(syntax);
  case Label::Operand: return tree.make(NodeKind::Block, syntax.span(), {plain(NodeKind::Result)});
  case Label::Print: return plain(NodeKind::Print);
  case Label::If: return ladder(syntax);
  case Label::While: return plain(NodeKind::While);
  case Label::DoWhile: return plain(NodeKind::DoWhile);
  case Label::For: return countingLoop(syntax);
  case Label::Catch: return handler(syntax);
  case Label::Throw: return plain(NodeKind::Raise);
  case Label::Break: return plain(NodeKind::Break);
  case Label::Continue: return plain(NodeKind::Continue);
  case Label::Return: return plain(NodeKind::Return);
  case Label::Declare: return declaring(NodeKind::Declare);
  case Label::ForEach: return declaring(NodeKind::ForEach);
  case Label::Parameter:
  case Label::Rest: return declaring(NodeKind::Parameter);
  case Label::Evaluate: return expressionStatement(syntax);
  case Label::Class: return classDeclaration(syntax);
  case Label::Method:
  case Label::DeclareFunction:
    return named(NodeKind::Declare, syntax, *syntax.token(TokenClass::Name), std::array{function(syntax)});
  default: throw std::logic_error(fmt::format("nothing lowers the grammar's label {}", syntax.name()));
  }
}

Node* Lowering::block(Syntax syntax) {
  ++openBlocks_;
  Node* node = tree.make(NodeKind::Block, syntax.span(), lowerChildren(syntax));
  --openBlocks_;
  return node;
}

Node* Lowering::ladder(Syntax syntax) {
  const Span whole = syntax.span();
  std::vector<Node*> parts;
  for (bool goesOn = true; goesOn; syntax = syntax.last()) {
    goesOn = syntax.last().isElseIf();
    const std::vector<Node*> rung = lowerChildren(syntax, 0, syntax.size() - (goesOn ? 1 : 0));
    parts.insert(parts.end(), rung.begin(), rung.end());
  }
  return tree.make(NodeKind::If, whole, parts);
}

Node* Lowering::countingLoop(Syntax syntax) {
  std::array<Node*, 4> parts{};
  for (std::size_t position = 0; position + 1 < syntax.size(); ++position) {
    const Syntax clause = syntax[position];
    const bool isStart = clause.tokenBefore(2).span == syntax.firstToken().span;
    if (isStart && clause.label() != Label::Declare && clause.label() != Label::Evaluate) {
      syntaxError(clause.firstToken().span, "a 'for' starts with a declaration, an expression or nothing");
    }
    parts.at(isStart ? 0 : clause.tokenAfter().is(";") ? 1 : 2) = lower(clause);
  }
  parts.back() = lower(syntax.last());
  return tree.make(NodeKind::For, syntax.span(), parts);
}

Node* Lowering::handler(Syntax syntax) {
  return tree.make(NodeKind::Try, syntax.span(),
                   {nullptr, nullptr, lower(syntax[0]), lower(syntax[1]), lower(syntax[2])});
}

bool Lowering::endsAtLineBreak(Syntax statement) const {
  const Token last = statement.lastToken();
  const Token next = statement.tokenAfter();
  return options.goal == parse::Goal::Lines && !last.is(";") && !next.is(TokenClass::End) &&
         parse::breaksLine(tree.source->text(), last.span, next.span);
}

Node* Lowering::expressionStatement(Syntax syntax) {
  const bool isLast = lacksLastTerminator && syntax.tokenAfter().is(TokenClass::End);
  // The statement that starts with the same token takes precedence, so an operand there needs brackets.
  Syntax leading = syntax[0];
  while (leading.size() > 0 && leading[0].firstToken().span == syntax.firstToken().span) {
    leading = leading[0];
  }
  if (!isLast && leading.label() == Label::Map) {
    curableError(syntax.firstToken().span, "'{' opens a block at the start of a statement; put the literal in brackets",
                 enclosing(leading.span(), "(", ")"));
  }
  Node* value = syntax.size() == 2 ? assignment(syntax) : lower(syntax[0]);
  // Inside a block, a call or a step is there for its effect.
  constexpr ir::NodeKinds acting{NodeKind::Call, NodeKind::Send, NodeKind::Step};
  const bool isShown =
      endsAtLineBreak(syntax) && !value->is(NodeKind::Assign) && (openBlocks_ == 0 || !acting.has(value->kind));
  tree.endsAtLineBreaks = tree.endsAtLineBreaks || isShown;
  return tree.make(isLast ? NodeKind::Result : isShown ? NodeKind::Show : NodeKind::Evaluate, syntax.span(), {value});
}

Node* Lowering::function(Syntax syntax) {
  const std::optional<Token> name = syntax.token(TokenClass::Name);
  ir::EnumSet<Flag> flags = rules.functionFlags;
  std::vector<Node*> parameters;
  if (const auto written = syntax.child("Parameters")) {
    parameters = lowerChildren(*written);
    if (written->child("Rest")) {
      flags |= Flag::Variadic;
    }
  }
  if (!rules.methodMark.empty() && syntax.has(rules.methodMark)) {
    parameters.insert(parameters.begin(), receiver(NodeKind::Parameter, syntax.firstToken().span));
    flags |= Flag::Method;
    if (name.has_value() && name->text == rules.initializerName) {
      flags |= Flag::Initializer;
    }
  }
  Node* node =
      tree.make(NodeKind::Function, syntax.span(),
                {tree.make(NodeKind::List, syntax.span(), parameters), lower(syntax.last())}, name ? name->text : "");
  node->mark = name ? name->span : syntax.firstToken().span;
  node->flags = flags;
  return node;
}

Node* Lowering::classDeclaration(Syntax syntax) {
  const bool hasParent = syntax.size() > 0 && !syntax[0].tokenBefore().is("{");
  std::vector<Node*> children{hasParent ? lower(syntax[0]) : nullptr};
  ++openBlocks_;
  for (Node* member : lowerChildren(syntax, hasParent ? 1 : 0)) {
    Node* value = member;
    if (member->is(NodeKind::Declare)) {
      value = member->child(0) != nullptr ? member->child(0) : tree.make(NodeKind::Null, member->mark);
    }
    const bool declares = member->is(NodeKind::Declare) || member->is(NodeKind::Class);
    children.push_back(declares ? tree.make(NodeKind::Entry, member->span, {string(member->mark, member->text), value})
                                : member);
  }
  --openBlocks_;
  return named(NodeKind::Class, syntax, *syntax.token(TokenClass::Name), children);
}

} // namespace polyexpr::lower
