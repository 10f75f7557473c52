#include "syntax/types/operand_rules.h"

namespace polyexpr::types {

using ir::Kind;
using ir::Op;

OperandRules::OperandRules(const std::vector<Rule>& rules) {
  for (auto rule = rules.rbegin(); rule != rules.rend(); ++rule) {
    impose(*rule);
  }
}

void OperandRules::impose(const Rule& rule) {
  for (const Op op : rule.ops) {
    for (const Kind left : rule.left) {
      for (const Kind right : rule.right.empty() ? ir::KindSet(Kind::Null) : rule.right) {
        table_.at(static_cast<std::size_t>(op)).at(static_cast<std::size_t>(left)).at(static_cast<std::size_t>(right)) =
            rule.domain;
      }
    }
  }
}

std::optional<Kind> resultOf(Op op, Domain domain) {
  if ((ir::comparisonOps | ir::identityOps | ir::OpSet{Op::In, Op::NotIn, Op::ToBool}).has(op)) {
    return Kind::Bool;
  }
  switch (op) {
  case Op::Size:
  case Op::ToInteger: return Kind::Integer;
  case Op::ToReal: return Kind::Real;
  case Op::ToByte: return Kind::Byte;
  case Op::ToString: return Kind::String;
  default: return kindOf(domain);
  }
}

} // namespace polyexpr::types
