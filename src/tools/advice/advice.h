#pragma once

// Finds the likely cause of an error, and names the cure. A cure that rewrites the source is tried before it is
// offered.

#include "dialects/dialect.h"

namespace polyexpr::advice {

/// A source, and the stages that a changed copy of it can be put through. They throw, and give no advice.
struct Scene {
  using Read = std::function<ir::Tree(const std::shared_ptr<const Source>&)>;

  const dialects::Dialect& dialect;
  std::shared_ptr<const Source> source;
  Read read;
  std::function<void(ir::Tree&)> analyze;
  Read readLines = {};   // as pasted examples; empty if `read` does that
  bool isPasted = false; // a run of it would show the values of its bare expressions
};

enum class Stage : std::uint8_t {
  Reading, // the cause may lie some way before the error
  Later,   // the source could be read, so only the error's own place is suspect
};

/// Rewrites the error, but keeps its kind. If the cause is a construct outside our scope, throws the error that says
/// so.
void advise(Error& error, const Scene& scene, Stage stage);

/// For a name that nothing declares, such as `True`: what to write instead, if it is another language's word.
std::optional<Error> remarkOnName(Span name, const Scene& scene);

} // namespace polyexpr::advice
