#pragma once

// A row of the table of passes. Each pass leaves a program with the same behaviour, or refuses.

#include "translate/tree.h"

namespace polyexpr::translate {

class Program;

/// In the order in which they run. Within one, a dialect's own passes come before the shared ones.
/// A stage that repeats runs the first of its passes that has something to do, until none has.
enum class Stage : std::uint8_t {
  // These make the source's rules explicit.
  Outline,
  Control, // repeats
  Objects,
  Reach, // repeats
  Lookups,
  ReachAgain, // repeats
  Adoption,
  Folding, // repeats
  Scalars,
  Values, // repeats
  Calls,
  Checks,
  Checked, // repeats
  Proofs,
  Errors,

  // These remove what the target lacks.
  Tidying, // repeats
  Collections,
  Lowering, // repeats
  Scopes,
  Boxes, // repeats
  Statements,
  Finish,
  Names,
};

struct Pass {
  enum class Types : std::uint8_t {
    Unneeded,
    Needed,
    Kept, // needed, and still good enough for the next pass
  };

  std::string_view name;
  Stage stage;
  /// Returns whether it has changed the program.
  std::function<bool(Program&)> run;
  Types types = Types::Needed;
  ir::EnumSet<Tag> work = {}; // it is skipped unless there is a node with one of these; empty for any
};

/// For a pass that does not keep track of what it changes.
inline std::function<bool(Program&)> changing(std::function<void(Program&)> run) {
  return [run = std::move(run)](Program& program) {
    run(program);
    return true;
  };
}

} // namespace polyexpr::translate
