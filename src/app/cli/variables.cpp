#include "app/cli/variables.h"

#include "app/rows/cell.h"
#include "base/text/unicode.h"

#include <fmt/format.h>

#include <algorithm>

namespace polyexpr::cli {

std::vector<Option> VariableOptions::options() {
  return {
      {"--var", &code_, "NAME=EXPR", "Bind a name to the value of an expression; may be repeated"},
      {"--set", &cells_, "NAME=TEXT", "Bind a name to data, which is read as a cell is; may be repeated"},
      {"--type", &types_, "NAME=TYPE", "Read a column or a --set as integer, real, bool or string; may be repeated"},
      {"--decimal-mark", &decimalMark_, "MARK", "Numbers in cells have this mark, and may have thousands separators",
       ". ,"}};
}

std::vector<Binding> VariableOptions::bindings(bool hasColumns) const {
  if (const std::vector<Parameter> spare = columnTypes(); !hasColumns && !spare.empty()) {
    usageError(fmt::format("--type names {}, which no --set binds", quote(spare.front().name)));
  }
  std::vector<Binding> all;
  std::ranges::transform(cells_, std::back_inserter(all), [&](const std::string& one) { return cell(one); });
  for (const std::string& variable : code_) {
    auto [name, expression] = splitAssignment(variable, "--var", "NAME=EXPR");
    all.push_back({std::move(name), std::move(expression)});
  }
  return all;
}

Binding VariableOptions::cell(const std::string& assignment) const {
  const auto [name, text] = splitAssignment(assignment, "--set", "NAME=TEXT");
  if (findInvalidUtf8(text) != std::string::npos) {
    usageError(fmt::format("the text of --set {} is not UTF-8", quote(name)));
  }
  rows::Column column{name};
  for (const Parameter& stated : types()) {
    column = stated.name == name ? rows::Column{name, stated.type, true} : column;
  }
  try {
    Data value = rows::readCell(text, column, {decimalMark()});
    rows::requireType(value, column);
    return {.name = name, .value = std::move(value)};
  } catch (const rows::Fault& fault) {
    usageError(fault.message);
  }
}

std::vector<Parameter> VariableOptions::types() const {
  std::vector<Parameter> all;
  for (const std::string& assignment : types_) {
    const auto [name, text] = splitAssignment(assignment, "--type", "NAME=TYPE");
    const auto* known = std::ranges::find(typeNames, trimmed(text, " ?"));
    if (known == typeNames.end()) {
      usageError(fmt::format("a cell's type is integer, real, bool or string, with a '?' if it may be empty; not {}",
                             quote(text)));
    }
    const Schema type(static_cast<Type>(known - typeNames.begin()));
    all.push_back({name, text.ends_with('?') ? Schema::orNull(type) : type});
  }
  return all;
}

std::vector<Parameter> VariableOptions::columnTypes() const {
  std::vector<Parameter> spare = types();
  for (const std::string& assignment : cells_) {
    std::erase_if(spare, [name = splitAssignment(assignment, "--set", "NAME=TEXT").first](const Parameter& one) {
      return one.name == name;
    });
  }
  return spare;
}

rows::DecimalMark VariableOptions::decimalMark() const {
  using enum rows::DecimalMark;
  return decimalMark_.empty() ? Unstated : decimalMark_ == "," ? Comma : Point;
}

std::pair<std::string, std::string> splitAssignment(const std::string& text, std::string_view option,
                                                    std::string_view form) {
  const std::size_t mark = text.find('=');
  if (mark == 0 || mark == std::string::npos) {
    usageError(fmt::format("{} takes {}, not {}", option, form, quote(text)));
  }
  return {text.substr(0, text.find_last_not_of(' ', mark - 1) + 1), text.substr(mark + 1)};
}

} // namespace polyexpr::cli
