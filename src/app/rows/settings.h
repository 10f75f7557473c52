#pragma once

#include "polyexpr/options.h"

namespace polyexpr::rows {

enum class DecimalMark : std::uint8_t { Unstated, Point, Comma };

/// What the user has said of a file of rows, and of the work on it.
struct Settings {
  std::string path; // "-" is standard input
  std::string encoding;
  bool isJson = false;
  char delimiter = ',';
  bool isDelimiterStated = false;
  bool ignoresQuotes = false;
  DecimalMark decimalMark = DecimalMark::Unstated;
  std::size_t skippedLines = 0;
  std::size_t maxRowBytes = std::size_t{4} << 20U;
  std::vector<Parameter> types; // of some columns

  Options options;
  std::optional<Input> formula, filter;
  Record constants;
  std::string resultName = "result";
  bool writesJson = false; // whatever the file is

  std::string fileName() const { return path == "-" ? "<stdin>" : path; }
};

struct Column {
  std::string name;
  Schema type = Type::Any;
  bool isStated = false; // by the user, so a cell is read as that type
};

/// Thrown where a row, or the whole file, cannot be read or written.
struct Fault {
  std::string message;
  ErrorKind kind = ErrorKind::Input;
};

} // namespace polyexpr::rows
