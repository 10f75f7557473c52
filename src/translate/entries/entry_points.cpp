// Code that the file does not call is called from outside. This makes entry points of it, and gives their parameters
// types.

#include "translate/passes.h"

#include "base/text/suggest.h"
#include "base/text/unicode.h"
#include "translate/entries/parameters.h"
#include "translate/entries/waves.h"
#include "translate/walk.h"

#include <fmt/ranges.h>

namespace polyexpr::translate {
namespace {

using Item = Outline::Item;

class EntryFinder {
public:
  explicit EntryFinder(Program& program) : program_(program), request_(program.request) {}

  bool run() {
    infer();
    if (!request_.isLibrary && request_.types.empty() && nextWave(program_, *outline_).empty()) {
      return false;
    }
    inferWithControl();
    for (const Item& item : outline_->items) {
      closed_.insert(item.function->isReached ? item.function : nullptr);
    }
    for (Wave wave = firstWave(); !wave.empty(); wave = nextWave(program_, *outline_)) {
      admit(wave);
    }
    requireValues(program_, *outline_, closed_);
    for (const Item& item : outline_->items) {
      if (item.isPublic && !item.function->isEntry && !closed_.contains(item.function) &&
          !argumentsOf(*item.function, program_).empty()) {
        program_.innerNames.push_back(item.name);
      }
    }
    noteObjects();
    noteOutsideValues();
    commentOnAssumptions();
    return true;
  }

private:
  void infer() {
    outline_.emplace(program_);
    Inference(program_, false).runReached();
  }

  /// A method that serves a loop, or is used as a value, is reached only once that has been lowered.
  void inferWithControl() {
    do {
      infer();
    } while (lowerControl(program_));
  }

  /// "f.x", and for an initializer also "Class.x".
  std::vector<std::string> namesOf(const Item& item, const Variable& parameter) const {
    std::vector<std::string> names{fmt::format("{}.{}", item.name, parameter.name)};
    if (initializes(*item.function)) {
      names.push_back(fmt::format("{}.{}", item.holder->name, parameter.name));
    }
    return names;
  }

  /// What the user has asked for, and what nothing names.
  Wave firstWave() {
    Wave wave = nextWave(program_, *outline_);
    std::map<std::string, std::vector<const Item*>, std::less<>> byParameter;
    for (const Item& item : outline_->items) {
      for (const Variable* parameter : argumentsOf(*item.function, program_)) {
        std::ranges::for_each(namesOf(item, *parameter),
                              [&](const std::string& name) { byParameter[name].push_back(&item); });
      }
      if ((request_.isLibrary || (request_.opensInner && !item.function->isReached)) && item.isPublic &&
          !initializes(*item.function)) {
        wave.functions.push_back(item.function);
      }
    }
    std::ranges::copy_if(outline_->classes, std::back_inserter(wave.classes), [&](const Class* type) {
      return (request_.isLibrary || (request_.opensInner && isMadeOutside(*type, program_, *outline_))) &&
             outline_->publicClasses.contains(type);
    });
    for (const auto& [name, type] : request_.types) {
      if (!byParameter.contains(name)) {
        std::vector<std::string_view> known;
        std::ranges::transform(byParameter, std::back_inserter(known),
                               [](const auto& one) -> std::string_view { return one.first; });
        fail(ErrorKind::Usage, {}, "the source has no parameter {}{}", quote(name), didYouMean(name, known));
      }
      if (declared_.try_emplace(name, type).first->second != type) {
        fail(ErrorKind::Usage, {}, "{} is given two types", quote(name));
      }
      for (const Item* item : byParameter.at(name)) {
        if (initializes(*item->function)) {
          wave.classes.push_back(item->function->owner);
        } else {
          wave.functions.push_back(item->function);
        }
      }
    }
    return wave;
  }

  static bool holdsObject(const Node& statement) {
    return statement.is(Tag::Declare) && !statement.variable->isAssigned &&
           statement.variable->type.is({Kind::Object, Kind::Map});
  }

  /// These become classes, and so are no values for a caller.
  std::set<int> prototypeSites() const {
    std::set<int> sites;
    for (const AllocationSite& site : program_.sites) {
      std::ranges::transform(site.prototypes.origins, std::inserter(sites, sites.end()), &Type::Origin::site);
    }
    return sites;
  }

