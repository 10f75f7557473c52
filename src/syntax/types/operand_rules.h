#pragma once

// Which operand kinds an operator takes in a dialect, and what it then means. The evaluator dispatches on these
// rules; static checks, the translator and the test generator reason with them.

#include "syntax/ir/kind.h"
#include "syntax/ir/op.h"

#include <array>
#include <optional>
#include <vector>

namespace polyexpr::types {

/// The operands are converted to this kind, and the operator is the primitive of that kind.
enum class Domain : std::uint8_t {
  None, // the operator does not take these operands
  Bool,
  Integer,
  Real,
  Byte,
  String,
  Any,  // nothing is converted: equality of kind and value (or identity), and null-coalescing
  Own,  // code in the dialect's folder
  Text, // the same, for a string that stands where a number belongs; that is never translated
};

/// The first rule that matches applies. A unary operator has no right kinds.
struct Rule {
  ir::OpSet ops;
  ir::KindSet left;
  ir::KindSet right;
  Domain domain;
};

enum class Truthiness : std::uint8_t {
  BoolOnly,     // any other kind is an error
  NullIsFalse,  // and everything else is true
  ByConversion, // a number other than zero and the string "true" are true
  NonZero,      // null, zero and the empty string are false, and everything else is true
};

/// How two strings compare.
enum class Collation : std::uint8_t { Bytes, Utf16, Caseless };

class OperandRules {
public:
  explicit OperandRules(const std::vector<Rule>& rules);

  /// Puts a rule before all others.
  void impose(const Rule& rule);

  Domain find(ir::Op op, ir::Kind left, ir::Kind right = ir::Kind::Null) const {
    return table_[static_cast<std::size_t>(op)][static_cast<std::size_t>(left)][static_cast<std::size_t>(right)];
  }

  Truthiness truthiness = Truthiness::BoolOnly;
  bool logicGivesBool = false;   // a skipped right side gives the left side's truth, not the left side
  bool oneNumberType = false;    // a whole real is an integer
  bool boolsAreIntegers = false; // the language has no type for them
  bool coalesceSkips = false;    // its right side, unless the left is null
  bool textHasTruth = true;      // otherwise that is unsupported
  bool textIsNumber = true;      // otherwise Domain::Text is unsupported
  Collation collation = Collation::Bytes;

private:
  std::array<std::array<std::array<Domain, ir::kindCount>, ir::kindCount>, ir::opCount> table_{};
};

/// For the domains that convert.
constexpr std::optional<ir::Kind> kindOf(Domain domain) {
  switch (domain) {
  case Domain::Bool: return ir::Kind::Bool;
  case Domain::Integer: return ir::Kind::Integer;
  case Domain::Real: return ir::Kind::Real;
  case Domain::Byte: return ir::Kind::Byte;
  case Domain::String: return ir::Kind::String;
  default: return std::nullopt;
  }
}

constexpr Domain domainOf(ir::Kind kind) {
  switch (kind) {
  case ir::Kind::Bool: return Domain::Bool;
  case ir::Kind::Integer: return Domain::Integer;
  case ir::Kind::Real: return Domain::Real;
  case ir::Kind::Byte: return Domain::Byte;
  case ir::Kind::String: return Domain::String;
  default: return Domain::Any;
  }
}

/// What a primitive gives; nothing for Domain::Own and for Op::Coalesce, which depend on more than the domain.
std::optional<ir::Kind> resultOf(ir::Op op, Domain domain);

} // namespace polyexpr::types
