#include "verify/side.h"

#include "eval/primitives.h"

#include <cmath>

namespace polyexpr::verification {

using eval::Tag;
using eval::Value;

constexpr int deepest = 12; // of the collections that are looked into; they may hold themselves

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
    machine.settings.trace = [this](Span, Value value) { noteFit(value); };
  } else if (notes == Notes::PrintedValues) {
    machine.settings.printAs = [this](Value value) { return noted(value, 0); };
  }
}

std::string Side::noted(Datum datum) {
  runner_.machine.heap.requireRoom(running_.printed.size() * sizeof(Datum));
  running_.printed.push_back(std::move(datum));
  return placeholder(running_.printed.size() - 1);
}

std::string Side::noted(Value value, int depth) {
  using Rules = eval::PrintRules;
  eval::Machine& machine = runner_.machine;
  const Rules& style = machine.semantics.printing;
  if (value.is(Tag::String) && depth > 0) {
    return noted({ir::Kind::String, machine.semantics.quoted(textOf(value)), {}, {}, std::string(textOf(value))});
  }
  if ((ir::scalarKinds - ir::Kind::String).has(value.kind())) {
    return noted(datumOf(value));
  }
  if (!style.showsElements || !(value.is(Tag::Array) || value.is(Tag::Map)) || depth == deepest) {
    return machine.text(value);
  }
  const auto mark = [&](std::string_view Rules::*which) {
    return noted({.text = std::string(style.*which), .mark = which});
  };
  eval::Machine::Pins pin(machine); // a hook may change the collection
  const bool isList = pin(value).is(Tag::Array);
  std::string text = mark(isList ? &Rules::arrayOpen : &Rules::mapOpen);
  for (std::size_t position = 0, shown = 0;; ++shown) {
    const eval::Table::Entry* entry = isList ? nullptr : value.as<eval::Object>().members.next(position);
    if (isList ? position >= elementsOf(value).size() : entry == nullptr) {
      return text + mark(isList ? &Rules::arrayClose : &Rules::mapClose);
    }
    const Value element = isList ? elementsOf(value)[position++] : entry->value;
    text += shown > 0 ? mark(&Rules::separator) : "";
    if (!isList) {
      text += noted(entry->key, depth + 1);
      text += mark(&Rules::keyMark);
    }
    text += noted(element, depth + 1);
  }
}

void Side::noteFit(Value value) {
  if (!running_.fitsMachine || !ir::numberKinds.has(value.kind())) {
    return;
  }
  const number::Number exact = eval::numberOf(value);
  const double nearest = toDouble(exact);
  const bool fitsDouble = std::isfinite(nearest) && compare(number::fromDouble(nearest), exact) == 0;
  const bool isDouble = value.kind() == ir::Kind::Real || frontEnd_.semantics().operands.oneNumberType;
  running_.hasReal = running_.hasReal || isDouble;
  running_.hasNonDouble = running_.hasNonDouble || !fitsDouble;
  running_.fitsMachine = (isDouble || !value.is(Tag::BigInt)) && !(running_.hasReal && running_.hasNonDouble);
}

Datum Side::datumOf(Value value, int depth) {
  if (!ir::scalarKinds.has(value.kind())) { // whose text may run a hook
    Datum list{value.is(Tag::Byte) ? ir::Kind::Integer : value.kind()};
    list.number = value.is(Tag::Byte) ? std::optional(eval::numberOf(value)) : std::nullopt;
    for (const Value element :
         value.is(Tag::Array) && depth < deepest ? eval::Arguments(elementsOf(value)) : eval::Arguments{}) {
      Budget::tick();
      list.elements.push_back(datumOf(element, depth + 1));
    }
    return list;
  }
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
      running_.value = datumOf(value);
      running_.value->text = ir::scalarKinds.has(value.kind()) ? running_.value->text : machine.resultText();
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
  if (value.mark != nullptr) {
    return {value.text, std::string(machine.semantics.printing.*value.mark)};
  }
  if (value.kind == ir::Kind::String) {
    return {value.text, value.raw, machine.semantics.quoted(value.raw), '"' + value.raw + '"'};
  }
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
