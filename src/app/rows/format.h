#pragma once

#include "app/rows/settings.h"

namespace polyexpr::rows {

struct StoredRow {
  std::size_t line;
  std::string text;
};

/// How a file holds its rows. It has one row at a time. Whatever goes wrong is thrown as a Fault.
class Format {
public:
  virtual ~Format() = default;

  /// Returns false if the row goes on in the next line. The last line has to outlive the row. A Fault ends the file.
  virtual bool take(std::string_view line) = 0;
  virtual bool isEmpty() const = 0;

  /// Whether the first row has the columns' names and nothing else. Otherwise each row has those of its own.
  virtual bool hasHeader() const = 0;
  virtual std::vector<std::string> names() const = 0;
  /// They have to outlive this object.
  virtual void setColumns(std::span<const Column> columns) = 0;
  /// For an error about a name that the first rows lack. Throws if they show why.
  virtual void explainMissing(Diagnostic& error, std::span<const StoredRow> rows) = 0;

  /// A Fault from here on is the row's alone.
  virtual void requireWellFormed() const = 0;
  virtual Data cell(std::size_t column) const = 0;

  /// These append a line. `text` is the row as it was, and `result` is null if there is no column to add.
  virtual void writeHeader(std::string_view /*text*/, std::string& /*output*/) const {}
  virtual void writeRow(std::string_view text, const Data* result, std::string& output) const = 0;
};

/// `settings` has to outlive them.
std::unique_ptr<Format> makeDelimited(const Settings& settings);
std::unique_ptr<Format> makeJsonLines(const Settings& settings);

/// Throws if the data has a double that is not finite.
std::string jsonOfResult(const Data& data, const Settings& settings);

} // namespace polyexpr::rows