  ClassNames classNames() {
    ClassNames names;
    for (const Class* type : outline_->classes) {
      for (const Class* ancestor = type; ancestor != nullptr; ancestor = ancestor->parent) {
        names[ancestor->name].push_back(type->site);
      }
    }
    if (!program_.source.idioms.hasPrototypes) {
      return names;
    }
    // There an object goes by its prototype, or else by the function or variable that gives it to the caller.
    std::set<int> given;
    for (const Entry& entry : program_.entries) {
      given.insert(entry.makes.begin(), entry.makes.end());
    }
    for (const Node* statement : program_.root->parts) {
      if (holdsObject(*statement)) {
        for (const int site : objectsIn(statement->variable->type)) {
          const auto isFunction = [](const auto& field) { return field.second.has(Kind::Function); };
          given.insert(std::ranges::none_of(program_.site(site).fields, isFunction) ? site : -1);
        }
      }
    }
    const std::set<int> lenders = prototypeSites();
    for (const auto& [site, name] : outline_->literalNames) {
      const std::vector<Type::Origin>& prototypes = program_.site(site).prototypes.origins;
      if (lenders.contains(site)) {
        continue;
      }
      if (!prototypes.empty() && outline_->literalNames.contains(prototypes.front().site)) {
        names[outline_->literalNames.at(prototypes.front().site)].push_back(site);
      } else if (given.contains(site)) {
        names[name].push_back(site);
      }
    }
    return names;
  }

  void open(Function& function, std::vector<Function*>& opened) {
    const Item& item = outline_->of(function);
    if (std::exchange(function.isEntry, true)) {
      return;
    }
    if (function.restSite >= 0) {
      refuse(function.span, "nothing calls {}, and a caller in {} could not give it any number of arguments",
             quote(item.name), program_.target.title);
    }
    opened.push_back(&function);
    if (function.owner == nullptr && argumentsOf(function, program_).size() < function.parameters.size()) {
      function.memberKey = item.key.empty() ? "#" : item.key; // no object has it under that one
    }
    for (Variable* parameter : argumentsOf(function, program_)) {
      parameter->outside = parameter->outside != nullptr ? parameter->outside : program_.outside();
    }
  }

  void addEntry(Function& function, std::vector<Function*>& opened) {
    const Item& item = outline_->of(function);
    const bool isByName = item.isPublic && (function.owner != nullptr
                                                ? function.isStatic || function.makesInstance
                                                : argumentsOf(function, program_).size() == function.parameters.size());
    if (!function.isEntry) {
      const std::string holder = !isByName                   ? ""
                                 : function.owner != nullptr ? function.owner->sourceName
                                                             : item.holder->name;
      program_.entries.push_back(
          {item.name, holder, &function, function.makesInstance ? function.owner : nullptr, item.key, function.origin});
    }
    open(function, opened);
  }

  void admit(const Wave& wave) {
    std::vector<Function*> opened;
    const std::size_t first = program_.entries.size();
    for (Class* type : wave.classes) {
      Function* initializer = type->method(hookKey(Op::Initialize));
      const bool isByMethods = std::ranges::any_of(type->methods, &Function::makesInstance);
      if (!std::exchange(type->isEntry, true) && !isByMethods &&
          (initializer != nullptr || !program_.source.notation.hasStaticTypes)) {
        program_.entries.push_back({type->name, type->sourceName, initializer, type, "",
                                    initializer != nullptr ? initializer->origin : Span{}});
      }
      if (initializer != nullptr) {
        open(*initializer, opened);
      }
    }
    // A closure that one of them gives may be what uses its parameters, so it belongs to the same wave.
    std::vector<Function*> functions = wave.functions;
    do {
      std::ranges::for_each(functions, [&](Function* function) { addEntry(*function, opened); });
      inferWithControl();
      functions = givenClosures(program_, *outline_);
    } while (!functions.empty());
    for (Entry& entry : std::span(program_.entries).subspan(first)) {
      entry.makes = entry.made != nullptr ? std::vector{entry.made->site} : objectsIn(entry.function->result);
    }
    giveTypes(opened);
    inferWithControl();
  }

  static std::vector<int> objectsIn(const Type& type) {
    std::vector<int> sites;
    std::ranges::transform(type.only({Kind::Object, Kind::Map}).origins, std::back_inserter(sites),
                           &Type::Origin::site);
    return sites;
  }

