#pragma once

// If a translation succeeds, it is valid in the target and, for all values of the free variables, has the source's
// value, its side effects in their order, and a runtime error exactly when the source has one.

#include "polyexpr/options.h"

#include <vector>

namespace polyexpr {

struct TranslateOptions {
  std::string from;
  std::string to; // the same dialect on both sides is a formatter
  /// Make output that the target's own implementation runs correctly.
  bool native = false;
  /// Types of free variables. For a dialect with one number type, Integer means a whole number.
  std::vector<Parameter> types = {};
  Limits limits = {};
};

struct FreeVariable {
  std::string name;
  std::string targetName; // differs if the target does not allow `name`
  Type type = Type::Integer;
  bool assumed = false; // the options did not give its type
};

struct Translation {
  std::string text; // ends with a newline
  std::vector<FreeVariable> freeVariables;
};

/// A refusal is a diagnostic of kind `Untranslatable`.
Result<Translation> translateSource(const Input& input, const TranslateOptions& options);

struct Verification {
  std::size_t agreed = 0;  // bindings under which both sides behaved alike
  std::size_t skipped = 0; // bindings under which a side reached a limit, or left upstream's numbers
  /// The values that tell the two apart, and what each side did. Empty if there are none.
  std::string difference;
};

struct VerifyOptions {
  std::size_t runs = 500; // at most
  std::uint64_t seed = 1;
};

/// Evaluates both sides on boundary values and on random ones; with `native`, the translation in both modes.
/// Fails if every set of values had to be skipped. The time limit is for all of them together.
Result<Verification> verify(const Input& input, const Translation& translation, const TranslateOptions& options,
                            const VerifyOptions& effort = {});

/// A Markdown table of operation against target: direct, rewritten, helper, or refused and why.
std::string translationTable();

} // namespace polyexpr
