#pragma once

#include "dialects/file/description.h"
#include "runtime/library/templates.h"

#include <map>

namespace polyexpr::dialects::file {

/// What a table can write, as templates. A node that has one is left alone by the later passes.
class Repertoire {
public:
  Repertoire(const Description& dialect, const ir::OperatorTable& table);

  /// A call of the first function with that meaning that takes so many arguments; null if there is none.
  const library::Template* call(std::string_view meaning, int count) const;
  /// The same function's call with so many arguments; null if there is none.
  const library::Template* withCount(const library::Template& known, int count) const;
  /// The operator, or else a function that is it; null if there is neither.
  const library::Template* form(ir::Op op) const;
  /// Whether there is a ternary, a function like `IF`, or `c and a or b`.
  bool canChoose() const;

  const Description& description;
  const Rules& rules;

private:
  std::map<std::pair<std::string_view, int>, library::Template> calls_;
  std::map<ir::Op, library::Template> forms_;
};

} // namespace polyexpr::dialects::file
