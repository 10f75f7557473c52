#pragma once

#include "tools/conform/grammar/grammar_files.h"

#include <map>

namespace polyexpr::conform {

/// A grammar's predicates, which are code that cannot run here, with a value for each. At first all are true.
class Predicates {
public:
  using Flips = std::set<std::size_t>;
  using Questions = std::map<std::size_t, std::set<std::size_t>>; // the positions at which each was asked for
  /// Reads something with those answers, and says whether all went well.
  using Trial = std::function<bool(const parse::PredicateAnswers&)>;

  /// Each setting is "NAME=true" or "NAME=false". Throws a usage error if one names no predicate.
  Predicates(const LoadedGrammar& loaded, std::span<const std::string> settings);

  /// The values, with some turned round. They are valid for as long as this object.
  parse::PredicateAnswers answers(Flips flips = {}) const;
  /// The values, for a case of the suite: a predicate that is asked for is reported.
  parse::PredicateAnswers answersOnRecord(Questions& questions);
  void turn(const Flips& flips);

  /// The fewest flips with which the trial succeeds, if a short search finds any. It flips no value that the user has
  /// set.
  std::optional<Flips> flipsFor(const Trial& trial) const;
  /// For a trial that has failed after these questions: a predicate whose other value lets it succeed. With
  /// `triesAllAtOnce`, it is also enough that turning all of them does.
  std::optional<std::size_t> excuseFor(const Trial& trial, const Questions& questions, bool triesAllAtOnce) const;

  std::size_t size() const { return all_.size(); }
  const PredicateValue& operator[](std::size_t predicate) const { return all_[predicate]; }
  /// Those that made a difference: they were asked for, set or turned.
  std::vector<PredicateValue> report() const;

private:
  void apply(std::string_view setting);

  std::vector<PredicateValue> all_;
  std::set<std::size_t> asked_;
};

/// "{code}? in the rule 'name'"
std::string describe(const PredicateValue& predicate);

} // namespace polyexpr::conform
