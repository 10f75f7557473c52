#pragma once

// Three ways to evaluate: once (`evaluate`), input after input (`Session`), or one formula under many bindings
// (`Expression` and `Evaluator`). None of them prints or exits. Failures are diagnostics;
// only what a callback in `Options` throws passes through.

#include "polyexpr/options.h"

#include <memory>
#include <span>

#include <vector>

namespace polyexpr {

struct Outcome {
  std::optional<Diagnostic> error;

  /// False for a program, and for a snippet that ends in an assignment or in a call that gives nothing.
  bool hasValue = false;
  std::string type;     // "integer", "real", "bool", "string", "null", "array", ...
  std::string text;     // as the dialect prints it
  std::string fraction; // "1/3", for an exact real
  /// False if the run computed an inexact real, or the value is a double.
  bool exact = true;

  std::string output;      // what was printed, unless `Options::output` took it
  int exitStatus = 0;      // what an Emojicode program returned, or exited with
  std::string errorOutput; // what was written to standard error, unless `Options::errorOutput` took it
  /// Places in the source that are valid or have been let pass, but may not mean what the writer expects.
  std::vector<std::string> notes = {};
  /// Whether the run printed something after it had computed an inexact real.
  bool printedInexact = false;
  /// Nothing without `hasValue`, and if the value is no data: if it has a function in it, holds itself, nests more than
  /// 100 deep, or is past the memory limit once its shared parts are copied.
  std::optional<Data> value = {};

  explicit operator bool() const { return !error; }
};

enum class ExplainFormat : std::uint8_t { Tree, Parens, Ir, Steps, Svg, Nodes, Values };

struct ExplainedNode {
  std::string kind;     // "binary", "call", "integer", "if", ...
  std::string meaning;  // an operator's name in the IR, such as "power"; otherwise the kind
  std::string spelling; // the operator, literal or name as written; empty if there is none
  SourceRange place;    // with its operands, without brackets round it
  std::size_t depth = 0;

  // Only the format `Values` gives these.
  std::string label = {};                // as the tree shows the node
  std::optional<std::string> value = {}; // the last one, shortened; none if it never gave one
  bool skipped = false;                  // by a short circuit, or as the other branch
};

struct Explanation {
  std::string text;
  /// `Steps`, `Svg` and `Values` run the source. If that fails, `text` shows how far it got.
  std::optional<Diagnostic> error;
  /// All that the format `Nodes` gives; `Values` has them beside its text. Each node is followed by its operands, which
  /// lie one deeper.
  std::vector<ExplainedNode> nodes = {};
  std::vector<std::string> notes = {}; // as in an Outcome
};

Outcome evaluate(const Input& input, const Options& options, std::span<const Binding> bindings = {});

/// Evaluates one input after another. One thread at a time may use it.
class Session {
public:
  /// Fails for an unknown dialect, or a binding that does not compile.
  static Result<Session> open(const Options& options, std::span<const Binding> bindings = {});

  Session(Session&&) noexcept;
  Session& operator=(Session&&) noexcept;
  ~Session();

  /// Top-level variables, functions and types stay for later inputs, also after an error.
  Outcome evaluate(const Input& input);
  /// The same for the text of a file, which is read strictly whatever `Options::endsAtLineBreaks` says.
  Outcome load(const Input& input);
  /// Sees only the bindings, and forgets everything else. Much cheaper than a new session.
  Outcome evaluateAlone(const Input& input);

  /// A format that runs the input does so as `evaluate` would.
  Explanation explain(const Input& input, ExplainFormat format);
  /// The same, as `evaluateAlone` would.
  Explanation explainAlone(const Input& input, ExplainFormat format);

  /// The names that the next input can use.
  std::vector<std::string> names() const;

  struct Variable {
    std::string name;
    std::string text; // the start of its value, with the contents of a list or an instance
  };
  /// What the bindings and the inputs so far have set, in the order of their names. No code runs for it.
  Result<std::vector<Variable>> variables();

private:
  struct State;
  explicit Session(std::unique_ptr<State> state);
  std::unique_ptr<State> state_;
};

/// The value of a parameter.
using Argument = Data;

/// A compiled snippet. It is immutable and cheap to copy; any number of threads may evaluate it at once.
class Expression {
public:
  /// In every dialect, it is an error if a name is neither a parameter nor declared, or if an operation cannot work on
  /// the parameters' types.
  static Result<Expression> compile(const Input& input, const Options& options, std::vector<Parameter> parameters = {});
  /// The same for a formula over the columns of a table, which has to end in an expression. A name matches a column's
  /// in any letter case, without the space round that, and with `_` for space inside it; failing that, also for
  /// punctuation. A run does not look at the argument for a column that is not used. In default mode, text that is
  /// no number equals none, and arithmetic on it is an error, also where the dialect would take it for 0.
  static Result<Expression> compileForColumns(const Input& input, const Options& options,
                                              std::vector<Parameter> columns);

  /// The names of the parameters that it uses, in the order of first use.
  std::vector<std::string> freeVariables() const;

  /// One argument for each parameter, in order. For many evaluations an `Evaluator` is much faster.
  Outcome evaluate(std::span<const Argument> arguments = {}) const;

private:
  friend class Evaluator;
  struct Compiled;
  explicit Expression(std::shared_ptr<const Compiled> compiled) : compiled_(std::move(compiled)) {}
  std::shared_ptr<const Compiled> compiled_;
};

/// Runs one expression again and again. Each thread needs its own.
class Evaluator {
public:
  explicit Evaluator(const Expression& expression);
  Evaluator(Evaluator&&) noexcept;
  Evaluator& operator=(Evaluator&&) noexcept;
  ~Evaluator();

  /// One argument for each parameter, in order. Returns false on an error, which `outcome` then holds.
  bool run(std::span<const Argument> arguments);
  /// The same, for an expression whose parameters are all reals. Gives the nearest double to the value, or NaN if
  /// that is no number or the run failed.
  double operator()(std::span<const double> arguments);

  /// Everything about the last run.
  Outcome outcome();
  /// Only its value, at a small part of that cost. Null data if a call gave nothing. An error if the run failed, or
  /// gave no data. Valid until the next run.
  const Result<Data>& value();
  /// Whether its value is true as a condition in the dialect. An error if the run failed, or that is no condition.
  Result<bool> holds();
  /// `Outcome::exact`, but for a double.
  bool wasExact() const;

private:
  struct State;
  std::unique_ptr<State> state_;
};

} // namespace polyexpr
