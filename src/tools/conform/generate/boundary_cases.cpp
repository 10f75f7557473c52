// Numbers at the edges of the machine's types. A result that only exact numbers give would hold an implementation to
// polyexpr's choice, not the language's, so a suite has it only where machine numbers give it too.

#include "tools/conform/generate/families.h"

#include "base/number/number.h"

namespace polyexpr::conform {
namespace {

using ir::Form;
using ir::Op;
using ir::Operator;
using Wanted = CaseMaker::Wanted;

/// Up to here, any reader of a page expects arithmetic to work.
constexpr int everydayBits = 24;

std::string powerOfTwo(int bits, int offset = 0) {
  number::Number value = 1;
  for (int bit = 0; bit < bits; ++bit) {
    value = add(value, value, {});
  }
  return integerText(add(value, offset, {}));
}

std::string with(Op op, std::string_view left, std::string_view right, const CaseMaker& maker) {
  const Operator* entry = maker.dialect.operators().find(op, Form::Binary);
  return entry != nullptr ? maker.grouped(spell(*entry, left, right)) : std::string(left);
}

/// 2^bits + offset, computed if upstream could not read it as a literal.
std::string operandNear(int bits, int offset, const CaseMaker& maker) {
  constexpr int widest = 62;
  if (bits <= widest && (std::int64_t{1} << bits) + offset <= maker.language.idioms.upstream.largestLiteral) {
    return powerOfTwo(bits, offset);
  }
  const std::string power =
      with(Op::Multiply, operandNear(bits / 2, 0, maker), operandNear(bits - bits / 2, 0, maker), maker);
  return offset == 0 ? power : with(offset < 0 ? Op::Subtract : Op::Add, power, "1", maker);
}

std::vector<Probe> integerProbes(const Operator& entry, int bits, const CaseMaker& maker) {
  const std::string below = operandNear(bits, -1, maker);
  const std::string edge = operandNear(bits, 0, maker);
  const std::string above = operandNear(bits, 1, maker);
  const std::string negative = with(Op::Subtract, "0", below, maker);
  if (!entry.isInfix()) {
    return {applied(entry, above), applied(entry, negative)};
  }
  if (ir::comparisonOps.has(entry.op)) {
    return {applied(entry, below, edge), applied(entry, above, edge), applied(entry, edge, "0"),
            applied(entry, negative, "1")};
  }
  if (ir::shiftOps.has(entry.op) || entry.op == Op::Power) {
    const std::string count = std::to_string(bits - (entry.op == Op::ShiftLeft ? 1 : 0));
    return {applied(entry,
                    entry.op == Op::ShiftRight ? above
                    : entry.op == Op::Power    ? "2"
                                               : "3",
                    count),
            applied(entry, above, "1")};
  }
  return {applied(entry, below, "1"), applied(entry, below, "3"), applied(entry, edge, "2"),
          applied(entry, above, edge), applied(entry, negative, "3")};
}

void addIntegers(CaseMaker& maker) {
  const types::OperandRules& rules = maker.language.semantics.operands;
  for (const int bits : {8, 16, 24, 31, 32, 40, 52, 62, 64}) {
    std::vector<Probe> literals{{powerOfTwo(bits, -1)}, {powerOfTwo(bits)}, {powerOfTwo(bits, 1)}};
    std::vector<Probe> arithmetic;
    std::vector<Probe> comparisons;
    for (const Operator* entry : maker.operators) {
      const ir::Kind right = entry->isInfix() ? ir::Kind::Integer : ir::Kind::Null;
      const types::Domain domain = rules.find(entry->op, ir::Kind::Integer, right);
      if ((domain == types::Domain::Integer || domain == types::Domain::Real) && !changesPlace(*entry)) {
        std::ranges::move(integerProbes(*entry, bits, maker),
                          std::back_inserter(ir::comparisonOps.has(entry->op) ? comparisons : arithmetic));
      }
    }
    for (const auto& [part, probes] :
         {std::pair("literals", &literals), {"arithmetic", &arithmetic}, {"comparisons", &comparisons}}) {
      for (Probe& probe : *probes) {
        probe.topic = bits <= everydayBits ? Topic::Values : Topic::Unstated;
      }
      maker.addTable(fmt::format("boundary/{}-bits/{}", bits, part), *probes, Wanted::Undisputed);
    }
  }
}

/// Pairs that a narrow float, a tolerance or a fixed number of decimals would take for equal.
void addReals(CaseMaker& maker) {
  const std::string zeros(50, '0');
  for (const auto& [name, smaller, larger] : std::initializer_list<std::array<std::string, 3>>{
           {"24-bits", "16777216.0", "16777217.0"},
           {"52-bits", "4503599627370496.0", "4503599627370497.0"},
           {"millionth", "0.000001", "0.000002"},
           {"close", "1.0", "1.000000000000001"},
           {"huge", "1" + zeros + ".0", "2" + zeros + ".0"},
           {"tiny", "0." + zeros + "1", "0." + zeros + "2"},
       }) {
    std::vector<Probe> probes;
    for (const Operator* entry : maker.operators) {
      if (ir::comparisonOps.has(entry->op)) {
        probes.push_back(applied(*entry, smaller, larger));
        probes.push_back(applied(*entry, larger, smaller));
        probes.push_back(applied(*entry, with(Op::Subtract, larger, smaller, maker), "0.0"));
        probes.push_back(
            applied(*entry, with(Op::Add, smaller, "0.0", maker), with(Op::Multiply, larger, "1.0", maker)));
      } else if (entry->op == Op::Divide && entry->form == Form::Binary) {
        probes.push_back({with(Op::Greater, with(Op::Divide, larger, smaller, maker), "1.0", maker)});
      }
    }
    for (Probe& probe : probes) {
      probe.topic = Topic::Unstated;
    }
    maker.addTable("boundary/real/" + name, probes, Wanted::Undisputed);
  }
  const std::string third = with(Op::Divide, "1.0", "3.0", maker);
  maker.addTable("boundary/real/third",
                 {{with(Op::Greater, third, "0.333333333333333", maker), {}, "", Topic::Unstated},
                  {with(Op::Less, third, "0.333333333333334", maker), {}, "", Topic::Unstated}},
                 Wanted::Undisputed);
}

} // namespace

void addBoundaries(CaseMaker& maker) {
  addIntegers(maker);
  addReals(maker);
}

} // namespace polyexpr::conform
