// The bodies of initializers, methods and closures.

#include "dialects/emojicode/checker.h"

#include "base/text/unicode.h"

namespace polyexpr::dialects::emojicode {

using ir::Flag;
using ir::Node;
using ir::NodeKind;

/// Notes what the initializer has to set, and gives the statements that set the rest.
std::vector<Node*> Checker::beginInitializer(const Node& function, const Node& written) {
  std::vector<Node*> prologue;
  const auto setField = [&](const Node& named, Node* value) {
    prologue.push_back(
        tree_->make(NodeKind::Evaluate, named.span,
                    {assign(tree_->make(NodeKind::Member, named.mark, {self(named.mark)}, named.text), value)}));
  };
  const Definition& owner = *context_.owner;
  if (owner.parent != nullptr) {
    context_.unsetFields[""] = ++slots_;
  }
  for (const Node* member : written.children.subspan(1)) {
    if (member->is(NodeKind::Declare) && member->child(0) != nullptr) {
      Node* first = tree_->make(NodeKind::Member, member->mark, {name(owner.variable(), member->mark)},
                                tree_->keep("⬅ " + std::string(member->text)));
      setField(*member, tree_->make(NodeKind::Call, member->span, {first}));
    } else if (member->is(NodeKind::Declare) && !owner.field(member->text)->type.is(Form::Optional)) {
      context_.unsetFields[std::string(member->text)] = ++slots_;
    }
  }
  for (const Node* parameter : function[0].children) {
    if (parameter->has(Flag::Stored)) {
      const Field* field = owner.field(parameter->text);
      if (field == nullptr) {
        reject(parameter->mark, "{} has no field {} for '🍼' to set", owner.name, quote(parameter->text));
      }
      setField(*parameter,
               convert({name(parameter->text, parameter->mark), readType(parameter->child(0))}, field->type));
      context_.unsetFields.erase(field->name);
    }
  }
  return prologue;
}

void Checker::requireInitialized(Span span) const {
  for (const auto& [field, slot] : context_.unsetFields) {
    if (!isSurelySet(slot)) {
      reject(span, "the initializer must first {}",
             field.empty() ? "call '⤴️🆕'" : "set the field " + quote(field));
    }
  }
}

/// Upstream's initializer releases the objects in its fields when it raises, and so has to know which are set.
void Checker::requireReleasable(Span span) const {
  for (const auto& [field, slot] : context_.unsetFields) {
    const bool isInDoubt = !field.empty() && flow_.maybeSet.contains(slot) && !isSurelySet(slot);
    if (isInDoubt && context_.owner->field(field)->type.isObject()) {
      reject(span, "before '🚨', the initializer must set the field {} on every path or on none", quote(field));
    }
  }
}

void Checker::checkBody(Node& function, const Signature& signature, std::vector<Node*> prologue) {
  context_.result = signature.result;
  context_.raises = signature.raises;
  scopes_.emplace_back();
  for (std::size_t position = 0; position < signature.parameters.size(); ++position) {
    bind(function[0][position], signature.parameters[position], false);
  }
  for (Node* child : function[1].children) {
    prologue.push_back(statement(*child));
  }
  if (!flow_.hasReturned && !signature.result.is(Form::Nothing)) {
    reject(function.mark, "this must give {} with '↩️' on every path", signature.result.text());
  }
  if (!flow_.hasReturned && function.has(Flag::Initializer)) {
    requireInitialized(function.mark);
  }
  closeScope();
  function[1].children = tree_->keep(prologue);
}

Node* Checker::checkStart(Node& function) {
  const Signature signature = signatureOf(function);
  if (!signature.result.is(Form::Nothing) && !signature.result.is(Form::Integer)) {
    reject(function[2].span, "'🏁' can only give 🔢, the exit status");
  }
  checkBody(function, signature, {});
  context_ = {};
  return &function[1];
}

Checker::Typed Checker::closure(Node& function) {
  const Signature signature = signatureOf(function);
  const Context outer = context_;
  const Flow outerFlow = flow_;

  flow_.hasReturned = false;
  context_.isTopLevel = false;
  context_.isClosure = true;
  context_.firstOwnScope = scopes_.size();
  context_.firstUncopiedScope = function.has(Flag::Copies) ? scopes_.size() : outer.firstUncopiedScope;
  checkBody(function, signature, {});
  context_ = outer;
  flow_ = outerFlow;

  std::vector<Type> parts = signature.parameters;
  parts.push_back(signature.result);
  Typed typed{&function, Type(Form::Closure, std::move(parts))};
  typed.type.raises = signature.raises;
  return typed;
}

} // namespace polyexpr::dialects::emojicode
