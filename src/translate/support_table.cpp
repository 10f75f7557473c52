// Writes each operation on plain names, and reports which way the passes took.

#include "translate/translator.h"

#include "translate/walk.h"

namespace polyexpr::translate {
namespace {

struct Row {
  ir::OpSet ops;
  Kind kind;
};

constexpr std::array<Row, 4> supportRows{{
    {ir::arithmeticOps | ir::shiftOps | ir::bitOps | ir::comparisonOps |
         ir::OpSet{Op::Power, Op::Coalesce, Op::Negate, Op::Plus, Op::BitNot, Op::Unwrap, Op::Absolute, Op::ToReal,
                   Op::Conditional, Op::Assign},
     Kind::Integer},
    {ir::arithmeticOps | ir::comparisonOps | ir::OpSet{Op::Power, Op::Negate, Op::Absolute, Op::ToInteger}, Kind::Real},
    {ir::logicalOps | ir::equalityOps | ir::bitOps | ir::OpSet{Op::Not, Op::ToInteger}, Kind::Bool},
    {ir::comparisonOps | ir::OpSet{Op::Concatenate, Op::In, Op::NotIn, Op::Size}, Kind::String},
}};

Node* apply(Op op, Kind kind, Program& program) {
  const auto free = [&](std::string_view name, KindSet kinds) {
    Variable* variable = program.freeVariables.emplace_back(program.variable(name));
    variable->isFree = true;
    variable->given = kinds;
    return program.read(variable);
  };
  Node* left = free("a", op == Op::Coalesce || op == Op::Unwrap ? KindSet{kind, Kind::Null} : kind);
  Node* right = free("b", kind);
  switch (op) {
  case Op::Plus: return left;
  case Op::Unwrap: return program.ofKinds(Tag::Require, left, kind);
  case Op::ToInteger:
    return kind == Kind::Bool ? program.helper("integerOf", {left}) : program.intrinsic(Intrinsic::ToInteger, {left});
  case Op::ToReal: return program.intrinsic(Intrinsic::ToReal, {left});
  case Op::Size: return program.intrinsic(Intrinsic::ByteCount, {left});
  case Op::In: return program.intrinsic(Intrinsic::Contains, {right, left});
  case Op::NotIn: return program.negation(program.intrinsic(Intrinsic::Contains, {right, left}));
  case Op::Conditional: return program.make(Tag::Conditional, {free("p", Kind::Bool), left, right});
  case Op::Assign: return program.primitive(Op::Negate, {program.assignment(left->variable, right)});
  default: return program.primitive(op, ir::binaryOps.has(op) ? Nodes{left, right} : Nodes{left});
  }
}

/// Whether the result is the target's own operator for it, on the operands as they are.
bool isDirect(const Node& value, Op op, const Language& target) {
  if (op == Op::Assign) {
    return bare(value[0]).is(Tag::Assign);
  }
  const auto isName = [](const Node* part) {
    return bare(part->is(Tag::Require) ? part->operand() : *part).is(Tag::Read);
  };
  const Op written = value.targetTemplate != nullptr
                         ? (value.targetTemplate->pattern.empty() ? value.targetTemplate->op : Op::None)
                     : value.is(Tag::Conditional) ? Op::Conditional
                     : value.is(Tag::Written)     ? Op::Unwrap
                                                  : value.op;
  return written == op && std::ranges::all_of(value.parts, isName) &&
         std::ranges::count(target.syntax.operators.all(), op, &ir::Operator::op) != 0;
}

std::string cell(Op op, Kind kind, const Language& target, const HelperLibrary::Parse& parseHelper) {
  const auto build = [&](Program& program) {
    program.isSnippet = true;
    program.isAscii = false;
    program.root = program.block({program.make(Tag::Result, {apply(op, kind, program)})});
  };
  std::string result;
  const auto label = [&](Program& program, std::string text) {
    const Nodes& statements = program.root->parts;
    if (program.helpers.empty() && statements.size() > 1) {
      result = "hoisted into statements";
      return;
    }
    text.pop_back();
    text = op == Op::Assign ? "a = b" : text.substr(text.rfind('\n') + 1);
    const std::string_view way = !program.helpers.empty()                                   ? "helper"
                                 : isDirect(bare(statements.back()->operand()), op, target) ? "direct"
                                                                                            : "rewritten";
    result = fmt::format("{} `{}`", way, replaceAll(text, {{"|", "\\|"}}));
  };
  try {
    write(target, parseHelper, build, label);
  } catch (const Error& refusal) {
    return "refused: " + refusal.message;
  }
  return result;
}

} // namespace

std::string supportTable(std::span<const Language> targets, const HelperLibrary::Parse& parseHelper) {
  std::string table = "| Operation | On |";
  std::string rule = "|---|---|";
  for (const Language& target : targets) {
    table += fmt::format(" To {} |", target.title);
    rule += "---|";
  }
  table += "\n" + rule + "\n";
  for (const Row& row : supportRows) {
    for (const Op op : row.ops) {
      table += fmt::format("| {} | {} |", ir::opName(op), ir::kindName(row.kind));
      for (const Language& target : targets) {
        table += fmt::format(" {} |", cell(op, row.kind, target, parseHelper));
      }
      table += "\n";
    }
  }
  return table;
}

} // namespace polyexpr::translate
