#include "app/rows/splitter.h"

#include "app/rows/settings.h"
#include "base/text/replace.h"
#include "base/text/unicode.h"

#include <fmt/format.h>

#ifdef POLYEXPR_HAS_LIBCSV
#include <csv.h>
#endif

namespace polyexpr::rows {

#ifdef POLYEXPR_HAS_LIBCSV

class Splitter::Parser {
public:
  explicit Parser(char delimiter) {
    csv_init(&state_, CSV_STRICT);
    csv_set_delim(&state_, static_cast<unsigned char>(delimiter));
    csv_set_blk_size(&state_, std::size_t{1} << 16U);
  }
  Parser(const Parser&) = delete;
  Parser& operator=(const Parser&) = delete;
  ~Parser() { csv_free(&state_); }

  bool take(std::string_view line, std::vector<std::string_view>& cells) {
    if (std::exchange(hasEnded_, false)) {
      text_.clear();
      ends_.clear();
    }
    for (line.remove_prefix(feed(line)); !line.empty(); line.remove_prefix(feed(line))) {
      if (csv_error(&state_) != CSV_EPARSE) {
        throw std::bad_alloc();
      }
      if (state_.quoted != 0) {
        rejectAfterQuote(line.front());
      }
      // Without the strict mode, a cell such as `"a" b` would take in the rows that follow it.
      csv_set_opts(&state_, 0);
      line.remove_prefix(feed(line.substr(0, 1)));
      csv_set_opts(&state_, CSV_STRICT);
    }
    feed("\n");
    for (std::size_t cell = 0, start = 0; hasEnded_ && cell < ends_.size(); start = ends_[cell++]) {
      cells.push_back(std::string_view(text_).substr(start, ends_[cell] - start));
    }
    return hasEnded_;
  }

private:
  /// Returns how much of it was valid.
  std::size_t feed(std::string_view piece) {
    const auto onCell = [](void* bytes, std::size_t size, void* context) {
      Parser& self = *static_cast<Parser*>(context);
      self.ends_.push_back(self.text_.append(static_cast<const char*>(bytes), size).size());
    };
    const auto onRow = [](int /*terminator*/, void* context) { static_cast<Parser*>(context)->hasEnded_ = true; };
    return csv_parse(&state_, piece.data(), piece.size(), onCell, onRow, this);
  }

  [[noreturn]] static void rejectAfterQuote(char next) {
    throw Fault{
        next == ';' || next == '|' || next == ','
            ? fmt::format("'{0}' follows a quoted cell; if that separates the cells, write --delimiter '{0}'", next)
            : "text follows the closing quote of a cell; double a quote that is inside quotes, or write --no-quotes if the file quotes no cell"};
  }

  csv_parser state_{};
  std::string text_; // of all the cells
  std::vector<std::size_t> ends_;
  bool hasEnded_ = false;
};

#else

class Splitter::Parser {
public:
  explicit Parser(char /*delimiter*/) {}

  [[noreturn]] static bool take(std::string_view /*line*/, std::vector<std::string_view>& /*cells*/) {
    throw Fault{"this polyexpr was built without libcsv, so it cannot read a row with a quote in it"};
  }
};

#endif

Splitter::Splitter(char delimiter, bool ignoresQuotes)
    : delimiter_(delimiter), parser_(ignoresQuotes ? nullptr : std::make_unique<Parser>(delimiter)) {}
Splitter::~Splitter() = default;

bool Splitter::take(std::string_view line) {
  cells_.clear();
  if (isInsideCell_ || (parser_ && line.find('"') != std::string_view::npos)) {
    isInsideCell_ = !parser_->take(line, cells_);
    return !isInsideCell_;
  }
  // A fast path: with no quote, there is nothing to parse.
  for (std::size_t start = 0, end = 0; start <= line.size(); start = end + 1) {
    end = static_cast<std::size_t>(std::find(line.begin() + start, line.end(), delimiter_) - line.begin());
    cells_.push_back(trimmed(line.substr(start, end - start)));
  }
  return true;
}

void appendText(std::string_view text, char delimiter, std::string& row) {
  const std::string_view start = trimmed(text, " \t\r\n").substr(0, 1);
  const bool isLikeFormula = start.find_first_of("=+-@") != std::string_view::npos;
  // A reader may split at another delimiter than ours, and so find a formula further on.
  const bool needsQuotes = text.find_first_of(",;\t\"\r\n") != std::string_view::npos ||
                           text.find(delimiter) != std::string_view::npos || trimmed(text) != text;
  row.append(needsQuotes ? "\"" : "").append(isLikeFormula ? "'" : "");
  needsQuotes ? row.append(replaceAll(text, {{"\"", "\"\""}})).append("\"") : row.append(text);
}

} // namespace polyexpr::rows
