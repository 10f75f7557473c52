#pragma once

// A TOML document whose parts know their places, and stand in the file's order. Only document.cpp sees toml++.

#include "base/text/source.h"

#include <optional>
#include <span>
#include <vector>

namespace polyexpr::dialects::file {

/// The accessors throw an input error for a value of another type. Their `example` shows a right one.
struct Item {
  enum class Type : std::uint8_t { String, Integer, Bool, List, Table, Other };

  const std::string& string(std::string_view example) const;
  bool flag() const;
  int integer(int least, int most) const;
  /// A single value counts as a list of one.
  std::span<const Item> list() const { return type == Type::List ? std::span(parts) : std::span(this, 1); }
  std::span<const Item> table(std::string_view example) const;

  /// Null if the table lacks the key.
  const Item* find(std::string_view name) const;
  /// Throws for any other key in the table.
  void allowKeys(std::span<const std::string_view> known) const;
  /// The position of the string among the choices.
  std::size_t choice(std::span<const std::string_view> choices) const;

  std::string key; // an element of a list has the list's
  Span keySpan;
  Span span;
  Type type = Type::Other;
  std::string text; // of a string, an integer or a bool
  std::vector<Item> parts;
};

/// Throws an input error if the text is not TOML.
Item readDocument(const Source& source);

/// Ends a message about an unknown word: with the likeliest one, or else with all of them.
std::string suggestion(std::string_view word, std::span<const std::string_view> known);

} // namespace polyexpr::dialects::file
