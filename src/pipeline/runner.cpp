#include "pipeline/runner.h"

#include "eval/primitives.h"

namespace polyexpr::pipeline {

using eval::Tag;

Runner::Runner(const FrontEnd& frontEnd) : machine(frontEnd.semantics(), frontEnd.machineSettings()) {
  machine.settings.output = frontEnd.options.output;
  if (!machine.settings.output) {
    machine.settings.output = [this](std::string_view text) {
      machine.heap.requireRoom(captured_.size() + text.size());
      captured_ += text;
    };
  }
}

void Runner::begin() {
  captured_.clear();
  machine.observations = {};
  machine.startClock();
}

void Runner::describe(eval::Value value, const eval::Chunk& chunk, Outcome& outcome) {
  if (value.is(Tag::Unset) || (value.is(Tag::Null) && chunk.hidesNull)) {
    return;
  }
  outcome.text = machine.resultText();
  outcome.hasValue = true;
  outcome.type = ir::kindName(value.kind());
  outcome.exact = !value.is(Tag::Float) && (!value.is(Tag::Real) || eval::numberOf(value).isExact());
  if (value.is(Tag::Real) && outcome.exact) {
    outcome.fraction = number::fractionText(eval::numberOf(value));
  }
}

void Runner::finish(Outcome& outcome) {
  outcome.output = std::exchange(captured_, {});
  outcome.exact = outcome.exact && !machine.observations.inexact;
  outcome.exitStatus = machine.observations.exitStatus;
}

} // namespace polyexpr::pipeline
