#pragma once

// Joins the stages for one dialect and one set of options. Everything after this folder goes through it.

#include "base/limits/stack.h"
#include "dialects/dialect.h"
#include "polyexpr/options.h"
#include "runtime/eval/machine.h"
#include "syntax/lower/lowering.h"
#include "syntax/lower/resolver.h"
#include "syntax/types/schema_kind.h"
#include "tools/advice/advice.h"

namespace polyexpr::pipeline {

using SourcePointer = std::shared_ptr<const Source>;

inline SourcePointer sourceOf(const Input& input) {
  return std::make_shared<const Source>(std::string(input.name), input.text, input.firstLine);
}

/// Reads the text of one of the translator's helpers.
ir::Tree parseHelper(const std::string& text);

/// Runs `work`, and returns as a diagnostic whatever the pipeline throws.
template <class Work>
std::optional<Diagnostic> caught(const Source* source, Work&& work) {
  try {
    work();
    return std::nullopt;
  } catch (const Error& error) {
    return diagnose(error, source);
  } catch (const std::bad_alloc&) {
    return diagnose(Error(ErrorKind::Limit, std::string(systemMemoryMessage)), source);
  }
}

/// The way in from the host: the same, on a stack of ours.
template <class Work>
std::optional<Diagnostic> guarded(const Source* source, Work&& work) {
  return caught(source, [&] { withStack(0, work); });
}

/// The same for work that gives a value.
template <class Work>
auto attempt(const Source* source, Work&& work) {
  Result<decltype(work())> result;
  result.error = guarded(source, [&] { result.value.emplace(work()); });
  return result;
}

class FrontEnd {
public:
  /// Throws a usage error for an unknown dialect or an impossible option.
  explicit FrontEnd(Options settings);

  /// Runs `work` with the stack that the stages below need for `source`.
  template <class Work>
  void withStack(const Source& source, Work&& work) const {
    polyexpr::withStack(stackFor(std::min(options.limits.nesting, source.text().size())), work);
  }

  /// Starts the clock for one input.
  Budget budget() const { return {options.limits.timeoutSeconds, options.cancel}; }

  /// The goal that takes the most under these options, whether or not they ask for a program.
  parse::Goal widestGoal() const {
    return options.endsAtLineBreaks && !options.native ? parse::Goal::Lines : parse::Goal::Snippet;
  }
  parse::Goal goal() const { return options.program ? parse::Goal::Program : widestGoal(); }
  parse::Goal strictGoal() const { return options.program ? parse::Goal::Program : parse::Goal::Snippet; }
  ir::Tree read(const SourcePointer& source, parse::Goal goal, std::vector<parse::Finding>* findings = nullptr,
                parse::Audit* audit = nullptr) const;

  /// Null for a dialect without one.
  std::unique_ptr<types::StaticCheck> makeStaticCheck(std::span<const Parameter> parameters = {}) const;
  /// Runs `staticCheck`, if there is one, and resolves names.
  lower::Resolution analyze(ir::Tree& tree, types::StaticCheck* staticCheck,
                            const lower::Surroundings& surroundings) const;
  std::shared_ptr<const eval::Chunk> compile(ir::Tree& tree, types::StaticCheck* staticCheck,
                                             const lower::Surroundings& surroundings, bool trace = false) const;
  /// The same for a tree that has been analyzed.
  std::shared_ptr<const eval::Chunk> compile(const ir::Tree& tree, const lower::Resolution& resolution,
                                             const lower::Surroundings& surroundings, bool trace = false) const;

  /// Throws a usage error unless an input could write `name` as that of a `role`.
  void requireName(std::string_view name, std::string_view role) const;

  /// For an error that the machine has thrown: marks its operands, and looks for its cure.
  void explainFailure(Error& error) const;

  const eval::Semantics& semantics() const { return dialect.semantics(options.native); }
  layout::Surface surface() const { return dialect.surface(options.native); }
  /// Without `output`.
  eval::Settings machineSettings() const;

  dialects::Dialect dialect;
  Options options;
  std::vector<std::string> functionNames; // of `options.functions`
  bool givesAdvice = true;                // which is most of the cost of an error

private:
  void admitFunctions();
  ir::Tree readPlainly(const SourcePointer& source, parse::Goal goal, std::vector<parse::Finding>* findings = nullptr,
                       parse::Audit* audit = nullptr) const;
  advice::Scene sceneOf(const SourcePointer& source, parse::Goal goal) const;
  void advise(Error& error, const SourcePointer& source, parse::Goal goal, advice::Stage stage) const;
  void remarkOnNames(ir::Tree& tree, const lower::Resolution& resolution) const;
};

} // namespace polyexpr::pipeline
