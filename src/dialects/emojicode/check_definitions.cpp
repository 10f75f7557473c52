#include "dialects/emojicode/checker.h"

#include "base/text/unicode.h"
#include "dialects/emojicode/words.h"

#include <algorithm>

namespace polyexpr::dialects::emojicode {

using ir::Flag;
using ir::Node;
using ir::NodeKind;

namespace {

constexpr ir::EnumSet<Flag> accessLevels{Flag::Public, Flag::Protected, Flag::Private};

Definition::Kind kindOf(const Node& written) {
  return written.has(Flag::ValueType)     ? Definition::Kind::ValueType
         : written.has(Flag::Enumeration) ? Definition::Kind::Enumeration
         : written.has(Flag::Protocol)    ? Definition::Kind::Protocol
                                          : Definition::Kind::Class;
}

} // namespace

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
    definition.kind = kindOf(*written);
    definition.isFinal = written->has(Flag::Final);
    if (definition.isFinal && !definition.is(Definition::Kind::Class)) {
      reject(written->mark, "only a class is marked '🔏'");
    }
    if (const Definition* earlier = std::exchange(definitions_[definition.name], &definition)) {
      hidden_.push_back(earlier);
    }
    pending.push_back({written, &definition});
  }
  for (const auto& [written, definition, ancestors] : pending) {
    if (const Node* parentName = written->child(0)) {
      const Definition& parent = definitionNamed(*parentName);
      if (!parent.is(Definition::Kind::Class) || parent.isFinal || parent.descendsFrom(*definition)) {
        reject(parentName->span, "{} cannot inherit from {}", definition->name,
               !parent.is(Definition::Kind::Class) ? "what is no class"
               : parent.isFinal                    ? "a class that is marked '🔏'"
                                                   : "itself");
      }
      if (parent.isBuiltIn && !parent.descendsFrom(*builtinDefinition(words::error))) {
        unsupported(ErrorKind::Type, parentName->span, "inheriting from " + parent.name);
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
    readConformances(*type.written, *type.definition);
    readMembers(*type.written, *type.definition);
  }
  std::erase_if(pending,
                [](const Pending& type) { return type.definition->is(Definition::Kind::Protocol); }); // it has no code
  // Every class is declared before any is filled, since methods may name a type that comes later.
  std::vector<Node*> nodes;
  for (const Pending& type : pending) {
    checkOverrides(*type.written, *type.definition);
    nodes.push_back(declareClass(*type.written, *type.definition));
  }
  for (const Pending& type : pending) {
    nodes.push_back(checkMembers(*type.written, *type.definition));
  }
  return nodes;
}

Node* Checker::declareClass(const Node& written, const Definition& definition) {
  const Span span = written.mark;
  Node* parent = definition.parent != nullptr ? classOf(*definition.parent, span) : tree_->make(NodeKind::Null, span);
  std::vector<Node*> parts{tree_->make(NodeKind::String, span, {}, written.text), parent};
  if (definition.is(Definition::Kind::ValueType)) {
    std::vector<Node*> inlineFields;
    for (const Field& field : definition.fields) {
      if (field.type.isValueType() || field.type.isProtocol()) {
        inlineFields.push_back(tree_->make(NodeKind::String, span, {}, tree_->keep(field.name)));
      }
    }
    parts.push_back(tree_->make(NodeKind::Array, span, inlineFields));
  }
  Node* type = tree_->make(NodeKind::Builtin, span, parts, "class");
  return tree_->make(NodeKind::Declare, written.span, {type}, tree_->keep(definition.variable()));
}

Signature Checker::signatureOf(const Node& function) const {
  Signature signature{
      std::string(function.text), {}, readResult(function.child(2)), readErrorType(function.child(3)), function.flags};
  for (const Node* parameter : function[0].children) {
    signature.parameters.push_back(readType(parameter->child(0)));
  }
  return signature;
}

void Checker::readMembers(const Node& written, Definition& definition) {
  std::set<std::string> keys;
  for (const Node* member : written.children.subspan(1)) {
    if (!definition.is(Definition::Kind::Class) && (member->has(Flag::Required) || member->has(Flag::Final))) {
      reject(member->mark, "'🔑' and '🔏' are for the members of a class");
    } else if (member->is(NodeKind::Symbol)) {
      if (!keys.emplace(definition.values.emplace_back(member->text)).second) {
        syntaxError(member->mark, "{} already has this value", definition.name);
      }
    } else if (member->is(NodeKind::Declare)) {
      if (definition.field(member->text) != nullptr) {
        reject(member->mark, "{} already has a field {}", definition.name, quote(member->text));
      }
      definition.fields.push_back({std::string(member->text), readType(member->child(1))});
    } else if (member->is(NodeKind::Function) &&
               !keys.insert(definition.functions.emplace_back(signatureOf(*member)).key()).second) {
      reject(member->mark, "{} already defines {} for these parameters", definition.name, quote(member->text));
    }
  }
}

/// An override with no access level of its own takes that of the inherited method.
void Checker::checkPromises(const Node& written, Signature& own, const Signature& inherited) {
  const bool raisesAlike = own.raises == nullptr || inherited.raises == nullptr
                               ? own.raises == inherited.raises
                               : own.raises->descendsFrom(*inherited.raises);
  if (!own.result.fits(inherited.result) || !raisesAlike) {
    reject(written.mark, "{} must give {}, and raise or not, like the method that it overrides", quote(own.name),
           inherited.result.text());
  }
  if (inherited.flags.has(Flag::Final)) {
    reject(written.mark, "the inherited {} is marked '🔏'", quote(own.name));
  }
  const bool wasPublic = !inherited.flags.has(Flag::Protected) && !inherited.flags.has(Flag::Private);
  if (own.flags.has(Flag::Private) || (own.flags.has(Flag::Protected) && wasPublic)) {
    reject(written.mark, "{} cannot be less accessible than the method that it overrides", quote(own.name));
  }
  own.flags |= (own.flags & accessLevels).empty() ? inherited.flags & accessLevels : own.flags;
}

void Checker::checkOverrides(const Node& written, Definition& definition) const {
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
    Signature& own = *function++;
    const Signature* inherited = member->has(Flag::Initializer) ? nullptr : counterpart(definition.parent, own);
    if (member->has(Flag::Overrides) != (inherited != nullptr)) {
      reject(member->mark, "{} {}", quote(own.name),
             inherited != nullptr ? "overrides an inherited method, so it must be marked '✒️'"
                                  : "is marked '✒️' but overrides nothing");
    }
    if (inherited != nullptr) {
      checkPromises(*member, own, *inherited);
    }
    if (member->has(Flag::Mutable) && (!definition.is(Definition::Kind::ValueType) || member->has(Flag::Static))) {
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
  const Span mark = written.mark;
  for (const auto& [key, servingKey] : matchProtocols(written, definition)) {
    store(key, tree_->make(NodeKind::Member, mark, {classOf(definition, mark)}, tree_->keep(servingKey)));
  }
  for (const Type& protocol : definition.protocols) {
    store(std::string(words::conforms) + protocol.text(), classOf(definition, mark));
  }
  for (const std::string& value : definition.values) {
    store(value, builtin("enumerator", mark,
                         {classOf(definition, mark), tree_->make(NodeKind::String, mark, {}, tree_->keep(value))}));
  }
  context_ = {};
  flow_ = outerFlow;
  return tree_->make(NodeKind::Block, written.span, stores);
}

} // namespace polyexpr::dialects::emojicode
