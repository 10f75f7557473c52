// What arrives from outside the program, and trials of what an entry point does with it.

#include "translate/inference.h"

#include "translate/walk.h"

namespace polyexpr::translate {
namespace {

/// The author's functions that the node calls, itself or in what has been lowered for it.
void addCallees(Program& program, const Node& node, std::vector<Function*>& callees, std::set<const Function*>& seen) {
  for (Function* callee : node.isCall() ? calleesOf(program, node) : std::vector{node.function}) {
    if (callee == nullptr || callee->body == nullptr || !seen.insert(callee).second) {
      continue;
    }
    if (!callee->isHelper) {
      callees.push_back(callee);
      continue;
    }
    visitBelow(*callee->body, [&](const Node& inner) {
      if (inner.isCall() || inner.is(Tag::Operation)) {
        addCallees(program, inner, callees, seen);
      }
    });
  }
}

} // namespace

void Inference::enter(Function& function) {
  if (trial_) {
    trial_->isWatching = std::ranges::count(trial_->makers, &function) == 0;
  }
  for (Variable* parameter : function.parameters) {
    Type type;
    if (parameter->isReceiver || (!function.memberKey.empty() && parameter == function.parameters.front())) {
      type = function.isEntry ? receiversOf(function) : Type(Kind::Object, function.owner->site);
    } else if (parameter->standsFor != nullptr) {
      type = parameter->standsFor->type;
    } else if (function.restSite >= 0 && parameter == function.parameters.back()) {
      type = {Kind::Array, function.restSite};
    } else if (function.isEntry && parameter->outside != nullptr) {
      type = arrive(*parameter->outside);
    }
    if (grow(parameter->type, type)) {
      current_.erase(&function);
    }
    unify(parameter->type);
  }
  analyse(function);
}

Type Inference::receiversOf(const Function& function) {
  Type receivers;
  if (function.owner != nullptr && function.isStatic && !program_.hasSettledClasses) {
    return {Kind::Class, function.owner->valueSite};
  }
  const auto holdsIt = [&](const Type& member) {
    return std::ranges::count(member.origins, function.site, &Type::Origin::site) != 0;
  };
  for (const Class& type : program_.classes) {
    const AllocationSite& site = program_.site(type.site);
    bool hasIt = site.isMade && function.owner != nullptr && type.method(function.name) == &function;
    if (site.isMade && function.owner == nullptr) {
      const Variable* shared = type.shared(function.memberKey);
      hasIt = holdsIt(shared != nullptr ? shared->type : memberOf(program_, site, function.memberKey));
    }
    receivers.join(hasIt ? Type(Kind::Object, type.site) : Type());
  }
  if (function.owner != nullptr) {
    return receivers.empty() && program_.hasSettledClasses ? Type(Kind::Object, function.owner->site) : receivers;
  }
  Type prototypes; // these lend the function, and are taken not to use it
  for (int number = 0; number < std::ssize(program_.sites); ++number) {
    const AllocationSite& site = program_.site(number);
    if (site.owner == nullptr && !(site.fields.empty() && site.prototypes.empty()) &&
        holdsIt(memberOf(program_, site, function.memberKey))) {
      receivers.join({Kind::Map, number});
      prototypes.join(site.prototypes);
    }
  }
  std::erase_if(receivers.origins, [&](Type::Origin one) { return std::ranges::count(prototypes.origins, one) != 0; });
  return receivers.origins.empty() ? Type() : receivers;
}

Type Inference::arrive(const Outside& outside) {
  Type type = outside.kinds & (ir::scalarKinds | Kind::Byte);
  for (const int number : outside.sites) {
    const int current = program_.site(number).successor >= 0 ? program_.site(number).successor : number;
    const AllocationSite& site = program_.site(current);
    type.join(site.owner == nullptr ? Type(Kind::Map, current) : site.isMade ? Type(Kind::Object, current) : Type());
  }
  type.join(outside.kinds.has(Kind::Array) ? Type(Kind::Array, outside.listSite) : Type());
  type.join(outside.kinds.has(Kind::Map) ? Type(Kind::Map, outside.dictionarySite) : Type());
  type.join(outside.kinds.has(Kind::Function) ? Type(Kind::Function, outside.function->site) : Type());
  if ((outside.kinds & KindSet{Kind::Array, Kind::Map}).empty()) {
    return type;
  }
  const Type inner = outside.inner == &outside ? type : arrive(*outside.inner);
  AllocationSite& list = program_.site(outside.listSite);
  AllocationSite& dictionary = program_.site(outside.dictionarySite);
  grow(list.elements, inner);
  grow(dictionary.elements, inner);
  grow(dictionary.underAnyKey, inner);
  grow(dictionary.keys, Kind::String);
  dictionary.isKeyed = true;
  list.isChanged |= program_.source.notation.hasStaticTypes; // by the caller, so a copy that the source takes is needed
  dictionary.isChanged |= program_.source.notation.hasStaticTypes;
  return type;
}

Type Inference::callOutside(Function& function, std::span<const Type> arguments) {
  while (function.parameters.size() < arguments.size()) { // it takes what it is given
    function.parameters.push_back(program_.variable("argument"));
  }
  for (std::size_t position = 0; position < arguments.size(); ++position) {
    grow(function.parameters[position]->type, arguments[position]);
  }
  grow(function.result, arrive(*function.gives));
  return function.result;
}

void Inference::prepareTrials() {
  forget(false);
  settle(true);
  forget(true);
}

Sightings Inference::trial(std::span<Function* const> entries, std::span<Function* const> makers) {
  trial_ = Journal{.makers = makers};
  outermost_.assign(entries.begin(), entries.end());
  outermost_.insert(outermost_.end(), makers.begin(), makers.end());
  program_.isOnTrial = true;
  settle(false);
  program_.isOnTrial = false;
  Journal done = *std::exchange(trial_, std::nullopt);
  for (auto step = done.earlier.rbegin(); step != done.earlier.rend(); ++step) {
    *step->first = std::move(step->second);
  }
  return std::move(done.sightings);
}

Type Inference::sighted(Node& node) {
  const std::size_t refusals = trial_->refusals;
  Type type = evaluate(node);
  const bool isOperation =
      node.isCall() || ir::EnumSet<Tag>{Tag::Operation, Tag::Require, Tag::Test, Tag::Field}.has(node.tag);
  if (isOperation && trial_->isWatching &&
      std::ranges::none_of(node.parts, [](const Node* part) { return part->type.empty(); })) {
    Sighting& sighting = trial_->sightings[&node] = {};
    for (const Node* part : node.parts) {
      sighting.operands.push_back(part->type.kinds);
    }
    std::set<const Function*> seen;
    addCallees(program_, node, sighting.callees, seen);
    sighting.isRefused = trial_->refusals > refusals && !program_.source.notation.hasStaticTypes;
    sighting.fails = type.empty() && sighting.callees.empty() && !sighting.isRefused;
  }
  flow_.isLive = flow_.isLive && !type.empty();
  return type;
}

} // namespace polyexpr::translate
