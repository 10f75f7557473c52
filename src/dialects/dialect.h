#pragma once

#include "base/text/lasting.h"
#include "runtime/eval/semantics.h"
#include "runtime/library/catalog.h"
#include "runtime/library/templates.h"
#include "syntax/layout/notation.h"
#include "syntax/lower/syntax_rules.h"
#include "syntax/types/static_check.h"

// Only declared, so that a change to the translator does not rebuild all that knows a dialect.
namespace polyexpr::translate {
struct Idioms;
struct Language;
} // namespace polyexpr::translate

namespace polyexpr::dialects {

struct TestTemplates;

/// What to type after a backslash at the prompt, and the token that it gives.
using KeyboardShortcut = std::pair<std::string_view, std::string_view>;

/// All that shared code knows of a dialect. The parts are built on first use. Copies share them and keep them alive.
struct Dialect {
  std::string name;
  std::string title;
  std::vector<std::string> extensions; // the usual one first
  std::function<const lower::SyntaxRules&()> syntax;
  std::function<const eval::Semantics&(bool native)> semantics;
  std::function<const layout::Notation&()> notation;
  std::function<const translate::Idioms&()> idioms;
  std::function<std::span<const library::Template>()> templates;
  std::function<const library::Catalog&()> library;
  std::function<const TestTemplates&()> testTemplates;
  std::function<std::string()> grammarText;
  std::function<std::unique_ptr<types::StaticCheck>()> makeStaticCheck = {};
  std::span<const KeyboardShortcut> shortcuts = {};
  std::shared_ptr<const Source> file = {}; // that it was read from; null if it is built in
  bool isTyped = false;                    // its static check gives every expression a type
  /// Only if its grammar has no calls: the same dialect with them, for a host's functions.
  std::function<Dialect()> withCalls = {};

  bool operator==(const Dialect& other) const { return &operators() == &other.operators(); }
  /// Whether the path has one of its extensions.
  bool owns(std::string_view path) const;
  const ir::OperatorTable& operators() const { return syntax().operators; }
  layout::Surface surface(bool native) const { return {syntax(), notation(), native}; }
  translate::Language language(bool native) const;
};

/// The built-in ones, which are whole languages.
std::span<const Dialect> all();
/// The dialect files that are known by name.
std::vector<std::string_view> tableNames();

/// One of either sort, in any letter case. Null if there is none.
const Dialect* find(std::string_view name);
/// The same, but throws a usage error with a suggestion.
const Dialect& named(std::string_view name);

/// Null if the path has no built-in dialect's extension.
const Dialect* ofPath(std::string_view path);

/// Whether the word is meant as the path of a dialect file.
bool namesFile(std::string_view word);
/// The dialect of that name, or that of a file. Throws a usage or an input error.
Dialect open(std::string_view nameOrPath);

/// For a dialect's folder: one description for each mode.
template <class Description>
const eval::Semantics& semanticsOf(bool native) {
  if (native) {
    static const auto& upstream = lasting<Description>(true);
    return upstream;
  }
  static const auto& documented = lasting<Description>(false);
  return documented;
}

} // namespace polyexpr::dialects
