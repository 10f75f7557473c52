#include "app/cli/table.h"

#include "base/text/unicode.h"

namespace polyexpr::cli {

void writeTable(const std::vector<Row>& rows, Console& console) {
  std::vector<std::size_t> widths(rows.front().size());
  for (const Row& row : rows) {
    for (std::size_t column = 0; column + 1 < row.size(); ++column) {
      widths[column] = std::max(widths[column], displayWidth(row[column]) + 2);
    }
  }
  for (const Row& row : rows) {
    std::string line;
    for (std::size_t column = 0; column < row.size(); ++column) {
      line += padded(row[column], widths[column]);
    }
    line.erase(line.find_last_not_of(' ') + 1);
    console.write((&row == rows.data() ? console.painted(line, "1") : line) + "\n");
  }
}

} // namespace polyexpr::cli
