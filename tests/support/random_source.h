#pragma once

#include "dialects/dialect.h"
#include "polyexpr/options.h"
#include "tools/conform/generate/random_expression.h"

namespace polyexpr::test {

/// Well-typed snippets and programs over the free variables in `parameters`.
class RandomSource {
public:
  RandomSource(const std::string& dialect, std::uint64_t seed, ir::KindSet kinds);

  std::string expression();
  /// Declarations, assignments, prints, branches and loops that end.
  std::string program();

  static const std::vector<Parameter> parameters;

private:
  std::string leaf(ir::Kind kind);
  std::string variable(ir::Kind kind);
  std::string statements(int depth);

  dialects::Dialect dialect_;
  translate::Language language_;
  Random random_;
  std::vector<ir::Kind> kinds_;
  conform::RandomExpressions expressions_;
  int loops_ = 0;
};

} // namespace polyexpr::test
