#include "dialects/file/parts.h"

namespace polyexpr::dialects::file {

std::vector<library::Row> makeRows(const Description& description) {
  std::vector<library::Row> rows;
  for (const Function& function : description.functions) {
    rows.push_back({function.name, function.signature, function.meaning->run});
  }
  return rows;
}

std::string callPattern(const Function& function, int count, const Description& description) {
  if (!function.isCalled) {
    return function.name;
  }
  const Pair& brackets = description.brackets.front();
  std::string arguments;
  for (int position = 0; position < count; ++position) {
    arguments += fmt::format("{}${}", position > 0 ? spacedBefore(description.comma, description) + " " : "", position);
  }
  const std::string open =
      spacedBefore(brackets.open, description) + spacedAfter(brackets.open, description).substr(brackets.open.size());
  return function.name + open + arguments + spacedBefore(brackets.close, description);
}

} // namespace polyexpr::dialects::file
