#pragma once

#include "syntax/ir/op.h"

#include <array>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace polyexpr::ir {

enum class Form : std::uint8_t {
  Suffix,    // a call, index or member: the grammar knows its shape
  Postfix,   // a++
  Prefix,    // -a
  Enclosing, // ❎ a❗️: has its own closing mark, so never needs brackets
  Special,   // a prefix with more parts than one operand: the dialect's folder knows its shape
  Binary,
  Ternary,
  Assignment, // with an `op` other than Assign, a compound assignment
  Statement,  // an assignment that is no expression
};

enum class Grouping : std::uint8_t {
  Left,
  Right,
  None,  // two operators of the level need brackets
  Chain, // `a < b < c` is one operation on three operands
};

/// The operand of a prefix operator is on its right, and that of a postfix one on its left.
enum class Side : std::uint8_t { Left, Middle, Right };

struct Operator {
  std::string_view spelling; // as it is printed, with U+FE0F where that is customary
  Op op;
  Form form;
  int level; // as the language's documentation numbers it; 1 binds tightest, 0 is a level that it leaves out
  Grouping grouping = Grouping::Left;
  std::string_view closing = {}; // the second part of a ternary or enclosing operator
  bool isApart = false;          // of a unary operator: a space parts its spelling from the operand

  // Only a dialect file sets the rest.
  std::array<int, 3> reach = {};  // by side: the loosest level that may stand there without brackets, if not the usual
  bool followsOnlyLooser = false; // of a prefix: it cannot be the operand of a tighter operator, as in `1 + not 2`
  bool testsMiddle = false;       // of a ternary: `a if c else b`
  bool changesOperand = false;    // though `op` may not say so
  bool givesPlace = false;        // as C's `*` does
  std::string_view gap = " ";     // that is written on either side of a binary one

  int reachOn(Side side) const { return reach.at(static_cast<std::size_t>(side)); }

  /// Both its parts, with a space between them unless each is one sign.
  std::string written() const;
  bool isInfix() const {
    return EnumSet<Form>{Form::Binary, Form::Ternary, Form::Assignment, Form::Statement}.has(form);
  }
};

/// Whether the language rejects a text in which `inner`, without brackets, would be that operand of `outer`.
bool forbids(const Operator& outer, const Operator& inner, Side side);

/// Whether `inner` needs brackets to be that operand of `outer`. Both are of one table.
bool needsBrackets(const Operator& outer, const Operator& inner, Side side);

/// A dialect's operators, tightest first. Written apart from the grammar; a test holds the two together.
class OperatorTable {
public:
  OperatorTable(std::string_view open, std::string_view close, std::span<const Operator> operators);

  std::span<const Operator> all() const { return operators_; }
  /// The entry that a node's `row` names, which must not be 0.
  const Operator& inRow(std::size_t row) const { return operators_[row - 1]; }
  /// False for a dialect file that gives only levels.
  bool hasMeanings() const;
  const Operator* find(Op op, Form form) const;
  /// Prefix, enclosing or postfix.
  const Operator* findUnary(Op op) const;
  /// `token` has no U+FE0F.
  const Operator* find(std::string_view token, Form form) const;
  /// The way to write `op` in a message.
  std::string_view spelling(Op op) const;

  std::string_view openGroup() const { return open_; }
  std::string_view closeGroup() const { return close_; }
  /// Whether a token is one of those two, which may have a space on their inner side.
  bool opens(std::string_view token) const { return open_.starts_with(token); }
  bool closes(std::string_view token) const { return close_.ends_with(token); }

private:
  std::string_view open_;
  std::string_view close_;
  std::vector<Operator> operators_;
  std::vector<std::string> tokens_; // the spellings without U+FE0F
  std::string lastBytes_;           // of each token, to search quickly
};

} // namespace polyexpr::ir
