#include "translate/entries/verdict.h"

#include "base/limits/stack.h"
#include "translate/source/operations.h"
#include "translate/walk.h"

namespace polyexpr::translate {
namespace {

bool testsTruth(const Node& node) { return node.op == Op::ToBool || node.op == Op::Not; }

/// As in `a ? a : b`, which is what `a || b` comes to.
bool isWhatWasTested(const Node& branch, const Node& condition) {
  return condition.op == Op::ToBool && branch.is(Tag::Read) && condition[0].is(Tag::Read) &&
         branch.variable == condition[0].variable;
}

bool hasKey(const Node& node, const Sighting& sighting) {
  return (node.op == Op::Index || node.op == Op::SetIndex) && sighting.operands.size() > 1;
}

} // namespace

/// Looks for a way through the code that uses the value and ends well. A use that comes before a failure does not
/// count, so `#list == 0` does not make a string of a list of numbers. A failure that is caught is a use.
class Verdict::Paths {
public:
  struct Outcome {
    bool goesOn = true;
    bool hasUse = false;     // on a way that goes on
    bool hasFailure = false; // on some way
  };

  Paths(const Verdict& verdict, const Trial& trial)
      : verdict_(verdict), sightings_(trial.sightings), kind_(trial.kind) {}

  /// Whether there is such a way.
  bool finds(const Function& entry) {
    const Outcome whole = function(entry);
    return whole.goesOn && whole.hasUse;
  }

private:
  static void append(Outcome& first, const Outcome& next) {
    first = {next.goesOn, (first.hasUse && !next.hasFailure) || next.hasUse, first.hasFailure || next.hasFailure};
  }

  static void addAlternative(Outcome& all, const Outcome& one) {
    all = {all.goesOn || one.goesOn, all.hasUse || (one.goesOn && one.hasUse), all.hasFailure || one.hasFailure};
  }

  Outcome function(const Function& code) {
    if (const auto [known, isNew] = outcomes_.try_emplace(&code); !isNew) {
      return known->second;
    }
    const Outcome outer = std::exchange(exits_, {.goesOn = false});
    Outcome end;
    withStack(stackFor(64), [&] { end = walk(*code.body); }); // calls nest as deep as the program is long
    addAlternative(exits_, end);
    return outcomes_[&code] = std::exchange(exits_, outer);
  }

  Outcome branch(const Node& node) {
    const Outcome outcome = walk(node);
    if (!node.isStatement() || !leaves(node)) {
      return outcome;
    }
    addAlternative(exits_, outcome);
    return {.goesOn = false, .hasFailure = outcome.hasFailure};
  }

  /// There may be none.
  Outcome turns(const Node& loop) {
    Outcome turn;
    for (std::size_t position = 1; position < loop.parts.size() && turn.goesOn; ++position) {
      append(turn, walk(loop[position]));
    }
    Outcome all;
    addAlternative(all, turn);
    return all;
  }

  Outcome walk(const Node& node) {
    requireStack(node.span);
    Outcome outcome;
    const bool chooses = node.is(Tag::If) || node.is(Tag::Conditional) || ir::logicalOps.has(node.op);
    const bool loops = node.is(Tag::Loop) || node.is(Tag::ForEach);
    const std::size_t certain = chooses || loops ? 1 : node.parts.size();
    for (std::size_t position = 0; position < certain && outcome.goesOn; ++position) {
      append(outcome, walk(node[position]));
      if (node.is(Tag::Try) && position == 0 && outcome.hasFailure) {
        outcome = {.hasUse = true};
      }
    }
    if (loops && outcome.goesOn) {
      append(outcome, turns(node));
    }
    if (chooses && outcome.goesOn) {
      Outcome branches{.goesOn = node.parts.size() % 2 == 0};
      for (const Node* part : std::span(node.parts).subspan(1)) {
        Outcome one = branch(*part);
        one.hasUse = one.hasUse || (isWhatWasTested(*part, node[0]) && verdict_.varying_.contains(&node[0]));
        const bool isCondition = node.is(Tag::If) && !part->isStatement();
        addAlternative(branches, isCondition ? Outcome{.goesOn = false, .hasFailure = one.hasFailure} : one);
      }
      append(outcome, branches);
    }
    if (const auto found = sightings_.find(&node); found != sightings_.end() && outcome.goesOn) {
      append(outcome, own(node, found->second));
    }
    return outcome;
  }

