#include "dialects/emojicode/checker.h"

#include "base/limits/stack.h"
#include "base/text/suggest.h"
#include "base/text/unicode.h"
#include "dialects/emojicode/words.h"

namespace polyexpr::dialects::emojicode {

using ir::Node;
using ir::NodeKind;

namespace {

/// Whether a value of it does not show its type's argument.
bool needsLabel(const Type& type) {
  const Definition* definition = type.is(Type::Form::Meta) || type.parts().empty() ? nullptr : definitionOf(type);
  return definition != nullptr && definition->isGeneric && !type.isProtocol();
}

} // namespace

const Definition& Checker::definitionNamed(const Node& name) const {
  if (const auto found = definitions_.find(name.text); found != definitions_.end()) {
    return *found->second;
  }
  if (const Definition* builtIn = builtinDefinition(name.text)) {
    return *builtIn;
  }
  if (isAmong(name.text, words::predefinedTypes) || isAmong(name.text, "🍱 ✴ 🔶")) {
    unsupported(ErrorKind::Type, name.mark, "the type " + quote(name.text));
  }
  reject(name.mark, "unknown type {}", quote(name.text));
}

Type Checker::readType(const Node* written, bool mayInfer) const {
  if (written == nullptr) {
    return Form::Nothing;
  }
  const Node& node = *written;
  requireStack(node.span);
  if (node.text == words::optional) {
    const Type inner = readType(node.child(0));
    if (inner.is(Form::Optional) || inner.is(Form::Anything)) {
      syntaxError(node.span, "{} cannot be made optional", inner.text());
    }
    return {Form::Optional, {inner}};
  }
  if (node.text == words::classType || node.text == words::valueType || node.text == words::enumeration) {
    return readTypeValue(node);
  }
  const bool isCallable = node.text == words::callable;
  std::vector<Type> parts;
  for (const Node* part : isCallable ? node[0].children : node.children) {
    parts.push_back(readType(part));
  }
  if (isCallable) {
    parts.push_back(readResult(node.child(1)));
    Type type(Form::Closure, std::move(parts));
    type.raises = readErrorType(node.child(2));
    return type;
  }
  for (const Form form :
       {Form::Integer, Form::Real, Form::String, Form::Bool, Form::Byte, Form::Anything, Form::SomeObject}) {
    if (parts.empty() && Type(form).text() == node.text) {
      return form;
    }
  }
  const Definition& definition = definitionNamed(node);
  if (parts.size() != (definition.isGeneric ? 1 : 0) && !(parts.empty() && mayInfer)) {
    reject(node.span, "{} takes {} type between 🐚 and 🍆", quote(node.text), definition.isGeneric ? "one" : "no");
  }
  return typeOf(definition, std::move(parts));
}

Type Checker::readResult(const Node* written) const {
  return written != nullptr && written->text == words::noResult ? Form::Nothing : readType(written);
}

Type Checker::readTypeValue(const Node& written) const {
  const Type named = readType(&written[0]);
  if (named.is(Form::Meta) || named.isProtocol() || definitionOf(named) == nullptr) {
    reject(written.span, "{} is no type value", quote(tree_->textOf(written)));
  }
  Type value =
      named.is(Form::Defined) ? Type::of(Form::Meta, named.definition, named.parts()) : Type(Form::Meta, {named});
  if (!value.text().starts_with(written.text)) {
    Error error(ErrorKind::Type, fmt::format("write {} for this type as a value", quote(value.text())), written.span);
    error.cure = {{written.span, value.text()}};
    throw std::move(error);
  }
  return value;
}

const Definition* Checker::readErrorType(const Node* written) const {
  const Type type = readResult(written);
  if (!type.is(Form::Nothing) && !type.fits(typeOf(*builtinDefinition(words::error)))) {
    reject(written->span, "an error must be 🚧 or a subclass of it, not {}", type.text());
  }
  return type.definition;
}

Node* Checker::classOf(const Definition& definition, Span span) {
  return definition.isBuiltIn
             ? builtin("built-in class", span, {tree_->make(NodeKind::String, span, {}, tree_->keep(definition.name))})
             : name(definition.variable(), span);
}

Checker::Typed Checker::typeOperand(Node& node, bool mayInfer) {
  if (node.is(NodeKind::Type)) {
    Type type = readType(&node, mayInfer);
    type.isExact = true;
    return {type.is(Form::Defined) && !type.isProtocol() ? classOf(*type.definition, node.span) : nullptr, type};
  }
  Typed typed = value(node.is(NodeKind::Unary) ? node[0] : node);
  if (!typed.type.is(Form::Meta)) {
    reject(node.span, "expected a type as a value, such as '🐇🐟', but this is {}", typed.type.text());
  }
  if (typed.type.definition == nullptr) {
    return {typed.node, typed.type.inner()};
  }
  typed.type.form = Form::Defined;
  return typed;
}

Node* Checker::labelOf(const Type& type, Span span) {
  return tree_->makeNumber(NodeKind::Integer, {span.begin, span.begin},
                           labels_.try_emplace(type.text(), std::ssize(labels_) + 1).first->second);
}

Node* Checker::labelled(Node* value, const Type& given, const Type& wanted) {
  const Type& outside = wanted.content();
  const bool hides = outside.is(Form::Anything) || outside.is(Form::SomeObject) || outside.isProtocol();
  return hides && needsLabel(given.content())
             ? builtin("label", value->span, {value, labelOf(given.content(), value->span)})
             : value;
}

Checker::Typed Checker::cast(Node& node) {
  const Typed source = value(node[0]);
  const Typed target = typeOperand(node[1], false);
  const Type& wanted = target.type;
  const bool isRelated = wanted.fits(source.type) || (wanted.isProtocol() && source.type.isProtocol());
  const bool narrows = !source.type.fits(wanted) || (wanted.is(Form::Defined) && !wanted.isExact);
  if (!isRelated || !narrows || wanted.is(Form::Optional) || source.type.is(Form::Optional)) {
    reject(node.mark, "cannot cast {} to {}: '🔲' needs ⚪, 🔵, a protocol or a proper superclass, and no optional",
           source.type.text(), wanted.text());
  }
  if (definitionOf(wanted) == nullptr || wanted.is(Form::Meta) || (wanted.isProtocol() && !wanted.parts().empty())) {
    reject(node[1].span, "nothing can be cast to {}", wanted.text());
  }
  Node* named = tree_->make(NodeKind::String, node[1].span, {}, tree_->keep(wanted.text()));
  Node* test = wanted.isProtocol() ? builtin("cast to protocol", node.span, {source.node, named})
               : needsLabel(wanted)
                   ? builtin("cast by label", node.span, {source.node, labelOf(wanted, node[1].span)})
                   : builtin("cast", node.span, {source.node, target.node != nullptr ? target.node : named});
  test->op = ir::Op::Cast;
  return {test, Type(Form::Optional, {wanted})};
}

} // namespace polyexpr::dialects::emojicode
