#pragma once

// Entry points are found in waves: first what nothing names, and then what those have left unreached.

#include "translate/entries/outline.h"

namespace polyexpr::translate {

struct Wave {
  std::vector<Function*> functions;
  std::vector<Class*> classes = {};

  bool empty() const { return functions.empty() && classes.empty(); }
};

/// Empty once all code is reached. Needs the types of what the top level and the earlier waves reach.
Wave nextWave(Program& program, const Outline& outline);

/// The functions that entry points give to their callers, and that are none themselves yet.
std::vector<Function*> givenClosures(Program& program, const Outline& outline);

/// Whether nothing makes it, and it is more than a parent: some method of it has no heir.
bool isMadeOutside(const Class& type, Program& program, const Outline& outline);

/// Refuses code outside `closed` that finds no value to work on. That none comes is a fact only about a closed program:
/// here the caller might have put one there.
void requireValues(Program& program, const Outline& outline, const std::set<const Function*>& closed);

bool initializes(const Function& function);

/// The parameters that a caller gives.
std::span<Variable* const> argumentsOf(const Function& function, const Program& program);

} // namespace polyexpr::translate