  Outcome own(const Node& node, const Sighting& sighting) {
    if (verdict_.isBlamed(node, sighting, kind_)) {
      return {.goesOn = false, .hasFailure = true};
    }
    Outcome outcome{.goesOn = sighting.callees.empty()};
    for (const Function* callee : sighting.callees) {
      addAlternative(outcome, function(*callee));
    }
    const bool isUse = verdict_.varying_.contains(&node)
                           ? verdict_.choosy_.contains(&node)
                           : ir::scalarKinds.has(kind_) && verdict_.concerns(node, sighting, kind_);
    outcome.hasUse = outcome.hasUse || (isUse && !outcome.hasFailure);
    return outcome;
  }

  const Verdict& verdict_;
  const Sightings& sightings_;
  Kind kind_;
  std::map<const Function*, Outcome> outcomes_;
  Outcome exits_; // the branches of the running function that leave it early
};

Verdict::Verdict(const Language& source, std::span<const Trial> trials) : source_(source) {
  std::map<const Node*, const Sighting*> first;
  for (const Trial& trial : trials) {
    for (const auto& [node, sighting] : trial.sightings) {
      if (const auto [known, isNew] = first.try_emplace(node, &sighting); !isNew) {
        const bool isSame = known->second->operands == sighting.operands && known->second->fails == sighting.fails;
        (isSame ? constant_ : varying_).insert(node);
        const std::vector<KindSet>& earlier = known->second->operands;
        if (earlier.size() == 2 && earlier[0] != sighting.operands[0] && earlier[1] != sighting.operands[1]) {
          onItself_.insert(node);
        }
      }
    }
  }
  std::ranges::for_each(varying_, [&](const Node* node) { constant_.erase(node); });
  for (const Trial& trial : trials) {
    for (const auto& [node, sighting] : trial.sightings) {
      if (isBlamed(*node, sighting, trial.kind)) {
        choosy_.insert(node);
      }
    }
  }
}

bool Verdict::concerns(const Node& node, const Sighting& sighting, Kind kind) const {
  if (varying_.contains(&node) || constant_.contains(&node)) {
    return varying_.contains(&node);
  }
  bool mayGetIt = !ir::scalarKinds.has(kind); // only this trial has come so far, so there is none to compare it with
  for (std::size_t position = 0; position < sighting.operands.size(); ++position) {
    mayGetIt = mayGetIt || (sighting.operands[position] == kind && !node[position].isLiteral());
  }
  return mayGetIt;
}

bool Verdict::singlesOut(const Node& node, const Sighting& sighting, Kind kind) const {
  if (sighting.fails || !varying_.contains(&node)) {
    return false;
  }
  if (ir::equalityOps.has(node.op)) {
    return sighting.operands.front() == kind && sighting.operands.back() == kind;
  }
  if (testsTruth(node) || node.op == Op::Coalesce) {
    return sighting.operands.front() == kind && (kind == Kind::Null || (kind == Kind::Bool && testsTruth(node)));
  }
  const library::Function* row = node.op == Op::Call ? methodRow(source_, Kind::Null, node.name, 0) : node.row;
  return node.is(Tag::Test) || (row != nullptr && (row->helper.starts_with("is") || row->helper.starts_with("typeOf")));
}

bool Verdict::compares(const Node& node, const Sighting& sighting, Kind kind) const {
  if (sighting.fails || !varying_.contains(&node) || !ir::comparisonOps.has(node.op)) {
    return false;
  }
  const KindSet left = sighting.operands.front();
  const KindSet right = sighting.operands.back();
  const auto isByValue = [&](Kind one, Kind other) {
    return types::kindOf(source_.semantics.operands.find(node.op, one, other)).has_value();
  };
  for (const Kind other : ir::scalarKinds) {
    if ((left == kind && !node[0].isLiteral() && right.has(other) && isByValue(kind, other)) ||
        (right == kind && !node[1].isLiteral() && left.has(other) && isByValue(other, kind))) {
      return true;
    }
  }
  return false;
}

bool Verdict::asksForNull(const Trial& trial) const {
  const auto isNullKey = [&](const Node* node) { // `table[key] == null` asks about the table
    const auto found = trial.sightings.find(node);
    return found != trial.sightings.end() && hasKey(*node, found->second) && found->second.operands[1] == Kind::Null;
  };
  return std::ranges::any_of(trial.sightings, [&](const auto& one) {
    return (ir::equalityOps | Op::Coalesce).has(one.first->op) && singlesOut(*one.first, one.second, Kind::Null) &&
           std::ranges::none_of(one.first->parts, isNullKey);
  });
}

bool Verdict::isFlawless(const Trial& trial) const {
  return std::ranges::none_of(trial.sightings,
                              [&](const auto& one) { return isBlamed(*one.first, one.second, trial.kind); });
}

bool Verdict::translates(const Trial& trial) const {
  return std::ranges::none_of(trial.sightings, [&](const auto& one) {
    const auto& [node, sighting] = one;
    return sighting.isRefused && concerns(*node, sighting, trial.kind) &&
           std::ranges::count(sighting.operands, KindSet(trial.kind)) > 0;
  });
}

bool Verdict::calls(const Trial& trial) const {
  const auto isOutside = [](const Function* callee) { return callee->gives != nullptr; };
  return std::ranges::any_of(trial.sightings, [&](const auto& one) {
    return choosy_.contains(one.first) && std::ranges::any_of(one.second.callees, isOutside);
  });
}

bool Verdict::allows(const Trial& trial, std::span<Function* const> entries) const {
  const auto mayBeTold = [&](const auto& one) {
    return singlesOut(*one.first, one.second, trial.kind) || compares(*one.first, one.second, trial.kind);
  };
  Paths paths(*this, trial);
  return isFlawless(trial) || std::ranges::any_of(trial.sightings, mayBeTold) ||
         std::ranges::any_of(entries, [&](const Function* entry) { return paths.finds(*entry); });
}

int Verdict::hints(const Trial& trial) const {
  // Keys are mostly strings, unless the code has other ones, or they would be only the letters of the value.
  const bool speaksAgainstStrings = std::ranges::any_of(trial.sightings, [&](const auto& one) {
    const auto& [node, sighting] = one;
    return varying_.contains(node)
               ? (node->op == Op::Iterate || hasKey(*node, sighting)) && sighting.operands[0] == Kind::String
               : hasKey(*node, sighting) && sighting.operands[0] == Kind::Map && sighting.operands[1] == Kind::Integer;
  });
  const Kind usualKey = speaksAgainstStrings ? Kind::Integer : Kind::String;
  int count = 0;
  for (const auto& [node, sighting] : trial.sightings) {
    const std::vector<KindSet>& operands = sighting.operands;
    if (sighting.fails || !varying_.contains(node)) {
      continue;
    }
    if (ir::binaryOps.has(node->op) && !onItself_.contains(node) && operands.front() == trial.kind &&
        operands.back() == trial.kind) {
      count += trial.kind == Kind::Real ? 3 : 2; // `x * 1.5 + 1` is about reals
    }
    const bool isKey = hasKey(*node, sighting) && operands[1] == trial.kind &&
                       trial.kind == (operands[0] == Kind::Map ? usualKey : Kind::Integer);
    count += (testsTruth(*node) && trial.kind == Kind::Bool) || isKey ||
                     (node->op == Op::Concatenate && trial.kind == Kind::String)
                 ? 1
                 : 0;
  }
  return count;
}

} // namespace polyexpr::translate
