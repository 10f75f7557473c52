#pragma once

// What one run did, as values and not as text, so that runs in two dialects can be compared.

#include "base/number/number.h"
#include "polyexpr/diagnostic.h"
#include "runtime/eval/semantics.h"

#include <functional>
#include <optional>

namespace polyexpr::verification {

/// A value that has outlived its machine.
struct Datum {
  ir::Kind kind = ir::Kind::Null;
  std::string text;                     // as its own dialect prints it
  std::optional<number::Number> number; // of a finite number; 1 or 0 for a bool
  std::vector<Datum> elements = {};     // of a list
  std::string raw = {};                 // of a string inside a printed collection: without quotes or escapes
  std::string_view eval::PrintRules::*mark = nullptr; // for a bracket or separator of one, in place of a value
  bool boolIsNumber = false;                          // in its dialect, so that it may equal either
};

struct Behaviour {
  /// What was printed. Where the run noted values, `placeholder` stands for each.
  std::string output;
  std::vector<Datum> printed;
  std::optional<Datum> value;
  std::optional<Diagnostic> error;
  int exitStatus = 0;
  bool isCall = false; // the value is a list: the result, and then the lists among the arguments
  std::int64_t steps = 0;
  /// Whether every number fits upstream's integers or doubles exactly, if the run looked at that.
  bool fitsMachine = true;
  /// Beside a real, an integer too must fit a double.
  bool hasReal = false, hasNonDouble = false;
  bool leftRange = false;                           // of the dialect's own integers
  std::optional<number::Number> nonWord, nonDouble; // the first integer that does not fit one

  /// False if the run reached a limit, or something that polyexpr does not cover.
  bool isKnown() const { return !error || (error->kind == ErrorKind::Runtime && !error->unsupported); }
};

/// Stands for `Behaviour::printed[index]`.
std::string placeholder(std::size_t index);

/// The texts that the translation may print for a value.
using Renderings = std::function<std::vector<std::string>(const Datum&)>;

/// Text must be the same byte for byte. Only where the source printed a value may its rendering differ.
/// With `isRounded`, the results are compared as far as doubles can hold them.
bool agree(const Behaviour& source, const Behaviour& translation, const Renderings& renderings, bool isRounded);

/// "the source prints ... and gives ..., but the translation ...".
std::string contrast(const Behaviour& source, const Behaviour& translation);

} // namespace polyexpr::verification
