#include "tools/pipeline/runner.h"

#include "base/limits/host_call.h"
#include "base/text/unicode.h"
#include "runtime/eval/primitives.h"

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
  fail(ErrorKind::Usage, {}, "an output callback cannot use the session or evaluator that has called it; use another");
}

Value Runner::toValue(const Argument& argument, const Parameter& parameter) {
  const bool wantsReal = parameter.type == Type::Real;
  if (const auto* integer = std::get_if<std::int64_t>(&argument);
      integer != nullptr && (wantsReal || parameter.type == Type::Integer)) {
    return wantsReal || machine.semantics.operands.oneNumberType ? machine.real(*integer) : Value::ofInt(*integer);
  }
  if (const auto* real = std::get_if<double>(&argument); real != nullptr && wantsReal) {
    return machine.semantics.numbers.machineNumbers ? Value::ofFloat(*real)
                                                    : machine.real(eval::numberOf(Value::ofFloat(*real)));
  }
  if (const auto* truth = std::get_if<bool>(&argument); truth != nullptr && parameter.type == Type::Bool) {
    return Value::ofBool(*truth);
  }
  if (const auto* text = std::get_if<std::string>(&argument); text != nullptr && parameter.type == Type::String) {
    return machine.heap.string(*text);
  }
  fail(ErrorKind::Usage, {}, "the argument for {} must be of type {}", quote(parameter.name),
       ir::kindName(kindOf(parameter.type)));
}

bool Runner::isShown(Value value, const eval::Chunk& chunk) {
  return !value.is(Tag::Unset) && !(value.is(Tag::Null) && chunk.hidesNull);
}

void Runner::describe(Value value, Outcome& outcome) {
  outcome.text = machine.resultText();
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
