#include "runtime/eval/formula.h"
#include "runtime/eval/primitives.h"
#include "tools/pipeline/border.h"
#include "tools/pipeline/open_input.h"
#include "tools/pipeline/runner.h"

#include <limits>

namespace polyexpr {

using eval::Tag;
using eval::Value;

struct Expression::Compiled : pipeline::OpenInput {
  static Result<Expression> make(const Input& input, const Options& options, std::vector<Parameter> parameters,
                                 pipeline::Naming naming) {
    const pipeline::SourcePointer source = pipeline::sourceOf(input);
    return pipeline::attempt(source.get(), [&] {
      pipeline::FrontEnd frontEnd(options);
      const Budget budget = frontEnd.budget();
      OpenInput compiled = compileOpen(source, parameters, naming, frontEnd);
      return Expression(
          std::make_shared<const Compiled>(Compiled{std::move(compiled), std::move(frontEnd), std::move(parameters)}));
    });
  }

  pipeline::FrontEnd frontEnd;
  std::vector<Parameter> parameters;
};

Result<Expression> Expression::compile(const Input& input, const Options& options, std::vector<Parameter> parameters) {
  return Compiled::make(input, options, std::move(parameters), pipeline::Naming::Exact);
}

Result<Expression> Expression::compileForColumns(const Input& input, const Options& options,
                                                 std::vector<Parameter> columns) {
  return Compiled::make(input, options, std::move(columns), pipeline::Naming::Columns);
}

std::vector<std::string> Expression::freeVariables() const {
  std::vector<std::string> names;
  for (const std::size_t position : compiled_->used) {
    names.push_back(compiled_->parameters[position].name);
  }
  return names;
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
      : compiled(std::move(expression)), runner(compiled->frontEnd), inputs(compiled->inputs.size()),
        takesDoubles(
            compiled->frontEnd.options.native &&
            std::ranges::all_of(compiled->parameters, [](const Parameter& one) { return one.type == Type::Real; })),
        formula(takesDoubles && compiled->naming == pipeline::Naming::Exact
                    ? std::make_optional<eval::Formula>(runner.machine, inputs.size())
                    : std::nullopt) {
    runner.machine.settings.requiresNumerals =
        compiled->naming == pipeline::Naming::Columns && !compiled->frontEnd.options.native;
  }

  /// Forgets the last run.
  void begin() {
    if (compiled->chunk->hasState && (compiled->chunk->writes || runner.machine.observations.hadEffect)) {
      program = nullptr; // each run starts from fresh globals and constants
    }
    runner.begin();
    result = Value::unset();
    described.reset();
  }

  eval::Closure& loaded() {
    if (program == nullptr || runner.machine.heap.wantsCollection()) {
      runner.machine.forgetGlobals();
      program = nullptr;
      program = &runner.machine.load(compiled->chunk);
    }
    return *program;
  }

  [[gnu::noinline]] eval::Formula::Ending runWithinLimits(std::span<const double> arguments) {
    const Budget budget = compiled->frontEnd.budget();
    return formula->run(arguments, result);
  }

  /// If that fails, the machine will meet the same error.
  [[gnu::noinline]] void recordFormula() {
    pipeline::caught(nullptr, [&] { runner.enter([&] { formula->record(loaded()); }); });
  }

  /// Returns false if the machine has to run instead.
  bool runFormula(std::span<const double> arguments) {
    using enum eval::Formula::Ending;
    if (!formula || runner.isBusy()) {
      return false;
    }
    if (std::exchange(hasMachineRun, false) || described) { // a formula leaves nothing behind
      begin();
    }
    const eval::Formula::Ending ending =
        isLimited && formula->callsMachine() ? runWithinLimits(arguments) : formula->run(arguments, result);
    if (ending == Unrecorded) [[unlikely]] { // for the next run
      recordFormula();
    }
    runner.machine.setResult({result.tag, {result.integer}}); // by field, as they have just been written
    return ending == Done;
  }

  /// `valueAt` gives the value of a parameter, by its position. It runs after anything that could collect garbage.
  template <class ValueAt>
  bool run(std::size_t count, ValueAt valueAt) {
    if (runner.isBusy()) {
      return false;
    }
    begin();
    hasMachineRun = true;
    const auto work = [&] {
      if (count != compiled->parameters.size()) {
        fail(ErrorKind::Usage, {}, "the expression has {} parameters, not {}", compiled->parameters.size(), count);
      }
      eval::Closure& code = loaded();
      for (std::size_t input = 0; input < inputs.size(); ++input) {
        const std::size_t position = compiled->inputs[input];
        inputs[input] = position != pipeline::OpenInput::unread ? valueAt(position) : Value{};
      }
      result = runner.run(code, inputs);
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

  /// Runs `work` on the value of the last run. Returns why there is none, or what that throws.
  template <class Work>
  std::optional<Diagnostic> withResult(Work work) {
    if (described && described->error) {
      return described->error;
    }
    return pipeline::caught(compiled->chunk->source.get(), [&] {
      runner.enter([&] {
        if (result.is(Tag::Unset)) {
          runtimeError("the input gives no value; it has to end in an expression, with no terminator after that");
        }
        work(result);
      });
    });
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
  bool isLimited = compiled->frontEnd.options.limits.timeoutSeconds > 0 || compiled->frontEnd.options.cancel != nullptr;
  std::optional<eval::Formula> formula;
  eval::Closure* program = nullptr;
  bool hasMachineRun = false; // since the last formula
  Value result = Value::unset();
  std::optional<Outcome> described; // the last run, once it has failed or been asked for
  Result<Data> data;                // likewise
};

Evaluator::Evaluator(const Expression& expression) : state_(std::make_unique<State>(expression.compiled_)) {}
Evaluator::Evaluator(Evaluator&&) noexcept = default;
Evaluator& Evaluator::operator=(Evaluator&&) noexcept = default;
Evaluator::~Evaluator() = default;

bool Evaluator::run(std::span<const Argument> arguments) {
  State& state = *state_;
  return state.run(arguments.size(), [&](std::size_t position) {
    return state.runner.toValue(arguments[position], state.compiled->parameters[position]);
  });
}

double Evaluator::operator()(std::span<const double> arguments) {
  State& state = *state_;
  const bool hasRun = state.runFormula(arguments) || state.run(arguments.size(), [&](std::size_t position) {
    return state.takesDoubles ? Value::ofFloat(arguments[position])
                              : state.runner.toValue(arguments[position], state.compiled->parameters[position]);
  });
  if (!hasRun) {
    return std::numeric_limits<double>::quiet_NaN();
  }
  return state.result.is(Tag::Float) ? state.result.real : state.nearestDouble();
}

const Result<Data>& Evaluator::value() {
  State& state = *state_;
  if (const Value result = state.result;
      !result.onHeap() && ir::scalarKinds.has(result.kind()) && !result.is(Tag::Unset) &&
      !state.runner.machine.semantics.numbers.hasLongReals) { // which needs no stack of ours, and cannot fail
    state.data.value = pipeline::exported(state.runner.machine, result);
    state.data.error.reset();
    return state.data;
  }
  state.data.value.reset();
  state.data.error = state.withResult([&](Value result) {
    state.data.value = pipeline::exported(state.runner.machine, result);
    if (!state.data.value) {
      runtimeError("the result is no data: {}", pipeline::whatDataIs);
    }
  });
  return state.data;
}

Result<bool> Evaluator::holds() {
  Result<bool> truth;
  truth.error = state_->withResult([&](Value result) { truth.value = state_->runner.machine.truthy(result); });
  return truth;
}

bool Evaluator::wasExact() const { return !state_->runner.machine.observations.inexact; }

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
