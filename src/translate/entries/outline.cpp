#include "translate/entries/outline.h"

#include "base/limits/stack.h"
#include "translate/walk.h"

namespace polyexpr::translate {

Outline::Outline(Program& program) : program_(program) {
  survey(program);
  for (const Node* statement : program.root->parts) {
    if (statement->is(Tag::Class)) {
      publicClasses.insert(statement->owner);
    }
  }
  walk(*program.root, {}, nullptr);
}

void Outline::add(Function& function, const Place& place, const Item* within) {
  const std::vector<eval::Hook>& hooks = program_.source.semantics.hooks.hooks;
  const auto hook = std::ranges::find(hooks, hookOf(place.key), &eval::Hook::op);
  const std::string member = hook != hooks.end() ? std::string(hook->name) : program_.wordFor(place.key);
  const std::string owner = place.holder != nullptr ? place.holder->name
                            : within != nullptr     ? within->name
                                                    : "function";
  positions_[&function] = items.size();
  Item& item =
      items.emplace_back(Item{.function = &function,
                              .name = place.key.empty() ? owner : fmt::format("{}.{}", owner, member),
                              .holder = place.holder,
                              .key = place.key,
                              .outer = within != nullptr ? within->function : nullptr,
                              .isPublic = function.owner != nullptr ? publicClasses.contains(function.owner)
                                                                    : within == nullptr && place.holder != nullptr &&
                                                                          place.holder->isTopLevel});
  walk(*function.body, {}, &item);
}

void Outline::walk(Node& node, const Place& place, Item* within) {
  requireStack(node.span);
  if (node.is(Tag::Function)) {
    if (within != nullptr) {
      within->mayStore = true;
    }
    return add(*node.function, place, within);
  }
  if (node.is(Tag::Class) && !node.owner->isHelper) {
    classes.push_back(node.owner);
    for (Function* method : node.owner->methods) {
      if (!method->isOptional) {
        add(*method, {node.owner->variable, method->name}, within);
      }
    }
  }
  if (within != nullptr && !node.isStatement()) {
    within->mayStore = within->mayStore || node.isCall() || node.row != nullptr || node.is(Tag::SetField) ||
                       node.is(Tag::Dictionary) || ir::OpSet{Op::Call, Op::SetMember, Op::SetIndex}.has(node.op) ||
                       (node.is(Tag::Assign) && node.variable->owner != within->function);
    within->variables.insert(node.is(Tag::ClassValue) || node.is(Tag::New) ? node.owner->variable : node.variable);
    within->keys.insert(node.is(Tag::Operation) || node.is(Tag::Send) ? node.name : "");
  }
  if (node.is(Tag::Dictionary) && (place.holder != nullptr || within != nullptr)) {
    const bool isKept = place.holder != nullptr && (within == nullptr || place.holder->owner == nullptr);
    literalNames[node.site] = isKept ? place.holder->name : within->name;
  }
  for (std::size_t position = 0; position < node.parts.size(); ++position) {
    const bool isLast = position + 1 == node.parts.size();
    Place inner;
    if (node.is(Tag::Declare) || node.is(Tag::Assign)) {
      inner.holder = node.variable;
    } else if (node.is(Tag::Dictionary) && position % 2 == 1 && node[position - 1].is(Tag::String)) {
      inner = {place.key.empty() ? place.holder : nullptr, node[position - 1].name};
    } else if (node.op == Op::SetMember && isLast) {
      inner = {node[0].is(Tag::Read) ? node[0].variable : nullptr, node.name};
    } else if ((node.is(Tag::Sequence) && isLast) || (node.is(Intrinsic::WithPrototype) && position == 0)) {
      inner = place;
    }
    walk(node[position], inner, within);
  }
}

} // namespace polyexpr::translate
