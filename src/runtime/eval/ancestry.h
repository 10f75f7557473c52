#pragma once

#include "base/text/error.h"
#include "runtime/eval/objects.h"

namespace polyexpr::eval {

/// Walks from an object through its parents. Prototypes can be made to form a cycle; meeting one is an error.
class Ancestry {
public:
  explicit Ancestry(Object* first) : current_(first), milestone_(first) {}

  Object* current() const { return current_; }

  void advance() {
    current_ = current_->parent;
    if (current_ == milestone_) {
      runtimeError("the chain of prototypes forms a cycle");
    }
    if (++steps_ == nextMilestone_) { // Brent's method
      milestone_ = current_;
      nextMilestone_ *= 2;
    }
  }

private:
  Object* current_;
  const Object* milestone_;
  std::size_t steps_ = 0;
  std::size_t nextMilestone_ = 1;
};

} // namespace polyexpr::eval
