#pragma once

#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace polyexpr::rows {

/// Cuts lines into cells, by the rules of RFC 4180 and any delimiter. Space round a cell is dropped, unless it is
/// inside the quotes. A quote inside a cell that does not start with one is text, as in `5" pipe`.
class Splitter {
public:
  explicit Splitter(char delimiter, bool ignoresQuotes = false);
  Splitter(const Splitter&) = delete;
  Splitter& operator=(const Splitter&) = delete;
  ~Splitter();

  /// Returns false if a quoted cell goes on in the next line. Throws a Fault if text follows its closing quote.
  bool take(std::string_view line);
  /// Of the row that has just ended. Valid as long as its last line.
  std::span<const std::string_view> cells() const { return cells_; }

private:
  class Parser;

  char delimiter_;
  std::unique_ptr<Parser> parser_; // null if all quotes are text
  bool isInsideCell_ = false;
  std::vector<std::string_view> cells_;
};

/// Appends text as one cell, in quotes if it needs them, and so that no spreadsheet takes it for a formula.
void appendText(std::string_view text, char delimiter, std::string& row);

} // namespace polyexpr::rows
