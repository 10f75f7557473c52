#pragma once

#include "polyexpr/evaluate.h"
#include "tools/pipeline/front_end.h"

namespace polyexpr::pipeline {

/// A machine, with what it prints captured or passed on, and its results turned into outcomes.
class Runner {
public:
  explicit Runner(const FrontEnd& frontEnd);

  /// Runs `work` on the runner's stack, within the time limit. Throws a usage error if that is in use already, by the
  /// work whose callback has made this call.
  template <class Work>
  void enter(Work work) {
    if (isBusy_) {
      rejectReentry();
    }
    const std::unique_ptr<bool, void (*)(bool*)> leaves(&(isBusy_ = true), [](bool* busy) { *busy = false; });
    const Budget budget = frontEnd_.budget();
    if (Stack::remaining() >= Stack::usualBytes) { // a caller of ours with many runs to make has paid for the switch
      work();
    } else {
      stack_.run(work);
    }
  }
  bool isBusy() const { return isBusy_; }
  [[noreturn]] static void rejectReentry();

  /// Forgets the last run's output and observations.
  void begin() {
    captured_.clear();
    capturedErrors_.clear();
    notes.clear();
    machine.observations = {};
  }
  /// The machine's `run`, with advice on its errors.
  eval::Value run(eval::Closure& program, eval::Arguments inputs = {}) {
    try {
      return machine.run(program, inputs);
    } catch (Error& error) {
      explain(error);
      throw;
    }
  }
  /// Throws a usage error if the argument does not have the parameter's type.
  eval::Value toValue(const Data& argument, const Parameter& parameter);
  /// Whether a snippet that gave `value` has a value to show.
  static bool isShown(eval::Value value, const eval::Chunk& chunk);
  /// `value` is what the machine's last run gave.
  void describe(eval::Value value, Outcome& outcome);
  /// Adds what is known whether or not the run failed.
  void finish(Outcome& outcome);

  eval::Machine machine;
  std::vector<std::string> notes; // for the outcome

private:
  void explain(Error& error);
  void deliver(std::string_view text, const std::function<void(std::string_view)>& host, std::string& captured);

  const FrontEnd& frontEnd_;
  Stack stack_;
  std::string captured_;
  std::string capturedErrors_;
  bool isBusy_ = false;
  /// The last few errors, before and after their advice. Many rows may fail alike, and advice reads the source again.
  std::vector<std::pair<Error, Error>> explained_;
};

} // namespace polyexpr::pipeline
