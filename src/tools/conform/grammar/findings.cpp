// A level that is out of place disagrees with every level that it has passed. So the class of operators that is blamed
// next is the one with the most disagreements that are not yet explained.

#include "tools/conform/grammar/findings.h"

#include "base/text/unicode.h"
#include "tools/conform/grammar/places.h"
#include "tools/conform/tester.h"

namespace polyexpr::conform {
namespace {

using Fault = GrammarFinding::Kind;

std::string listed(std::span<const ir::Operator* const> operators, std::size_t leftOut = 0) {
  std::string text;
  for (std::size_t index = 0; index < operators.size(); ++index) {
    const bool isLast = index + 1 == operators.size() && leftOut == 0;
    text += (index == 0 ? "" : isLast ? " and " : ", ") + quote(labelOf(*operators[index]));
  }
  return leftOut == 0 ? text : fmt::format("{} and {} more", text, leftOut);
}

GrammarFinding findingOn(Fault kind, const Operators& operators, Harness& harness) {
  GrammarFinding finding{kind, operators.empty() ? GrammarPlace{harness.loaded.file} : placeOf(*operators[0], harness)};
  for (const ir::Operator* entry : operators) {
    finding.operators.push_back(labelOf(*entry));
  }
  return finding;
}

bool sharesLevel(Binding binding) { return binding == Binding::Left || binding == Binding::Right; }

class LevelFinder {
public:
  LevelFinder(std::span<const WrongGrouping> cases, std::span<const CaseResult> results,
              const RevealedPrecedence& precedence, Harness& harness)
      : unexplained_(cases.begin(), cases.end()), results_(results), precedence_(precedence),
        classes_(precedence.classes()), harness_(harness), rivals_(classes_.size()) {
    for (std::size_t one = 0; one < classes_.size(); ++one) {
      for (std::size_t other = 0; other < classes_.size(); ++other) {
        if (const auto [ours, theirs] = precedence.between(one, other); ours != theirs) {
          rivals_[one].insert(other);
        }
      }
    }
  }

  std::vector<GrammarFinding> find() {
    std::vector<GrammarFinding> findings;
    const auto settle = [&](std::size_t blamed, GrammarFinding finding) {
      if (!finding.failures.empty()) {
        std::ranges::sort(finding.failures);
        findings.push_back(std::move(finding));
      }
      rivals_[blamed].clear();
      for (std::set<std::size_t>& rivals : rivals_) {
        rivals.erase(blamed);
      }
    };
    for (const std::size_t blamed : greedyClasses()) {
      settle(blamed, blameGreed(blamed));
    }
    for (std::size_t turns = 0; turns < classes_.size(); ++turns) {
      const std::size_t blamed = likeliestCulprit();
      settle(blamed, blame(blamed));
    }
    return findings;
  }

private:
  /// Such a class has the rule for a whole expression as its right operand. A single one may just be the loosest level.
  std::vector<std::size_t> greedyClasses() const {
    std::vector<std::size_t> greedy;
    for (std::size_t one = 0; one < classes_.size(); ++one) {
      if (precedence_.isGreedy(one)) {
        greedy.push_back(one);
      }
    }
    const auto isInfix = [&](std::size_t one) { return classes_[one].front()->isInfix(); };
    return std::ranges::count_if(greedy, isInfix) > 1 ? greedy : std::vector<std::size_t>();
  }

  GrammarFinding blameGreed(std::size_t blamed) {
    std::vector<std::size_t> looser;
    std::ranges::copy_if(rivals_[blamed], std::back_inserter(looser), [&](std::size_t rival) {
      return precedence_.between(blamed, rival).ours == Binding::Tighter;
    });
    GrammarFinding finding = findingOn(Fault::Level, classes_[blamed], harness_);
    const std::optional<std::size_t> example = explain(blamed, looser, finding.failures);
    if (!example) {
      return blame(blamed);
    }
    explain(blamed, {blamed}, finding.failures);
    const bool isOne = classes_[blamed].size() == 1;
    finding.symptoms = {{fmt::format("{} {} right; in {} {} tighter than {}", listOf({blamed}),
                                     isOne ? "takes all that stands to its" : "take all that stands to their",
                                     harness_.dialect().title, isOne ? "it binds" : "they bind", listOf(looser)),
                         {*example}}};
    return finding;
  }

