// Says how each entry point is called, once the translation has its names.

#include "translate/passes.h"

#include "translate/walk.h"

namespace polyexpr::translate {
namespace {

std::string dictionaryName(const Program& program) {
  const std::string_view empty = program.target.notation.emptyDictionary;
  return std::string(empty.substr(0, empty.find('(')));
}

Arguments argumentsFor(const Outside& outside, const Type& type, Program& program) {
  Arguments arguments{.kinds = outside.isByte ? (outside.kinds - Kind::Integer) | Kind::Byte : outside.kinds,
                      .sites = outside.sites,
                      .targetWantsReal = type.has(Kind::Real) && !type.has(Kind::Integer),
                      .box = outside.box};
  const KindSet containers = outside.kinds & Outside::containers;
  if (program.target.notation.hasStaticTypes && type.without(Kind::Null).kinds.size() > 1) {
    arguments.kinds = arguments.kinds - containers; // only a compiled call labels one with its type, for a cast
  }
  if (outside.kinds.has(Kind::Map) && !program.target.idioms.dictionaryClass.empty()) {
    arguments.box = dictionaryName(program);
  }
  if (!containers.empty() && outside.inner != &outside) {
    const Type& inner =
        containers == Kind::Function ? outside.function->result : program.site(outside.listSite).elements;
    arguments.inner.push_back(argumentsFor(*outside.inner, inner, program));
  }
  return arguments;
}

class Router {
public:
  explicit Router(Program& program) : program_(program) {
    for (const Node* statement : program.root->parts) {
      const Node* store = statement->is(Tag::Evaluate) ? &statement->operand() : statement;
      if (store->variable != nullptr && store->parts.size() == 1 && bare(store->value()).is(Tag::Function)) {
        holders_[bare(store->value()).function] = store->variable;
      }
    }
  }

  EntryPoint describe(const Entry& entry) {
    const Function* function = entry.function;
    const bool isMember = entry.made != nullptr ? program_.source.notation.hasStaticTypes : !entry.key.empty();
    EntryPoint point{.name = entry.name,
                     .origin = entry.origin,
                     .source = {.holder = entry.holder, .makesInstance = entry.made != nullptr},
                     .target = routeTo(entry),
                     .isMember = isMember,
                     .makes = entry.makes};
    if (function != nullptr) {
      for (const Variable* parameter : function->parameters) {
        if (parameter->outside != nullptr) {
          point.parameters.push_back(argumentsFor(*parameter->outside, parameter->type, program_));
        } else if (parameter->standsFor != nullptr) { // a variable that the code cannot see, and no check can make up
          point.parameters.emplace_back();
        }
      }
    }
    const Route& route = point.target;
    const std::string written = !route.holder.empty() ? route.holder : route.hook == Op::None ? route.member : "";
    const std::string_view own =
        route.holder.empty() ? std::string_view(entry.name).substr(entry.name.rfind('.') + 1) : entry.name;
    point.targetName = written != own ? written : "";
    return point;
  }

private:
  Route member(const std::string& key) const {
    const auto name = program_.memberNames.find(key);
    return {.member = name != program_.memberNames.end() ? name->second : key,
            .hook = program_.operatorKeys.contains(key) ? hookOf(key) : Op::None};
  }

  Route routeTo(const Entry& entry) const {
    const Function* function = entry.function;
    if (entry.made != nullptr) {
      Route route = function == nullptr || function->name == hookKey(Op::Initialize) ? Route{} : member(function->name);
      route.holder = entry.made->variable->name;
      route.makesInstance = true;
      return route;
    }
    if (const auto holder = holders_.find(function);
        holder != holders_.end() && !(entry.key.empty() && entry.holder.empty())) {
      return {.holder = holder->second->name};
    }
    Route route = entry.key.empty() ? Route{} : member(function->owner != nullptr ? function->name : entry.key);
    const auto isItsObject = [&](const auto& object) { return object.second.holder == entry.holder; };
    if (const auto object = std::ranges::find_if(program_.objects, isItsObject); object != program_.objects.end()) {
      route.holder = object->first->name;
    }
    return route;
  }

  Program& program_;
  std::map<const Function*, const Variable*> holders_;
};

} // namespace

Interface describeEntryPoints(Program& program) {
  Interface interface { .boxes = program.boxes };
  if (program.entries.empty()) {
    return interface;
  }
  if (!program.target.idioms.dictionaryClass.empty()) {
    interface.dictionary = dictionaryName(program);
  }
  for (const auto& [variable, object] : program.objects) {
    interface.entryPoints.push_back({.name = object.name,
                                     .source = {object.holder},
                                     .target = {variable->name},
                                     .isCalled = false,
                                     .makes = object.makes});
  }
  Router router(program);
  for (const Entry& entry : program.entries) {
    interface.entryPoints.push_back(router.describe(entry));
  }
  return interface;
}

} // namespace polyexpr::translate
