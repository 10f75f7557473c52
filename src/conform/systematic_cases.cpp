// Every pair of operators, and every operator on every pair of types.

#include "conform/case_maker.h"

namespace polyexpr::conform {
namespace {

using ir::Form;
using ir::Kind;
using ir::Operator;
using translate::fill;

constexpr std::array kinds{Kind::Integer, Kind::Bool, Kind::String, Kind::Real, Kind::Null};

bool isInfix(const Operator& entry) { return entry.form >= Form::Binary; }
bool changesPlace(const Operator& entry) { return entry.form == Form::Assignment || ir::stepOps.has(entry.op); }

std::vector<const Operator*> operatorsOf(const CaseMaker& maker) {
  std::vector<const Operator*> usable;
  for (const Operator& entry : maker.dialect.operators().all()) {
    if (entry.form != Form::Suffix && entry.form != Form::Special && entry.form != Form::Statement) {
      usable.push_back(&entry);
    }
  }
  return usable;
}

std::string nameOf(const Operator& entry) {
  const std::string_view form = entry.form == Form::Postfix                                    ? "post-"
                                : entry.form == Form::Assignment && entry.op != ir::Op::Assign ? "assign-"
                                                                                               : "";
  return fmt::format("{}{}", form, ir::opName(entry.op));
}

/// With no brackets. A ternary counts as binary, with a fixed middle.
std::string spell(const Operator& entry, std::string_view left, std::string_view right = {}) {
  switch (entry.form) {
  case Form::Postfix: return fmt::format("{}{}", left, entry.spelling);
  case Form::Prefix:
    return fmt::format(
        "{}{}{}", entry.spelling,
        std::ispunct(left.front()) != 0 && std::string_view("$(\"[").find(left.front()) == std::string_view::npos ? " "
                                                                                                                  : "",
        left);
  case Form::Enclosing: return fmt::format("{} {}{}", entry.spelling, left, entry.closing);
  case Form::Ternary: return fmt::format("{} {} 8 {} {}", left, entry.spelling, entry.closing, right);
  default: return fmt::format("{} {} {}", left, entry.spelling, right);
  }
}

/// Two operators in a row, and the two ways to group them. $0, $1 and $2 are the operands.
struct Shape {
  std::string flat;
  std::array<std::string, 2> groupings;
  std::size_t operands;
  bool usesVariables;
};

Shape shapeOf(const Operator& first, const Operator& second, const CaseMaker& maker) {
  const bool places = changesPlace(first) || changesPlace(second);
  if (isInfix(first) && isInfix(second)) {
    return {spell(second, spell(first, "$0", "$1"), "$2"),
            {spell(second, maker.grouped(spell(first, "$0", "$1")), "$2"),
             spell(first, "$0", maker.grouped(spell(second, "$1", "$2")))},
            3,
            places};
  }
  if (isInfix(first) || isInfix(second)) {
    const Operator& infix = isInfix(first) ? first : second;
    const Operator& unary = isInfix(first) ? second : first;
    const auto around = [&](const std::string& part) {
      return isInfix(first) ? spell(infix, "$0", part) : spell(infix, part, "$1");
    };
    const std::string inner = spell(unary, isInfix(first) ? "$1" : "$0");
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

Probe probeOf(const std::string& pattern, const std::array<std::string, 3>& values, std::size_t operands,
              bool usesVariables) {
  if (!usesVariables) {
    return {fill(pattern, {values[0], values[1], values[2]})};
  }
  Probe probe{fill(pattern, {"a", "b", "c"})};
  for (std::size_t index = 0; index < operands; ++index) {
    probe.variables.emplace_back(std::string(1, static_cast<char>('a' + index)), values.at(index));
  }
  return probe;
}

/// How well operands tell the groupings apart.
enum class Power : std::uint8_t { BothFail, Same, FailsAsWritten, OtherFails, DifferentValues };

Power powerOf(const Shape& shape, const std::array<std::string, 3>& values, CaseMaker& maker) {
  const auto run = [&](const std::string& pattern) {
    return maker.evaluate(probeOf(pattern, values, shape.operands, shape.usesVariables));
  };
  const std::optional<std::string> one = run(shape.groupings[0]);
  const std::optional<std::string> other = run(shape.groupings[1]);
  if (one == other) {
    return one ? Power::Same : Power::BothFail;
  }
  return !run(shape.flat) ? Power::FailsAsWritten : one && other ? Power::DifferentValues : Power::OtherFails;
}

/// Tries each combination of kinds, and more values where a combination shows promise.
Probe bestProbe(const Shape& shape, CaseMaker& maker) {
  std::vector<std::array<Kind, 3>> combinations;
  for (std::size_t code = 0; code < std::array<std::size_t, 4>{0, 5, 25, 125}.at(shape.operands); ++code) {
    combinations.push_back({kinds.at(code % 5), kinds.at(code / 5 % 5), kinds.at(code / 25)});
  }
  const auto isBasic = [](const std::array<Kind, 3>& chosen) {
    return std::ranges::all_of(chosen, [](Kind kind) { return kind == Kind::Integer || kind == Kind::Bool; });
  };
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
      const Power power = powerOf(shape, values, maker);
      tries = power == Power::BothFail ? tries : !isBasic(chosen) ? 3 : power == Power::Same ? 40 : std::max(tries, 8);
      if (power > best) {
        best = power;
        bestValues = values;
      }
    }
  }
  return probeOf(shape.flat, bestValues, shape.operands, shape.usesVariables);
}

} // namespace

void addOperatorPairs(CaseMaker& maker) {
  const std::vector<const Operator*> operators = operatorsOf(maker);
  for (const Operator* first : operators) {
    for (const Operator* second : operators) {
      const Shape shape = shapeOf(*first, *second, maker);
      const std::string name = fmt::format("pair/{}/{}", nameOf(*first), nameOf(*second));
      for (int attempt = 0; attempt < 3 && !maker.add(name, bestProbe(shape, maker)); ++attempt) {
      }
    }
  }
}

void addOperandTypes(CaseMaker& maker) {
  std::vector<std::pair<std::string_view, std::string>> operands;
  for (const Kind kind : kinds) {
    std::string value = maker.literal(kind);
    operands.emplace_back(ir::kindName(kind), value == "0" ? "7" : value);
  }
  operands.insert(operands.end(), maker.language.idioms.otherOperands.begin(),
                  maker.language.idioms.otherOperands.end());
  for (const Operator* entry : operatorsOf(maker)) {
    for (const auto& [leftType, left] : operands) {
      for (const auto& [rightType, right] : std::span(operands).first(isInfix(*entry) ? operands.size() : 1)) {
        maker.add(fmt::format("types/{}/{}{}{}", nameOf(*entry), leftType, isInfix(*entry) ? "-" : "",
                              isInfix(*entry) ? rightType : ""),
                  probeOf(changesPlace(*entry) ? spell(*entry, "$0", right) : spell(*entry, "$0", "$1"), {left, right},
                          1, changesPlace(*entry)));
      }
    }
  }
}

} // namespace polyexpr::conform
