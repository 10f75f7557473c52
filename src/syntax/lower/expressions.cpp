#include "syntax/lower/lowering.h"

#include "base/text/unicode.h"

namespace polyexpr::lower {

using ir::Flag;
using ir::Form;
using ir::Node;
using ir::NodeKind;
using parse::Label;
using parse::Syntax;
using parse::Token;
using parse::TokenClass;

namespace {

/// The spelling of an operator that has several words, from `first` up to its right operand.
std::string wordsBefore(Syntax operand, const Token& first) {
  std::string words;
  for (std::uint32_t distance = 1; operand.tokenBefore(distance).span != first.span; ++distance) {
    words = fmt::format(" {}{}", operand.tokenBefore(distance).text, words);
  }
  return std::string(first.text) + words;
}

} // namespace

Node* Lowering::expression(Syntax syntax) {
  const Token& first = syntax.firstToken();
  switch (syntax.label()) {
  case Label::Number: return number(first);
  case Label::String: return string(first.span, rules.string(first, deviations));
  case Label::Constant:
  case Label::Name: return word(first);
  case Label::Receiver: return receiver(NodeKind::Name, first.span);
  case Label::Binary: return chain(syntax);
  case Label::Prefix: return unary(syntax, first, Form::Prefix);
  case Label::Postfix: return unary(syntax, syntax.lastToken(), Form::Postfix);
  case Label::Assign: return assignment(syntax);
  case Label::Index: return index(syntax);
  case Label::Entry: return entry(syntax);
  case Label::Function: return function(syntax);
  case Label::Array: return tree.make(NodeKind::Array, syntax.span(), lowerChildren(syntax));
  case Label::Map: return tree.make(NodeKind::Map, syntax.span(), lowerChildren(syntax));
  case Label::Call: return tree.make(NodeKind::Call, syntax.span(), lowerChildren(syntax));
  case Label::Send: return named(NodeKind::Send, syntax, *syntax.token(TokenClass::Name), lowerChildren(syntax));
  case Label::Member: return named(NodeKind::Member, syntax, syntax.lastToken(), lowerChildren(syntax));
  case Label::Super: {
    Node* self = rules.receiver.empty() ? nullptr : receiver(NodeKind::Name, {first.span.end, first.span.end});
    return named(NodeKind::Member, syntax, syntax.lastToken(),
                 std::array{tree.make(NodeKind::Super, first.span), self});
  }
  case Label::Conditional: return conditional(syntax);
  case Label::Symbol: {
    const std::optional<Token> label = syntax.token(TokenClass::String);
    return tree.make(NodeKind::Symbol, syntax.span(),
                     {label ? string(label->span, rules.string(*label, deviations)) : nullptr});
  }
  case Label::Group: {
    Node* inner = lower(syntax[0]);
    inner->flags |= Flag::Grouped;
    inner->outer = syntax.span();
    return inner;
  }
  default: return statement(syntax);
  }
}

Node* Lowering::number(const Token& token) {
  try {
    Node* node = rules.number(token, *this);
    literalBytes_ += tree.numberOf(*node).bytes(); // an exponent makes a large number of a short text
    if (literalBytes_ > options.numbers.maxBytes) {
      limitReached(Limit::Memory, static_cast<double>(options.numbers.maxBytes));
    }
    return node;
  } catch (Error& error) {
    error.span = error.span.value_or(token.span);
    throw;
  }
}

Node* Lowering::word(const Token& token) {
  if (token.is(TokenClass::Name) && !rules.constantsAreNames) {
    return tree.make(NodeKind::Name, token.span, {}, token.text);
  }
  if (token.text == rules.trueWord || token.text == rules.falseWord) {
    Node* node = tree.make(NodeKind::Bool, token.span);
    node->index = token.text == rules.trueWord ? 1 : 0;
    return node;
  }
  const bool isNull = token.text == rules.nullWord || !token.is(TokenClass::Name);
  return tree.make(isNull ? NodeKind::Null : NodeKind::Name, token.span, {}, token.text);
}

Node* Lowering::chain(Syntax syntax) {
  const std::uint32_t begin = syntax.firstToken().span.begin;
  Node* left = lower(syntax[0]);
  for (std::size_t position = 1; position < syntax.size(); ++position) {
    const Syntax right = syntax[position];
    const Token first = syntax[position - 1].tokenAfter();
    const Token last = right.tokenBefore();
    const ir::Operator* entry = first.span == last.span ? rules.operators.find(first.text, Form::Binary)
                                                        : rules.operators.find(wordsBefore(right, first), Form::Binary);
    const bool isChained = entry->grouping == ir::Grouping::Chain && position > 1 &&
                           rules.operators.inRow(left->row).level == entry->level;
    left = operation(NodeKind::Binary, {begin, right.lastToken().span.end}, *entry, {first.span.begin, last.span.end},
                     {left, lower(right)});
    if (isChained) {
      left->flags |= Flag::Chained;
    }
    if (position + 1 < syntax.size()) { // `lower` reviews the outermost
      rules.review(*left, *this);
    }
  }
  return left;
}

Node* Lowering::conditional(Syntax syntax) {
  const Token mark = syntax[0].tokenAfter();
  const ir::Operator& entry = *rules.operators.find(mark.text, Form::Ternary);
  Node* node = operation(NodeKind::Conditional, syntax.span(), entry, mark.span,
                         {lower(syntax[0]), lower(syntax[1]), lower(syntax[2])});
  if (entry.testsMiddle) {
    std::swap(node->children[0], node->children[1]);
  }
  return node;
}

Node* Lowering::unary(Syntax syntax, const Token& token, Form form) {
  const ir::Operator& entry = *rules.operators.find(token.text, form);
  Node* operand = lower(syntax[0]);
  if (!ir::stepOps.has(entry.op) && !entry.changesOperand) {
    return operation(NodeKind::Unary, syntax.span(), entry, token.span, {operand});
  }
  requirePlace(*operand, token);
  Node* step = operation(NodeKind::Step, syntax.span(), entry, token.span, {operand});
  if (form == Form::Postfix) {
    step->flags |= Flag::Postfix;
  }
  return step;
}

void Lowering::requirePlace(const Node& node, const Token& token) const {
  if (rules.constantsAreNames && (node.is(NodeKind::Bool) || node.is(NodeKind::Null))) {
    unsupported(ErrorKind::Syntax, node.span, "changing " + quote(tree.textOf(node)));
  }
  const bool isPlace = node.is(NodeKind::Name) || node.is(NodeKind::Member) || node.is(NodeKind::Index) ||
                       (node.row != 0 && rules.operators.inRow(node.row).givesPlace);
  if (!isPlace || node.has(Flag::Receiver) || (node.has(Flag::Grouped) && !rules.groupedPlaces)) {
    syntaxError(node.outer, "{} needs a variable, member or element to change, and {} is none", quote(token.text),
                quote(textOf(node)));
  }
}

Node* Lowering::assignment(Syntax syntax) {
  const Syntax target = syntax[0];
  const bool appends = target.label() == Label::Index && target.size() == 1 && !target.has(":");
  Node* place = appends ? tree.make(NodeKind::Index, target.span(), {lower(target[0])}) : lower(target);
  if (appends) {
    rules.review(*place, *this);
  }
  return assign(place, target.tokenAfter(), lower(syntax[1]));
}

bool Lowering::assignsInLastBranch(const Node& place, const Token& token) {
  if (!place.is(NodeKind::Conditional) || place.has(Flag::Grouped)) {
    return false;
  }
  const ir::Operator* entry = rules.operators.find(token.text, Form::Assignment);
  return (entry != nullptr && rules.operators.inRow(place.row).reachOn(ir::Side::Right) >= entry->level) ||
         (rules.assignsInLastBranch != nullptr && deviations.applies(*rules.assignsInLastBranch, token.span));
}

Node* Lowering::assign(Node* place, const Token& token, Node* value) {
  if (assignsInLastBranch(*place, token)) {
    place->children[2] = assign(place->children[2], token, value);
    place->span.end = place->outer.end = value->outer.end;
    return place;
  }
  requirePlace(*place, token);
  const ir::Operator* entry = rules.operators.find(token.text, Form::Assignment);
  entry = entry != nullptr ? entry : rules.operators.find(token.text, Form::Statement);
  const Span whole{place->outer.begin, value->outer.end};
  return entry != nullptr ? operation(NodeKind::Assign, whole, *entry, token.span, {place, value})
                          : operation(NodeKind::Assign, whole, ir::Op::Assign, token.span, {place, value});
}

Node* Lowering::index(Syntax syntax) {
  const std::optional<Token> colon = syntax.token(std::string_view(":"));
  std::vector<Node*> parts = lowerChildren(syntax);
  const Span brackets{syntax[0].tokenAfter().span.begin, syntax.span().end};
  if (!colon && parts.size() == 1) {
    Error error(ErrorKind::Syntax, "empty brackets may only end the target of an assignment", brackets);
    error.incomplete = syntax.tokenAfter().is(parse::TokenClass::End); // the `=` may be on the next line
    throw std::move(error);
  }
  if (colon && (parts.size() == 1 || parts[1]->span.begin > colon->span.begin)) {
    parts.insert(parts.begin() + 1, nullptr);
  }
  Node* node = tree.make(colon ? NodeKind::Slice : NodeKind::Index, syntax.span(), parts);
  node->mark = brackets;
  return node;
}

Node* Lowering::entry(Syntax syntax) {
  const Token& first = syntax.firstToken();
  Node* key = syntax.size() == 2             ? lower(syntax[0])
              : first.is(TokenClass::String) ? string(first.span, rules.string(first, deviations))
                                             : string(first.span, first.text);
  return tree.make(NodeKind::Entry, syntax.span(), {key, lower(syntax.last())});
}

} // namespace polyexpr::lower
