#include "runtime/eval/machine.h"

#include "base/text/suggest.h"
#include "base/text/unicode.h"

#include <algorithm>
#include <cmath>

namespace polyexpr::eval {

Machine::Machine(const Semantics& description, Settings options)
    : semantics(description), settings(std::move(options)), heap(settings.limits.memoryBytes), stack_(settings.limits),
      frames_(settings.limits.callDepth), hookedKinds_(semantics.hooks.receivers),
      computesDecimals_(!semantics.numbers.machineNumbers && settings.numbers.admitsDecimals()),
      wideLimbs_(semantics.numbers.machineNumbers ? 0 : number::wideLimbsWithin(settings.numbers)),
      rounding_(computesDecimals_ ? number::Rounding::of(settings.numbers) : std::nullopt) {
  for (const Hook& hook : semantics.hooks.hooks) {
    hookedOps_ |= hook.op;
  }
}

Closure& Machine::load(std::shared_ptr<const Chunk> chunk) {
  // Only a function could still need the last chunk. Freed now, its memory is at hand for the next input.
  if (program_ != nullptr && program_->unit.chunk->routines.size() == 1) {
    Unit& last = std::exchange(program_, nullptr)->unit;
    last.chunk.reset();
    last.constants = std::vector<Value>();
    lastUnset_.global = nullptr;
  }
  if (heap.wantsCollection()) {
    collect();
  }
  stack_.provideFor(*chunk);
  reserved_ = stack_.bottom();
  hasHandlers_ |= std::ranges::any_of(chunk->routines, [](const Routine& one) { return !one.handlers.empty(); });
  Unit& unit = *heap.make<Unit>(std::move(chunk));
  unit.constants = unit.chunk->constants;
  for (const Recipe& recipe : unit.chunk->recipes) {
    Budget::tick();
    unit.constants[static_cast<std::size_t>(recipe.constant)] = follow(recipe);
  }
  unit.caches.reserve(unit.chunk->caches.size());
  for (const auto [constant, holders] : unit.chunk->caches) {
    const Value name = unit.constants[static_cast<std::size_t>(constant)];
    unit.caches.push_back({name, hashOf(name), holders});
  }
  return *(program_ = heap.make<Closure>(heap, unit.chunk->routines.front(), unit));
}

Value Machine::follow(const Recipe& recipe) {
  switch (recipe.form) {
  case Recipe::Form::Integer: return integer(recipe.number);
  case Recipe::Form::Real: return real(recipe.number);
  case Recipe::Form::Name: return heap.name(recipe.text);
  case Recipe::Form::String: return heap.string(recipe.text);
  case Recipe::Form::Global: return Value::ofObject(Tag::Cell, &global(recipe.text));
  default: return heap.cell({});
  }
}

Value Machine::run(Closure& program, Arguments inputs) {
  lastUnset_.global = nullptr;
  try {
    Value* registers = stack_.bottom() + 1;
    pushFrame(program, registers);
    registers[-1] = Value::ofObject(Tag::Closure, &program);
    for (const Value& input : inputs) {
      registers->tag = input.tag; // by field, as the caller has just written them
      registers++->integer = input.integer;
    }
    return result_ = execute();
  } catch (const Exit&) {
    unwind();
    return result_ = Value::unset();
  } catch (Error& error) {
    locate(error);
    unwind();
    throw;
  } catch (...) {
    unwind();
    throw;
  }
}

Value Machine::run(Value callee, Arguments arguments) {
  try {
    result_ = call(callee, arguments);
    unwind();
    return result_;
  } catch (const Exit&) {
    unwind();
    return result_ = Value::unset();
  } catch (...) {
    unwind();
    throw;
  }
}

std::string Machine::resultText(bool opensAll) {
  try {
    return text(result_, opensAll);
  } catch (const Exit&) {
    unwind();
    return {};
  } catch (Error& error) {
    locate(error);
    unwind();
    throw;
  }
}

void Machine::unwind() {
  frames_.keepFirst(0);
  reserved_ = stack_.bottom();
  reentries_ = 0;
  unsearchedFrames_ = SIZE_MAX;
  shownBytes_.reset();
}

void Machine::forgetGlobals() {
  globals_.clear();
  plainHolder_ = Tag::Object;
  hasUnusualMembers_ = false;
  hookedKinds_ = semantics.hooks.receivers;
  sharedMembers_ = nullptr;
}

Cell& Machine::global(std::string_view name) {
  auto found = globals_.find(name);
  if (found == globals_.end()) {
    const bool wasInexact = observations.inexact; // a constant such as pi counts only when it is used
    const auto host = std::ranges::find(settings.hostFunctions, name, &Builtin::name);
    const Value first = host != settings.hostFunctions.end() ? Value::ofBuiltin(*host) : semantics.global(*this, name);
    found = globals_.emplace(name, heap.make<Cell>(first)).first;
    observations.inexact = wasInexact;
  }
  return *found->second;
}

Value Machine::readUnsetGlobal(const Chunk& chunk, std::int32_t constant, bool assigning) {
  const Recipe& global = *std::ranges::lower_bound(chunk.recipes, constant, {}, &Recipe::constant);
  if (global.isUnsupported) {
    unsupported(ErrorKind::Runtime, {}, quote(global.text));
  }
  if (global.form == Recipe::Form::SharedVariable) {
    runtimeError("{} is read before its declaration has given it a value", quote(global.text));
  }
  if (!semantics.unsetGlobalIsNull) {
    puzzled(ErrorKind::Runtime, {},
            fmt::format("unknown name {}{}", quote(global.text),
                        assigning ? ", which must be declared before it is assigned" : ""),
            global.likely);
  }
  const Frame& frame = frames_.back();
  const Routine& routine = frame.closure->routine;
  if (&frame.closure->unit == &program_->unit) {
    lastUnset_ = {&global, routine.spans[static_cast<std::size_t>(frame.next - routine.code.data() - 1)]};
  }
  return {};
}

Value Machine::longReal(long double value) {
  const auto nearest = static_cast<double>(value);
  return nearest == value || !std::isfinite(value)
             ? Value::ofFloat(nearest)
             : Value::ofObject(Tag::Real, heap.make<BoxedNumber>(number::fromLongDouble(value)));
}

Value Machine::bigInteger(number::Number value) {
  const std::optional<number::WideView> digits = wideViewOf(value);
  return digits ? heap.integer(*digits) : Value::ofObject(Tag::BigInt, heap.make<BoxedNumber>(std::move(value)));
}

Value Machine::real(number::Number value) {
  if (semantics.numbers.machineNumbers) {
    return semantics.numbers.hasLongReals ? longReal(toLongDouble(value)) : Value::ofFloat(number::toDouble(value));
  }
  if (value.isDecimal()) {
    return semantics.exactReal(value.decimal());
  }
  if (value.isRatio()) {
    return Value::ofRatio(value.ratio());
  }
  if (semantics.operands.oneNumberType && value.isInteger()) {
    return integer(std::move(value));
  }
  if (Value compact; rounding_ && !value.isExact() &&
                     makeRounded(compact, [&](number::Rounded& result) { return rounding_->find(value, result); })) {
    return compact;
  }
  observations.inexact = observations.inexact || !value.isExact();
  return Value::ofObject(Tag::Real, heap.make<BoxedNumber>(std::move(value)));
}

void Machine::print(std::string_view text) const {
  if (settings.output) {
    settings.output(text);
  }
}

void Machine::safepoint() {
  constexpr std::int32_t fullTank = 1 << 14;
  const std::int64_t steps = stepsLeft() - 1;
  if (steps < 0) {
    fail(ErrorKind::Limit, {}, "the run has used up its steps");
  }
  fuel_ = heap.collectsAlways() ? 0 : static_cast<std::int32_t>(std::min<std::int64_t>(steps, fullTank));
  spareSteps_ = steps - fuel_;
  checkpoint();
}

void Machine::collect() {
  heap.clearMarks();
  Marker marker;
  Value* end = reserved_;
  for (const Frame& frame : frames_) {
    end = std::max(end, frame.registers + frame.closure->frameSize);
  }
  stack_.markAndTrim(marker, end);
  marker.mark(pins_);
  marker.mark(hookKeys_);
  marker.mark(sharedMembers_);
  marker.mark(program_);
  marker.mark(result_);
  for (const auto& [name, cell] : globals_) {
    marker.mark(cell);
  }
  heap.collect(marker);
}

void Machine::locate(Error& error) const {
  if (frames_.empty()) {
    return;
  }
  const auto sourceOf = [](const Frame& frame) { return frame.closure->unit.chunk->source; };
  const auto spanOf = [](const Frame& frame) {
    const Routine& routine = frame.closure->routine;
    return routine.spans[static_cast<std::size_t>(std::max<std::ptrdiff_t>(frame.next - routine.code.data() - 1, 0))];
  };
  error.source = sourceOf(frames_.back());
  error.span = spanOf(frames_.back());
  if (!error.cure.empty()) { // of an unknown name, whose place was not known yet
    error.cure.front().span = *error.span;
  }
  if (lastUnset_.global != nullptr && error.kind == ErrorKind::Runtime &&
      error.source == program_->unit.chunk->source &&
      error.source->position(lastUnset_.span.begin).line == error.source->position(error.span->begin).line) {
    error.notes.push_back(fmt::format("{} has not been set, so it is null{}", quote(lastUnset_.global->text),
                                      didYouMean(lastUnset_.global->likely)));
    if (!lastUnset_.global->likely.empty()) {
      error.cure = {{lastUnset_.span, lastUnset_.global->likely}};
    }
  }

  constexpr std::size_t shownAtEachEnd = 4;
  const std::size_t calls = frames_.size() - 1;
  for (std::size_t depth = calls; depth > 0; --depth) {
    if (depth == calls - shownAtEachEnd && depth > shownAtEachEnd + 1) {
      error.notes.push_back(fmt::format("... {} more calls ...", depth - shownAtEachEnd));
      depth = shownAtEachEnd;
    }
    const Frame& caller = frames_[depth - 1];
    const Source::Position at = sourceOf(caller)->position(spanOf(caller).begin);
    const std::string& name = frames_[depth].closure->routine.label;
    error.notes.push_back(fmt::format("in {}, called from {}:{}:{}", name.empty() ? "an unnamed function" : quote(name),
                                      sourceOf(caller)->name(), at.line, at.column));
  }
}

} // namespace polyexpr::eval
