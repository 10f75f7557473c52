#pragma once

// An input whose free variables are the host's parameters. Nothing else may be free in it.

#include "tools/pipeline/front_end.h"

namespace polyexpr::pipeline {

enum class Naming : std::uint8_t {
  Exact,
  Columns, // a name means the parameter with the same `columnKey`, or else `wordKey`
};

struct OpenInput {
  static constexpr std::size_t unread = SIZE_MAX;

  std::shared_ptr<const eval::Chunk> chunk;
  std::vector<std::size_t> inputs; // for each of the chunk's inputs, the position of its parameter, or `unread`
  std::vector<std::size_t> used;   // the positions of the parameters that it mentions, in the order of first use
  Naming naming = Naming::Exact;   // with which the inputs are just the parameters
};

OpenInput compileOpen(const SourcePointer& source, std::span<const Parameter> parameters, Naming naming,
                      const FrontEnd& frontEnd);

} // namespace polyexpr::pipeline
