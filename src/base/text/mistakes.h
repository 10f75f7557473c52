#pragma once

// Recognises damage that text takes on its way through word processors and wrong encodings.

#include <optional>
#include <string>
#include <string_view>

namespace polyexpr {

struct Lookalike {
  std::string name;       // "a curly quote (U+201C)"
  std::string_view ascii; // what was typed; empty for an invisible character
};

/// What `codePoint` is, if it is invisible or something that a word processor puts in place of ASCII.
std::optional<Lookalike> identifyLookalike(char32_t codePoint);

struct Garbling {
  std::string garbled;
  std::string original;
  std::string_view encoding;
};

/// Finds a symbol or emoji in `text` whose UTF-8 bytes were read in a legacy code page.
std::optional<Garbling> findGarbling(std::string_view text);

} // namespace polyexpr
