#include "dialects/file/parts.h"

namespace polyexpr::dialects::file {

std::span<const FunctionMeaning> functionMeanings() {
  using enum library::Meaning;
  constexpr std::string_view constant = "number";
  constexpr std::string_view unary = "(x: number) -> number";
  constexpr std::string_view binary = "(a: number, b: number) -> number";
  static constexpr auto all = std::to_array<FunctionMeaning>({
      {"sqrt", unary, SquareRoot, "squareRoot"},
      {"pow", "(base: number, exponent: number) -> number", Power, "realPower"},
      {"exp", unary, Exponential, "exponential"},
      {"ln", unary, Logarithm, "logarithm"},
      {"log2", unary, Logarithm2, "logarithm2"},
      {"log10", unary, Logarithm10, "logarithm10"},
      {"sin", unary, Sine, "sine"},
      {"cos", unary, Cosine, "cosine"},
      {"tan", unary, Tangent, "tangent"},
      {"asin", unary, ArcSine, "arcSine"},
      {"acos", unary, ArcCosine, "arcCosine"},
      {"atan", unary, ArcTangent, "arcTangent"},
      {"atan2", "(y: number, x: number) -> number", Angle, "angle"},
      {"abs", unary, ir::Op::Absolute, "absolute", "return abs(x);"},
      {"sign", unary, Sign, "sign"},
      {"floor", unary, FloorToInteger, "floorToInteger"},
      {"ceil", unary, CeilingToInteger, "ceilingToInteger"},
      {"round", unary, RoundToInteger, "roundToInteger"},
      {"trunc", unary, ir::Op::ToInteger, "toInteger", "return toInteger(x);"},
      {"min", binary, Minimum, "lesserOf"},
      {"max", binary, Maximum, "greaterOf"},
      {"pi", constant, Pi, "pi"},
      {"e", constant, Euler, "euler"},
  });
  return all;
}

std::vector<library::Row> makeRows(const Description& description) {
  std::vector<library::Row> rows;
  for (const Function& function : description.functions) {
    rows.push_back({function.name, function.signature, function.meaning->body});
  }
  return rows;
}

std::vector<translate::Definition> makeDefinitions(const Description& description) {
  std::vector<translate::Definition> definitions;
  for (const Function& function : description.functions) {
    if (!function.meaning->definition.empty()) {
      definitions.push_back({"", function.name, function.meaning->word, function.meaning->definition});
    }
  }
  return definitions;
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
