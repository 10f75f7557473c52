// Every pair of operators, with operands that tell the two groupings apart.

#include "tools/conform/generate/families.h"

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
  std::size_t operands;
  bool usesVariables;
  std::string definitions = {};
};

Shape shapeOf(const Operator& first, const Operator& second, const CaseMaker& maker) {
  const bool places = changesPlace(first) || changesPlace(second);
  if (first.isInfix() && second.isInfix()) {
    const auto later = [&](std::string_view left) {
      return spell(second, left, "$2", "11");
    }; // two middles must differ
    return {later(spell(first, "$0", "$1")),
            {later(maker.grouped(spell(first, "$0", "$1"))), spell(first, "$0", maker.grouped(later("$1")))},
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
            2,
            places};
  }
  return {spell(first, spell(second, "$0")),
          {spell(first, maker.grouped(spell(second, "$0"))), spell(second, maker.grouped(spell(first, "$0")))},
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

Power powerOf(const Shape& shape, const std::array<std::string, 3>& values, bool onlyDocumented, CaseMaker& maker) {
  if (onlyDocumented && !maker.isDocumented(probeOf(shape, shape.flat, values))) {
    return Power::BothFail;
  }
  const auto run = [&](const std::string& pattern) { return maker.evaluate(probeOf(shape, pattern, values)); };
  const std::optional<std::string> one = run(shape.groupings[0]);
  const std::optional<std::string> other = run(shape.groupings[1]);
  if (one == other) {
    return one ? Power::Same : Power::BothFail;
  }
  return !run(shape.flat) ? Power::FailsAsWritten : one && other ? Power::DifferentValues : Power::OtherFails;
}

/// Tries each combination of kinds, and more values where a combination shows promise.
std::pair<Probe, Power> bestProbe(const Shape& shape, bool onlyDocumented, CaseMaker& maker) {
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
    for (int tries = isBasic(chosen) ? 3 : 1, tried = 0; tried < tries && best != Power::DifferentValues; ++tried) {
      const std::array values{maker.literal(chosen[0]), maker.literal(chosen[1]), maker.literal(chosen[2])};
      const Power power = powerOf(shape, values, onlyDocumented, maker);
      tries = power == Power::BothFail ? tries : !isBasic(chosen) ? 3 : power == Power::Same ? 40 : std::max(tries, 8);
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
      if (const Power power = powerOf(shape, values, false, maker); power > bestPower) {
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
  auto [probe, power] = bestProbe(shape, false, maker);
  for (int attempt = 1; !maker.add(name, probe) && attempt < attempts; ++attempt) {
    std::tie(probe, power) = bestProbe(shape, false, maker);
  }
  if (power <= Power::Same) {
    addOverloaded(name, first, second, shape, maker);
  }
  // Or a documented suite would lose a level of the page for the sake of an operand.
  if (power >= Power::OtherFails && maker.page.ranks(first, second) && !maker.isDocumented(probe)) {
    if (std::tie(probe, power) = bestProbe(shape, true, maker); power >= Power::OtherFails) {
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
