// Every pair of operators, with operands that tell the two groupings apart.

#include "tools/conform/generate/families.h"
#include "tools/conform/generate/grouping.h"

#include <map>

namespace polyexpr::conform {
namespace {

using ir::Kind;
using ir::Operator;
using layout::fill;

constexpr std::array kinds{Kind::Integer, Kind::Bool, Kind::String, Kind::Real, Kind::Null};

/// Two operators in a row, and the two ways to group them. $0, $1 and $2 are the operands.
struct Shape {
  std::string flat;
  std::array<std::string, 2> groupings;
  std::array<Bracketed, 2> structures; // of those
  std::size_t operands;
  bool usesVariables;
  std::string definitions = {};

  /// Each grouping, and last the flat text.
  const std::string& pattern(std::size_t which) const { return which < groupings.size() ? groupings.at(which) : flat; }
};

Shape shapeOf(const Operator& first, const Operator& second, const CaseMaker& maker) {
  const bool places = changesPlace(first) || changesPlace(second);
  if (first.isInfix() && second.isInfix()) {
    const auto later = [&](std::string_view left) {
      return spell(second, left, "$2", "11");
    }; // two middles must differ
    return {later(spell(first, "$0", "$1")),
            {later(maker.grouped(spell(first, "$0", "$1"))), spell(first, "$0", maker.grouped(later("$1")))},
            {{{&first, &second, true}, {&second, &first, false}}},
            3,
            places};
  }
  if (first.isInfix() || second.isInfix()) {
    const Operator& infix = first.isInfix() ? first : second;
    const Operator& unary = first.isInfix() ? second : first;
    const auto around = [&](const std::string& part) {
      return first.isInfix() ? spell(infix, "$0", part) : spell(infix, part, "$1");
    };
    const std::string inner = spell(unary, first.isInfix() ? "$1" : "$0");
    return {around(inner),
            {around(maker.grouped(inner)), spell(unary, maker.grouped(spell(infix, "$0", "$1")))},
            {{{&unary, &infix, !first.isInfix()}, {&infix, &unary, true}}},
            2,
            places};
  }
  return {spell(first, spell(second, "$0")),
          {spell(first, maker.grouped(spell(second, "$0"))), spell(second, maker.grouped(spell(first, "$0")))},
          {{{&second, &first, true}, {&first, &second, true}}},
          1,
          places};
}

Probe probeOf(const Shape& shape, const std::string& pattern, const std::array<std::string, 3>& values) {
  if (!shape.usesVariables) {
    return {fill(pattern, {values[0], values[1], values[2]}), {}, shape.definitions};
  }
  Probe probe{fill(pattern, {"a", "b", "c"}), {}, shape.definitions};
  for (std::size_t index = 0; index < shape.operands; ++index) {
    probe.variables.emplace_back(std::string(1, static_cast<char>('a' + index)), values.at(index));
  }
  return probe;
}

/// How well operands tell the groupings apart.
enum class Power : std::uint8_t { BothFail, Same, FailsAsWritten, OtherFails, DifferentValues };

/// Whether each of a shape's patterns could have a value.
using Chances = std::array<bool, 3>;

Power mostPowerWith(const Chances& mayRun) {
  const Power ifOneFails = mayRun[2] ? Power::OtherFails : Power::FailsAsWritten;
  return mayRun[0] && mayRun[1] ? Power::DifferentValues : mayRun[0] || mayRun[1] ? ifOneFails : Power::BothFail;
}

Power powerOf(const Shape& shape, const std::array<std::string, 3>& values, CaseMaker& maker,
              const Chances& mayRun = {true, true, true}) {
  const auto run = [&](std::size_t which) {
    return mayRun.at(which) ? maker.evaluate(probeOf(shape, shape.pattern(which), values)) : std::nullopt;
  };
  const std::optional<std::string> one = run(0);
  const std::optional<std::string> other = run(1);
  if (one == other) {
    return one ? Power::Same : Power::BothFail;
  }
  return !run(2) ? Power::FailsAsWritten : one && other ? Power::DifferentValues : Power::OtherFails;
}

/// Judges literals for one shape, with as few runs as it can.
class Judge {
public:
  Judge(const Shape& shape, CaseMaker& maker) : shape_(shape), maker_(maker) {
    // With the literals in variables, the text is an expression for all of them or for none.
    for (std::size_t which = 0; which < parses_.size() && shape.usesVariables; ++which) {
      parses_.at(which) = maker.parses(probeOf(shape, shape.pattern(which), {"1", "1", "1"}));
    }
  }

  Chances chancesOf(const std::array<Kind, 3>& chosen) const {
    const auto mayRun = [&](std::size_t which) {
      return parses_.at(which) && !surelyFails(shape_.structures.at(which), chosen, maker_);
    };
    return {mayRun(0), mayRun(1), parses_[2]};
  }

