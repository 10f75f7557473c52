#pragma once

#include "pipeline/runner.h"
#include "verify/behaviour.h"

namespace polyexpr::verification {

/// A source or its translation, ready to be run on one set of values after another.
class Side {
public:
  enum class Notes : std::uint8_t { Nothing, PrintedValues, FitOfNumbers };

  /// Throws what keeps the input from compiling.
  Side(const Input& input, const Options& options, std::vector<Parameter> parameters, Notes notes);

  /// `seconds` is for this run alone, and reaching it makes the behaviour unknown. A limit around it is thrown.
  Behaviour run(std::span<const Argument> arguments, double seconds);
  /// The value's own text, and the ways in which this dialect prints the same value.
  std::vector<std::string> spellings(const Datum& value);

private:
  /// What stands in the output for a printed value.
  std::string noted(eval::Value value, int depth);
  std::string noted(Datum datum);
  Datum datumOf(eval::Value value, int depth = 0);
  void noteFit(eval::Value value);

  pipeline::FrontEnd frontEnd_;
  pipeline::Runner runner_;
  std::vector<Parameter> parameters_;
  std::shared_ptr<const eval::Chunk> chunk_;
  Behaviour running_;
};

} // namespace polyexpr::verification
