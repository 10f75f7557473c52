#pragma once

#include "tools/conform/generate/probe.h"
#include "tools/conform/reference.h"

namespace polyexpr::conform {

/// Tells what follows from a language's Operators page.
class PageReader {
public:
  explicit PageReader(const dialects::Dialect& dialect);

  bool covers(Topic topic) const { return page_.topics.has(topic); }
  /// Whether it says how the two group when `second` follows `first`.
  bool ranks(const ir::Operator& first, const ir::Operator& second) const;
  /// Whether every operation in the probe has operands that the page provides for, and a grouping that it gives.
  bool covers(const Probe& probe, Reference& reference) const;

private:
  bool provides(const ir::Operator& entry, const Outcome& left, const Outcome& right) const;

  const dialects::Dialect& dialect_;
  const dialects::Page& page_;
  types::OperandRules operands_;
};

/// Of an outcome that is a number.
double valueOf(const Outcome& outcome);

} // namespace polyexpr::conform
