#pragma once

#include "app/cli/command.h"
#include "app/rows/settings.h"

namespace polyexpr::cli {

/// --var, which binds code, and --set, which binds data; with the options that say how a cell is read.
class VariableOptions {
public:
  std::vector<Option> options();

  /// Those of --set come first, so that code can use them. Unless there are `columns`, each --type has to be for one.
  std::vector<Binding> bindings(bool hasColumns = false) const;
  /// Those that no --set takes.
  std::vector<Parameter> columnTypes() const;
  rows::DecimalMark decimalMark() const;

private:
  std::vector<Parameter> types() const;
  Binding cell(const std::string& assignment) const;

  std::vector<std::string> code_, cells_, types_;
  std::string decimalMark_;
};

/// The two sides of NAME=VALUE.
std::pair<std::string, std::string> splitAssignment(const std::string& text, std::string_view option,
                                                    std::string_view form);

} // namespace polyexpr::cli
