#include "translate/entries/parameters.h"

#include "base/text/unicode.h"

namespace polyexpr::translate {
namespace {

constexpr int mostRounds = 3;            // what one parameter has lost may rule out kinds of another
constexpr int deepest = 3;               // of the collections whose elements are told apart
constexpr std::size_t mostTogether = 24; // of one group, so that the time does not grow with its square

bool holdsFunction(const Variable& variable) {
  const Node* declaration = variable.declaration;
  return declaration != nullptr && declaration->is(Tag::Declare) && !declaration->parts.empty() &&
         declaration->value().is(Tag::Function);
}

/// Where nothing speaks for a kind, the first of these is suggested.
int rankOf(const Trial& trial) {
  constexpr std::array order{Kind::Integer, Kind::Real,   Kind::Array, Kind::String,
                             Kind::Bool,    Kind::Object, Kind::Map,   Kind::Function};
  return static_cast<int>(std::ranges::find(order, trial.site >= 0 ? Kind::Object : trial.kind) - order.begin());
}

} // namespace

Parameters::Parameters(Program& program, const Outline& outline, const ClassNames& classes)
    : program_(program), outline_(outline), classes_(classes), inference_(program, false) {
  std::set<int> sites;
  for (const auto& [name, named] : classes) {
    std::ranges::copy_if(named, std::inserter(sites, sites.end()),
                         [&](int site) { return program.site(site).owner == nullptr || program.site(site).isMade; });
  }
  objects_.assign(sites.begin(), sites.end());
  for (const int number : objects_) {
    const AllocationSite& site = program.site(number);
    std::vector<std::string>& members = members_[number];
    std::ranges::transform(site.fields, std::back_inserter(members), [](const auto& field) { return field.first; });
    for (const Class* type = site.owner; type != nullptr; type = type->parent) {
      std::ranges::transform(type->statics, std::back_inserter(members), [](const auto& one) { return one.first; });
      for (const Function* method : type->methods) {
        if (!method->isOptional) {
          members.push_back(method->name);
        }
      }
    }
  }
  findGroups();
  inference_.prepareTrials();
}

void Parameters::findGroups() {
  std::map<const void*, Function*> users; // the first one of each variable, class and function
  const auto share = [&](const void* thing, Function* entry) {
    auto kept = groups_.at(users.try_emplace(thing, entry).first->second);
    auto joined = groups_.at(entry);
    if (kept->size() < joined->size()) {
      std::swap(kept, joined);
    }
    if (kept != joined) {
      for (Function* member : *joined) {
        (groups_[member] = kept)->push_back(member);
      }
    }
  };
  for (const Entry& entry : program_.entries) {
    Function* function = entry.function;
    if (function == nullptr) {
      continue;
    }
    std::ranges::for_each(entry.makes, [&](int site) { makers_.emplace(site, function); });
    if (!groups_.try_emplace(function, std::make_shared<std::vector<Function*>>(1, function)).second) {
      continue;
    }
    const Outline::Item& item = outline_.of(*function);
    share(function, function);
    share(item.outer != nullptr ? item.outer : function, function);
    share(!item.key.empty() && item.holder != nullptr ? static_cast<const void*>(item.holder) : function, function);
    for (const Class* type = function->owner; type != nullptr; type = type->parent) {
      share(type->variable, function);
    }
    for (const Variable* variable : item.variables) {
      if (variable != nullptr && variable->owner == nullptr && !holdsFunction(*variable)) {
        share(variable, function);
      }
    }
  }
}

std::vector<Function*> Parameters::companyOf(const Function& entry) const {
  const std::vector<Function*>& group = *groups_.at(&entry);
  std::vector<Function*> company{outline_.of(entry).function};
  for (Function* other : std::span(group).first(std::min(group.size(), mostTogether))) {
    if (other != &entry && (outline_.of(*other).mayStore || outline_.of(entry).mayStore)) {
      company.push_back(other);
    }
  }
  return company;
}

std::vector<Function*> Parameters::makersFor(const Function& entry, std::span<Function* const> company) const {
  std::vector<Function*> makers;
  const auto add = [&](const Function& maker) {
    for (Function* one : companyOf(maker)) {
      if (outline_.of(*one).mayStore && std::ranges::count(company, one) + std::ranges::count(makers, one) == 0) {
        makers.push_back(one);
      }
    }
  };
  for (const Variable* parameter : entry.parameters) {
    const Outside* outside = parameter->outside;
    for (int depth = 0; outside != nullptr && depth <= deepest; ++depth) {
      for (const int site : outside->sites) {
        for (auto [maker, end] = makers_.equal_range(site); maker != end && makers.size() < mostTogether; ++maker) {
          add(*maker->second);
        }
      }
      outside = (outside->kinds & Outside::containers).empty() ? nullptr : outside->inner;
    }
  }
  return makers;
}

Trial Parameters::attempt(const Place& place, Kind kind, int site) {
  Outside& outside = place.outside;
  const KindSet kinds = std::exchange(outside.kinds, site < 0 ? kind : KindSet{});
  std::vector<int> sites = std::exchange(outside.sites, site < 0 ? std::vector<int>{} : std::vector{site});
  if (kind == Kind::Function) {
    allowFunctions(outside, program_);
  }
  const std::vector<Function*> company = companyOf(place.function);
  Trial trial{kind, site, inference_.trial(company, makersFor(place.function, company))};
  outside.kinds = kinds;
  outside.sites = std::move(sites);
  return trial;
}

std::vector<Trial> Parameters::attemptData(const Place& place) {
  Outside& outside = place.outside;
  outside.inner = outside.inner != &outside ? outside.inner : program_.outside();
  const auto failsOnElement = [&](const auto& one) {
    const auto isAnything = [&](KindSet operand) { return (program_.dataKinds() - operand).empty(); };
    return one.second.fails && std::ranges::any_of(one.second.operands, isAnything);
  };
  std::vector<Trial> trials;
  for (const Kind kind : program_.dataKinds()) {
    trials.push_back(attempt(place, kind));
    if (Outside::containers.has(kind) && outside.inner->sites.empty() && !objects_.empty() &&
        std::ranges::any_of(trials.back().sightings, failsOnElement)) { // objects might do, but are slow to try
      outside.inner->sites = objects_;
      trials.back() = attempt(place, kind);
    }
  }
  return trials;
}

// An instance with no hook and none of the members that are asked for fares like any other such.
void Parameters::attemptObjects(const Place& place, std::vector<Trial>& trials) {
  std::set<std::string_view> asked;
  for (const Trial& trial : trials) {
    std::ranges::for_each(trial.sightings, [&](const auto& one) { asked.insert(one.first->name); });
  }
  std::optional<std::size_t> bystander;
  for (const int site : std::vector(place.outside.sites)) {
    const bool isInstance = program_.site(site).owner != nullptr;
    const bool isBystander = isInstance && std::ranges::none_of(members_.at(site), [&](const std::string& key) {
                               return asked.contains(key) || (key.starts_with('#') && key != hookKey(Op::Initialize));
                             });
    if (isBystander && bystander) {
      trials.push_back({Kind::Object, site, trials[*bystander].sightings});
      continue;
    }
    bystander = isBystander ? trials.size() : bystander;
    trials.push_back(attempt(place, isInstance ? Kind::Object : Kind::Map, site));
  }
}

void Parameters::inside(const Place& place, const std::function<void(const Place&)>& work) {
  Outside& outside = place.outside;
  if ((outside.kinds & Outside::containers).empty() || outside.inner == &outside) {
    return;
  }
  const KindSet kinds = std::exchange(outside.kinds, outside.kinds & Outside::containers);
  std::vector<int> sites = std::exchange(outside.sites, {});
  work({place.function, place.parameter, *outside.inner, place.depth + 1});
  outside.kinds = kinds;
  outside.sites = std::move(sites);
}

bool Parameters::narrow(const Place& place, int round) {
  Outside& outside = place.outside;
  const std::size_t before = outside.kinds.size() + outside.sites.size();
  if (!outside.isDeclared && place.depth < deepest) {
    outside.sites = round == 0 ? objects_ : outside.sites;
    std::vector<Trial> trials = attemptData(place);
    if (!Verdict(program_.source, trials).isUsed() && outside.kinds == program_.dataKinds()) {
      outside.inner = &outside;
      return false;
    }
    attemptObjects(place, trials);
    trials.push_back(attempt(place, Kind::Function));
    const Verdict verdict(program_.source, trials);
    const std::vector<Function*> company = companyOf(place.function);
    const auto isAllowed = [&](const Trial& trial) { return verdict.allows(trial, company); };
    if (round + 1 < mostRounds && !verdict.calls(trials.back()) && std::ranges::none_of(trials, isAllowed)) {
      isInDoubt_ = true; // another parameter may be to blame, which is not yet known to be a function
      return true;
    }
    for (const Trial& trial : std::span(trials).first(trials.size() - 1)) {
      if (!isAllowed(trial)) {
        outside.kinds = trial.site < 0 ? outside.kinds - trial.kind : outside.kinds;
        std::erase(outside.sites, trial.site);
      }
    }
    if (verdict.calls(trials.back())) {
      allowFunctions(outside, program_);
    }
    // A target without dictionaries has none to pass, unless the translation has to bring its own.
    const bool hasOthers = !(outside.kinds - KindSet{Kind::Map, Kind::Null}).empty();
    outside.kinds =
        program_.target.notation.dictionary.empty() && hasOthers ? outside.kinds - Kind::Map : outside.kinds;
    if (outside.kinds.empty() && outside.sites.empty()) {
      refuse(place.function.span, "nothing calls {}, and no value that this file knows of can be its {}",
             quote(outline_.of(place.function).name), quote(place.parameter.name));
    }
    if (outside.kinds == program_.dataKinds() && !verdict.isChoosy()) {
      outside.inner = &outside;
    }
  }
  bool hasLost = outside.kinds.size() + outside.sites.size() < before;
  inside(place, [&](const Place& inner) { hasLost = narrow(inner, round) || hasLost; });
  return hasLost;
}

void Parameters::narrow(std::span<Function* const> entries) {
  std::vector<Function*> pending(entries.begin(), entries.end());
  for (int round = 0; round < mostRounds; ++round) {
    std::erase_if(pending, [&](Function* entry) {
      bool hasLost = isInDoubt_ = false;
      for (const Variable* parameter : entry->parameters) {
        if (parameter->outside != nullptr) {
          hasLost = narrow({*entry, *parameter, *parameter->outside}, round) || hasLost;
        }
      }
      return round > 0 || isInDoubt_ ? !hasLost : entry->parameters.size() < 2 && groups_.at(entry)->size() < 2;
    });
  }
}

void Parameters::choose(const Place& place) {
  Outside& outside = place.outside;
  if (place.depth >= deepest && !outside.isDeclared) {
    outside.kinds = outside.kinds & ir::numberKinds;
    outside.kinds = outside.kinds.first();
    outside.sites.clear();
  } else if (!outside.isDeclared) {
    std::vector<Trial> trials = attemptData(place);
    attemptObjects(place, trials);
    if (outside.kinds.has(Kind::Function)) {
      trials.push_back(attempt(place, Kind::Function));
    }
    const Verdict verdict(program_.source, trials);
    const std::vector<Function*> company = companyOf(place.function);
    const auto merit = [&](const Trial& trial) {
      const bool isOpen = trial.site >= 0 || (outside.kinds.has(trial.kind) && trial.kind != Kind::Null);
      return std::tuple(isOpen, verdict.allows(trial, company), verdict.isFlawless(trial), verdict.translates(trial),
                        verdict.hints(trial), -rankOf(trial));
    };
    const Trial& best = *std::ranges::max_element(trials, {}, merit);
    const bool mayBeNull = outside.kinds.has(Kind::Null) && verdict.asksForNull(trials.front());
    const bool mayBeString =
        outside.kinds.has(Kind::String) && verdict.isFlawless(*std::ranges::find(trials, Kind::String, &Trial::kind));
    outside.kinds = (best.site < 0 ? best.kind : KindSet{}) | (mayBeNull ? Kind::Null : KindSet{});
    outside.sites = best.site < 0 ? std::vector<int>{} : std::vector{best.site};
    inside(place, [&](const Place& inner) { choose(inner); });
    const bool isPlural = place.parameter.name.size() > 1 && place.parameter.name.ends_with('s');
    if (best.kind == Kind::Array && mayBeString && outside.inner->kinds == Kind::String && !isPlural) { // of letters
      outside.kinds = (outside.kinds - Kind::Array) | Kind::String;
    }
    return;
  }
  inside(place, [&](const Place& inner) { choose(inner); });
}

void Parameters::choose(std::span<Function* const> entries) {
  for (Function* entry : entries) {
    for (const Variable* parameter : entry->parameters) {
      if (parameter->outside != nullptr && !isOneType(*parameter->outside, classes_)) {
        choose({*entry, *parameter, *parameter->outside});
      }
    }
  }
}

} // namespace polyexpr::translate
