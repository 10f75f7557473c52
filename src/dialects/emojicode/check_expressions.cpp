#include "dialects/emojicode/checker.h"

#include "base/limits/stack.h"
#include "base/text/unicode.h"
#include "dialects/emojicode/emojicode.h"
#include "dialects/emojicode/words.h"

namespace polyexpr::dialects::emojicode {

using ir::Flag;
using ir::Node;
using ir::NodeKind;
using ir::Op;

namespace {

MarkedOperand marked(const Type& type) {
  return {type.text(), type.is(Type::Form::String) ? MarkedOperand::Shape::String : MarkedOperand::Shape::Other};
}

} // namespace

Checker::Typed Checker::infer(Node& node, const Type* expected) {
  if (!node.children.empty()) {
    requireStack(node.span);
  }
  switch (node.kind) {
  case NodeKind::Null: return {&node, Form::NoValue};
  case NodeKind::Bool: return {&node, Form::Bool};
  case NodeKind::Integer: return {&node, Form::Integer};
  case NodeKind::Real: return {&node, Form::Real};
  case NodeKind::String: return {&node, Form::String};
  case NodeKind::Interpolation: return text(node);
  case NodeKind::Array:
  case NodeKind::Map: return collection(node, expected);
  case NodeKind::Function: return closure(node);
  case NodeKind::Name: return variable(node);
  case NodeKind::Unary: return unary(node);
  case NodeKind::Binary: return chain(node);
  case NodeKind::Call: return call(node);
  case NodeKind::Send: return node[0].is(NodeKind::Super) ? superSend(node) : send(node);
  case NodeKind::New: return instantiate(node);
  case NodeKind::Cast: return cast(node);
  default: { // a type as a value
    Type type = readType(&node);
    type.isExact = true;
    return {type.definition != nullptr ? classOf(*type.definition, node.span)
                                       : tree_->make(NodeKind::String, node.span, {}, tree_->keep(type.inner().text())),
            type};
  }
  }
}

const Checker::Typed& Checker::settled(const Typed& typed) {
  if (typed.raises != nullptr) {
    reject(typed.node->span, "this can raise an error, so it must stand directly under '🍺', '🔺' or '🆗'");
  }
  if (typed.type.is(Form::Nothing)) {
    reject(typed.node->span, "this gives no value");
  }
  return typed;
}

Checker::Typed Checker::value(Node& node, const Type* expected) {
  Typed typed = infer(node, expected);
  settled(typed);
  return typed;
}

bool Checker::accepts(const Type& wanted, const Typed& given) {
  const Type& content = wanted.content();
  return given.type.fits(wanted) ||
         (given.isLiteral && given.type.is(content.form) && given.type.inner().fits(content.inner())) ||
         (given.node->is(NodeKind::Integer) && (wanted.is(Form::Real) || wanted.is(Form::Byte)));
}

/// For a value that is stored: assigned, passed, returned or collected.
Node* Checker::convert(const Typed& given, const Type& wanted) {
  if (!accepts(wanted, given)) {
    reject(given.node->span, "expected {}, but this is {}", wanted.text(), given.type.text());
  }
  if (given.node->is(NodeKind::Integer) && !given.type.fits(wanted)) {
    given.node->kind = wanted.is(Form::Real) ? NodeKind::Real : NodeKind::Byte;
    given.node->flags = given.node->flags - Flag::Negative;
  }
  if (given.isLiteral && !given.type.fits(wanted)) { // its elements take a wider type
    for (Node*& child : given.node->children) {
      Node*& element = child->is(NodeKind::Entry) ? child->children[1] : child;
      element = labelled(element, given.type.inner(), wanted.content().inner());
    }
  }
  // A literal is new, and a function has already copied what it gives.
  const bool isFresh =
      ir::EnumSet<NodeKind>{NodeKind::Array, NodeKind::Map, NodeKind::Send, NodeKind::Call}.has(given.node->kind);
  Node* stored =
      given.type.hasValueSemantics() && !isFresh ? builtin("copy", given.node->span, {given.node}) : given.node;
  return labelled(stored, given.type, wanted);
}

/// For a value that is assigned or returned. A literal takes the wanted type, unless that is optional.
Node* Checker::valueAs(Node& node, const Type& wanted) {
  Typed given = value(node, &wanted);
  given.isLiteral = false;
  return convert(given, wanted);
}

Checker::Typed Checker::variable(Node& node) {
  if (node.has(Flag::Receiver)) {
    if (context_.owner == nullptr) {
      reject(node.span, "there is no '👇' outside a type, so a method needs a receiver");
    }
    requireInitialized(node.span);
    requireCapturable(node.span);
    return {&node, Type::of(context_.method->flags.has(Flag::Static) ? Form::Meta : Form::Defined, context_.owner)};
  }
  const auto requireSet = [&](int slot) {
    if (slot >= 0 && !isSurelySet(slot)) {
      reject(node.span, "{} may have no value yet", quote(node.text));
    }
  };
  if (const Variable* found = find(node.text).first) {
    requireSet(found->slot);
    return {&node, found->type};
  }
  const Field* field = visibleField(node.text);
  if (field == nullptr) {
    rejectUnknown(node);
  }
  const bool isInherited = context_.owner->parent != nullptr && context_.owner->parent->field(node.text) != nullptr;
  if (const auto unset = context_.unsetFields.find(isInherited ? "" : node.text); unset != context_.unsetFields.end()) {
    requireSet(unset->second);
  }
  return {tree_->make(NodeKind::Member, node.span, {self(node.span)}, node.text), field->type};
}

Checker::Typed Checker::place(Node& node) {
  if (const auto [found, isCopied] = find(node.text); found != nullptr) {
    if (!found->isMutable || isCopied) {
      reject(node.span, "{} is a constant{}", quote(node.text),
             isCopied ? " inside a '🎍🥡' closure" : "; '➡️ 🖍🆕' declares a variable that can change");
    }
    found->lastChange = ++changes_;
    return {&node, found->type};
  }
  const Field* field = visibleField(node.text);
  if (field == nullptr && !node.has(Flag::Receiver)) {
    rejectUnknown(node);
  }
  if (!context_.owner->is(Definition::Kind::Class) &&
      (context_.method->flags & ir::EnumSet<Flag>{Flag::Mutable, Flag::Initializer}).empty()) {
    reject(node.span, "a method of a value type must be marked '🖍' to change it");
  }
  return field == nullptr ? Typed{&node, {}}
                          : Typed{tree_->make(NodeKind::Member, node.span, {self(node.span)}, node.text), field->type};
}

Checker::Typed Checker::chain(Node& top) {
  if (!top[0].is(NodeKind::Binary)) {
    return binary(top, value(top[0]), top[1]);
  }
  const std::vector<Node*> spine = ir::leftSpine(top);
  Typed left = infer((*spine.front())[0]);
  std::size_t calls = 0;
  for (Node* link : spine) {
    left = binary(*link, settled(left), (*link)[1]);
    if (!left.node->is(NodeKind::Binary) && ++calls > nestingLimit_) { // calls do nest
      limitReached(Limit::Nesting, static_cast<double>(nestingLimit_), link->mark);
    }
  }
  return left;
}

Checker::Typed Checker::binary(Node& node, const Typed& left, Node& rightOperand) {
  const bool testsNoValue = node.op == Op::Equal && (rightOperand.is(NodeKind::Null) || left.type.is(Form::NoValue));
  const bool isEnumeration = left.type.is(Form::Defined) && left.type.definition->is(Definition::Kind::Enumeration);
  if (!left.type.kind() && !testsNoValue && node.op != Op::Identical && !(isEnumeration && node.op == Op::Equal)) {
    const std::string function = withoutSelectors(operators().spelling(node.op));
    if (left.type.is(Form::Protocols) || !methodsOf(node, left.type, function).empty()) {
      return invoke(node, left, function, std::array{&rightOperand});
    }
  }
  const Typed right = value(rightOperand);
  const auto canBeEmpty = [](const Type& type) { return type.is(Form::Optional) || type.is(Form::Anything); };
  const std::optional<ir::Kind> kind = left.type.kind();
  const types::Domain domain =
      kind && node.op != Op::Identical ? semantics(false).operands.find(node.op, *kind, *kind) : types::Domain::None;

  node.children[0] = left.node;
  node.children[1] = right.node;
  if (domain != types::Domain::None && accepts(left.type, right)) {
    node.children[1] = convert(right, left.type);
    return {&node, Type::ofKind(*types::resultOf(node.op, domain))};
  }
  if ((testsNoValue && (canBeEmpty(left.type) || canBeEmpty(right.type))) ||
      (node.op == Op::Identical && left.type.isObject() && right.type.isObject())) {
    return {&node, Form::Bool};
  }
  if (node.op == Op::Equal && isEnumeration && left.type == right.type) { // each value is one object
    node.op = Op::Identical;
    return {&node, Form::Bool};
  }
  throw operandError(ErrorKind::Type, operators().spelling(node.op), {marked(left.type), marked(right.type)},
                     node.mark);
}

Checker::Typed Checker::unary(Node& node) {
  const bool handlesErrors = node.op == Op::Unwrap || node.op == Op::Reraise;
  const Typed operand = handlesErrors ? infer(node[0]) : value(node[0]);
  node.children[0] = operand.node;
  if (node.op == Op::Reraise) {
    if (operand.raises == nullptr) {
      reject(node.mark, "'🔺' needs a call that can raise an error");
    }
    requireHandling(node, *operand.raises, "🔺");
    return {&node, operand.type};
  }
  if (operand.raises != nullptr) { // of a call that gives an optional, one '🍺' does both
    node.children[0] = builtin("insist", node.span, {operand.node});
    if (!operand.type.is(Form::Optional)) {
      return {&node[0], operand.type};
    }
  }
  if (node.op == Op::Unwrap && operand.type.is(Form::Optional)) {
    return {&node, operand.type.inner()};
  }
  const std::string_view spelling = operators().spelling(node.op);
  if (!handlesErrors && (operand.type.definition != nullptr || operand.type.isProtocol())) {
    return invoke(node, operand, std::string(spelling) + "❗", {});
  }
  node.op = node.op == Op::Not && !operand.type.is(Form::Bool) ? Op::BitNot : node.op;
  if (handlesErrors || !operand.type.kind() ||
      semantics(false).operands.find(node.op, *operand.type.kind()) == types::Domain::None) {
    throw operandError(ErrorKind::Type, spelling, {marked(operand.type)}, node.mark);
  }
  return {&node, operand.type};
}

Checker::Typed Checker::text(Node& node) {
  for (Node*& part : node.children) {
    const Typed typed = value(*part);
    if (typed.type.is(Form::Defined) && typed.type.isPrintable()) {
      part = tree_->make(NodeKind::Send, part->span, {typed.node}, words::toText);
    } else if (typed.type.isPrintable()) {
      part = typed.node;
    } else {
      reject(part->span, "'🧲' takes 🔢, 💯, 💧, 🔡 or a type that declares '🐊 ↘️🔸🔡', not {}",
             typed.type.text());
    }
  }
  return {&node, Form::String};
}

Checker::Typed Checker::collection(Node& node, const Type* expected) {
  const Form form = node.is(NodeKind::Map) ? Form::Dictionary : Form::List;
  const Type* wanted = expected != nullptr && expected->is(form) ? &expected->inner() : nullptr;

  std::vector<std::pair<Node**, Typed>> elements;
  for (Node*& child : node.children) {
    if (form == Form::Dictionary) {
      child->children[0] = valueAs((*child)[0], Form::String);
    }
    Node** slot = form == Form::Dictionary ? &child->children[1] : &child;
    elements.emplace_back(slot, value(**slot, wanted));
  }
  std::vector<Type> types;
  std::ranges::transform(elements, std::back_inserter(types), [](const auto& one) { return one.second.type; });
  const Type element = wanted != nullptr ? *wanted : commonType(types);
  if (element.is(Form::NoValue)) {
    reject(node.span, "'🤷‍♀️' has no type of its own, so these elements have none");
  }
  for (const auto& [slot, typed] : elements) {
    *slot = convert(typed, element);
  }
  if (element.depth >= nestingLimit_) { // variables can nest a type without brackets
    limitReached(Limit::Nesting, static_cast<double>(nestingLimit_), node.span);
  }
  return {.node = &node, .type = Type(form, {element}), .isLiteral = true};
}

} // namespace polyexpr::dialects::emojicode
