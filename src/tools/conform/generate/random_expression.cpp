#include "tools/conform/generate/random_expression.h"

#include "tools/conform/generate/probe.h"

namespace polyexpr::conform {

using ir::Form;
using ir::Kind;
using ir::Op;
using ir::Side;

RandomExpressions::RandomExpressions(const translate::Language& language, Random& random,
                                     std::function<std::string(Kind)> leaf, ir::KindSet kinds)
    : table_(language.syntax.operators), random_(random), leaf_(std::move(leaf)) {
  const types::OperandRules& rules = language.semantics.operands;

  for (const ir::Operator& entry : table_.all()) {
    const bool isUnary =
        ir::EnumSet<Form>{Form::Prefix, Form::Enclosing, Form::Postfix}.has(entry.form) && !ir::stepOps.has(entry.op);
    for (const Kind left : kinds) {
      if (entry.form == Form::Ternary || entry.op == Op::Coalesce) {
        productions_.at(static_cast<std::size_t>(left)).push_back({&entry, left, left});
        continue;
      }
      // Operands are alike, or both numbers: other mixtures are legal here and there, but hardly well typed.
      for (const Kind right : isUnary ? Kind::Null : ir::numberKinds.has(left) ? ir::numberKinds : left) {
        const types::Domain domain = rules.find(entry.op, left, right);
        const bool isPlainLogic = !ir::logicalOps.has(entry.op) || left == Kind::Bool;
        if ((isUnary || entry.form == Form::Binary) && types::kindOf(domain) && isPlainLogic) {
          const Kind result = types::resultOf(entry.op, domain).value_or(left);
          productions_.at(static_cast<std::size_t>(result)).push_back({&entry, left, right});
        }
      }
    }
  }
}

std::string RandomExpressions::operand(const Built& built, const ir::Operator& outer, Side side) const {
  return built.outermost != nullptr && ir::needsBrackets(outer, *built.outermost, side) ? grouped(built.text, table_)
                                                                                        : built.text;
}

RandomExpressions::Built RandomExpressions::build(Kind kind, int depth) {
  const std::vector<Production>& choices = productions_.at(static_cast<std::size_t>(kind));
  if (depth <= 0 || choices.empty()) {
    return {leaf_(kind)};
  }
  const auto [entry, leftKind, rightKind] = random_.pick(choices);
  const auto below = [&](Kind wanted) { return build(wanted, random_.oneIn(4) ? 0 : depth - 1); };
  const Built left = below(entry->form == Form::Ternary ? Kind::Bool : leftKind);
  if (entry->form == Form::Postfix) {
    return {spell(*entry, operand(left, *entry, Side::Left)), entry};
  }
  if (entry->form == Form::Enclosing) {
    return {spell(*entry, left.text), entry};
  }
  if (entry->form == Form::Prefix) {
    const std::string text = operand(left, *entry, Side::Right);
    const bool spaced = entry->isApart || (left.outermost != nullptr && left.outermost->form == Form::Prefix);
    return {fmt::format("{}{}{}", entry->spelling, spaced ? " " : "", text), entry};
  }
  const std::string middle =
      entry->form == Form::Ternary ? fmt::format("{} {} ", below(kind).text, entry->closing) : "";
  const bool growsFast = entry->op == Op::Power || entry->op == Op::ShiftLeft;
  const Built right =
      growsFast ? Built{std::to_string(random_.below(4)) + (rightKind == Kind::Real ? ".0" : "")} : below(rightKind);
  return {fmt::format("{0}{1}{2}{1}{3}{4}", operand(left, *entry, Side::Left), entry->gap, entry->spelling, middle,
                      operand(right, *entry, Side::Right)),
          entry};
}

} // namespace polyexpr::conform
