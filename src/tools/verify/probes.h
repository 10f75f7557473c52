#pragma once

// Statements that are added to a checked tree, so that a run leaves in globals what the check wants to know.

#include "tools/pipeline/front_end.h"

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

/// The global that is set when the top level has come to its end.
constexpr std::string_view endMark = "has ended";
/// The global that then has the value of one of the `exports`. No program can write such a name.
inline std::string exportOf(std::string_view name) { return "export of " + std::string(name); }

struct Probes {
  std::span<const Parameter> parameters;
  std::span<const std::string> exports;
  bool marksFunctions = false;
  bool traces = false;
};

Probed compileWithProbes(const pipeline::SourcePointer& source, const pipeline::FrontEnd& frontEnd,
                         const Probes& probes);

} // namespace polyexpr::verification
