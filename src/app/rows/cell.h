#pragma once

// A cell's text as data. Where it could be read in two ways, that is a Fault that names the option which decides.

#include "app/rows/settings.h"

namespace polyexpr::rows {

struct Notation {
  DecimalMark mark = DecimalMark::Unstated;
  bool doubtsPoint = false; // the file looks as if it came from where 1.234 is a thousand and more
};

Data readCell(std::string_view text, const Column& column, Notation notation);

/// Throws unless the data has the column's type, as far as its outside shows.
void requireType(const Data& data, const Column& column);

/// Digits with at most a sign, a point and a short exponent. With a long one it is likelier a code, such as 8e123456.
std::optional<Number> plainNumber(std::string_view text);

} // namespace polyexpr::rows
