#pragma once

// The functions and constants that a dialect file can give a name.

#include "dialects/file/document.h"
#include "runtime/library/row.h"

namespace polyexpr::dialects::file {

struct FunctionMeaning {
  /// Integer: and with a second argument, a number like the first.
  enum class Gives : std::uint8_t { Real, Integer, Operand, Bool, String };

  static constexpr int any = 255;

  std::string_view word;
  std::string_view parameters; // of a name that states none; empty for a constant
  int least, most;             // arguments
  Gives gives;
  eval::Builtin::Run run;
  /// What it does with one argument, or with `least`. The translator writes that intrinsic with it.
  library::Intrinsic intrinsic = library::Intrinsic::None;
  ir::Op op = ir::Op::None; // that it is, or applies to each argument in turn
  bool takesNumbers = true; // otherwise it looks at the kinds itself
};

std::span<const FunctionMeaning> functionMeanings();

struct Function {
  bool takes(std::size_t count) const {
    return std::cmp_greater_equal(count, least) && (most == FunctionMeaning::any || std::cmp_less_equal(count, most));
  }

  std::string name;
  const FunctionMeaning* meaning;
  std::string signature; // as in a library::Row
  bool isCalled;
  int least, most;
  std::string type; // that its first argument is converted to; empty for none
  Span place;       // of the name, in the file
};

/// The table `[functions]`. Throws an input error that points into the file.
std::vector<Function> readFunctions(const Item& table);

} // namespace polyexpr::dialects::file
