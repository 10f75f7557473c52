#include "dialects/melon/melon.h"

namespace polyexpr::dialects::melon {

const ir::OperatorTable& operators() {
  using enum ir::Op;
  using enum ir::Form;
  constexpr ir::Grouping right = ir::Grouping::Right;
  static constexpr auto entries = std::to_array<ir::Operator>({
      {".", Member, Suffix, 1},
      {"()", Call, Suffix, 1},
      {"[]", Index, Suffix, 1},
      {"-", Negate, Prefix, 1, right},
      {"!", Not, Prefix, 1, right},
      {"#", Size, Prefix, 1, right},
      {"@", Prototype, Prefix, 1, right},
      {">", Iterate, Prefix, 1, right},
      {"*", Next, Prefix, 1, right},
      {"^", BitNot, Prefix, 1, right},
      {"%", Remainder, Binary, 2},
      {"/", Divide, Binary, 2},
      {"*", Multiply, Binary, 2},
      {"+", Add, Binary, 3},
      {"-", Subtract, Binary, 3},
      {"^^", BitXor, Binary, 3},
      {">>", ShiftRight, Binary, 4},
      {"<<", ShiftLeft, Binary, 4},
      {">", Greater, Binary, 5},
      {"<", Less, Binary, 5},
      {">=", GreaterEqual, Binary, 5},
      {"<=", LessEqual, Binary, 5},
      {"@", SetPrototype, Binary, 5},
      {"==", Equal, Binary, 6},
      {"!=", NotEqual, Binary, 6},
      {"..", Concatenate, Binary, 6},
      {"&", BitAnd, Binary, 7},
      {"^", Power, Binary, 8},
      {"|", BitOr, Binary, 9},
      {"&&", And, Binary, 10},
      {"||", Or, Binary, 11},
      {"??", Coalesce, Binary, 12},
      {"=", Assign, Statement, 13},
  });
  static const auto& table = lasting<ir::OperatorTable>("(", ")", entries);
  return table;
}

} // namespace polyexpr::dialects::melon
