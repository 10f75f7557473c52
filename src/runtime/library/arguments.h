#pragma once

// What the functions of every family, and the dialects' adapters, read their arguments and build their results with.

#include "runtime/eval/primitives.h"
#include "runtime/library/intrinsic.h"

#include <unordered_set>

namespace polyexpr::library {

using eval::Arguments;
using eval::Machine;
using eval::Tag;
using eval::Value;

inline bool isNative(const Machine& machine) { return machine.semantics.numbers.machineNumbers; }

/// A fraction is an error. A number beyond any size is cut to one that still is, so that sums of two cannot overflow.
std::int64_t wholeOf(Machine& machine, Value number);
/// The same, and a negative number is an error too.
std::size_t countOf(Machine& machine, Value number);

inline Value stringOf(Machine& machine, std::string_view text) { return machine.heap.string(text); }
inline Value sizeOf(Machine& machine, std::size_t size) { return machine.whole(static_cast<std::int64_t>(size)); }

/// Adds a string to a new array of them, within the limits.
void appendString(Machine& machine, Value array, std::string_view text);
/// Adds to a text that is being built, within the limits.
void appendText(Machine& machine, std::string& text, std::string_view piece);

/// One step of a walk into nested data. A value inside itself is an error, and too deep a one reaches a limit.
class Descent {
public:
  using Path = std::unordered_set<const eval::HeapObject*>;

  Descent(Machine& machine, Path& path, Value container, std::string_view verb);
  Descent(const Descent&) = delete;
  Descent& operator=(const Descent&) = delete;
  ~Descent() { path_.erase(container_); }

private:
  Path& path_;
  const eval::HeapObject* container_;
};

} // namespace polyexpr::library
