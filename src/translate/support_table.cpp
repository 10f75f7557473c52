// Asks the rewriter for each operation on plain names, and reports which way it took.

#include "translate/translator.h"

namespace polyexpr::translate {
namespace {

using ir::Kind;
using ir::Op;

struct Row {
  ir::OpSet ops;
  Kind kind;
};

constexpr std::array<Row, 4> rows{{
    {ir::arithmeticOps | ir::shiftOps | ir::bitOps | ir::comparisonOps |
         ir::OpSet{Op::Power, Op::Coalesce, Op::Negate, Op::Plus, Op::BitNot, Op::Unwrap, Op::Absolute, Op::ToReal,
                   Op::Conditional, Op::Assign},
     Kind::Integer},
    {ir::arithmeticOps | ir::comparisonOps | ir::OpSet{Op::Power, Op::Negate, Op::Absolute, Op::ToInteger}, Kind::Real},
    {ir::logicalOps | ir::equalityOps | ir::bitOps | ir::OpSet{Op::Not, Op::ToInteger}, Kind::Bool},
    {ir::comparisonOps | ir::OpSet{Op::Concatenate, Op::In, Op::NotIn, Op::Size}, Kind::String},
}};

Code apply(Op op, Kind kind, Printer& printer, Rewriter& rewriter) {
  const Code left = printer.read({"a", kind});
  const Code right = printer.read({"b", kind});
  const Code optional = printer.read({"a", {kind, Kind::Null}});
  switch (op) {
  case Op::And:
  case Op::Or: return rewriter.logic(op, left, right);
  case Op::Coalesce: return rewriter.coalesce(optional, right);
  case Op::Unwrap: return rewriter.unwrap(optional);
  case Op::ToInteger: return rewriter.toNumber(left, Kind::Integer);
  case Op::ToReal: return rewriter.toNumber(left, Kind::Real);
  case Op::Conditional: return printer.conditional(printer.read({"p", Kind::Bool}), left, right);
  case Op::Assign: return printer.assignment({"a", kind}, right);
  default: return op < Op::Negate ? rewriter.binary(op, kind, left, right) : rewriter.unary(op, left);
  }
}

std::string cell(Op op, Kind kind, const Language& target) {
  Names names(target, {});
  Printer printer(target, Limits{}.nesting, names);
  Rewriter rewriter(printer);
  try {
    const Code code = apply(op, kind, printer, rewriter);
    if (code.isCall && code.unfolding) {
      return "rewritten as a closure that is called on the spot";
    }
    constexpr std::array routes{"direct", "rewritten", "helper"};
    return fmt::format("{} `{}`", routes.at(static_cast<std::size_t>(rewriter.route)),
                       replaceAll(code.text, {{"|", "\\|"}}));
  } catch (const Error& refusal) {
    return "refused: " + refusal.message;
  }
}

} // namespace

std::string supportTable(std::span<const Language> targets) {
  std::string table = "| Operation | On |";
  std::string rule = "|---|---|";
  for (const Language& target : targets) {
    table += fmt::format(" To {} |", target.title);
    rule += "---|";
  }
  table += "\n" + rule + "\n";
  for (const Row& row : rows) {
    for (const Op op : row.ops) {
      table += fmt::format("| {} | {} |", ir::opName(op), ir::kindName(row.kind));
      for (const Language& target : targets) {
        table += fmt::format(" {} |", cell(op, row.kind, target));
      }
      table += "\n";
    }
  }
  return table;
}

} // namespace polyexpr::translate
