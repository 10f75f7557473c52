#include "translate/entries/outline.h"

#include "base/limits/stack.h"
#include "translate/walk.h"

namespace polyexpr::translate {

Outline::Outline(Program& program) : program_(program) {
  survey(program);
  for (const Term* statement : program.root->parts) {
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

void Outline::walk(Term& term, const Place& place, Item* within) {
  requireStack(term.span);
  if (term.is(Tag::Function)) {
    if (within != nullptr) {
      within->mayStore = true;
    }
    return add(*term.function, place, within);
  }
  if (term.is(Tag::Class) && !term.owner->isHelper) {
    classes.push_back(term.owner);
    for (Function* method : term.owner->methods) {
      if (!method->isOptional) {
        add(*method, {term.owner->variable, method->name}, within);
      }
    }
  }
  if (within != nullptr && !term.isStatement()) {
    within->mayStore = within->mayStore || term.isCall() || term.row != nullptr || term.is(Tag::SetField) ||
                       term.is(Tag::Dictionary) || ir::OpSet{Op::Call, Op::SetMember, Op::SetIndex}.has(term.op) ||
                       (term.is(Tag::Assign) && term.variable->owner != within->function);
    within->variables.insert(term.is(Tag::ClassValue) || term.is(Tag::New) ? term.owner->variable : term.variable);
    within->keys.insert(term.is(Tag::Operation) || term.is(Tag::Send) ? term.name : "");
  }
  if (term.is(Tag::Dictionary) && (place.holder != nullptr || within != nullptr)) {
    const bool isKept = place.holder != nullptr && (within == nullptr || place.holder->owner == nullptr);
    literalNames[term.site] = isKept ? place.holder->name : within->name;
  }
  for (std::size_t position = 0; position < term.parts.size(); ++position) {
    const bool isLast = position + 1 == term.parts.size();
    Place inner;
    if (term.is(Tag::Declare) || term.is(Tag::Assign)) {
      inner.holder = term.variable;
    } else if (term.is(Tag::Dictionary) && position % 2 == 1 && term[position - 1].is(Tag::String)) {
      inner = {place.key.empty() ? place.holder : nullptr, term[position - 1].name};
    } else if (term.op == Op::SetMember && isLast) {
      inner = {term[0].is(Tag::Read) ? term[0].variable : nullptr, term.name};
    } else if ((term.is(Tag::Sequence) && isLast) || (term.is(Intrinsic::WithPrototype) && position == 0)) {
      inner = place;
    }
    walk(term[position], inner, within);
  }
}

} // namespace polyexpr::translate
