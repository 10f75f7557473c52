#include "runtime/eval/formula.h"
#include "runtime/eval/primitives.h"
#include "tools/pipeline/runner.h"

#include <limits>

namespace polyexpr {

using eval::Tag;
using eval::Value;

struct Expression::Compiled {
  pipeline::FrontEnd frontEnd;
  std::vector<Parameter> parameters;
  std::shared_ptr<const eval::Chunk> chunk;
};

Result<Expression> Expression::compile(const Input& input, const Options& options, std::vector<Parameter> parameters) {
  const pipeline::SourcePointer source = pipeline::sourceOf(input);
  return pipeline::attempt(source.get(), [&] {
    Compiled compiled{pipeline::FrontEnd(options), std::move(parameters), nullptr};
    const Budget budget = compiled.frontEnd.budget();
    compiled.chunk = compiled.frontEnd.compileWith(source, compiled.parameters);
    return Expression(std::make_shared<const Compiled>(std::move(compiled)));
  });
}

Outcome Expression::evaluate(std::span<const Argument> arguments) const {
  Outcome outcome;
  if (auto failure = pipeline::caught(nullptr, [&] {
        Evaluator evaluator(*this);
        evaluator.run(arguments);
        outcome = evaluator.outcome();
      })) {
    outcome.error = std::move(failure);
  }
  return outcome;
}

struct Evaluator::State {
  explicit State(std::shared_ptr<const Expression::Compiled> expression)
      : compiled(std::move(expression)), runner(compiled->frontEnd), inputs(compiled->parameters.size()),
        takesDoubles(
            compiled->frontEnd.options.native &&
            std::ranges::all_of(compiled->parameters, [](const Parameter& one) { return one.type == Type::Real; })),
        formula(takesDoubles ? eval::Formula::of(*compiled->chunk, runner.machine.semantics) : std::nullopt) {}

  /// Returns false if the machine has to run instead.
  bool runFormula(std::span<const double> arguments) {
    double value = 0;
    if (!formula || !formula->run(arguments, value)) {
      return false;
    }
    runner.machine.setResult(result = Value::ofFloat(value));
    if (described) { // otherwise the last run has left nothing behind
      runner.begin();
      described.reset();
    }
    return true;
  }

  /// `setInputs` runs after anything that could collect garbage.
  template <class SetInputs>
  bool run(std::size_t count, SetInputs setInputs) {
    if (runner.isBusy()) {
      return false;
    }
    eval::Machine& machine = runner.machine;
    if (compiled->chunk->hasState && (compiled->chunk->writes || machine.observations.hadEffect)) {
      program = nullptr; // each run starts from fresh globals and constants
    }
    runner.begin();
    result = Value::unset();
    described.reset();
    const auto work = [&] {
      if (count != inputs.size()) {
        fail(ErrorKind::Usage, {}, "the expression has {} parameters, not {}", inputs.size(), count);
      }
      if (program == nullptr || machine.heap.wantsCollection()) {
        machine.forgetGlobals();
        program = nullptr;
        program = &machine.load(compiled->chunk);
      }
      setInputs();
      result = runner.run(*program, inputs);
    };
    try {
      runner.enter(work);
      return true;
    } catch (...) {
      failWithCurrent();
      return false;
    }
  }

  void failWithCurrent() {
    Outcome outcome{pipeline::caught(compiled->chunk->source.get(), [] { throw; })};
    runner.finish(outcome);
    described = std::move(outcome);
  }

  /// NaN if the result is no number.
  double nearestDouble() {
    double nearest = std::numeric_limits<double>::quiet_NaN();
    try {
      runner.enter([&] { nearest = ir::numberKinds.has(result.kind()) ? eval::doubleOf(result) : nearest; });
    } catch (...) {
      failWithCurrent();
    }
    return nearest;
  }

  std::shared_ptr<const Expression::Compiled> compiled;
  pipeline::Runner runner;
  std::vector<Value> inputs;
  bool takesDoubles;
  std::optional<eval::Formula> formula;
  eval::Closure* program = nullptr;
  Value result = Value::unset();
  std::optional<Outcome> described; // the last run, once it has failed or been asked for
};

Evaluator::Evaluator(const Expression& expression) : state_(std::make_unique<State>(expression.compiled_)) {}
Evaluator::Evaluator(Evaluator&&) noexcept = default;
Evaluator& Evaluator::operator=(Evaluator&&) noexcept = default;
Evaluator::~Evaluator() = default;

bool Evaluator::run(std::span<const Argument> arguments) {
  State& state = *state_;
  return state.run(arguments.size(), [&] {
    for (std::size_t index = 0; index < arguments.size(); ++index) {
      state.inputs[index] = state.runner.toValue(arguments[index], state.compiled->parameters[index]);
    }
  });
}

double Evaluator::operator()(std::span<const double> arguments) {
  State& state = *state_;
  if (state.runFormula(arguments)) {
    return state.result.real;
  }
  const bool hasRun = state.run(arguments.size(), [&] {
    for (std::size_t index = 0; index < arguments.size(); ++index) {
      state.inputs[index] = state.takesDoubles
                                ? Value::ofFloat(arguments[index])
                                : state.runner.toValue(arguments[index], state.compiled->parameters[index]);
    }
  });
  if (!hasRun) {
    return std::numeric_limits<double>::quiet_NaN();
  }
  return state.result.is(Tag::Float) ? state.result.real : state.nearestDouble();
}

Outcome Evaluator::outcome() {
  State& state = *state_;
  if (state.runner.isBusy()) {
    return {pipeline::caught(nullptr, pipeline::Runner::rejectReentry)};
  }
  if (!state.described) { // with a clock of its own: the time since the run was the host's
    const eval::Chunk& chunk = *state.compiled->chunk;
    Outcome outcome;
    outcome.error = pipeline::caught(chunk.source.get(), [&] {
      if (pipeline::Runner::isShown(state.result, chunk)) {
        state.runner.enter([&] { state.runner.describe(state.result, outcome); });
      }
    });
    state.runner.notes = chunk.remarks;
    state.runner.finish(outcome);
    state.described = std::move(outcome);
  }
  return *state.described;
}

} // namespace polyexpr
