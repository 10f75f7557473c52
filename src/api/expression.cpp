#include "eval/primitives.h"
#include "pipeline/runner.h"
#include "text/unicode.h"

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
    const pipeline::FrontEnd& frontEnd = compiled.frontEnd;
    std::vector<std::string> names;
    for (const Parameter& parameter : compiled.parameters) {
      names.push_back(parameter.name);
    }
    frontEnd.withStack(*source, [&] {
      ir::Tree tree = frontEnd.read(source, frontEnd.goal());
      compiled.chunk = frontEnd.compile(tree, frontEnd.makeStaticCheck(compiled.parameters).get(), {.inputs = names});
    });
    return Expression(std::make_shared<const Compiled>(std::move(compiled)));
  });
}

Outcome Expression::evaluate(std::span<const Argument> arguments) const {
  Outcome outcome;
  if (auto failure = pipeline::guarded(nullptr, [&] {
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
            std::ranges::all_of(compiled->parameters, [](const Parameter& one) { return one.type == Type::Real; })) {}

  Value toValue(const Argument& argument, const Parameter& parameter) {
    eval::Machine& machine = runner.machine;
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
         ir::kindName(pipeline::kindOf(parameter.type)));
  }

  /// `setInputs` runs after anything that could collect garbage.
  template <class SetInputs>
  bool run(std::size_t count, SetInputs setInputs) {
    eval::Machine& machine = runner.machine;
    runner.begin();
    result = Value::unset();
    const auto work = [&] {
      if (count != inputs.size()) {
        fail(ErrorKind::Usage, {}, "the expression has {} parameters, not {}", inputs.size(), count);
      }
      if (program == nullptr || compiled->chunk->hasState || machine.heap.wantsCollection()) {
        machine.forgetGlobals();
        program = &machine.load(compiled->chunk);
      }
      setInputs();
      result = machine.run(*program, inputs);
    };
    try {
      work();
      failed = false;
    } catch (...) {
      error = pipeline::guarded(compiled->chunk->source.get(), [] { throw; });
      failed = true;
    }
    return !failed;
  }

  std::shared_ptr<const Expression::Compiled> compiled;
  pipeline::Runner runner;
  std::vector<Value> inputs;
  bool takesDoubles;
  eval::Closure* program = nullptr;
  Value result = Value::unset();
  bool failed = false;
  std::optional<Diagnostic> error; // of the last run that failed
};

Evaluator::Evaluator(const Expression& expression) : state_(std::make_unique<State>(expression.compiled_)) {}
Evaluator::Evaluator(Evaluator&&) noexcept = default;
Evaluator& Evaluator::operator=(Evaluator&&) noexcept = default;
Evaluator::~Evaluator() = default;

bool Evaluator::run(std::span<const Argument> arguments) {
  State& state = *state_;
  return state.run(arguments.size(), [&] {
    for (std::size_t index = 0; index < arguments.size(); ++index) {
      state.inputs[index] = state.toValue(arguments[index], state.compiled->parameters[index]);
    }
  });
}

double Evaluator::operator()(std::span<const double> arguments) {
  State& state = *state_;
  state.run(arguments.size(), [&] {
    for (std::size_t index = 0; index < arguments.size(); ++index) {
      state.inputs[index] = state.takesDoubles ? Value::ofFloat(arguments[index])
                                               : state.toValue(arguments[index], state.compiled->parameters[index]);
    }
  });
  if (state.result.is(Tag::Float)) {
    return state.result.real;
  }
  return ir::numberKinds.has(state.result.kind()) ? eval::doubleOf(state.result)
                                                  : std::numeric_limits<double>::quiet_NaN();
}

Outcome Evaluator::outcome() {
  State& state = *state_;
  const eval::Chunk& chunk = *state.compiled->chunk;
  Outcome outcome;
  outcome.error = state.failed ? state.error : pipeline::guarded(chunk.source.get(), [&] {
    state.runner.describe(state.result, chunk, outcome);
  });
  state.runner.finish(outcome);
  return outcome;
}

} // namespace polyexpr
