#include "tools/verify/side.h"

#include "base/text/unicode.h"
#include "runtime/eval/primitives.h"

#include <cmath>

namespace polyexpr::verification {

using eval::Tag;
using eval::Value;

constexpr int deepest = 12; // of the collections that are looked into; they may hold themselves

Side::Side(Role role, const Input& input, const Options& options, std::vector<Parameter> parameters,
           const translate::Interface& interface, bool notesFit)
    : role_(role), frontEnd_(options), runner_(frontEnd_), parameters_(std::move(parameters)), interface_(interface) {
  std::set<std::string> names;
  for (const translate::EntryPoint& entry : interface.entryPoints) {
    names.insert(routeOf(entry).holder);
  }
  if (role == Role::Target && !names.empty()) {
    names.insert(interface.dictionary);
    names.insert(interface.boxes.begin(), interface.boxes.end());
  }
  exports_.assign(names.begin(), names.end());
  const pipeline::SourcePointer source = pipeline::sourceOf(input);
  try {
    probed_ = compileWithProbes(source, frontEnd_, {parameters_, exports_, role == Role::Source, notesFit});
  } catch (Error& error) {
    error.source = source;
    error.message.insert(0, "cannot verify: ");
    throw;
  }
  eval::Machine& machine = runner_.machine;
  if (notesFit) {
    machine.settings.trace = [this](Span, Value value) { noteFit(value); };
  }
  if (role == Role::Source) {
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
  if (!ir::numberKinds.has(value.kind()) || !(running_.fitsMachine || value.kind() == ir::Kind::Integer)) {
    return;
  }
  const number::Number exact = eval::numberOf(value);
  // A larger one may be held exactly, but need not be printed so.
  const bool isPrinted = frontEnd_.semantics().numbers.keepsErrors || std::abs(toDouble(exact)) <= 0x1p53;
  const bool fitsDouble = isPrinted && number::isDouble(exact);
  const bool isDouble = value.kind() == ir::Kind::Real || frontEnd_.semantics().operands.oneNumberType;
  if (value.kind() == ir::Kind::Integer && !isDouble && !fitsDouble && !running_.nonDouble) {
    running_.nonDouble = exact;
  }
  if (value.is(Tag::BigInt) && !isDouble && !running_.nonWord && frontEnd_.semantics().numbers.width != 0) {
    running_.nonWord = exact;
  }
  running_.hasReal = running_.hasReal || isDouble;
  running_.hasNonDouble = running_.hasNonDouble || !fitsDouble;
  running_.fitsMachine =
      running_.fitsMachine && (isDouble || !value.is(Tag::BigInt)) && !(running_.hasReal && running_.hasNonDouble);
}

Datum Side::datumOf(Value value, int depth) {
  if (const eval::Object* type = value.is(Tag::Object) ? value.as<eval::Object>().parent : nullptr;
      role_ == Role::Target && type != nullptr && type->name != nullptr &&
      std::ranges::count(interface_.boxes, type->name->text, withoutSelectors) != 0) {
    return datumOf((*value.as<eval::Object>().members.begin()).value, depth);
  }
  if (value.is(Tag::Array) && std::count(enclosing_.begin(), enclosing_.begin() + depth, value.object) != 0) {
    return {ir::Kind::Object}; // it holds itself, and has been looked at already
  }
  if (!ir::scalarKinds.has(value.kind())) { // whose text may run a hook
    enclosing_.resize(static_cast<std::size_t>(depth));
    enclosing_.push_back(value.object);
    Datum list{value.is(Tag::Byte) ? ir::Kind::Integer : value.kind()};
    list.number = value.is(Tag::Byte) ? std::optional(eval::numberOf(value)) : std::nullopt;
    if (value.is(Tag::Array) && depth < deepest) {
      for (const Value element : elementsOf(value)) {
        Budget::tick();
        runner_.machine.heap.requireRoom(++data_ * sizeof(Datum));
        list.elements.push_back(datumOf(element, depth + 1));
      }
    }
    return list;
  }
  Datum datum{value.kind(), runner_.machine.text(value)};
  datum.boolIsNumber = runner_.machine.semantics.operands.boolsAreIntegers;
  const bool isFinite = !value.is(Tag::Float) || std::isfinite(value.real);
  if ((ir::numberKinds | ir::Kind::Bool).has(datum.kind) && isFinite) {
    datum.number = eval::numberOf(value);
  }
  return datum;
}

Behaviour Side::observe(Allowance allowance, const std::function<void()>& work) {
  eval::Machine& machine = runner_.machine;
  running_ = {};
  data_ = 0;
  runner_.begin();
  machine.allowSteps(allowance.steps);
  running_.error = pipeline::caught(nullptr, [&] {
    const Budget budget(allowance.seconds, nullptr);
    work();
  });
  Budget::check();
  Outcome outcome;
  runner_.finish(outcome);
  running_.output = std::move(outcome.output);
  running_.exitStatus = outcome.exitStatus;
  running_.leftRange = machine.observations.leftRange;
  running_.steps = allowance.steps - machine.stepsLeft();
  return std::move(running_);
}

Behaviour Side::run(std::span<const Sample> bindings, const Feed& feed, Allowance allowance) {
  eval::Machine& machine = runner_.machine;
  machine.input = {};
  machine.input.supply = [this, feed, number = std::size_t{0}](std::string& piece) mutable {
    hasReadInput = true;
    const std::size_t before = piece.size();
    const bool goesOn = feed(number, piece);
    number += piece.size() > before ? 1 : 0;
    if (!goesOn) { // a loop may wait for a line that will never come
      constexpr std::int64_t patience = 1'000'000;
      runner_.machine.allowSteps(std::min(runner_.machine.stepsLeft(), patience));
    }
    return goesOn;
  };
  return observe(allowance, [&] {
    machine.forgetGlobals();
    machine.global(endMark).value = {};
    std::ranges::for_each(exports_, [&](const std::string& name) { machine.global(exportOf(name)).value = {}; });
    marks_.clear();
    for (const Probed::Function& function : probed_.functions) {
      marks_.emplace_back(&machine.global(function.mark))->value = {};
    }
    eval::Closure& program = machine.load(probed_.chunk);
    std::vector<Value> inputs;
    std::ranges::transform(bindings, std::back_inserter(inputs), [&](const Sample& one) { return valueOf(one); });
    if (const Value value = machine.run(program, inputs); pipeline::Runner::isShown(value, *probed_.chunk)) {
      running_.value = datumOf(value);
      running_.value->text = ir::scalarKinds.has(value.kind()) ? running_.value->text : machine.resultText();
    }
  });
}

std::vector<std::size_t> Side::takeMarks() {
  std::vector<std::size_t> started;
  for (std::size_t number = 0; number < marks_.size(); ++number) {
    if (std::exchange(marks_[number]->value, {}).is(Tag::Bool)) {
      started.push_back(number);
    }
  }
  return started;
}

std::vector<std::string> Side::renderings(const Datum& value) {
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
    texts.push_back(machine.text(machine.real(*value.number)));
    texts.push_back(machine.semantics.floatText(nearest == 0 ? -0.0 : nearest));
  }
  return texts;
}

} // namespace polyexpr::verification
