#pragma once

#include "translate/tree.h"

namespace polyexpr::translate {

/// What each variable can hold at the place being looked at. A branch costs what it changes, not what exists.
class Flow {
public:
  using Changes = std::map<Variable*, Type>;

  /// All that it ever holds, unless this run of a function has learnt more.
  const Type& operator[](const Variable& variable) const {
    return variable.frame == frame ? variable.current : variable.type;
  }
  void set(Variable& variable, Type type);

  std::size_t mark() const { return trail_.size(); }
  Changes since(std::size_t mark) const;
  void undo(std::size_t mark);
  /// Takes back what happened since the mark, and goes on after exactly one of the alternatives.
  void merge(std::size_t mark, std::span<const Changes> alternatives);

  int frame = 0;      // differs for each run of a function
  bool isLive = true; // the place can be reached

private:
  struct Earlier {
    Variable* variable;
    Type current;
    int frame;
  };

  std::vector<Earlier> trail_;
};

} // namespace polyexpr::translate
