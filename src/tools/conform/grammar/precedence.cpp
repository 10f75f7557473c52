#include "tools/conform/grammar/precedence.h"

#include "tools/conform/generate/probe.h"
#include "tools/conform/generate/table_cases.h"

#include <numeric>

namespace polyexpr::conform {
namespace {

/// From whether the first operator takes the operand, with `one` in front and with the other in front.
Binding bindingOf(std::optional<bool> inFront, std::optional<bool> behind) {
  if (inFront && behind && *inFront == *behind) {
    return *inFront ? Binding::Left : Binding::Right;
  }
  if (inFront) {
    return *inFront ? Binding::Tighter : Binding::Looser;
  }
  return !behind ? Binding::Unknown : *behind ? Binding::Looser : Binding::Tighter;
}

/// In that order, with one operand between them.
bool shareAnOperand(const ir::Operator& first, const ir::Operator& second) {
  return (first.isInfix() || first.form == ir::Form::Prefix) && (second.isInfix() || second.form == ir::Form::Postfix);
}

std::optional<Comparison::Contest> contestIn(std::string_view expression, Harness& harness) {
  const std::optional<ir::Tree> tree = harness.caseWith(expression);
  const std::optional<Comparison> comparison =
      tree ? harness.readAndCompare(*tree, harness.predicates.answers()) : std::nullopt;
  return comparison ? comparison->contest : std::nullopt;
}

} // namespace

RevealedPrecedence::RevealedPrecedence(Harness& harness, const Known& known)
    : operators_(plainOperators(harness.dialect().operators())) {
  std::set<const ir::Operator*> read;
  for (const ir::Operator* first : operators_) {
    for (const ir::Operator* second : operators_) {
      if (!shareAnOperand(*first, *second)) {
        continue;
      }
      const std::string text = rowOf({first, second});
      const auto found = known.find(text);
      if (const std::optional<Comparison::Contest> contest =
              found != known.end() ? found->second : contestIn(text, harness)) {
        contests_[{first, second}] = *contest;
        read.insert({first, second});
      }
    }
  }
  for (const ir::Operator* entry : read) { // in the table's order, since they point into it
    const auto suits = [&](const Operators& members) {
      return std::ranges::all_of(members, [&](const ir::Operator* member) { return areAlike(member, entry); });
    };
    const auto found = std::ranges::find_if(classes_, suits);
    (found != classes_.end() ? *found : classes_.emplace_back()).push_back(entry);
  }
}

bool RevealedPrecedence::areAlike(const ir::Operator* one, const ir::Operator* other) const {
  const auto agree = [&](const auto& pair, const auto& otherPair) {
    const auto first = contests_.find(pair);
    const auto second = contests_.find(otherPair);
    return first == contests_.end() || second == contests_.end() || first->second.theirs == second->second.theirs;
  };
  return one->level == other->level && one->form == other->form &&
         std::ranges::all_of(operators_, [&](const ir::Operator* third) {
           return agree(std::pair(one, third), std::pair(other, third)) &&
                  agree(std::pair(third, one), std::pair(third, other));
         });
}

RevealedPrecedence::Bindings RevealedPrecedence::between(const ir::Operator* one, const ir::Operator* other) const {
  const auto bindingBy = [&](bool Comparison::Contest::*who) {
    const auto outcome = [&](const ir::Operator* first, const ir::Operator* second) {
      const auto found = contests_.find({first, second});
      return found == contests_.end() ? std::nullopt : std::optional(found->second.*who);
    };
    return bindingOf(outcome(one, other), outcome(other, one));
  };
  return {bindingBy(&Comparison::Contest::ours), bindingBy(&Comparison::Contest::theirs)};
}

RevealedPrecedence::Bindings RevealedPrecedence::between(std::size_t one, std::size_t other) const {
  Bindings known;
  for (const ir::Operator* first : classes_[one]) {
    for (const ir::Operator* second : classes_[other]) {
      if (contests_.contains({first, second}) && contests_.contains({second, first})) {
        return between(first, second);
      }
      known = known.theirs == Binding::Unknown ? between(first, second) : known;
    }
  }
  return known;
}

bool RevealedPrecedence::isWrong(const ir::Operator* first, const ir::Operator* second) const {
  const auto found = contests_.find({first, second});
  return found != contests_.end() && found->second.ours != found->second.theirs;
}

bool RevealedPrecedence::isGreedy(std::size_t one) const {
  bool shouldStop = false;
  for (const ir::Operator* next : operators_) {
    if (const auto found = contests_.find({classes_[one].front(), next}); found != contests_.end()) {
      if (found->second.theirs) {
        return false;
      }
      shouldStop = shouldStop || found->second.ours;
    }
  }
  return shouldStop;
}

std::vector<PrecedenceLevel> RevealedPrecedence::levels() const {
  const std::size_t count = classes_.size();
  std::vector<std::vector<bool>> holdsItsOwn(count, std::vector<bool>(count)); // binds at least as tightly
  for (std::size_t one = 0; one < count; ++one) {
    for (std::size_t other = 0; other < count; ++other) {
      const Binding binding = between(one, other).theirs;
      holdsItsOwn[one][other] = one == other || (binding != Binding::Unknown && binding != Binding::Looser);
    }
  }
  for (std::size_t via = 0; via < count; ++via) {
    for (std::vector<bool>& row : holdsItsOwn) {
      for (std::size_t other = 0; row[via] && other < count; ++other) {
        row[other] = row[other] || holdsItsOwn[via][other];
      }
    }
  }
  std::vector<PrecedenceLevel> levels;
  std::vector<std::size_t> rest(count);
  std::iota(rest.begin(), rest.end(), 0);
  while (!rest.empty()) {
    std::size_t tightest = rest.front();
    for (const std::size_t other : rest) { // the relation is transitive, so one pass is enough
      tightest = holdsItsOwn[other][tightest] && !holdsItsOwn[tightest][other] ? other : tightest;
    }
    const auto others =
        std::stable_partition(rest.begin(), rest.end(), [&](std::size_t one) { return holdsItsOwn[one][tightest]; });
    PrecedenceLevel& level = levels.emplace_back();
    std::set<Binding> bindings;
    for (const std::size_t one : std::span(rest.begin(), others)) {
      for (const ir::Operator* entry : classes_[one]) {
        level.operators.push_back(labelOf(*entry));
      }
      for (const std::size_t other : std::span(rest.begin(), others)) {
        bindings.insert(between(one, other).theirs);
      }
    }
    bindings.erase(Binding::Unknown);
    level.grouping = bindings.empty()                       ? ""
                     : bindings == std::set{Binding::Left}  ? "left"
                     : bindings == std::set{Binding::Right} ? "right"
                                                            : "mixed";
    rest.erase(rest.begin(), others);
  }
  return levels;
}

std::string labelOf(const ir::Operator& entry) {
  return entry.form == ir::Form::Prefix || entry.form == ir::Form::Postfix ? spell(entry, "x") : entry.written();
}

std::vector<PrecedenceLevel> levelsOf(const ir::OperatorTable& table) {
  constexpr std::array groupings{"left", "right", "none", "chain"};
  std::vector<PrecedenceLevel> levels;
  const ir::Operator* last = nullptr;
  for (const ir::Operator* entry : plainOperators(table)) {
    if (entry->form == ir::Form::Enclosing) {
      continue;
    }
    if (last == nullptr || last->level != entry->level) {
      levels.push_back({{}, entry->isInfix() ? groupings.at(static_cast<std::size_t>(entry->grouping)) : ""});
    }
    levels.back().operators.push_back(labelOf(*entry));
    last = entry;
  }
  return levels;
}

} // namespace polyexpr::conform
