#pragma once

#include "pipeline/runner.h"

#include <set>

namespace polyexpr::pipeline {

/// A machine and the names that are known to it, for running one input after another.
class Workspace {
public:
  explicit Workspace(const Options& options);

  /// Compiles the bindings, which throws their errors. They are evaluated at the start of a run.
  void bind(std::span<const Binding> bindings);

  /// With `keep`, later inputs see this one's top level. Without, it sees the bindings alone.
  Outcome evaluate(const SourcePointer& source, bool keep);
  /// Everything short of running. Throws.
  std::shared_ptr<const eval::Chunk> compile(const SourcePointer& source, bool keep,
                                             std::vector<parse::Finding>* findings = nullptr);

  const std::set<std::string, std::less<>>& names() const { return current_.names; }
  eval::Machine& machine() { return runner_.machine; }

  FrontEnd frontEnd;
  parse::Audit* audit = nullptr;
  eval::Value lastValue; // valid until the next run

private:
  struct Knowledge {
    std::set<std::string, std::less<>> names;
    std::shared_ptr<const types::StaticCheck> staticCheck;
  };

  std::shared_ptr<const eval::Chunk> compileTree(ir::Tree& tree, bool keep);

  Runner runner_;
  std::vector<std::shared_ptr<const eval::Chunk>> bindings_;
  Knowledge initial_; // after the bindings
  Knowledge current_;
  bool hasKept_ = false; // the machine's globals hold what earlier inputs left
};

} // namespace polyexpr::pipeline
