#pragma once

#include "base/random/random.h"
#include "translate/idioms.h"

#include <functional>

namespace polyexpr::conform {

/// Writes well-typed expressions from a dialect's table and operand rules, with only the brackets that they need.
class RandomExpressions {
public:
  /// `leaf` gives a literal or a variable of a kind.
  RandomExpressions(const translate::Language& language, Random& random, std::function<std::string(ir::Kind)> leaf,
                    ir::KindSet kinds = ir::scalarKinds - ir::Kind::Null);

  std::string make(ir::Kind kind, int depth) { return build(kind, depth).text; }

private:
  struct Production {
    const ir::Operator* entry;
    ir::Kind left, right;
  };
  struct Built {
    std::string text;
    const ir::Operator* outermost = nullptr;
  };

  Built build(ir::Kind kind, int depth);
  std::string operand(const Built& built, const ir::Operator& outer, ir::Side side) const;

  const ir::OperatorTable& table_;
  Random& random_;
  std::function<std::string(ir::Kind)> leaf_;
  std::array<std::vector<Production>, ir::kindCount> productions_; // by the kind of their result
};

} // namespace polyexpr::conform
