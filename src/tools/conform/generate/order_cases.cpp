// Which operands are evaluated, how often and in what order. Each is a call that prints its position.

#include "tools/conform/generate/families.h"

namespace polyexpr::conform {
namespace {

using ir::Form;
using ir::Kind;
using ir::Op;
using ir::Operator;
using layout::fill;

/// The operator on its own, twice in a row, and with brackets on the right.
std::vector<std::string> shapesOf(const Operator& entry, const Operands& type, const CaseMaker& maker) {
  std::vector<std::string> shapes;
  const std::span values = std::span(type.literals).first(std::min<std::size_t>(type.literals.size(), 2));
  for (const std::string& value : values) {
    const std::string first = traced(1, value, maker);
    if (!entry.isInfix()) {
      shapes.push_back(spell(entry, first));
    } else if (entry.form == Form::Ternary) {
      const auto choice = [&](int label, const std::string& otherwise) {
        return spell(entry, traced(label, value, maker), otherwise, traced(label + 1, "8", maker));
      };
      shapes.insert(shapes.end(), {choice(1, traced(3, "9", maker)), choice(1, choice(3, traced(5, "9", maker)))});
    } else {
      const std::string second = traced(2, values.front(), maker);
      const std::string third = traced(3, values.front(), maker);
      shapes.insert(shapes.end(), {spell(entry, first, second), spell(entry, first, traced(2, values.back(), maker)),
                                   spell(entry, spell(entry, first, second), third),
                                   spell(entry, first, maker.grouped(spell(entry, second, third)))});
    }
  }
  return shapes;
}

void addOperator(const Operator& entry, CaseMaker& maker) {
  const bool skips = ir::logicalOps.has(entry.op) || entry.form == Form::Ternary;
  for (const Operands& type : maker.types) {
    const std::string tracer = tracerFor(type.kind, maker);
    std::vector<Probe> probes;
    if (!tracer.empty()) {
      for (const std::string& shape : shapesOf(entry, type, maker)) {
        if (Probe probe{shape, {}, tracer, skips ? Topic::ShortCircuits : Topic::Order}; maker.evaluate(probe)) {
          probes.push_back(std::move(probe));
        }
      }
    }
    maker.addTable(fmt::format("order/{}/{}", nameOf(entry), type.type), probes);
  }
}

/// A tighter operator on the right does not run its operands first, and logic stops at the first operand that decides.
void addMixtures(const Operator& outer, CaseMaker& maker) {
  const bool isLogical = ir::logicalOps.has(outer.op);
  const std::string tracer = tracerFor(isLogical ? Kind::Bool : Kind::Integer, maker);
  const std::array<std::string, 2> values = isLogical ? maker.truths : std::array<std::string, 2>{"8", "2"};
  std::vector<Probe> probes;
  for (const Operator* inner : maker.operators) {
    const bool fits = isLogical ? ir::logicalOps.has(inner->op) : inner->op == Op::Multiply;
    for (unsigned choice = 0; fits && inner->form == Form::Binary && inner != &outer && choice < (isLogical ? 8U : 1U);
         ++choice) {
      const auto operand = [&](unsigned position) {
        return traced(static_cast<int>(position) + 1, values.at((choice >> position) & 1U), maker);
      };
      Probe probe{spell(outer, operand(0), spell(*inner, operand(1), operand(2))),
                  {},
                  tracer,
                  isLogical ? Topic::ShortCircuits : Topic::Order};
      if (maker.evaluate(probe)) {
        probes.push_back(std::move(probe));
      }
    }
  }
  maker.addTable(fmt::format("order/{}/mixed", nameOf(outer)), probes);
}

/// An error in an operand ends the program, unless the operand is skipped.
void addFailures(const Operator& entry, CaseMaker& maker) {
  const Operator* divide = maker.dialect.operators().find(Op::Divide, Form::Binary);
  const Operator* less = maker.dialect.operators().find(Op::Less, Form::Binary);
  if (divide == nullptr || less == nullptr) {
    return;
  }
  const bool takesTruths = testsTruth(entry);
  const std::string quotient = spell(*divide, "1", "0");
  const std::string failing = maker.grouped(takesTruths ? spell(*less, quotient, "1") : quotient);
  const std::array<std::string, 2> values = takesTruths ? maker.truths : std::array<std::string, 2>{"7", "0"};
  const std::string name = fmt::format("error/{}", nameOf(entry));
  maker.add(name + "/in-first-operand", applied(entry, failing, values[0]));
  for (std::size_t index = takesTruths ? 0 : 1; entry.isInfix() && index < values.size(); ++index) {
    maker.add(fmt::format("{}/in-last-operand-{}", name, index + 1), applied(entry, values.at(index), failing));
  }
}

void addCallsAndLists(CaseMaker& maker) {
  const layout::Notation& notation = maker.language.notation;
  const auto add = [&](std::string_view name, const std::string& expression) {
    if (const Probe probe{expression, {}, tracerFor(Kind::Integer, maker), Topic::Unstated}; maker.evaluate(probe)) {
      maker.add(fmt::format("order/{}", name), probe);
    }
  };
  const std::string first = traced(1, "5", maker);
  const std::string second = traced(2, "6", maker);
  const std::string both = fmt::format("{}{}{}", first, notation.separator, second);
  add("arguments", fill(maker.dialect.testTemplates().tracer.call, {first, second}));
  add("callee", replaceAll(notation.call, {{"%0", traced(0, "trace", maker)}, {"$1", both}}));
  add("elements", fill(notation.list, {fmt::format("{}{}{}", both, notation.separator, traced(3, "7", maker))}));
  if (maker.dialect.operators().find(Op::Index, Form::Suffix) != nullptr) {
    add("index", fmt::format("{}[{}]", traced(1, fill(notation.list, {"5"}), maker), traced(2, "0", maker)));
  }
}

} // namespace

std::string traced(int label, std::string_view value, const CaseMaker& maker) {
  return fill(maker.dialect.testTemplates().tracer.call, {std::to_string(label), value});
}

std::string tracerFor(Kind kind, const CaseMaker& maker) {
  const dialects::TestTemplates::Tracer& tracer = maker.dialect.testTemplates().tracer;
  const auto type = std::ranges::find(tracer.types, kind, [](const auto& entry) { return entry.first; });
  if (tracer.definition.empty() || (type == tracer.types.end() && !tracer.types.empty())) {
    return "";
  }
  return fill(tracer.definition, {tracer.types.empty() ? "" : type->second}) + "\n";
}

void addOrders(CaseMaker& maker) {
  for (const Operator* entry : maker.operators) {
    if (!changesPlace(*entry)) {
      addOperator(*entry, maker);
      addFailures(*entry, maker);
    }
    if (entry->form == Form::Binary) {
      addMixtures(*entry, maker);
    }
  }
  if (!tracerFor(Kind::Integer, maker).empty()) {
    addCallsAndLists(maker);
  }
}

} // namespace polyexpr::conform
