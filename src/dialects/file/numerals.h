#pragma once

// How a dialect file's numbers are written: the keys, the lexer's patterns, and a token's value.

#include "base/number/number.h"
#include "dialects/file/document.h"

namespace polyexpr::dialects::file {

/// Besides `12` and `1.5`.
struct NumberForms {
  bool any() const {
    return hasExponent || hasBarePoint || !prefixes.empty() || !separator.empty() || !suffixes.empty();
  }

  bool hasExponent = false;
  bool hasBarePoint = false;         // `.5` and `5.`
  bool hasLeadingZeros = false;      // that mean nothing
  std::vector<std::string> prefixes; // "0x", "0o", "0b", and "0" for an octal number
  std::string separator;             // between digits
  std::vector<std::string> suffixes; // that give an integer the widest type
};

/// `literals` is that table.
NumberForms readNumberForms(const Item& literals);

std::string integerPattern(const NumberForms& forms);
std::string realPattern(const NumberForms& forms);

struct Numeral {
  std::string digits; // without a prefix, separators or a suffix
  int base = 10;
  bool hasSuffix = false;
};

/// Of a token that one of the patterns has matched.
Numeral partsOfNumeral(std::string_view text, const NumberForms& forms);

} // namespace polyexpr::dialects::file