  void giveTypes(std::span<Function* const> entries) {
    const ClassNames classes = classNames();
    std::vector<std::pair<const Item*, Variable*>> places;
    for (Function* entry : entries) {
      for (Variable* parameter : argumentsOf(*entry, program_)) {
        places.emplace_back(&outline_->of(*entry), parameter);
        for (const std::string& name : namesOf(outline_->of(*entry), *parameter)) {
          if (const auto type = declared_.find(name); type != declared_.end()) {
            parameter->outside = readType(type->second, classes, program_);
          }
        }
      }
    }
    if (std::ranges::all_of(places, [&](const auto& place) { return isOneType(*place.second->outside, classes); })) {
      return;
    }
    Parameters parameters(program_, *outline_, classes);
    parameters.narrow(entries);
    std::erase_if(places, [&](const auto& place) { return isOneType(*place.second->outside, classes); });
    if (request_.assume != Request::Assume::No) {
      parameters.choose(entries);
    }
    for (const auto& [item, parameter] : places) {
      const std::string name = namesOf(*item, *parameter).front();
      const bool isChosen = request_.assume != Request::Assume::No;
      program_.suggestions.push_back({name, isChosen ? typeText(*parameter->outside, classes) : ""});
      assumptions_[item->function].push_back(fmt::format("{}: {}", parameter->name, program_.suggestions.back().type));
      if (!isChosen && program_.target.notation.hasStaticTypes) {
        refuse(item->function->span, "{} needs one type for {}, and nothing in this file says which",
               program_.target.title, quote(name));
      }
    }
  }

  void noteObjects() {
    const std::set<int> lenders = prototypeSites();
    for (const Node* statement : program_.root->parts) {
      if (holdsObject(*statement) && !lenders.contains(statement->variable->type.origins.front().site)) {
        const std::string& name = statement->variable->name;
        program_.objects.emplace_back(
            statement->variable, Entry{.name = name, .holder = name, .makes = objectsIn(statement->variable->type)});
      }
    }
  }

  /// A string from outside may hold anything, and a number may come in either of the target's types.
  void noteOutsideValues() {
    for (const Entry& entry : program_.entries) {
      if (entry.function != nullptr) {
        for (const Variable* parameter : argumentsOf(*entry.function, program_)) {
          std::set<const Outside*> seen;
          for (Outside* outside = parameter->outside; seen.insert(outside).second; outside = outside->inner) {
            outside->kinds = program_.admit(outside->kinds);
            if ((outside->kinds & Outside::containers).empty()) {
              break;
            }
          }
        }
      }
    }
  }

  void commentOnAssumptions() {
    if (request_.assume != Request::Assume::WithComments) {
      return;
    }
    const auto commentOn = [&](const Function* function) {
      return program_.make(Tag::Comment, {}, fmt::format(" Assumes {}", fmt::join(assumptions_.at(function), ", ")));
    };
    for (const Item& item : outline_->items) {
      if (item.function->owner != nullptr && assumptions_.contains(item.function)) {
        item.function->comments.push_back(commentOn(item.function));
      }
    }
    std::set<const Function*> done;
    rewrite(program_, [&](Node& statement, const Where& where) -> Node* {
      Nodes lines;
      if (statement.isStatement() && where.parent != nullptr && where.parent->is(Tag::Block)) {
        contains(statement, [&](const Node& one) {
          if (one.is(Tag::Function) && assumptions_.contains(one.function) && done.insert(one.function).second) {
            lines.push_back(commentOn(one.function));
            lines.back()->name +=
                outline_->of(*one.function).key.empty() ? "" : " in " + outline_->of(*one.function).name;
          }
          return false;
        });
      }
      lines.push_back(&statement);
      return lines.size() > 1 ? program_.block(std::move(lines)) : nullptr;
    });
  }

  Program& program_;
  const Request& request_;
  std::optional<Outline> outline_;
  std::set<const Function*> closed_; // that the top level reaches
  std::map<std::string, std::string, std::less<>> declared_;
  std::map<const Function*, std::vector<std::string>> assumptions_;
};

} // namespace

bool findEntryPoints(Program& program) {
  const bool hasCode = program.tags.has(Tag::Function) || program.tags.has(Tag::Class);
  return (hasCode || !program.request.types.empty()) && EntryFinder(program).run();
}

bool requireKnownDigits(Program& program) {
  std::set<const Function*> seen{nullptr};
  for (const Entry& entry : program.target.native ? std::span(program.entries) : std::span<Entry>()) {
    for (std::vector<Function*> waiting{entry.function}; !waiting.empty();) {
      Function* function = waiting.back();
      waiting.pop_back();
      if (!seen.insert(function).second || function->body == nullptr) {
        continue;
      }
      if (function->key == "decimalText") {
        refuse(entry.function->span,
               "nothing calls {}, so no run shows that upstream gives its reals the source's digits",
               quote(entry.name));
      }
      visitBelow(*function->body, [&](const Node& node) {
        std::ranges::copy(node.isCall() ? calleesOf(program, node) : std::vector<Function*>(),
                          std::back_inserter(waiting));
      });
    }
  }
  return false;
}

} // namespace polyexpr::translate
