#pragma once

#include "dialects/dialect.h"

namespace polyexpr::conform {

/// The dialects that the cases of a run may name: those that have a name, and that of the file which the run was given.
/// A case cannot name a file itself.
class KnownDialects {
public:
  KnownDialects() = default;
  /// Throws if it is the path of a file with a mistake.
  explicit KnownDialects(const std::string& nameOrPath);

  /// These two give null if there is none.
  const dialects::Dialect* find(std::string_view name) const;
  const dialects::Dialect* ofPath(std::string_view path) const;
  /// What `Options::dialect` must be for a case with that name.
  std::string optionFor(const std::string& name) const;

  std::optional<dialects::Dialect> own;
};

} // namespace polyexpr::conform