  Power power(std::array<std::string, 3> values, const Chances& mayRun, bool onlyDocumented) {
    std::fill(values.begin() + static_cast<std::ptrdiff_t>(shape_.operands), values.end(), "");
    const auto [known, isNew] = known_.try_emplace({values, onlyDocumented});
    if (isNew) {
      const bool counts = !onlyDocumented || maker_.isDocumented(probeOf(shape_, shape_.flat, values));
      known->second = counts ? powerOf(shape_, values, maker_, mayRun) : Power::BothFail;
    }
    return known->second;
  }

private:
  const Shape& shape_;
  CaseMaker& maker_;
  Chances parses_{true, true, true};
  std::map<std::pair<std::array<std::string, 3>, bool>, Power> known_;
};

/// Tries each combination of kinds, and more values where a combination shows promise.
std::pair<Probe, Power> bestProbe(const Shape& shape, Judge& judge, bool onlyDocumented, CaseMaker& maker) {
  std::vector<std::array<Kind, 3>> combinations;
  for (std::size_t code = 0; code < std::array<std::size_t, 4>{0, 5, 25, 125}.at(shape.operands); ++code) {
    combinations.push_back({kinds.at(code % 5), kinds.at(code / 5 % 5), kinds.at(code / 25)});
  }
  const auto isBasic = [](const std::array<Kind, 3>& chosen) {
    return std::ranges::all_of(chosen, [](Kind kind) { return kind == Kind::Integer || kind == Kind::Bool; });
  };
  std::erase_if(combinations, [&](const std::array<Kind, 3>& chosen) {
    return !(ir::KindSet{chosen[0], chosen[1], chosen[2]} - maker.kinds()).empty();
  });
  std::stable_partition(combinations.begin(), combinations.end(), isBasic);
  std::optional<Power> best;
  std::array<std::string, 3> bestValues;
  for (const std::array<Kind, 3>& chosen : combinations) {
    // Where an operand must be a variable, one grouping is often no expression at all.
    if (best >= (isBasic(chosen) && !shape.usesVariables ? Power::DifferentValues : Power::OtherFails) ||
        (shape.usesVariables && best >= Power::FailsAsWritten && !isBasic(chosen))) {
      break;
    }
    const Chances mayRun = judge.chancesOf(chosen);
    const Power most = mostPowerWith(mayRun);
    const int usualTries = isBasic(chosen) ? 8 : 3; // once a grouping has had a value
    for (int tries = isBasic(chosen) ? 3 : 1, tried = 0; tried < tries && best != Power::DifferentValues; ++tried) {
      const std::array values{maker.literal(chosen[0]), maker.literal(chosen[1]), maker.literal(chosen[2])};
      if (best >= most && (tries == usualTries || most == Power::BothFail)) {
        continue; // no run could change anything, but the literals are drawn, so that a seed keeps its suite
      }
      const Power power = most == Power::BothFail ? most : judge.power(values, mayRun, onlyDocumented);
      tries = power == Power::BothFail                  ? tries
              : power == Power::Same && isBasic(chosen) ? 40
                                                        : std::max(tries, usualTries);
      if (power > best) {
        best = power;
        bestValues = values;
      }
    }
  }
  return {probeOf(shape, shape.flat, bestValues), best.value_or(Power::BothFail)};
}

/// For a pair that no plain operands tell apart. Hooks show the order in which they run.
void addOverloaded(const std::string& name, const Operator& first, const Operator& second, Shape shape,
                   CaseMaker& maker) {
  std::optional<Probe> best;
  Power bestPower = Power::Same;
  for (std::string& definitions : chainingHooks(first, second, maker)) {
    shape.definitions = std::move(definitions);
    for (std::size_t plain = 0; plain <= shape.operands && bestPower < Power::OtherFails;
         ++plain) { // which is no object
      std::array<std::string, 3> values;
      for (std::size_t index = 0; index < values.size(); ++index) {
        values.at(index) = index + 1 == plain ? std::string(maker.language.syntax.trueWord)
                                              : fill(maker.dialect.testTemplates().overloads.object,
                                                     {std::string_view("abc").substr(index, 1)});
      }
      if (const Power power = powerOf(shape, values, maker); power > bestPower) {
        bestPower = power;
        best = probeOf(shape, shape.flat, values);
      }
    }
  }
  if (best) {
    best->topic = Topic::Unstated;
    maker.add(name + "/overloaded", *best);
  }
}

void addPair(const Operator& first, const Operator& second, CaseMaker& maker) {
  constexpr int attempts = 3;
  const Shape shape = shapeOf(first, second, maker);
  const std::string name = fmt::format("pair/{}/{}", nameOf(first), nameOf(second));
  Judge judge(shape, maker);
  auto [probe, power] = bestProbe(shape, judge, false, maker);
  for (int attempt = 1; !maker.add(name, probe) && attempt < attempts; ++attempt) {
    std::tie(probe, power) = bestProbe(shape, judge, false, maker);
  }
  if (power <= Power::Same) {
    addOverloaded(name, first, second, shape, maker);
  }
  // Or a documented suite would lose a level of the page for the sake of an operand.
  if (power >= Power::OtherFails && maker.page.ranks(first, second) && !maker.isDocumented(probe)) {
    if (std::tie(probe, power) = bestProbe(shape, judge, true, maker); power >= Power::OtherFails) {
      maker.add(name + "/documented", probe);
    }
  }
}

} // namespace

void addOperatorPairs(CaseMaker& maker) {
  for (const Operator* first : maker.operators) {
    for (const Operator* second : maker.operators) {
      addPair(*first, *second, maker);
    }
  }
}

} // namespace polyexpr::conform
