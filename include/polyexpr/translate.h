#pragma once

// If a translation succeeds, it is valid in the target. For all values of the free variables, and all arguments that
// its entry points can work on, it has the source's value, its side effects in their order, and a runtime error exactly
// when the source has one. An entry point is a function, method or class that the source does not call.

#include "polyexpr/options.h"
#include "polyexpr/parameter_type.h"

#include <memory>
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
  /// A function that has one of these is an entry point, even if the source calls it too.
  std::vector<ParameterType> parameterTypes = {};
  /// Every function and class of the top level is an entry point.
  bool library = false;
  /// Give each other parameter of an entry point its most likely type, and say so in a comment.
  bool assume = false;
  /// As in `Options`. The translation prints what a run of the examples shows.
  bool endsAtLineBreaks = false;
  /// Names for the translation's classes, methods, fields, functions and variables. One that fits nothing is a usage
  /// error.
  std::vector<Renaming> renames = {};
};

struct FreeVariable {
  std::string name;
  std::string targetName; // differs if the target does not allow `name`
  Type type = Type::Integer;
  bool assumed = false;     // the options did not give its type
  bool isAnyNumber = false; // its type is Real, and the target may give it an integer too
};

struct Verification {
  std::size_t agreed = 0;  // runs and calls in which both sides behaved alike
  std::size_t skipped = 0; // those in which a side reached a limit, or left upstream's numbers
  /// The values that tell the two apart, and what each side did. Empty if there are none.
  std::string difference;
  std::size_t functions = 0;              // of the source, with its methods and closures
  std::vector<std::string> neverRan = {}; // those that no agreeing run has entered, as in "'f' on line 3"
};

struct EntryPoints;

struct Translation {
  std::string text; // ends with a newline
  std::vector<FreeVariable> freeVariables;
  /// What the short check did. Nothing if the text was only formatted.
  std::optional<Verification> check = {};
  std::vector<ParameterType> assumed = {};     // with `TranslateOptions::assume`
  std::vector<ParameterType> plainerWith = {}; // types that would make the text shorter
  std::vector<Renaming> renamed = {};          // the entry points that could not keep their names
  /// The functions that only entry points call, and that are right only for what those give them.
  std::vector<std::string> inner = {};
  std::shared_ptr<const EntryPoints> entryPoints = {}; // how `verify` calls them
  bool hasStringOfLines = false;                       // of a formatted text: a line ends inside a string
};

/// A refusal is a diagnostic of kind `Untranslatable`; its `others` are the further obstacles. If types would settle
/// it, a note lists them. Both sides are run for a fixed number of steps. If they differ, which is a bug of polyexpr,
/// the kind is `Runtime`.
Result<Translation> translateSource(const Input& input, const TranslateOptions& options);

struct VerifyOptions {
  std::size_t runs = 500; // at most, of the top level; the entry points get about as many calls
  std::uint64_t seed = 1;
  /// As `Options::input`. Both sides get it, in a run besides those on made-up input.
  std::function<bool(std::string&)> input = {};
};

/// The long check. Evaluates both sides on boundary values and on random ones, and calls each entry point; with
/// `native`, the translation in both modes.
/// Fails if every set of values had to be skipped. The time limit is for all of them together.
Result<Verification> verify(const Input& input, const Translation& translation, const TranslateOptions& options,
                            const VerifyOptions& effort = {});

/// A Markdown table of operation against target: direct, rewritten, helper, or refused and why.
std::string translationTable();

} // namespace polyexpr
