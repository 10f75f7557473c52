#include "translate/entries/waves.h"

#include "base/text/unicode.h"
#include "translate/inference.h"
#include "translate/walk.h"

namespace polyexpr::translate {
namespace {

using Item = Outline::Item;

bool isCalledByHeir(const Function& method, const Outline& outline) {
  return std::ranges::any_of(outline.items, [&](const Item& item) {
    const Function& other = *item.function;
    return !other.isReached && other.owner != nullptr && other.owner != method.owner &&
           other.owner->descendsFrom(*method.owner) && item.keys.contains(method.name);
  });
}

/// Whether the operation has no value without calling a function of the author's or giving a reason for a refusal.
bool isSilent(const Node& operation, Program& program) {
  std::set<const Function*> seen;
  const std::function<bool(const Node&)> speaks = [&](const Node& one) {
    const bool goesOn = one.function != nullptr && one.function->body != nullptr && seen.insert(one.function).second;
    return (one.isCall() && !one.is(Tag::Helper) && !calleesOf(program, one).empty()) ||
           (one.is(Intrinsic::Unsupported) && !one[0].type.empty()) ||
           (goesOn && contains(*one.function->body, speaks));
  };
  return !speaks(operation);
}

} // namespace

bool initializes(const Function& function) {
  return function.owner != nullptr && function.name == hookKey(Op::Initialize);
}

std::span<Variable* const> argumentsOf(const Function& function, const Program& program) {
  const bool getsObject = function.owner != nullptr || (function.takesReceiver && program.source.idioms.hasPrototypes);
  return std::span(function.parameters).subspan(getsObject && !function.parameters.empty() ? 1 : 0);
}

bool isMadeOutside(const Class& type, Program& program, const Outline& outline) {
  if (program.site(type.site).isMade) {
    return false;
  }
  std::vector<const Class*> heirs;
  std::ranges::copy_if(outline.classes, std::back_inserter(heirs),
                       [&](const Class* one) { return one->parent == &type; });
  return heirs.empty() || std::ranges::any_of(type.methods, [&](const Function* method) {
           const auto needsIt = [&](const Class* heir) { return heir->method(method->name) == method; };
           const bool lacksObject = !method->isReached || (method->isEntry && method->parameters.front()->type.empty());
           const bool isPlaceholder = method->parameters.size() == 1 && method->parameters.front()->reads == 0;
           return lacksObject && !isPlaceholder && !method->isOptional && !isCalledByHeir(*method, outline) &&
                  std::ranges::none_of(heirs, needsIt);
         });
}

std::vector<Function*> givenClosures(Program& program, const Outline& outline) {
  std::vector<Function*> closures;
  for (const Item& item : outline.items) {
    if (item.function->isEntry) {
      for (const Type::Origin origin : item.function->result.only(Kind::Function).origins) {
        if (Function* given = program.site(origin).function; !given->isEntry && outline.has(*given)) {
          closures.push_back(given);
        }
      }
    }
  }
  return closures;
}

Wave nextWave(Program& program, const Outline& outline) {
  std::vector<const Item*> unreached;
  std::map<const Variable*, int> variables; // how many of those name each
  std::map<std::string, int> keys;
  Wave wave{.functions = givenClosures(program, outline)};
  for (const Item& item : outline.items) {
    if (!item.function->isReached) {
      unreached.push_back(&item);
      std::ranges::for_each(item.variables, [&](const Variable* one) { ++variables[one]; });
      std::ranges::for_each(item.keys, [&](const std::string& one) { ++keys[one]; });
    }
  }
  std::erase_if(unreached, [](const Item* item) {
    return initializes(*item->function) || (item->outer != nullptr && !item->outer->isReached);
  });
  for (const Item* item : unreached) {
    const int others = !item->key.empty() ? keys[item->key] - static_cast<int>(item->keys.count(item->key))
                       : item->holder != nullptr
                           ? variables[item->holder] - static_cast<int>(item->variables.count(item->holder))
                           : 0;
    if (others == 0) {
      wave.functions.push_back(item->function);
    }
  }
  for (const Item& item : outline.items) { // a class that only its own methods name is made by nothing
    if (const Class* own = item.function->owner; own != nullptr && !item.function->isReached) {
      variables[own->variable] -= static_cast<int>(item.variables.count(own->variable));
    }
  }
  std::vector<Class*> unmade;
  std::ranges::copy_if(outline.classes, std::back_inserter(unmade),
                       [&](const Class* type) { return isMadeOutside(*type, program, outline); });
  std::ranges::copy_if(unmade, std::back_inserter(wave.classes),
                       [&](const Class* type) { return variables[type->variable] == 0; });
  if (wave.empty()) { // they name each other
    std::ranges::transform(unreached, std::back_inserter(wave.functions), &Item::function);
    wave.classes = std::move(unmade);
  }
  return wave;
}

void requireValues(Program& program, const Outline& outline, const std::set<const Function*>& closed) {
  visit(program, [&](const Node& node, const Where& where) {
    if (where.inHelper || where.function == nullptr || closed.contains(where.function) ||
        !outline.has(*where.function) || !(node.is(Tag::Operation) || node.is(Tag::ForEach)) || node.parts.empty() ||
        node[0].type.origins.empty()) {
      return;
    }
    const bool readsNothing = node.op == Op::Member && node.type.is(Kind::Null) && node[0].type.is(Kind::Map) &&
                              std::ranges::all_of(node[0].type.origins, [&](Type::Origin one) {
                                return memberOf(program, program.site(one), node.name).empty();
                              });
    const auto isReached = [](const Node* part) { return !part->type.empty(); };
    const bool fails = node.is(Tag::ForEach)
                           ? node.variable->type.empty() && node.variable->reads > 0
                           : node.type.empty() && std::ranges::all_of(node.parts, isReached) && isSilent(node, program);
    if (readsNothing || fails) {
      refuse(node.span, "nothing calls {}, and nothing in this file gives this a value that it can work on",
             quote(outline.of(*where.function).name));
    }
  });
  for (const Entry& entry : program.entries) {
    if (const Function* function = entry.function;
        function != nullptr && argumentsOf(*function, program).size() < function->parameters.size()) {
      const Variable& receiver = *function->parameters.front();
      if (receiver.type.empty() && receiver.reads > 0) {
        refuse(function->span, "nothing calls {}, and nothing in this file makes an object for it", quote(entry.name));
      }
    }
  }
}

} // namespace polyexpr::translate
