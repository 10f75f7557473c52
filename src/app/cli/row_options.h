#pragma once

#include "app/cli/shared_options.h"

namespace polyexpr::cli {

/// `eval --rows`.
class RowOptions {
public:
  OptionList options();

  /// Throws if there is no --rows, but an option that belongs to it.
  bool isWanted();
  /// Returns the exit code.
  int run(EvaluationOptions& input, const std::vector<std::string>& operands, Console& console);

private:
  void settleFormat();

  rows::Settings settings_;
  std::string resultName_, filter_, format_, delimiter_;
};

} // namespace polyexpr::cli
