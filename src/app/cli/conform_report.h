#pragma once

#include "app/cli/console.h"
#include "polyexpr/conform.h"

namespace polyexpr::cli {

inline bool ranNothing(const Report& report) { return report.skipped() == report.results.size(); }

/// Ends with the totals. With `byOperator`, a group of failures is shown by its smallest cases.
void writeReport(const Report& report, bool byOperator, Console& console);
void writeFailure(const CaseResult& result, Console& console);
void writeReportAsJson(const Report& report, Console& console);

} // namespace polyexpr::cli
