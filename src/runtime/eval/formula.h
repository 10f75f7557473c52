#pragma once

#include "runtime/eval/chunk.h"
#include "runtime/eval/semantics.h"

namespace polyexpr::eval {

/// A fast path for a whole chunk that only does arithmetic on doubles, with no jump or call. Then every tag is known
/// beforehand, and a run needs no frame, no heap and no clock.
class Formula {
public:
  /// Nothing for any other chunk. All its inputs must be doubles.
  static std::optional<Formula> of(const Chunk& chunk, const Semantics& semantics);

  /// Returns false where the machine has to decide, as for a zero divisor.
  bool run(std::span<const double> inputs, double& result);

private:
  struct Step {
    ir::Op op;
    std::uint32_t left, right;
  };
  class Reader;

  std::size_t inputCount_ = 0;
  std::vector<double> values_; // the inputs, the chunk's constants, and then one for each step
  std::vector<Step> steps_;
  std::uint32_t result_ = 0;
  double smallestDivisor_ = 0, smallestModulus_ = 0;
};

} // namespace polyexpr::eval
