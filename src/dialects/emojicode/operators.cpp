#include "dialects/emojicode/emojicode.h"

namespace polyexpr::dialects::emojicode {

const ir::OperatorTable& operators() {
  using enum ir::Op;
  using enum ir::Form;
  constexpr ir::Grouping right = ir::Grouping::Right;
  static constexpr auto entries = std::to_array<ir::Operator>({
      {"❎", Not, Enclosing, 0, right, "❗️", true},
      {"❎", BitNot, Enclosing, 0, right, "❗️", true},
      {"🔋", Negate, Enclosing, 0, right, "❗️", true},
      {"🔲", Cast, Special, 1, right},
      {"⬛", TypeOf, Special, 1, right},
      {"⁉️", Call, Special, 1, right},
      {"🔺", Reraise, Prefix, 1, right},
      {"🍺", Unwrap, Prefix, 1, right},
      {"🚮", Remainder, Binary, 2},
      {"➗", Divide, Binary, 2},
      {"✖️", Multiply, Binary, 2},
      {"➖", Subtract, Binary, 3},
      {"➕", Add, Binary, 3},
      {"👈", ShiftLeft, Binary, 4},
      {"👉", ShiftRight, Binary, 4},
      {"◀️", Less, Binary, 5},
      {"▶️", Greater, Binary, 5},
      {"◀️🙌", LessEqual, Binary, 5},
      {"▶️🙌", GreaterEqual, Binary, 5},
      {"🙌", Equal, Binary, 6},
      {"😜", Identical, Binary, 6},
      {"⭕️", BitAnd, Binary, 7},
      {"❌", BitXor, Binary, 8},
      {"💢", BitOr, Binary, 9},
      {"🤝", And, Binary, 10},
      {"👐", Or, Binary, 11},
  });
  static const auto& table = lasting<ir::OperatorTable>("🤜 ", " 🤛", entries);
  return table;
}

} // namespace polyexpr::dialects::emojicode