  /// In a tie the smaller class is the one that has moved, and then the looser one.
  std::size_t likeliestCulprit() const {
    const auto weight = [&](std::size_t one) { return std::pair(rivals_[one].size(), -std::ssize(classes_[one])); };
    std::size_t best = 0;
    for (std::size_t one = 1; one < classes_.size(); ++one) {
      best = weight(one) >= weight(best) ? one : best;
    }
    return best;
  }

  GrammarFinding blame(std::size_t blamed) {
    std::map<std::pair<Binding, Binding>, std::vector<std::size_t>> bySymptom;
    for (const std::size_t rival : rivals_[blamed]) {
      const auto [ours, theirs] = precedence_.between(blamed, rival);
      // Which way a level groups is beside the point if the operators should not share one.
      bySymptom[{sharesLevel(theirs) && !sharesLevel(ours) ? Binding::Left : theirs, ours}].push_back(rival);
    }
    std::vector<GrammarFinding::Symptom> symptoms;
    std::vector<std::size_t> failures;
    bool hasWrongLevel = false;
    for (const auto& [bindings, rivals] : bySymptom) {
      if (const std::optional<std::size_t> example = explain(blamed, rivals, failures)) {
        symptoms.push_back({sentence(blamed, rivals, bindings.first, bindings.second), {*example}});
        hasWrongLevel = hasWrongLevel || !sharesLevel(bindings.first) || !sharesLevel(bindings.second);
      }
    }
    if (failures.empty()) {
      return {};
    }
    GrammarFinding finding = findingOn(hasWrongLevel ? Fault::Level : Fault::Associativity, classes_[blamed], harness_);

    finding.symptoms = std::move(symptoms);
    finding.failures = std::move(failures);
    return finding;
  }

  /// The two operators of the case that the grammar groups wrongly, one of `own` and one of `others`.
  std::optional<std::pair<const ir::Operator*, const ir::Operator*>>
  wrongPairIn(const WrongGrouping& tested, const Operators& own, const Operators& others) const {
    const auto has = [](const Operators& list, const ir::Operator* entry) {
      return std::ranges::count(list, entry) != 0;
    };
    for (auto first = tested.operators.begin(); first != tested.operators.end(); ++first) {
      for (auto second = first + 1; second != tested.operators.end(); ++second) {
        if (precedence_.isWrong(*first, *second) &&
            ((has(own, *first) && has(others, *second)) || (has(others, *first) && has(own, *second)))) {
          return std::pair(*first, *second);
        }
      }
    }
    return std::nullopt;
  }

  /// Moves the cases with such a pair to `failures`, and gives the plainest of them: it has the fewest operators, those
  /// are the first of their classes, the blamed one comes first, and it is short.
  std::optional<std::size_t> explain(std::size_t blamed, const std::vector<std::size_t>& rivals,
                                     std::vector<std::size_t>& failures) {
    const auto rankOf = [&](const ir::Operator* entry) {
      return std::ranges::any_of(classes_, [&](const Operators& members) { return members[0] == entry; }) ? 0 : 1;
    };
    const Operators others = membersOf(rivals);
    std::set<std::tuple<std::size_t, int, bool, std::size_t, std::size_t>> examples;
    std::erase_if(unexplained_, [&](const WrongGrouping& tested) {
      const auto pair = wrongPairIn(tested, classes_[blamed], others);
      if (pair) {
        failures.push_back(tested.result);
        examples.emplace(tested.operators.size(), rankOf(pair->first) + rankOf(pair->second),
                         pair->first != classes_[blamed].front(), results_[tested.result].tested.source.size(),
                         tested.result);
      }
      return pair.has_value();
    });
    return examples.empty() ? std::nullopt : std::optional(std::get<4>(*examples.begin()));
  }

  Operators membersOf(const std::vector<std::size_t>& classes) const {
    Operators members;
    for (const std::size_t one : classes) {
      members.insert(members.end(), classes_[one].begin(), classes_[one].end());
    }
    return members;
  }

  std::string listOf(const std::vector<std::size_t>& classes) const {
    constexpr std::size_t mostListed = 8;
    const Operators all = membersOf(classes);
    if (all.size() <= mostListed) {
      return listed(all);
    }
    Operators leaders;
    for (const std::size_t one : classes) {
      const auto shown = std::min<std::ptrdiff_t>(std::ssize(classes_[one]), classes.size() > 1 ? 1 : 3);
      leaders.insert(leaders.end(), classes_[one].begin(), classes_[one].begin() + shown);
    }
    return listed(leaders, all.size() - leaders.size());
  }

