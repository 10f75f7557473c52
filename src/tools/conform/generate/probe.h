#pragma once

#include "dialects/dialect.h"
#include "dialects/test_templates.h"

namespace polyexpr::conform {

using dialects::Topic;

/// An expression, and what it needs.
struct Probe {
  std::string expression;
  std::vector<std::pair<std::string, std::string>> variables = {}; // name and value; a case shows them afterwards
  std::string definitions = {};
  Topic topic = Topic::Values;
  std::string statement = {}; // that runs before the expression

  static constexpr std::string_view resultName = "result";

  /// Its value is that of the expression, which a variable of that name may hold.
  std::string snippet(const layout::Notation& notation) const;
};

/// The values of a type that tables of cases are made of.
struct Operands {
  std::string_view type;
  ir::Kind kind;
  std::vector<std::string> literals; // the first two are an ordinary one and, where there is one, the empty one
};

std::string grouped(std::string_view text, const ir::OperatorTable& table);
/// In brackets if it is negative, since dialects differ on whether a sign is part of a number. Empty if it has no way.
std::string numberLiteral(std::string_view digits, const lower::SyntaxRules& syntax);
/// True and false: the literals, or else comparisons, or else numbers.
std::array<std::string, 2> truthsOf(const translate::Language& language);
/// Those that the dialect can write.
std::vector<Operands> operandsOf(const dialects::Dialect& dialect);

/// The operators that have nothing but operands round them.
std::vector<const ir::Operator*> plainOperators(const ir::OperatorTable& table);
inline bool changesPlace(const ir::Operator& entry) {
  return entry.form == ir::Form::Assignment || ir::stepOps.has(entry.op);
}
inline bool testsTruth(const ir::Operator& entry) {
  return ir::logicalOps.has(entry.op) || entry.op == ir::Op::Not || entry.op == ir::Op::Conditional;
}
/// For the name of a case.
std::string nameOf(const ir::Operator& entry);
/// With no brackets. A ternary counts as binary.
std::string spell(const ir::Operator& entry, std::string_view left, std::string_view right = {},
                  std::string_view middle = "8");
/// The same, with the left operand in a variable if the operator needs that.
Probe applied(const ir::Operator& entry, const std::string& left, std::string_view right = {});

} // namespace polyexpr::conform
