#include "tools/conform/generate/page_reader.h"

#include "syntax/layout/formatter.h"

#include <charconv>
#include <cmath>

namespace polyexpr::conform {
namespace {

using ir::Form;
using ir::Kind;
using ir::Op;

Kind kindOf(const Outcome& outcome) {
  for (const Kind kind : ir::anyKind) {
    if (ir::kindName(kind) == outcome.type) {
      return kind;
    }
  }
  return Kind::Null;
}

} // namespace

double valueOf(const Outcome& outcome) {
  double value = 0;
  std::from_chars(outcome.text.data(), outcome.text.data() + outcome.text.size(), value);
  return value;
}

PageReader::PageReader(const dialects::Dialect& dialect)
    : dialect_(dialect), page_(dialect.testTemplates().page), operands_(page_.operands) {}

bool PageReader::ranks(const ir::Operator& first, const ir::Operator& second) const {
  if (!second.isInfix()) {
    return true;
  }
  if (!first.isInfix()) {
    return first.form != Form::Prefix || page_.ranksPrefixes;
  }
  return first.level != second.level || (first.form == Form::Binary && page_.groupsBinaryLevels);
}

// No page says how a quotient of integers is rounded, what a sign does to bits and powers, or whether zero is true.
bool PageReader::provides(const ir::Operator& entry, const Outcome& left, const Outcome& right) const {
  if (left.error || right.error || operands_.find(entry.op, kindOf(left), kindOf(right)) == types::Domain::None) {
    return false;
  }
  const auto isZero = [](const Outcome& one) { return ir::numberKinds.has(kindOf(one)) && valueOf(one) == 0; };
  if (ir::logicalOps.has(entry.op)) {
    return !isZero(left) && !isZero(right);
  }
  if (entry.op == Op::Divide && kindOf(left) == Kind::Integer && kindOf(right) == Kind::Integer) {
    return std::fmod(valueOf(left), valueOf(right)) == 0;
  }
  constexpr ir::OpSet signMatters = ir::bitOps | ir::shiftOps | ir::OpSet{Op::Remainder, Op::Power};
  return !signMatters.has(entry.op) ||
         (valueOf(left) >= 0 && valueOf(right) >= 0 && !(entry.op == Op::Power && isZero(left) && isZero(right)));
}

bool PageReader::covers(const Probe& probe, Reference& reference) const {
  if (!covers(probe.topic) || probe.topic == Topic::Overloads) {
    return covers(probe.topic);
  }
  const std::optional<ir::Tree> tree = reference.parse(probe.snippet(dialect_.notation()), true);
  if (!tree) {
    return false;
  }
  const auto evaluate = [&](const ir::Node& operand) {
    const Probe part{std::string(tree->source->text(operand.outer)), probe.variables, probe.definitions};
    return reference.recall(part.snippet(dialect_.notation()));
  };
  const auto bareOperator = [&](const ir::Node& node) {
    return node.has(ir::Flag::Grouped) ? nullptr : layout::operatorOf(node, dialect_.operators());
  };
  return !ir::contains(*tree->root, [&](const ir::Node& node) {
    const ir::Operator* entry = layout::operatorOf(node, dialect_.operators());
    const bool declaresResult = node.is(ir::NodeKind::Assign) && node[0].text == Probe::resultName;
    if (entry == nullptr || declaresResult || node.span.begin < probe.definitions.size()) {
      return false;
    }
    const ir::Operator* before = entry->isInfix() ? bareOperator(node[0]) : nullptr;
    const ir::Operator* after = entry->isInfix() ? bareOperator(*node.children.back()) : nullptr;
    const bool hasRight = entry->isInfix() && entry->form != Form::Ternary;
    return (before != nullptr && !ranks(*before, *entry)) || (after != nullptr && !ranks(*entry, *after)) ||
           !provides(*entry, evaluate(node[0]), hasRight ? evaluate(node[1]) : Outcome{});
  });
}

} // namespace polyexpr::conform