  std::string sentence(std::size_t blamed, const std::vector<std::size_t>& rivals, Binding theirs, Binding ours) const {
    const bool isOne = classes_[blamed].size() == 1;
    const std::string_view ending = isOne ? "s" : "";
    const std::string& language = harness_.dialect().title;
    const auto way = [](Binding binding) {
      return std::array{"", "tighter", "looser", "left", "right"}.at(static_cast<std::size_t>(binding));
    };
    if (sharesLevel(theirs) && sharesLevel(ours)) {
      return fmt::format("{} group{} to the {}; in {} {} to the {}", listOf({blamed}), ending, way(theirs), language,
                         isOne ? "it groups" : "they group", way(ours));
    }
    return fmt::format("{} {} {}; in {} {}", listOf({blamed}),
                       sharesLevel(theirs) ? fmt::format("share{} a level with", ending)
                                           : fmt::format("bind{} {} than", ending, way(theirs)),
                       listOf(rivals), language,
                       sharesLevel(ours) ? "they share a level"
                                         : fmt::format("{} {}", isOne ? "it binds" : "they bind", way(ours)));
  }

  std::vector<WrongGrouping> unexplained_;
  std::span<const CaseResult> results_;
  const RevealedPrecedence& precedence_;
  const std::vector<Operators>& classes_;
  Harness& harness_;
  /// Of each class: those that it stands wrongly to, and is not blamed for yet.
  std::vector<std::set<std::size_t>> rivals_;
};

Fault faultOf(const CaseResult& result) {
  return result.status != CaseResult::Status::Mismatch      ? Fault::Other
         : result.expected.kind == Expectation::Kind::Error ? Fault::Accepts
         : result.actual.kind == Expectation::Kind::Error   ? Fault::Rejects
                                                            : Fault::Grouping;
}

std::string sentenceOn(Fault kind, const Operators& operators, std::string_view language) {
  const std::string with = operators.empty() ? "" : " with " + listed(operators);
  switch (kind) {
  case Fault::Accepts: return fmt::format("the grammar accepts cases{} that {} rejects", with, language);
  case Fault::Rejects: return fmt::format("the grammar rejects valid cases{}", with);
  case Fault::Grouping: return fmt::format("the grammar groups valid cases{} wrongly", with);
  default: return fmt::format("the grammar gives no answer on cases{}", with);
  }
}

} // namespace

std::vector<GrammarFinding> findWrongLevels(std::span<const WrongGrouping> cases, std::span<const CaseResult> results,
                                            const RevealedPrecedence& precedence, Harness& harness) {
  return LevelFinder(cases, results, precedence, harness).find();
}

std::vector<GrammarFinding> findOtherFaults(std::span<const FailureGroup> groups, std::span<const CaseResult> results,
                                            Harness& harness) {
  struct Suspects {
    std::set<const ir::Operator*> operators;
    std::vector<std::size_t> failures;
  };
  constexpr int noLevel = INT_MAX;
  const std::span<const ir::Operator> table = harness.dialect().operators().all();
  std::map<std::pair<Fault, int>, Suspects> byLevel;
  for (const FailureGroup& group : groups) {
    const auto entry = std::ranges::find(table, group.spelling, groupSpelling);
    for (const std::size_t failure : group.failures) {
      Suspects& suspects = byLevel[{faultOf(results[failure]), entry != table.end() ? entry->level : noLevel}];
      suspects.failures.push_back(failure);
      if (entry != table.end()) {
        suspects.operators.insert(&*entry);
      }
    }
  }
  std::vector<GrammarFinding> findings;
  for (auto& [key, suspects] : byLevel) {
    const Operators operators(suspects.operators.begin(), suspects.operators.end());
    GrammarFinding& finding = findings.emplace_back(findingOn(key.first, operators, harness));
    std::ranges::sort(finding.failures = suspects.failures);
    std::ranges::sort(suspects.failures, {}, [&](std::size_t index) {
      return std::pair(std::ranges::count_if(results[index].tested.source, [](char byte) { return byte != ' '; }),
                       index);
    });
    // Cases that share no operator need not share a cause.
    suspects.failures.resize(std::min<std::size_t>(suspects.failures.size(), operators.empty() ? 5 : 1));
    finding.symptoms = {{sentenceOn(key.first, operators, harness.dialect().title), suspects.failures}};
  }
  return findings;
}

} // namespace polyexpr::conform
