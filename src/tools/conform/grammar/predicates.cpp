#include "tools/conform/grammar/predicates.h"

#include "base/text/error.h"
#include "base/text/unicode.h"

#include <deque>

namespace polyexpr::conform {
namespace {

constexpr std::size_t mostTrials = 32; // of one search
constexpr std::size_t mostPlaces = 4;  // a predicate at the start of a token is asked for at every token

} // namespace

Predicates::Predicates(const LoadedGrammar& loaded, std::span<const std::string> settings) {
  const std::vector<std::string>& rules = loaded.grammar->predicateRules;
  std::map<std::string_view, std::size_t> earlier; // in each rule
  for (const std::string& name : rules) {
    PredicateValue& predicate = all_.emplace_back(PredicateValue{name, "..."});
    if (const GrammarSource::Rule* rule = loaded.find(name)) {
      const bool isKnown = std::ssize(rule->predicates) == std::ranges::count(rules, name);
      const GrammarSource::Element found =
          isKnown ? rule->predicates[earlier[name]++] : GrammarSource::Element{"...", rule->line};
      predicate = {name, found.text, rule->file, found.line};
    }
  }
  for (const std::string& setting : settings) {
    apply(setting);
  }
}

void Predicates::apply(std::string_view setting) {
  const std::size_t sign = setting.rfind('=');
  const std::string_view name = setting.substr(0, sign);
  const std::string_view value = setting.substr(sign + 1);
  if (sign == std::string_view::npos || name.empty() || (value != "true" && value != "false")) {
    fail(ErrorKind::Usage, {}, "--predicate takes NAME=true or NAME=false, not {}", quote(setting));
  }
  const bool namesRule = std::ranges::count(all_, name, &PredicateValue::rule) != 0;
  bool isUsed = false;
  for (PredicateValue& predicate : all_) {
    if (namesRule ? predicate.rule == name : predicate.code.find(name) != std::string::npos) {
      const bool isNegated = !namesRule && predicate.code.starts_with('!') && !name.starts_with('!');
      predicate.value = (value == "true") != isNegated;
      isUsed = predicate.isSet = true;
    }
  }
  if (!isUsed) {
    Error error(ErrorKind::Usage, fmt::format("no predicate has {} as its rule or in its code{}", quote(name),
                                              all_.empty() ? "; this grammar has none" : ""));
    for (const PredicateValue& predicate : all_) {
      error.notes.push_back("there is " + describe(predicate));
    }
    throw std::move(error);
  }
}

parse::PredicateAnswers Predicates::answers(Flips flips) const {
  return [this, flips = std::move(flips)](std::size_t predicate, std::size_t /*position*/) {
    return all_[predicate].value != flips.contains(predicate);
  };
}

parse::PredicateAnswers Predicates::answersOnRecord(Questions& questions) {
  return [this, &questions](std::size_t predicate, std::size_t position) {
    questions[predicate].insert(position);
    asked_.insert(predicate);
    return all_[predicate].value;
  };
}

void Predicates::turn(const Flips& flips) {
  for (const std::size_t predicate : flips) {
    all_[predicate].value = !all_[predicate].value;
  }
}

// Only a predicate that a trial asks for can change it.
std::optional<Predicates::Flips> Predicates::flipsFor(const Trial& trial) const {
  std::deque<Flips> pending(1);
  std::set<Flips> seen{Flips()};
  for (std::size_t trials = 0; trials < mostTrials && !pending.empty(); ++trials, pending.pop_front()) {
    const Flips& flips = pending.front();
    const bool succeeds = trial([&](std::size_t predicate, std::size_t /*position*/) {
      Flips more = flips;
      more.insert(predicate);
      if (!all_[predicate].isSet && seen.insert(more).second) {
        pending.push_back(std::move(more));
      }
      return all_[predicate].value != flips.contains(predicate);
    });
    if (succeeds) {
      return flips;
    }
  }
  return std::nullopt;
}

// Each failure of a grammar comes here, so this tries few of the combinations.
std::optional<std::size_t> Predicates::excuseFor(const Trial& trial, const Questions& questions,
                                                 bool triesAllAtOnce) const {
  Flips open;
  for (const auto& [predicate, positions] : questions) {
    if (!all_[predicate].isSet) {
      open.insert(predicate);
    }
  }
  for (const std::size_t predicate : open) {
    if (trial(answers({predicate}))) {
      return predicate;
    }
    const std::set<std::size_t>& positions = questions.at(predicate);
    const auto succeedsIfTurnedAt = [&](std::size_t place) {
      return trial([&](std::size_t asked, std::size_t position) {
        return all_[asked].value != (asked == predicate && position == place);
      });
    };
    if (positions.size() > 1 && positions.size() <= mostPlaces && std::ranges::any_of(positions, succeedsIfTurnedAt)) {
      return predicate;
    }
  }
  return triesAllAtOnce && open.size() > 1 && trial(answers(open)) ? std::optional(*open.begin()) : std::nullopt;
}

std::vector<PredicateValue> Predicates::report() const {
  std::vector<PredicateValue> relevant;
  for (std::size_t index = 0; index < all_.size(); ++index) {
    if (asked_.contains(index) || all_[index].isSet || !all_[index].value) {
      relevant.push_back(all_[index]);
    }
  }
  return relevant;
}

std::string describe(const PredicateValue& predicate) {
  constexpr std::size_t longest = 80;
  return fmt::format("{{{}}}? in the rule {}", abbreviated(predicate.code, longest), quote(predicate.rule));
}

} // namespace polyexpr::conform
