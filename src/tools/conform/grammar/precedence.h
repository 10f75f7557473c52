#pragma once

#include "tools/conform/grammar/harness.h"

namespace polyexpr::conform {

using Operators = std::vector<const ir::Operator*>;

/// How one operator stands to another.
enum class Binding : std::uint8_t {
  Unknown,
  Tighter,
  Looser,
  Left, // they share a level, which groups that way
  Right,
};

/// A grammar's precedence table, as its parses of all pairs of operators reveal it.
class RevealedPrecedence {
public:
  struct Bindings {
    Binding ours = Binding::Unknown, theirs = Binding::Unknown;
  };

  /// What is known already, by a case's text; nothing for one that the grammar rejects.
  using Known = std::map<std::string, std::optional<Comparison::Contest>, std::less<>>;

  RevealedPrecedence(Harness& harness, const Known& known);

  /// Operators of one of our levels that the grammar treats alike, in our order. Those that it never reads are left
  /// out.
  const std::vector<Operators>& classes() const { return classes_; }
  /// Of two classes, or of one with itself.
  Bindings between(std::size_t one, std::size_t other) const;
  /// Whether the grammar groups `a first b second c` otherwise than the language.
  bool isWrong(const ir::Operator* first, const ir::Operator* second) const;
  /// Whether the class leaves its right operand to whatever operator comes next, though it should not.
  bool isGreedy(std::size_t one) const;
  /// Tightest first. Where the parses leave the order open, it is ours.
  std::vector<PrecedenceLevel> levels() const;

private:
  Bindings between(const ir::Operator* one, const ir::Operator* other) const;
  bool areAlike(const ir::Operator* one, const ir::Operator* other) const;

  Operators operators_;
  std::map<std::pair<const ir::Operator*, const ir::Operator*>, Comparison::Contest> contests_;
  std::vector<Operators> classes_;
};

/// A unary operator has an x for its operand, as in "-x" and "x++".
std::string labelOf(const ir::Operator& entry);
std::vector<PrecedenceLevel> levelsOf(const ir::OperatorTable& table);

} // namespace polyexpr::conform
