#pragma once

// Between the host's data and a machine's values. Both ways make a copy, so neither side can change what the other has.

#include "polyexpr/schema.h"
#include "runtime/eval/machine.h"

namespace polyexpr::pipeline {

struct Misfit {
  std::string path;    // inside the data, as "[2].qty"; empty for the whole
  std::string problem; // "must be of type real, not string"

  /// `whole` says what the data is, as "argument 1 of 'f'".
  std::string text(std::string_view whole) const;
};

/// Throws if the data nests deeper than `levels`.
std::optional<Misfit> misfitOf(const Data& data, const Schema& schema, std::size_t levels);

/// The data must fit. Throws if it is past a limit, or has a number that this mode lacks.
eval::Value imported(eval::Machine& machine, const Data& data, const Schema& schema);

/// Nothing if the value has a part that is no data, such as a function; or holds itself; or nests too deep; or its
/// copy would be past the memory limit.
std::optional<Data> exported(eval::Machine& machine, eval::Value value);
/// For messages about that.
constexpr std::string_view whatDataIs =
    "data has only null, bools, numbers, strings, lists and records, at most 100 deep and within the memory limit";

} // namespace polyexpr::pipeline
