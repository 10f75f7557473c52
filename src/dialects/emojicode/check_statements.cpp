#include "dialects/emojicode/checker.h"

#include "base/limits/stack.h"
#include "base/text/unicode.h"
#include "dialects/emojicode/words.h"

namespace polyexpr::dialects::emojicode {

using ir::Flag;
using ir::Node;
using ir::NodeKind;
using ir::Op;

Node* Checker::statement(Node& node) {
  requireStack(node.span);
  switch (node.kind) {
  case NodeKind::Declare: return declaration(node);
  case NodeKind::If: return branches(node);
  case NodeKind::While:
  case NodeKind::ForEach: return loop(node);
  case NodeKind::Return:
  case NodeKind::Raise: return exit(node);
  case NodeKind::Try: return handler(node);
  default: return result(node);
  }
}

/// An Evaluate, Show or Result node.
Node* Checker::result(Node& node) {
  if (node[0].is(NodeKind::Assign)) {
    node.children[0] = assignment(node[0]);
    return &node;
  }
  Typed typed = infer(node[0]);
  if (typed.raises != nullptr) {
    settled(typed);
  }
  if (typed.node->is(NodeKind::Print)) {
    return typed.node;
  }
  if (typed.type.is(Form::Nothing)) {
    node.kind = NodeKind::Evaluate;
  }
  node.children[0] = typed.node;
  if (node.is(NodeKind::Result) && storesResults_) {
    resultType_ = typed.type;
    node.children[0] = convert(typed, typed.type);
  }
  return &node;
}

/// If `bound` is given, the block starts by declaring that name as a constant with `value`.
Node* Checker::block(Node& node, const Node* bound, const Typed& value) {
  std::vector<Node*> statements;
  scopes_.emplace_back();
  if (bound != nullptr) {
    bind(*bound, value.type, false);
    if (value.node != nullptr) {
      statements.push_back(tree_->make(NodeKind::Declare, bound->mark, {convert(value, value.type)}, bound->text));
    }
  }
  for (Node* child : node.children) {
    statements.push_back(statement(*child));
  }
  closeScope();
  node.children = tree_->keep(statements);
  return &node;
}

Node* Checker::declaration(Node& node) {
  if (node.child(0) == nullptr) {
    Variable& declared = bind(node, readType(node.child(1)), true);
    if (const Type& type = declared.type; type.is(Form::Optional) && type.inner().kind()) {
      node[1].index = static_cast<std::int32_t>(*type.inner().kind());
    }
    declared.slot = declared.type.is(Form::Optional) || declared.type.is(Form::Anything) ? -1 : ++slots_;
    return &node;
  }
  const Typed typed = value(node[0]);
  if (typed.type.is(Form::NoValue)) {
    reject(node[0].span, "'🤷‍♀️' has no type of its own; declare the variable, as in '🖍🆕 {} 🍬🔢'",
           abbreviated(node.text));
  }
  node.children[0] = convert(typed, typed.type);
  bind(node, typed.type, node.has(Flag::Mutable));
  return &node;
}

Node* Checker::assignment(Node& node) {
  const Typed target = place(node[0]);
  Node* stored = nullptr;
  if (node.op == Op::Assign) {
    stored = valueAs(node[1], target.type);
  } else {
    Node* operation = tree_->make(NodeKind::Binary, node.span, {name(node[0].text, node[0].span), &node[1]});
    operation->op = node.op;
    operation->mark = node.mark;
    stored = convert(settled(infer(*operation)), target.type);
  }
  // A built-in operator stays a compound assignment, which is what the translator wants to see.
  const bool staysCompound =
      node.op != Op::Assign && stored->is(NodeKind::Binary) && !ir::logicalOps.has(node.op) && target.type.kind();
  node.op = staysCompound ? node.op : Op::Assign;
  node.children[1] = staysCompound ? stored->child(1) : stored;

  if (target.type.isValueType()) {
    const Span unwritten{node[0].span.begin, node[0].span.begin};
    Node* old = target.node->is(NodeKind::Name)
                    ? name(node[0].text, unwritten)
                    : tree_->make(NodeKind::Member, unwritten, {self(unwritten)}, node[0].text);
    node.children[1] = builtin("overwrite", stored->span, {stored, old});
  }

  Variable* variable = find(node[0].text).first;
  const auto field = context_.unsetFields.find(node[0].text);
  const int slot = variable != nullptr ? variable->slot : field != context_.unsetFields.end() ? field->second : -1;
  if (variable != nullptr && scopes_.back().contains(node[0].text)) { // no branch lies between, so it stays set
    variable->slot = -1;
    flow_.surelySet.erase(slot);
    flow_.maybeSet.erase(slot);
  } else if (slot >= 0) {
    flow_.surelySet.insert(slot);
    flow_.maybeSet.insert(slot);
  }
  node.children[0] = target.node;
  return &node;
}

/// Checks a condition and the block that it guards. `optional ➡️ x` becomes a test of a temporary.
Node* Checker::guarded(Node*& condition, Node& body, std::vector<Node*>& temporaries) {
  if (!condition->is(NodeKind::Bind)) {
    const Typed typed = value(*condition);
    if (!typed.type.is(Form::Bool)) {
      reject(condition->span, "a condition must be 👌, not {}", typed.type.text());
    }
    condition = typed.node;
    return block(body);
  }
  const Node& binding = *condition;
  const Typed typed = value(binding[0]);
  if (!typed.type.is(Form::Optional)) {
    reject(binding[0].span, "'➡️' in a condition needs an optional, not {}", typed.type.text());
  }
  const std::string_view held = temporaries.emplace_back(temporary(tree_->make(NodeKind::Null, binding.span)))->text;
  condition = tree_->make(NodeKind::Binary, binding.span,
                          {assign(name(held, binding.span), typed.node), tree_->make(NodeKind::Null, binding.span)});
  condition->op = Op::NotEqual;
  Node* content = tree_->make(NodeKind::Unary, binding.mark, {name(held, binding.mark)});
  content->op = Op::Unwrap;
  return block(body, &binding, {content, typed.type.inner()});
}

Node* Checker::branches(Node& node) {
  std::vector<Node*> statements;
  const Flow before = flow_;
  Flow after{.hasReturned = true};
  std::size_t position = 0;
  for (; position + 1 < node.children.size(); position += 2) {
    guarded(node.children[position], node[position + 1], statements);
    after.join(std::exchange(flow_, before));
  }
  if (position < node.children.size()) {
    block(node[position]);
  }
  flow_.join(after);
  statements.push_back(&node);
  return statements.size() == 1 ? &node : tree_->make(NodeKind::Block, node.span, statements);
}

Node* Checker::loop(Node& node) {
  std::vector<Node*> statements;
  const Flow before = flow_;
  if (node.is(NodeKind::While)) {
    guarded(node.children[0], node[1], statements);
  } else {
    const Typed sequence = value(node[0]);
    // A list gives its very elements, and a protocol's method may change one.
    if (!(sequence.type.is(Form::List) && !sequence.type.inner().isProtocol()) && !sequence.type.is(Form::Range)) {
      Node* turns = loopByProtocol(node, sequence);
      flow_.join(before);
      return turns;
    }
    node.children[0] = convert(sequence, sequence.type);
    const int since = changes_;
    block(node[1], &node, {nullptr, sequence.type.is(Form::List) ? sequence.type.inner() : Form::Integer});
    lend(node.children.first(1), since);
  }
  flow_.join(before);
  statements.push_back(&node);
  return statements.size() == 1 ? &node : tree_->make(NodeKind::Block, node.span, statements);
}

/// A Return or Raise node.
Node* Checker::exit(Node& node) {
  if (node.is(NodeKind::Raise)) {
    if (context_.raises == nullptr) {
      reject(node.span, "'🚨' needs a function declared with '🚧🚧'");
    }
    if (!context_.isClosure) {
      requireReleasable(node.span);
    }
    node.kind = NodeKind::Evaluate;
    node.children[0] = reraise(builtin("raise", node.span, {valueAs(node[0], typeOf(*context_.raises))}));
  } else if ((node.child(0) == nullptr) != context_.result.is(Form::Nothing)) {
    reject(node.span, "this function gives {}", context_.result.text());
  } else if (node.child(0) != nullptr) {
    Node* given = valueAs(node[0], context_.result);
    node.children[0] = context_.isTopLevel ? builtin("exit", node.span, {given}) : given;
  } else if (!context_.isClosure) {
    requireInitialized(node.span);
  }
  flow_.hasReturned = true;
  return &node;
}

Node* Checker::handler(Node& node) {
  const Typed attempt = infer(node[0]);
  if (attempt.raises == nullptr) {
    reject(node[0].span, "'🆗' needs a call that can raise an error");
  }
  if (node.child(1) != nullptr && attempt.type.is(Form::Nothing)) {
    reject(node[1].span, "this call gives no value to name");
  }
  Node* held = temporary(attempt.node);
  const Span span = node[0].span;
  const Flow before = flow_;
  Node* onSuccess = block(node[2], node.child(1), {name(held->text, span), attempt.type});
  const Flow afterSuccess = std::exchange(flow_, before);
  Node* onError =
      block(node[4], node.child(3), {builtin("error of", span, {name(held->text, span)}), typeOf(*attempt.raises)});
  flow_.join(afterSuccess);
  Node* choice =
      tree_->make(NodeKind::If, node.span, {builtin("has raised", span, {name(held->text, span)}), onError, onSuccess});
  return tree_->make(NodeKind::Block, node.span, {held, choice});
}

} // namespace polyexpr::dialects::emojicode
