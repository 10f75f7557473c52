#pragma once

#include "polyexpr/inspect.h"
#include "tools/pipeline/runner.h"

#include <set>

namespace polyexpr::pipeline {

/// A machine and the names that are known to it, for running one input after another.
class Workspace {
public:
  explicit Workspace(const Options& options);

  /// Compiles the bindings, which throws their errors. They are evaluated at the start of a run.
  void bind(std::span<const Binding> bindings);

  /// With `keep`, later inputs see this one's top level. Without, it sees the bindings alone.
  Outcome evaluate(const SourcePointer& source, bool keep, bool isStrict = false);
  /// The same, short of describing the value, which is nothing if there is none to show. Only inside `runner.enter`.
  std::optional<eval::Value> run(const SourcePointer& source, bool keep, bool isStrict = false);
  /// Only inside `runner.enter`. Gives each name that has a value, with the start of that.
  std::vector<Session::Variable> variables();
  /// Everything short of running, for an input that is not kept. Gives the notes, or throws.
  CheckReport check(const SourcePointer& source, std::vector<parse::Finding>* found);

  const std::set<std::string, std::less<>>& names() const { return current_.names; }
  /// A static check's own variables have a space in their names.
  static bool isWritable(std::string_view name) { return name.find(' ') == std::string_view::npos; }
  eval::Machine& machine() { return runner.machine; }

  FrontEnd frontEnd;
  Runner runner;
  std::vector<parse::Finding>* findings = nullptr; // if set, it gets those of each input that is run

private:
  /// Returns false, and finds nothing, unless line breaks end some of the source's statements.
  bool findInExamples(const SourcePointer& source, std::vector<parse::Finding>& found) const;

  /// What the inputs that were kept have declared.
  struct Knowledge {
    std::set<std::string, std::less<>> names;
    std::unique_ptr<types::StaticCheck> staticCheck;

    Knowledge clone() const { return {names, staticCheck ? staticCheck->clone() : nullptr}; }
  };

  /// An input that is ready to run.
  struct Compiled {
    std::shared_ptr<const eval::Chunk> chunk;
    std::vector<std::string> declared;
  };

  Compiled compile(ir::Tree& tree, bool keep);
  void bindCode(const Binding& binding);
  /// Makes the globals those of the bindings alone.
  void start();
  void remember(const Compiled& input);
  void keepResult(eval::Value value);

  std::vector<std::variant<std::shared_ptr<const eval::Chunk>, std::pair<Parameter, Data>>> bindings_;
  Knowledge initial_; // after the bindings
  Knowledge current_;
  /// What has been put under `Options::resultName`. Nothing once an input has taken that name.
  std::optional<eval::Value> keptResult_;
  bool hasKept_ = false; // the machine's globals hold what earlier inputs left
};

} // namespace polyexpr::pipeline
