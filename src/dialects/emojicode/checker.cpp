#include "dialects/emojicode/checker.h"

#include "base/limits/stack.h"
#include "base/text/suggest.h"
#include "base/text/unicode.h"
#include "dialects/emojicode/emojicode.h"
#include "dialects/emojicode/words.h"
#include "syntax/types/schema_kind.h"

#include <algorithm>

namespace polyexpr::dialects::emojicode {

using ir::Node;
using ir::NodeKind;

namespace {

/// A record is a dictionary, so its fields have to share one type.
Type staticTypeOf(const Schema& schema) {
  using Form = Type::Form;
  Type type = Type::ofKind(types::kindOf(schema));
  if (schema == polyexpr::Type::Any) {
    return Form::Anything;
  }
  if (schema == polyexpr::Type::List) {
    type = Type(Form::List, {staticTypeOf(schema.element())});
  } else if (schema == polyexpr::Type::Record) {
    std::optional<Type> shared;
    for (const Parameter& field : schema.fields()) {
      const Type own = staticTypeOf(field.type);
      shared = !shared || *shared == own ? own : Type(Form::Anything);
    }
    type = Type(Form::Dictionary, {shared.value_or(Type(Form::Anything))});
  }
  return schema.mayBeNull() ? Type(Form::Optional, {type}) : type;
}

} // namespace

std::unique_ptr<types::StaticCheck> makeStaticCheck() { return std::make_unique<Checker>(); }

void Checker::declare(std::string_view name, const Schema& schema) {
  scopes_.front()[std::string(name)] = {staticTypeOf(schema), true};
}

void Checker::declare(const HostFunction& function) {
  std::vector<Type> parts;
  std::ranges::transform(function.parameters, std::back_inserter(parts), staticTypeOf);
  parts.push_back(staticTypeOf(function.result));
  hostFunctions_[function.name] = {Type(Form::Closure, std::move(parts))};
}

void Checker::elaborate(ir::Tree& tree, std::size_t nestingLimit) {
  tree_ = &tree;
  nestingLimit_ = nestingLimit;
  std::vector<Node*> classes;
  std::ranges::copy_if(tree.root->children, std::back_inserter(classes),
                       [](const Node* node) { return node->is(NodeKind::Class); });
  std::vector<Node*> statements = defineTypes(classes);
  scopes_.emplace_back();

  for (Node* node : tree.root->children) {
    if (!node->is(NodeKind::Class)) {
      statements.push_back(node->is(NodeKind::Function) ? checkStart(*node) : statement(*node));
    }
  }
  finishScope();
  tree.root->children = tree.keep(statements);
}

void Checker::keep() {
  for (auto& [declared, variable] : scopes_.back()) {
    scopes_.front()[declared] = variable;
  }
  setEarlier_.merge(flow_.surelySet);
  keptDefinitions_ = owned_.size();
  hidden_.clear();
  forget();
}

void Checker::forget() {
  for (; owned_.size() > keptDefinitions_; owned_.pop_back()) {
    definitions_.erase(owned_.back()->name);
  }
  for (const Definition* definition : std::exchange(hidden_, {})) {
    definitions_[definition->name] = definition;
  }
  scopes_.resize(1);
  context_ = {};
  flow_ = {};
}

void Checker::Flow::join(const Flow& other) {
  if (hasReturned) {
    *this = other;
  } else if (!other.hasReturned) {
    std::erase_if(surelySet, [&](int slot) { return !other.surelySet.contains(slot); });
    maybeSet.insert(other.maybeSet.begin(), other.maybeSet.end());
  }
}

Checker::Variable& Checker::bind(const Node& declaration, Type type, bool isMutable) {
  type.isExact = type.isExact && !isMutable;
  const auto [entry, isNew] = scopes_.back().try_emplace(std::string(declaration.text),
                                                         Variable{std::move(type), isMutable, -1, declaration.mark});
  if (!isNew) {
    reject(declaration.mark,
           "{} is already declared in this scope; to assign a mutable variable, write '➡️ 🖍{}'",
           quote(declaration.text), abbreviated(declaration.text));
  }
  return entry->second;
}

void Checker::finishScope() {
  for (auto& [declared, variable] : scopes_.back()) {
    if (flow_.maybeSet.contains(variable.slot) && !flow_.surelySet.contains(variable.slot)) {
      reject(variable.span, "{} is given a value on some paths only", quote(declared));
    }
    for (Node* copy : std::exchange(variable.loans, {})) {
      if (!variable.isMutable || !variable.isCaptured) {
        *copy = (*copy)[0];
      }
    }
  }
}

void Checker::closeScope() {
  finishScope();
  for (const auto& [declared, variable] : scopes_.back()) {
    flow_.surelySet.erase(variable.slot);
    flow_.maybeSet.erase(variable.slot);
  }
  scopes_.pop_back();
}

// Without this, a list that is passed and then appended to would be copied at every turn of a loop.
void Checker::lend(std::span<Node* const> values, int since) {
  for (Node* value : values) {
    const bool copiesName = value != nullptr && value->is(NodeKind::Builtin) && value->text == "copy" &&
                            (*value)[0].is(NodeKind::Name) && !(*value)[0].has(ir::Flag::Receiver);
    Variable* variable = copiesName ? find((*value)[0].text).first : nullptr;
    // A protocol's method may change a value type without saying so.
    if (variable != nullptr && variable->lastChange <= since && !variable->type.content().isProtocol()) {
      const auto earlier = scopes_.front().find((*value)[0].text);
      if (earlier == scopes_.front().end() || &earlier->second != variable) { // whose scope never finishes
        variable->loans.push_back(value);
      }
    }
  }
}

std::pair<Checker::Variable*, bool> Checker::find(std::string_view name) {
  for (std::size_t scope = scopes_.size(); scope-- > context_.firstVisibleScope;) {
    if (const auto found = scopes_[scope].find(name); found != scopes_[scope].end()) {
      found->second.isCaptured = found->second.isCaptured || scope < context_.firstOwnScope;
      return {&found->second, scope < context_.firstUncopiedScope};
    }
  }
  const auto function = hostFunctions_.find(name);
  return {function != hostFunctions_.end() && visibleField(name) == nullptr ? &function->second : nullptr, false};
}

const Field* Checker::visibleField(std::string_view name) const {
  return context_.owner != nullptr && !context_.method->flags.has(ir::Flag::Static) ? context_.owner->field(name)
                                                                                    : nullptr;
}

void Checker::rejectUnknown(const Node& name) const {
  std::vector<std::string_view> known;
  for (std::size_t scope = context_.firstVisibleScope; scope < scopes_.size(); ++scope) {
    for (const auto& [declared, variable] : scopes_[scope]) {
      known.push_back(declared);
    }
  }
  for (const auto& [declared, function] : hostFunctions_) {
    known.push_back(declared);
  }
  for (const Definition* type = context_.owner; type != nullptr; type = type->parent) {
    for (const Field& field : type->fields) {
      known.push_back(field.name);
    }
  }
  puzzled(ErrorKind::Type, name.span, "unknown variable " + quote(name.text), closest(name.text, known));
}

Node* Checker::name(std::string_view text, Span span) {
  return tree_->make(NodeKind::Name, span, {}, tree_->keep(text));
}

void Checker::requireCapturable(Span span) const {
  if (context_.firstUncopiedScope > context_.firstVisibleScope && !context_.owner->is(Definition::Kind::Class) &&
      !context_.method->flags.has(ir::Flag::Static)) {
    reject(span,
           "a '🎍🥡' closure cannot capture a value type's '👇' or fields; copy what it needs to a variable");
  }
}

Node* Checker::self(Span span) {
  requireCapturable(span);
  // It is not written, so it takes up no text that an explanation could give its value to.
  Node* node = tree_->make(NodeKind::Name, {span.begin, span.begin}, {}, words::self);
  node->flags |= ir::Flag::Receiver;
  return node;
}

Node* Checker::builtin(std::string_view function, Span span, std::initializer_list<Node*> arguments) {
  return tree_->make(NodeKind::Builtin, span, arguments, function);
}

Node* Checker::assign(Node* place, Node* value) {
  Node* node = tree_->make(NodeKind::Assign, place->span, {place, value});
  node->op = ir::Op::Assign;
  return node;
}

Node* Checker::reraise(Node* value) {
  Node* node = tree_->make(NodeKind::Unary, value->span, {value});
  node->op = ir::Op::Reraise;
  return node;
}

Node* Checker::temporary(Node* value) {
  return tree_->make(NodeKind::Declare, value->span, {value}, tree_->keep(fmt::format("value {}", ++slots_)));
}

} // namespace polyexpr::dialects::emojicode
