#pragma once

#include "translate/read/helper_library.h"
#include "translate/read/reader.h"

namespace polyexpr::translate {

struct FreeVariable {
  std::string name;
  std::string targetName;
  ir::Kind kind;
  bool isAnyNumber;
};

struct Output {
  std::string text;
  bool isSnippet = false;
  std::vector<FreeVariable> freeVariables;
  Interface interface;
  std::vector<std::string> innerNames;    // these are right only for what the entry points give them
  std::optional<Span> guessesDigits;      // a real whose text is right only if a run shows it
  std::vector<ParameterType> assumed;     // on request
  std::vector<ParameterType> plainerWith; // what would be assumed, if that made the text shorter
};

/// What a translation needs besides its source.
struct Setup {
  Language source;
  Language target;
  eval::Settings settings;
  HelperLibrary::Parse parseHelper;
  Request request;
};

/// A refusal that types would settle has their options in a note.
Output translate(const Original& original, const Setup& setup);

/// For a tree that is made by hand, and has no Operation: the passes for the target alone.
/// `build` makes it, and `look` gets the result with its text.
void write(const Language& target, const HelperLibrary::Parse& parseHelper, const std::function<void(Program&)>& build,
           const std::function<void(Program&, std::string)>& look);

/// A Markdown table: for each operation and each target, how it is translated.
std::string supportTable(std::span<const Language> targets, const HelperLibrary::Parse& parseHelper);

} // namespace polyexpr::translate
