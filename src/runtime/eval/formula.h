#pragma once

#include "runtime/eval/machine.h"

namespace polyexpr::eval {

/// A fast path for a whole chunk whose inputs are doubles. The first run to take a path through the code records it as
/// steps, in which every tag and every function is known. Later runs on that path need no frame, no lookup and no
/// clock. The paths form a tree: each test of a value is a guard, and leads either on or to another path.
class Formula {
public:
  enum class Ending : std::uint8_t {
    Done,
    Declined,  // the machine has to run, as for a loop, an effect or an error
    Unrecorded // `record` may help
  };

  /// The machine has machine numbers.
  Formula(Machine& machine, std::size_t inputCount)
      : machine_(machine), inputCount_(inputCount), values_(inputCount + 1, Value::ofFloat(0)) {}

  Ending run(std::span<const double> inputs, Value& result);
  /// Adds the path of the inputs that `run` was last given. Nothing has run since `program` was loaded.
  void record(const Closure& program);

  /// Whether a step may take long enough for a time limit to matter.
  bool callsMachine() const { return !calls_.empty(); }

private:
  enum class Action : std::uint8_t {
    Add,
    Subtract,
    Multiply,
    Divide,
    Negate, // of doubles
    Call,
    Compare, // a guard: two doubles have one of the `orders`
    Test,    // a guard: a bool is true
    Return,
    Decline,
    Unrecorded,
  };

  struct Step {
    Action action;
    std::uint8_t orders = 0;
    bool expected = false;             // what a guard has to find, for the path to go on
    std::uint32_t left = 0, right = 0; // values
    std::uint32_t target = 0;          // a value; of a guard, the step that the other path starts at
    std::uint32_t call = 0;
  };

  /// A library function that is pure, an operator in its full meaning, or with neither the truth of a value.
  struct Call {
    static constexpr std::size_t mostArguments = 4;

    const Builtin* function = nullptr;
    ir::Op op = ir::Op::None;
    bool isOwn = false, isNarrow = false;
    bool isDirect = false; // a function of one argument, which needs no fitting
    std::uint8_t count = 0;
    std::array<std::uint32_t, mostArguments> arguments{};
  };

  class Recorder;

  /// An unset value if it fails.
  Value perform(const Call& call);
  bool mayRecord() const;

  Machine& machine_;
  std::size_t inputCount_;
  std::vector<Value> values_; // never empty: the inputs, then constants and results; a tag never changes
  std::vector<Step> steps_{{Action::Unrecorded}};
  std::uint32_t first_ = 0;
  std::vector<Call> calls_;
  std::map<std::pair<Tag, std::int64_t>, std::uint32_t> constants_; // their positions
  int recordings_ = 0;
};

} // namespace polyexpr::eval
