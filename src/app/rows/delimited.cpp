// CSV, TSV and their kin.

#include "app/rows/cell.h"
#include "app/rows/format.h"
#include "app/rows/splitter.h"
#include "base/text/collation.h"
#include "base/text/unicode.h"

#include <fmt/format.h>

#include <algorithm>

namespace polyexpr::rows {
namespace {

constexpr std::string_view usualDelimiters = ",;\t|";

std::string delimiterOption(char delimiter) {
  return delimiter == '\t' ? "--delimiter tab" : fmt::format("--delimiter '{}'", delimiter);
}

class Delimited final : public Format {
public:
  explicit Delimited(const Settings& settings) : settings_(settings) { useDelimiter(settings.delimiter); }

  bool take(std::string_view line) override {
    if (!hasStarted_ && !trimmed(line).empty()) {
      // Excel's way to state the delimiter.
      const bool statesDelimiter = line.size() == std::string_view("sep=;").size() && line.starts_with("sep=");
      if (statesDelimiter) {
        useDelimiter(settings_.isDelimiterStated ? delimiter_ : line.back());
        return splitter_->take("");
      }
      hasStarted_ = true;
      requireRightDelimiter(line);
    }
    return splitter_->take(line);
  }

  bool isEmpty() const override { return std::ranges::all_of(cells(), &std::string_view::empty); }

  bool hasHeader() const override { return true; }
  std::vector<std::string> names() const override { return {cells().begin(), cells().end()}; }
  void setColumns(std::span<const Column> columns) override { columns_ = columns; }

  void explainMissing(Diagnostic& error, std::span<const StoredRow> rows) override {
    const std::string& name = error.unknownName;
    const std::size_t inFirst = filledIn(cellsOf(rows.front().text, delimiter_));
    for (const StoredRow& row : rows) {
      for (const char delimiter : delimiter_ + std::string(usualDelimiters)) {
        const std::vector<std::string> header = cellsOf(row.text, delimiter);
        if ((filledIn(header) > inFirst || inFirst == 1 || delimiter != delimiter_) && isHeaderWith(name, header)) {
          const std::string skip = &row != &rows.front() ? fmt::format("--skip {}", row.line - 1) : "";
          const std::string options = skip + (delimiter != delimiter_ ? " " + delimiterOption(delimiter) : "");
          throw Fault{fmt::format("the header has no column {}, but line {} looks like one that has; write {}",
                                  quote(name), row.line, trimmed(options))};
        }
      }
    }
  }

  void requireWellFormed() const override {
    if (cells().size() > columns_.size()) {
      throw Fault{fmt::format("the row has {}, and the header {}; a cell with {} in it needs quotes",
                              counted(cells().size(), "cell"), columns_.size(),
                              delimiter_ == '\t' ? "a tab" : quote({&delimiter_, 1}))};
    }
  }

  Data cell(std::size_t column) const override { return readCell(textAt(column), columns_[column], notation_); }

  void writeHeader(std::string_view text, std::string& output) const override {
    if (settings_.writesJson) {
      return;
    }
    output += text;
    if (settings_.formula) {
      appendText(settings_.resultName, delimiter_, output += delimiter_);
    }
    output += '\n';
  }

  void writeRow(std::string_view text, const Data* result, std::string& output) const override {
    if (settings_.writesJson) {
      output.append(jsonOfResult(recordWith(result), settings_)) += '\n';
      return;
    }
    output += text;
    if (result != nullptr) {
      output.append(std::max(columns_.size(), cells().size()) - cells().size() + 1, delimiter_);
      appendResult(*result, output);
    }
    output += '\n';
  }

private:
  std::span<const std::string_view> cells() const { return splitter_->cells(); }
  std::string_view textAt(std::size_t column) const { return column < cells().size() ? cells()[column] : ""; }

  void useDelimiter(char delimiter) {
    splitter_.emplace(delimiter_ = delimiter, settings_.ignoresQuotes);
    notation_ = {settings_.decimalMark, delimiter == ';' && settings_.decimalMark == DecimalMark::Unstated};
  }

  void requireRightDelimiter(std::string_view first) const {
    if (settings_.isDelimiterStated) {
      return;
    }
    if (first.starts_with("{\"") && first.ends_with('}')) {
      throw Fault{"this looks like JSON Lines; write --format jsonl"};
    }
    const auto countOf = [&](char delimiter) { return std::ranges::count(first, delimiter); };
    const char likeliest = std::ranges::max(usualDelimiters, {}, countOf);
    if (countOf(delimiter_) == 0 && cellsOf(first, likeliest).size() > 1) {
      throw Fault{fmt::format(
          "the header has no {0}, and seems to be separated by {1}; write {2}, or {3} if it has only one column",
          delimiter_ == '\t' ? "tab" : quote({&delimiter_, 1}), likeliest == '\t' ? "tabs" : quote({&likeliest, 1}),
          delimiterOption(likeliest), delimiterOption(delimiter_))};
    }
  }

  /// None if that delimiter makes no row of it.
  static std::vector<std::string> cellsOf(std::string_view text, char delimiter) {
    try {
      Splitter splitter(delimiter);
      splitter.take(text);
      return {splitter.cells().begin(), splitter.cells().end()};
    } catch (const Fault&) {
      return {};
    }
  }

  static std::size_t filledIn(std::span<const std::string> cells) {
    return cells.size() - static_cast<std::size_t>(std::ranges::count(cells, ""));
  }

  static bool isHeaderWith(std::string_view name, std::span<const std::string> cells) {
    return std::ranges::count(cells, wordKey(name), wordKey) != 0 &&
           std::ranges::none_of(cells, [](const std::string& cell) { return plainNumber(cell).has_value(); });
  }

  void appendResult(const Data& result, std::string& output) const {
    if (const std::optional<Number> number = result.number()) {
      std::string digits = number->text(settings_.options.digits);
      if (notation_.mark == DecimalMark::Comma) {
        std::ranges::replace(digits, '.', ',');
      }
      const bool needsQuotes = digits.find(delimiter_) != std::string::npos;
      output += needsQuotes ? '"' + digits + '"' : digits;
    } else if (const auto* text = std::get_if<std::string>(&result)) {
      appendText(*text, delimiter_, output);
    } else if (!result.isNull()) {
      appendText(jsonOfResult(result, settings_), delimiter_, output);
    }
  }

  /// A cell that is no data of its column's type stays the text that it is, and one too many has its number for a name.
  Record recordWith(const Data* result) const {
    Record record;
    for (std::size_t column = 0; column < std::max(columns_.size(), cells().size()); ++column) {
      const bool hasName = column < columns_.size();
      record.emplace_back(hasName ? columns_[column].name : std::to_string(column + 1), std::string(textAt(column)));
      try {
        record.back().second = hasName ? cell(column) : record.back().second;
      } catch (const Fault&) {
        continue;
      }
    }
    if (result != nullptr) {
      record.emplace_back(settings_.resultName, *result);
    }
    return record;
  }

  const Settings& settings_;
  char delimiter_ = ',';
  Notation notation_;
  std::optional<Splitter> splitter_;
  bool hasStarted_ = false;
  std::span<const Column> columns_;
};

} // namespace

std::unique_ptr<Format> makeDelimited(const Settings& settings) { return std::make_unique<Delimited>(settings); }

} // namespace polyexpr::rows
