#pragma once

#include "base/random/random.h"

#include <optional>
#include <string>
#include <vector>

namespace polyexpr::test {

/// A random precedence table, with a parser and an evaluator of its own that share no code with polyexpr's.
class RandomTable {
public:
  struct Entry {
    std::string form, grouping, spelling, closing, meaning;
    int level;
  };
  using Tokens = std::vector<std::string>;

  /// The variables of a formula, which are `a` and `b`.
  static constexpr std::int64_t valueOfA = 7, valueOfB = -2;

  explicit RandomTable(std::uint64_t seed);

  std::string toml() const;

  /// Operators and operands in a row, with few brackets, so that the table decides what it means.
  Tokens formula();
  /// With space only where two tokens could run together, or by chance.
  std::string text(const Tokens& tokens);
  /// The printed value, "syntax error" or "runtime error". Nothing if a number grows too large for this model.
  std::optional<std::string> valueOf(const Tokens& tokens) const;

private:
  void addLevel(const std::string& form, int level, Tokens& unused);
  void addOperand(Tokens& tokens, int depth);
  void addChain(Tokens& tokens, int depth);
  const Entry* anyOf(std::initializer_list<std::string_view> forms);

  Random random_;
  std::vector<Entry> entries_;
  std::string open_, close_;
  bool countsBools_; // truth = "nonzero"
};

} // namespace polyexpr::test
