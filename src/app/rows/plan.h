#pragma once

// From the first rows of a file to its columns, and to a formula and a filter that are compiled for them.

#include "app/rows/format.h"
#include "polyexpr/evaluate.h"

namespace polyexpr::rows {

/// The arguments of a step are the columns, then the constants, and for the filter also the formula's result.
struct Step {
  Evaluator evaluator;
  std::size_t argumentCount;
  std::vector<std::size_t> columns; // that it reads
  bool readsResult = false;
};

struct Plan {
  std::vector<Column> columns;
  std::optional<Step> formula, filter;
  Column result; // as the filter takes it
};

/// `rows` start with the header, if there is one. Throws a Fault where the options do not suit the file.
Result<Plan> makePlan(std::span<const StoredRow> rows, Format& format, const Settings& settings, bool isTyped);

} // namespace polyexpr::rows
