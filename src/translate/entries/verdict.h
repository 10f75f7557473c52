#pragma once

// Reads trials of one place in which only the kind of its value differs.

#include "translate/inference.h"

namespace polyexpr::translate {

struct Trial {
  Kind kind;
  int site = -1; // for one of the program's own objects
  Sightings sightings = {};
};

class Verdict {
public:
  Verdict(const Language& source, std::span<const Trial> trials);

  /// Whether any operation gets the value.
  bool isUsed() const { return !varying_.empty(); }
  /// Whether the code can work on that kind: no use of the value fails, or some use is apart from those that do.
  bool allows(const Trial& trial, std::span<Function* const> entries) const;
  /// Whether the code looks out for null by a comparison or `??`, and not only by a test of truth or of type.
  bool asksForNull(const Trial& trial) const;
  /// Whether some operation fails for some kind.
  bool isChoosy() const { return !choosy_.empty(); }
  /// Whether no use of that kind fails.
  bool isFlawless(const Trial& trial) const;
  /// Whether every use of that kind has a translation.
  bool translates(const Trial& trial) const;
  /// Whether the value is called.
  bool calls(const Trial& trial) const;
  /// How many uses suggest that kind, as `x * 1.5` suggests a real.
  int hints(const Trial& trial) const;

private:
  class Paths;

  /// Whether the operation gets the value, or something that comes of it.
  bool concerns(const Node& node, const Sighting& sighting, Kind kind) const;
  bool isBlamed(const Node& node, const Sighting& sighting, Kind kind) const {
    return sighting.fails && concerns(node, sighting, kind);
  }
  /// Whether it looks out for that kind, as `x == null` does.
  bool singlesOut(const Node& node, const Sighting& sighting, Kind kind) const;
  /// Whether it compares that kind by value, and so may lead it away from the uses that fail.
  bool compares(const Node& node, const Sighting& sighting, Kind kind) const;

  const Language& source_;
  std::set<const Node*> varying_;  // their operands differ between trials
  std::set<const Node*> constant_; // several trials reach them, all with the same operands
  std::set<const Node*> onItself_; // both of their operands differ
  std::set<const Node*> choosy_;   // they fail in some trial because of the value
};

} // namespace polyexpr::translate
