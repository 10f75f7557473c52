#pragma once

// Statements that are added to a checked tree, so that a run leaves in globals what the check wants to know.

#include "pipeline/front_end.h"

namespace polyexpr::verification {

/// A source, compiled with them.
struct Probed {
  struct Function {
    std::string label; // "'f' on line 3"
    std::string mark;  // the global that it sets when it starts
  };

  std::shared_ptr<const eval::Chunk> chunk;
  std::vector<Function> functions; // the author's
  std::vector<Span> origins;       // of each routine
};

/// The global that gets a list of the `exports` when the top level ends. One that it does not declare is null there.
constexpr std::string_view exportsName = "exported values";

struct Probes {
  std::span<const Parameter> parameters;
  std::span<const std::string> exports;
  bool marksFunctions = false;
  bool traces = false;
};

Probed compileWithProbes(const pipeline::SourcePointer& source, const pipeline::FrontEnd& frontEnd,
                         const Probes& probes);

} // namespace polyexpr::verification
