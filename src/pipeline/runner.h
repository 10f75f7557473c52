#pragma once

#include "pipeline/front_end.h"
#include "polyexpr/evaluate.h"

namespace polyexpr::pipeline {

/// A machine, with what it prints captured or passed on, and its results turned into outcomes.
class Runner {
public:
  explicit Runner(const FrontEnd& frontEnd);

  /// Forgets the last run's output and observations, and starts the clock.
  void begin();
  /// `value` is what the machine's last run of `chunk` gave.
  void describe(eval::Value value, const eval::Chunk& chunk, Outcome& outcome);
  /// Adds what is known whether or not the run failed.
  void finish(Outcome& outcome);

  eval::Machine machine;

private:
  std::string captured_;
};

} // namespace polyexpr::pipeline
