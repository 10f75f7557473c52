#include "dialects/bleach/bleach.h"

namespace polyexpr::dialects::bleach {

const ir::OperatorTable& operators() {
  using enum ir::Op;
  using enum ir::Form;
  constexpr ir::Grouping right = ir::Grouping::Right;
  static constexpr auto entries = std::to_array<ir::Operator>({
      {"()", Call, Suffix, 0},
      {".", Member, Suffix, 0},
      {"!", Not, Prefix, 1, right},
      {"-", Negate, Prefix, 1, right},
      {"*", Multiply, Binary, 2},
      {"/", Divide, Binary, 2},
      {"%", Remainder, Binary, 2},
      {"+", Add, Binary, 3},
      {"-", Subtract, Binary, 3},
      {">", Greater, Binary, 4},
      {">=", GreaterEqual, Binary, 4},
      {"<", Less, Binary, 4},
      {"<=", LessEqual, Binary, 4},
      {"==", Equal, Binary, 5},
      {"!=", NotEqual, Binary, 5},
      {"and", And, Binary, 6},
      {"or", Or, Binary, 7},
      {"?", Conditional, Ternary, 8, right, ":"},
      {"=", Assign, Assignment, 9, right},
  });
  static const auto& table = lasting<ir::OperatorTable>("(", ")", entries);
  return table;
}

} // namespace polyexpr::dialects::bleach
