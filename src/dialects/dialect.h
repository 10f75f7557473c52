#pragma once

#include "eval/semantics.h"
#include "library/catalog.h"
#include "lower/syntax_rules.h"
#include "text/lasting.h"
#include "translate/idioms.h"
#include "types/static_check.h"

namespace polyexpr::dialects {

struct Specimens;

/// All that shared code knows of a dialect. The parts are built on first use.
struct Dialect {
  std::string_view name;
  std::string_view title;
  std::vector<std::string_view> extensions; // the usual one first
  const lower::SyntaxRules& (*syntax)();
  const eval::Semantics& (*semantics)(bool native);
  const translate::Idioms& (*idioms)();
  const library::Catalog& (*library)();
  const Specimens& (*specimens)();
  std::unique_ptr<types::StaticCheck> (*makeStaticCheck)() = nullptr;

  const ir::OperatorTable& operators() const { return syntax().operators; }
  translate::Language language(bool native) const {
    return {title, syntax(), semantics(native), idioms(), library(), native};
  }
};

std::span<const Dialect> all();

/// In any letter case. Null if there is none.
const Dialect* find(std::string_view name);
/// The same, but throws a usage error with a suggestion.
const Dialect& named(std::string_view name);

/// Null if the path has no dialect's extension.
const Dialect* ofPath(std::string_view path);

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
