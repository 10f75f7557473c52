#include "dialects/objecttalk/objecttalk.h"

namespace polyexpr::dialects::objecttalk {

const ir::OperatorTable& operators() {
  using enum ir::Op;
  using enum ir::Form;
  constexpr ir::Grouping right = ir::Grouping::Right;
  static constexpr auto entries = std::to_array<ir::Operator>({
      {"[]", Index, Suffix, 1},
      {"()", Call, Suffix, 1},
      {".", Member, Suffix, 1},
      {"++", Increment, Postfix, 1},
      {"--", Decrement, Postfix, 1},
      {"-", Negate, Prefix, 2, right},
      {"+", Plus, Prefix, 2, right},
      {"!", Not, Prefix, 2, right},
      {"~", BitNot, Prefix, 2, right},
      {"++", Increment, Prefix, 2, right},
      {"--", Decrement, Prefix, 2, right},
      {"*", Multiply, Binary, 3},
      {"/", Divide, Binary, 3},
      {"**", Power, Binary, 3},
      {"%", Remainder, Binary, 3},
      {"+", Add, Binary, 4},
      {"-", Subtract, Binary, 4},
      {"<<", ShiftLeft, Binary, 5},
      {">>", ShiftRight, Binary, 5},
      {"<", Less, Binary, 6},
      {"<=", LessEqual, Binary, 6},
      {">", Greater, Binary, 6},
      {">=", GreaterEqual, Binary, 6},
      {"in", In, Binary, 6},
      {"not in", NotIn, Binary, 6},
      {"==", Equal, Binary, 7},
      {"!=", NotEqual, Binary, 7},
      {"&", BitAnd, Binary, 8},
      {"^", BitXor, Binary, 9},
      {"|", BitOr, Binary, 10},
      {"&&", And, Binary, 11},
      {"||", Or, Binary, 12},
      {"?", Conditional, Ternary, 13, right, ":"},
      {"=", Assign, Assignment, 14, right},
      {"*=", Multiply, Assignment, 14, right},
      {"/=", Divide, Assignment, 14, right},
      {"%=", Remainder, Assignment, 14, right},
      {"+=", Add, Assignment, 14, right},
      {"-=", Subtract, Assignment, 14, right},
      {"<<=", ShiftLeft, Assignment, 14, right},
      {">>=", ShiftRight, Assignment, 14, right},
      {"&=", BitAnd, Assignment, 14, right},
      {"|=", BitOr, Assignment, 14, right},
      {"^=", BitXor, Assignment, 14, right},
  });
  static const auto& table = lasting<ir::OperatorTable>("(", ")", entries);
  return table;
}

} // namespace polyexpr::dialects::objecttalk
