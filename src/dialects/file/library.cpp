#include "dialects/file/parts.h"

namespace polyexpr::dialects::file {

std::span<const FunctionMeaning> functionMeanings() {
  using enum library::Intrinsic;
  constexpr std::string_view constant = "number";
  constexpr std::string_view unary = "(x: number) -> number";
  constexpr std::string_view binary = "(a: number, b: number) -> number";
  static constexpr auto all = std::to_array<FunctionMeaning>({
      {"sqrt", unary, SquareRoot, SquareRoot},
      {"pow", "(base: number, exponent: number) -> number", Power, Power},
      {"exp", unary, Exponential, Exponential},
      {"ln", unary, Logarithm, Logarithm},
      {"log2", unary, Logarithm2, Logarithm2},
      {"log10", unary, Logarithm10, Logarithm10},
      {"sin", unary, Sine, Sine},
      {"cos", unary, Cosine, Cosine},
      {"tan", unary, Tangent, Tangent},
      {"asin", unary, ArcSine, ArcSine},
      {"acos", unary, ArcCosine, ArcCosine},
      {"atan", unary, ArcTangent, ArcTangent},
      {"atan2", "(y: number, x: number) -> number", Angle, Angle},
      {"abs", unary, ir::Op::Absolute, Absolute, "abs_row"},
      {"sign", unary, Sign, Sign},
      {"floor", unary, FloorToInteger, FloorToInteger},
      {"ceil", unary, CeilingToInteger, CeilingToInteger},
      {"round", unary, RoundToInteger, RoundToInteger},
      {"trunc", unary, ir::Op::ToInteger, ToInteger, "trunc_row"},
      {"min", binary, Minimum, LesserOf},
      {"max", binary, Maximum, GreaterOf},
      {"pi", constant, Pi, Pi},
      {"e", constant, Euler, Euler},
  });
  return all;
}

std::vector<library::Row> makeRows(const Description& description) {
  std::vector<library::Row> rows;
  for (const Function& function : description.functions) {
    rows.push_back(
        {function.name, function.signature, function.meaning->body, library::Effect::Pure, function.meaning->helper});
  }
  return rows;
}

std::string callPattern(const Function& function, const Description& description) {
  if (!function.isCalled()) {
    return function.name;
  }
  const Pair& brackets = description.brackets.front();
  std::string arguments;
  for (int position = 0; position < function.arity(); ++position) {
    arguments += fmt::format("{}${}", position > 0 ? spacedBefore(description.comma, description) + " " : "", position);
  }
  const std::string open =
      spacedBefore(brackets.open, description) + spacedAfter(brackets.open, description).substr(brackets.open.size());
  return function.name + open + arguments + spacedBefore(brackets.close, description);
}

} // namespace polyexpr::dialects::file
