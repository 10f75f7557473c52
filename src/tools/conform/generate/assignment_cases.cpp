// Assignments, compound ones and steps: what they give, what they store, and when they read their place.

#include "tools/conform/generate/families.h"

namespace polyexpr::conform {
namespace {

using ir::Form;
using ir::Kind;
using ir::Op;
using ir::Operator;
using layout::fill;

void addChange(const Operator& entry, const Operator& assign, CaseMaker& maker) {
  const layout::Notation& notation = maker.language.notation;
  const std::string name = "assign/" + nameOf(entry);
  const std::string tracer = tracerFor(Kind::Integer, maker);
  const std::string negative = numberLiteral("-7", maker.language.syntax);
  if (!negative.empty()) {
    maker.add(name + "/negative", applied(entry, negative, "2"));
  }
  maker.add(name + "/zero", applied(entry, entry.isInfix() ? "7" : "0", "0"));
  if (maker.dialect.operators().find(Op::Index, Form::Suffix) != nullptr) {
    const std::string element = fmt::format("{}[{}]", traced(1, "a", maker), traced(2, "0", maker));
    maker.add(
        name + "/element",
        {spell(entry, element, traced(3, "3", maker)), {{"a", fill(notation.list, {"14"})}}, tracer, Topic::Unstated});
  }
  for (const Operands& type : maker.types) { // another name for the old value keeps it
    const Probe probe{spell(entry, "a", type.literals.back()), {{"b", type.literals.front()}, {"a", "b"}}};
    if (maker.evaluate(probe)) {
      maker.add(fmt::format("{}/shared-{}", name, type.type), probe);
    }
  }
  if (entry.isInfix()) {
    maker.add(name + "/once", {spell(entry, "a", traced(1, "3", maker)), {{"a", "14"}}, tracer, Topic::Order});
    maker.add(name + "/reads-first",
              {spell(entry, "a", maker.grouped(spell(assign, "a", "3"))), {{"a", "14"}}, "", Topic::Order});
    maker.add(
        name + "/chain",
        {spell(entry, "a", spell(entry, "b", traced(1, "2", maker))), {{"a", "14"}, {"b", "5"}}, tracer, Topic::Order});
  }
}

/// An operand is read at its turn, whatever its neighbour assigns.
void addNeighbours(const Operator& entry, const Operator& assign, CaseMaker& maker) {
  const bool takesTruths = testsTruth(entry);
  const std::array<std::string, 2> values = takesTruths ? maker.truths : std::array<std::string, 2>{"6", "3"};
  const std::string name = "assign/beside-" + nameOf(entry);
  for (std::size_t index = 0; index < (takesTruths ? 2 : 1); ++index) {
    const std::string change = maker.grouped(spell(assign, "a", values.at(1 - index)));
    const Topic topic = takesTruths ? Topic::ShortCircuits : Topic::Order;
    maker.add(fmt::format("{}/right-{}", name, index + 1),
              {spell(entry, "a", change), {{"a", values.at(index)}}, "", topic});
    maker.add(fmt::format("{}/left-{}", name, index + 1),
              {spell(entry, change, "a"), {{"a", values.at(index)}}, "", Topic::Order});
  }
  if (entry.form == Form::Ternary) { // its middle needs no brackets
    maker.add(name + "/middle",
              {spell(entry, values[0], "9", spell(assign, "a", "8")), {{"a", "1"}}, "", Topic::Unstated});
    maker.add(name + "/nested", {spell(entry, values[0], "7", spell(entry, values[1], "9")), {}, "", Topic::Unstated});
  }
}

/// For a dialect in which a compound assignment is a statement. Its right side is a whole expression.
void addUpdates(const Operator& entry, CaseMaker& maker) {
  const layout::Notation& notation = maker.language.notation;
  const Operator* add = maker.dialect.operators().find(Op::Add, Form::Binary);
  const bool isLogical = ir::logicalOps.has(entry.op);
  const lower::SyntaxRules& syntax = maker.language.syntax;
  const std::string value = isLogical ? traced(1, syntax.trueWord, maker) : spell(*add, traced(1, "1", maker), "2");
  maker.add("assign/update-" + nameOf(entry), {.expression = "a",
                                               .variables = {{"a", std::string(isLogical ? syntax.falseWord : "14")}},
                                               .definitions = tracerFor(isLogical ? Kind::Bool : Kind::Integer, maker),
                                               .topic = Topic::Unstated,
                                               .statement = fill(notation.update, {"a", value, entry.spelling})});
}

} // namespace

void addAssignments(CaseMaker& maker) {
  const Operator* assign = maker.dialect.operators().find(Op::Assign, Form::Assignment);
  for (const Operator* entry : maker.operators) {
    if (assign != nullptr && changesPlace(*entry)) {
      addChange(*entry, *assign, maker);
    } else if (assign != nullptr && entry->isInfix()) {
      addNeighbours(*entry, *assign, maker);
    } else if (entry->form == Form::Binary && !maker.language.notation.update.empty()) {
      addUpdates(*entry, maker);
    }
  }
}

} // namespace polyexpr::conform
