#include "app/rows/stream.h"

#include "base/limits/stack.h"
#include "base/os/files.h"
#include "base/text/unicode.h"
#include "polyexpr/inspect.h"

#include <fmt/format.h>

namespace polyexpr::rows {
namespace {

/// At most so many rows are held back to find the columns and their types.
constexpr std::size_t sampleRows = 1000;
/// A header is looked for in so many.
constexpr std::size_t titleRows = 30;

class RowStream {
public:
  RowStream(const Settings& settings, bool isTyped, Sink& sink)
      : settings_(settings), isTyped_(isTyped), sink_(sink),
        format_(settings.isJson ? makeJsonLines(settings) : makeDelimited(settings)) {}

  std::optional<Diagnostic> run() {
    try {
      std::optional<Diagnostic> failure = readLines(
          {settings_.path, settings_.encoding, settings_.maxRowBytes},
          [&](std::string_view line) { return takeLine(line); }, [&] { sink_.flush(); });
      if (failure && failure->kind == ErrorKind::Limit) {
        rowLine_ = isOpen_ ? rowLine_ : lines_ + 1;
        rejectSize();
      }
      requireRead(std::move(failure));
      finish();
      return std::nullopt;
    } catch (const Fault& fault) {
      return Diagnostic{.kind = fault.kind, .message = fault.message, .file = settings_.fileName(), .line = rowLine_};
    } catch (const FileFailure& failure) {
      return failure.diagnostic;
    }
  }

private:
  bool takeLine(std::string_view line) {
    if (++lines_ <= settings_.skippedLines) {
      return true;
    }
    const bool goesOn = isOpen_;
    rowLine_ = goesOn ? rowLine_ : lines_;
    requireText(line);
    if ((goesOn ? text_.size() + 1 : 0) + line.size() > settings_.maxRowBytes) {
      rejectSize();
    }
    isOpen_ = !format_->take(line);
    if (goesOn || isOpen_) {
      goesOn ? text_.append("\n").append(line) : text_.assign(line);
    }
    if (!isOpen_ && !format_->isEmpty()) {
      calculator_ ? calculator_->take(goesOn ? text_ : line, rowLine_) : holdBack(goesOn ? text_ : line);
    }
    return true;
  }

  static void requireText(std::string_view line) {
    if (line.find('\0') != std::string_view::npos) {
      throw Fault{
          "this has null bytes, so it is no UTF-8 text; save it as CSV, or give --encoding UTF-16LE if it is that"};
    }
    if (findInvalidUtf8(line) != std::string_view::npos) {
      throw Fault{"this is not UTF-8; --encoding names another encoding, such as windows-1252"};
    }
  }

  [[noreturn]] void rejectSize() const {
    throw Fault{fmt::format("the row size limit of {} bytes was reached{}; --max-row-size raises it",
                            settings_.maxRowBytes, isOpen_ ? ", perhaps since a quote here is never closed" : ""),
                ErrorKind::Limit};
  }

  /// Mostly the first row is enough to start. Static types need more, and so does a name that is not in it.
  void holdBack(std::string_view text) {
    sample_.push_back({rowLine_, std::string(text)});
    sampleBytes_ += text.size();
    const bool isFull = sampleBytes_ >= settings_.maxRowBytes ||
                        sample_.size() == (format_->hasHeader() && !isTyped_ ? titleRows : sampleRows);
    if (isFull || (sample_.size() == 1 && !isTyped_)) {
      start(isFull);
    }
  }

  void start(bool isLastTry) {
    const std::size_t current = std::exchange(rowLine_, sample_.empty() ? 0 : sample_.front().line);
    Result<Plan> plan = makePlan(sample_, *format_, settings_, isTyped_);
    if (!plan && !plan.error->unknownName.empty()) {
      if (!isLastTry || sample_.empty()) {
        return;
      }
      format_->explainMissing(*plan.error, sample_);
    }
    requireRead(plan.error);
    calculator_.emplace(std::move(*plan), *format_, settings_, sink_);
    for (const StoredRow& row : sample_) {
      format_->take(row.text);
      if (format_->hasHeader() && &row == &sample_.front()) {
        std::string header;
        format_->writeHeader(row.text, header);
        sink_.write(header);
      } else {
        calculator_->take(row.text, row.line);
      }
    }
    sample_ = {};
    rowLine_ = current;
  }

  void finish() {
    if (!calculator_ && (!sample_.empty() || !format_->hasHeader()) && !isOpen_) {
      start(true);
    }
    if (isOpen_) {
      throw Fault{"a quote in this row is never closed; write --no-quotes if the file quotes no cell"};
    }
    if (!calculator_ && format_->hasHeader()) {
      rowLine_ = 0;
      throw Fault{"there is no header, since the file is empty" +
                  std::string(lines_ > 0 && settings_.skippedLines > 0 ? " after the lines that --skip drops" : "")};
    }
  }

  const Settings& settings_;
  bool isTyped_;
  Sink& sink_;
  std::unique_ptr<Format> format_;
  std::optional<Calculator> calculator_;
  std::size_t lines_ = 0;
  std::size_t rowLine_ = 0; // where the present row starts
  bool isOpen_ = false;     // it goes on in the next line
  std::string text_;        // of a row of several lines
  std::vector<StoredRow> sample_;
  std::size_t sampleBytes_ = 0;
};

} // namespace

std::optional<Diagnostic> processRows(const Settings& settings, Sink& sink) {
  const Result<DialectInfo> dialect = describeDialect(settings.options.dialect);
  std::optional<Diagnostic> failure = dialect.error;
  if (dialect) { // on a stack of the library's, so that it need not switch to one for each row
    withStack(Stack::usualBytes, [&] { failure = RowStream(settings, dialect->isTyped, sink).run(); });
  }
  return failure;
}

} // namespace polyexpr::rows
