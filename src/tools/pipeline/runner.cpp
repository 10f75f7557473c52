#include "tools/pipeline/runner.h"

#include "base/limits/host_call.h"
#include "base/text/unicode.h"
#include "runtime/eval/primitives.h"
#include "tools/pipeline/border.h"
#include "tools/pipeline/host_functions.h"

namespace polyexpr::pipeline {

using eval::Tag;
using eval::Value;

Runner::Runner(const FrontEnd& frontEnd)
    : machine(frontEnd.semantics(), frontEnd.machineSettings()), frontEnd_(frontEnd) {
  const Options& options = frontEnd.options;
  machine.settings.output = [this, &options](std::string_view text) {
    machine.observations.printedInexact = machine.observations.inexact;
    deliver(text, options.output, captured_);
  };
  machine.settings.errorOutput = [this, &options](std::string_view text) {
    deliver(text, options.errorOutput, capturedErrors_);
  };
  for (const HostFunction& function : options.functions) {
    machine.settings.hostFunctions.push_back(builtinOf(function, machine));
  }
  if (options.input) {
    machine.input.supply = [&options](std::string& piece) {
      bool hasMore = false;
      callHost([&] { hasMore = options.input(piece); });
      return hasMore;
    };
  }
}

void Runner::deliver(std::string_view text, const std::function<void(std::string_view)>& host, std::string& captured) {
  if (host) {
    return callHost([&] { host(text); });
  }
  machine.heap.requireRoom(captured.size() + text.size());
  captured += text;
}

void Runner::rejectReentry() {
  fail(ErrorKind::Usage, {}, "a callback cannot use the session or evaluator that has called it; use another");
}

void Runner::explain(Error& error) {
  constexpr std::size_t mostKept = 8;
  const auto isAlike = [&](const std::pair<Error, Error>& known) {
    const Error& other = known.first;
    return other.source == error.source && other.span == error.span && other.message == error.message &&
           other.notes == error.notes;
  };
  if (const auto known = std::ranges::find_if(explained_, isAlike); known != explained_.end()) {
    error = known->second;
    return;
  }
  Error plain = error;
  frontEnd_.explainFailure(error);
  if (explained_.size() == mostKept) {
    explained_.erase(explained_.begin());
  }
  explained_.emplace_back(std::move(plain), error);
}

Value Runner::toValue(const Data& argument, const Parameter& parameter) {
  if (const std::optional<Misfit> misfit = misfitOf(argument, parameter.type, frontEnd_.options.limits.nesting)) {
    fail(ErrorKind::Usage, {}, "{}", misfit->text("the argument for " + quote(parameter.name)));
  }
  return imported(machine, argument, parameter.type);
}

bool Runner::isShown(Value value, const eval::Chunk& chunk) {
  return !value.is(Tag::Unset) && !(value.is(Tag::Null) && chunk.hidesNull);
}

void Runner::describe(Value value, Outcome& outcome) {
  outcome.text = machine.resultText(frontEnd_.options.showsContents);
  outcome.value = frontEnd_.options.givesData ? exported(machine, value) : std::nullopt;
  outcome.hasValue = true;
  outcome.type = ir::kindName(value.kind());
  outcome.exact =
      !value.is(Tag::Float) &&
      (!value.is(Tag::Real) || (!machine.semantics.numbers.machineNumbers && eval::numberOf(value).isExact()));
  if (value.kind() == ir::Kind::Real && outcome.exact) {
    outcome.fraction = number::fractionText(eval::numberOf(value));
  }
}

void Runner::finish(Outcome& outcome) {
  outcome.output = std::exchange(captured_, {});
  outcome.errorOutput = std::exchange(capturedErrors_, {});
  outcome.exact = outcome.exact && !machine.observations.inexact;
  outcome.printedInexact = machine.observations.printedInexact;
  if (outcome.error) {
    std::erase(notes, outcome.error->message);
    if (outcome.error->cure.empty() || !outcome.error->notes.empty()) { // otherwise the cause is known
      outcome.error->notes.insert(outcome.error->notes.begin(), notes.begin(), notes.end());
    }
    notes.clear();
  }
  outcome.notes = std::exchange(notes, {});
  outcome.exitStatus = machine.observations.exitStatus;
}

} // namespace polyexpr::pipeline
