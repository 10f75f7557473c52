#include "dialects/emojicode/checker.h"

#include "dialects/emojicode/words.h"
#include "text/unicode.h"

#include <algorithm>

namespace polyexpr::dialects::emojicode {

using ir::Flag;
using ir::Node;
using ir::NodeKind;

/// Gives the Class nodes for the run time, parents first.
std::vector<Node*> Checker::defineTypes(std::span<Node* const> classes) {
  struct Pending {
    const Node* written;
    Definition* definition;
    std::size_t ancestors = 0;
  };
  std::vector<Pending> pending;
  for (const Node* written : classes) {
    Definition& definition = *owned_.emplace_back(std::make_shared<Definition>());
    definition.name = written->text;
    definition.isValueType = written->has(Flag::ValueType);
    if (const Definition* earlier = std::exchange(definitions_[definition.name], &definition)) {
      hidden_.push_back(earlier);
    }
    pending.push_back({written, &definition});
  }
  for (const auto& [written, definition, ancestors] : pending) {
    if (const Node* parentName = written->child(0)) {
      const Definition& parent = definitionNamed(*parentName);
      if (parent.isValueType || parent.descendsFrom(*definition)) {
        reject(parentName->span, "{} cannot inherit from {}", definition->name,
               parent.isValueType ? "a value type" : "itself");
      }
      definition->parent = &parent;
    }
  }
  for (Pending& type : pending) {
    for (const Definition* ancestor = type.definition->parent; ancestor != nullptr; ancestor = ancestor->parent) {
      ++type.ancestors;
    }
  }
  std::ranges::stable_sort(pending, {}, &Pending::ancestors);
  for (const Pending& type : pending) {
    readMembers(*type.written, *type.definition);
    checkOverrides(*type.written, *type.definition);
  }
  // Every class is declared before any is filled, since methods may name a type that comes later.
  std::vector<Node*> nodes;
  for (const auto& [written, definition, ancestors] : pending) {
    const Span span = written->mark;
    Node* parent =
        definition->parent != nullptr ? name(definition->parent->variable(), span) : tree_->make(NodeKind::Null, span);
    std::vector<Node*> parts{tree_->make(NodeKind::String, span, {}, written->text), parent};
    if (definition->isValueType) {
      std::vector<Node*> inlineFields;
      for (const Field& field : definition->fields) {
        if (field.type.isValueType()) {
          inlineFields.push_back(tree_->make(NodeKind::String, span, {}, tree_->keep(field.name)));
        }
      }
      parts.push_back(tree_->make(NodeKind::Array, span, inlineFields));
    }
    Node* type = tree_->make(NodeKind::Builtin, span, parts, "class");
    nodes.push_back(tree_->make(NodeKind::Declare, written->span, {type}, tree_->keep(definition->variable())));
  }
  for (const Pending& type : pending) {
    nodes.push_back(checkMembers(*type.written, *type.definition));
  }
  return nodes;
}

Signature Checker::signatureOf(const Node& function) const {
  Signature signature{
      std::string(function.text), {}, readType(function.child(2)), function.child(3) != nullptr, function.flags};
  for (const Node* parameter : function[0].children) {
    signature.parameters.push_back(readType(parameter->child(0)));
  }
  if (signature.raises && !readType(function.child(3)).is(Form::Error)) {
    unsupported(ErrorKind::Type, function[3].span, "an error type other than 🚧");
  }
  return signature;
}

void Checker::readMembers(const Node& written, Definition& definition) {
  definition.isPrintable = definition.parent != nullptr && definition.parent->isPrintable;
  std::set<std::string> keys;
  for (const Node* member : written.children.subspan(1)) {
    if (member->has(Flag::Required) && definition.isValueType) {
      reject(member->mark, "'🔑' is for the initializers of a class");
    } else if (member->is(NodeKind::Type)) {
      definition.isPrintable = true;
    } else if (member->is(NodeKind::Declare)) {
      if (definition.field(member->text) != nullptr) {
        reject(member->mark, "{} already has a field {}", definition.name, quote(member->text));
      }
      definition.fields.push_back({std::string(member->text), readType(member->child(1))});
    } else if (!keys.insert(definition.functions.emplace_back(signatureOf(*member)).key()).second) {
      reject(member->mark, "{} already defines {} for these parameters", definition.name, quote(member->text));
    }
  }
  const auto givesText = [](const Signature* method) {
    return method->parameters.empty() && method->result.is(Form::String) && !method->raises;
  };
  if (definition.isPrintable && std::ranges::none_of(definition.overloads(words::toText, false), givesText)) {
    reject(written.mark, "{} declares '🐊 ↘️🔸🔡', so it needs the method '❗️ 🔡 ➡️ 🔡'",
           definition.name);
  }
}

void Checker::checkOverrides(const Node& written, const Definition& definition) const {
  const auto counterpart = [](const Definition* type, const Signature& function) -> const Signature* {
    const auto candidates = type != nullptr ? type->overloads(function.name, function.flags.has(Flag::Static))
                                            : std::vector<const Signature*>{};
    const auto found = std::ranges::find(candidates, function.parameters, &Signature::parameters);
    return found == candidates.end() ? nullptr : *found;
  };
  auto function = definition.functions.begin();
  for (const Node* member : written.children.subspan(1)) {
    if (!member->is(NodeKind::Function)) {
      continue;
    }
    const Signature& own = *function++;
    const Signature* inherited = member->has(Flag::Initializer) ? nullptr : counterpart(definition.parent, own);
    if (member->has(Flag::Overrides) != (inherited != nullptr)) {
      reject(member->mark, "{} {}", quote(own.name),
             inherited != nullptr ? "overrides an inherited method, so it must be marked '✒️'"
                                  : "is marked '✒️' but overrides nothing");
    }
    if (inherited != nullptr && (!own.result.fits(inherited->result) || own.raises != inherited->raises)) {
      reject(member->mark, "{} must give {}, and raise or not, like the method that it overrides", quote(own.name),
             inherited->result.text());
    }
    if (member->has(Flag::Mutable) && (!definition.isValueType || member->has(Flag::Static))) {
      reject(member->mark, "only a method of a value type is marked '🖍'");
    }
  }
  for (const Definition* ancestor = definition.parent; ancestor != nullptr; ancestor = ancestor->parent) {
    for (const Signature& required : ancestor->functions) {
      if (required.flags.has(Flag::Required) && counterpart(&definition, required) == nullptr) {
        reject(written.mark, "{} lacks the initializer that {} marks with '🔑'", definition.name, ancestor->name);
      }
    }
  }
}

/// Gives the statements that store each function in the class.
Node* Checker::checkMembers(const Node& written, const Definition& definition) {
  std::vector<Node*> stores;
  const auto store = [&](const std::string& key, Node* function) {
    Node* place =
        tree_->make(NodeKind::Member, function->mark, {name(definition.variable(), written.mark)}, tree_->keep(key));
    stores.push_back(tree_->make(NodeKind::Evaluate, function->span, {assign(place, function)}));
  };
  const Flow outerFlow = flow_;
  context_ = {.isTopLevel = false, .firstVisibleScope = scopes_.size()};
  // A field's first value is a function, so that each initializer can call it.
  for (Node* member : written.children.subspan(1)) {
    if (member->is(NodeKind::Declare) && member->child(0) != nullptr) {
      Node* body =
          tree_->make(NodeKind::Return, member->span, {valueAs((*member)[0], definition.field(member->text)->type)});
      store("⬅ " + std::string(member->text),
            tree_->make(NodeKind::Function, member->span,
                        {tree_->make(NodeKind::List, member->span), tree_->make(NodeKind::Block, member->span, {body})},
                        member->text));
    }
  }
  auto signature = definition.functions.begin();
  for (Node* member : written.children.subspan(1)) {
    if (member->is(NodeKind::Function)) {
      flow_ = {};
      context_ = {
          .owner = &definition, .method = &*signature, .isTopLevel = false, .firstVisibleScope = scopes_.size()};
      checkBody(*member, *signature,
                member->has(Flag::Initializer) ? beginInitializer(*member, written) : std::vector<Node*>{});
      std::vector<Node*> parameters{tree_->make(NodeKind::Parameter, member->mark, {}, words::self)};
      parameters.insert(parameters.end(), (*member)[0].children.begin(), (*member)[0].children.end());
      (*member)[0].children = tree_->keep(parameters);
      member->flags |= Flag::Method;
      store(signature++->key(), member);
    }
  }
  context_ = {};
  flow_ = outerFlow;
  return tree_->make(NodeKind::Block, written.span, stores);
}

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
