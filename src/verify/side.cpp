#include "verify/side.h"

#include "eval/primitives.h"

#include <cmath>

namespace polyexpr::verification {

using eval::Tag;
using eval::Value;

Side::Side(const Input& input, const Options& options, std::vector<Parameter> parameters, Notes notes)
    : frontEnd_(options), runner_(frontEnd_), parameters_(std::move(parameters)) {
  const pipeline::SourcePointer source = pipeline::sourceOf(input);
  try {
    chunk_ = frontEnd_.compileWith(source, parameters_, notes == Notes::FitOfNumbers);
  } catch (Error& error) {
    error.source = source;
    error.message.insert(0, "cannot verify: ");
    throw;
  }
  eval::Machine& machine = runner_.machine;
  if (notes == Notes::FitOfNumbers) {
    machine.settings.trace = [this](Span, Value value) {
      running_.fitsMachine = running_.fitsMachine && fitsMachine(value);
    };
  } else if (notes == Notes::PrintedValues) {
    machine.settings.printAs = [this, &machine](Value value) {
      if (!(ir::scalarKinds - ir::Kind::String).has(value.kind())) {
        return machine.text(value);
      }
      machine.heap.requireRoom(running_.printed.size() * sizeof(Datum));
      running_.printed.push_back(datumOf(value));
      return placeholder(running_.printed.size() - 1);
    };
  }
}

bool Side::fitsMachine(Value value) const {
  const bool isDouble = value.is(Tag::Real) || frontEnd_.semantics().operands.oneNumberType;
  if (!isDouble || !ir::numberKinds.has(value.kind())) {
    return !value.is(Tag::BigInt);
  }
  const number::Number exact = eval::numberOf(value);
  const double nearest = toDouble(exact);
  return std::isfinite(nearest) && compare(number::fromDouble(nearest), exact) == 0;
}

Datum Side::datumOf(Value value) {
  Datum datum{value.kind(), runner_.machine.text(value)};
  const bool isFinite = !value.is(Tag::Float) || std::isfinite(value.real);
  if ((ir::numberKinds | ir::Kind::Bool).has(datum.kind) && isFinite) {
    datum.number = eval::numberOf(value);
  }
  return datum;
}

Behaviour Side::run(std::span<const Argument> arguments, double seconds) {
  eval::Machine& machine = runner_.machine;
  running_ = {};
  runner_.begin();
  running_.error = pipeline::caught(nullptr, [&] {
    const Budget budget(seconds, nullptr);
    machine.forgetGlobals();
    eval::Closure& program = machine.load(chunk_);
    std::vector<Value> inputs;
    for (const Argument& argument : arguments) {
      inputs.push_back(runner_.toValue(argument, parameters_[inputs.size()]));
    }
    if (const Value value = machine.run(program, inputs); pipeline::Runner::isShown(value, *chunk_)) {
      const bool isScalar = ir::scalarKinds.has(value.kind()); // the text of anything else may run a hook
      running_.value = isScalar ? datumOf(value) : Datum{value.kind(), machine.resultText()};
    }
  });
  Budget::check();
  Outcome outcome;
  runner_.finish(outcome);
  running_.output = std::move(outcome.output);
  running_.exitStatus = outcome.exitStatus;
  return std::move(running_);
}

std::vector<std::string> Side::spellings(const Datum& value) {
  eval::Machine& machine = runner_.machine;
  std::vector<std::string> texts{value.text};
  if (!value.number || value.kind == ir::Kind::Bool) {
    texts.push_back(machine.text(value.number ? Value::ofBool(value.number->sign() != 0) : Value{}));
    return texts;
  }
  if (value.number->isInteger()) {
    texts.push_back(number::integerText(*value.number));
  }
  if (!machine.semantics.numbers.machineNumbers) {
    texts.push_back(machine.text(machine.real(*value.number)));
  } else if (const double nearest = toDouble(*value.number); std::isfinite(nearest)) {
    texts.push_back(machine.semantics.floatText(nearest));
    texts.push_back(machine.semantics.floatText(nearest == 0 ? -0.0 : nearest));
  }
  return texts;
}

} // namespace polyexpr::verification
