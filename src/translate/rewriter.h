#pragma once

// Gives each meaning its form in the target: the target's own operator if it has one, else a rewrite in place, else
// a call of a helper function. Every choice is keyed by what the target lacks; the source is unknown here.
// rewriter.cpp has the operators, conversions.cpp the conversions and texts, helpers.cpp the helpers with loops.

#include "translate/printer.h"

namespace polyexpr::translate {

class Rewriter {
public:
  /// The most roundabout way that has been needed so far.
  enum class Route : std::uint8_t { Direct, Rewritten, Helper };

  explicit Rewriter(Printer& printer)
      : out_(printer), rules_(printer.target.semantics.operands), builtins_(printer.target.builtinCalls()) {}

  /// The primitive of `domain`. Both operands have that kind, except that an integer may stand for a real.
  Code binary(ir::Op op, ir::Kind domain, Code left, Code right);
  /// Of an operand with one kind.
  Code unary(ir::Op op, Code operand);
  /// `&&` or `||` on bools.
  Code logic(ir::Op op, Code left, Code right);
  /// Whether two values of any kinds have the same kind and value. `op` is Equal or NotEqual.
  Code same(ir::Op op, Code left, Code right);
  /// Evaluates both sides. They hold no integer if the other holds a real.
  Code coalesce(Code left, Code right);
  /// False for null; otherwise `test` of the value, which must be the same test for the same kinds.
  Code isPresentAnd(Code optional, const std::function<Code(Code)>& test);
  /// Fails on null.
  Code unwrap(Code operand);

  /// From an integer, a real or a bool.
  Code toNumber(Code operand, ir::Kind kind);
  /// An integer, from a real that is known to be whole.
  Code wholeToInteger(Code operand);
  /// Evaluates `operands` for their effects, and gives `constant`.
  Code after(std::vector<Code> operands, const Code& constant);

  /// The text that a dialect with this `style` gives.
  Code toText(Code operand, const eval::PrintRules& style);
  Code join(Code left, Code right, const eval::PrintRules& style);
  /// Prints values as the target likes to, with `separator` between them.
  void print(std::vector<Code> values, std::string_view separator, const eval::PrintRules& style);

  Route route = Route::Direct;

private:
  using Operands = std::span<const Code>;

  // rewriter.cpp
  bool hasOperator(ir::Op op, ir::Kind domain, const Code& left, const Code& right) const;
  bool isTrusted(ir::Op op, ir::Kind domain, const Code& right) const;
  Code own(ir::Op op, ir::Kind domain, Code left, Code right);
  Code substitute(ir::Op op, ir::Kind domain, Code left, Code right);
  Code substituteOnNumbers(ir::Op op, ir::Kind domain, Code left, Code right);
  /// Of an optional that has been tested.
  Code content(Code optional);
  const BuiltinCall* findBuiltin(ir::Op op, ir::KindSet kinds) const;
  /// A formula that repeats, drops or reorders its operands: in place if they are plain, otherwise as a helper.
  Code formula(std::string_view name, std::vector<Code> operands, ir::KindSet result,
               const std::function<Code(Operands)>& build, bool branches = false);
  /// Defines the function on first use, and calls it.
  Code helper(std::string_view name, std::span<const std::string_view> parameters, Operands arguments,
              ir::KindSet result, const std::function<void(Operands)>& body);
  Code ownHelper(ir::Op op, Operands arguments, ir::KindSet result, std::string_view lack);
  void took(Route taken) { route = std::max(route, taken); }

  // conversions.cpp
  bool hasSameText(const Code& operand, const eval::PrintRules& style) const;
  Code ownText(Code operand);
  Code realText(Code operand, const eval::PrintRules& style);
  Code optionalText(const Code& operand, const eval::PrintRules& style);

  // helpers.cpp
  class Algorithms;
  Code power(Code base, Code exponent);
  Code shift(ir::Op op, Code value, Code count);
  Code bitAnd(Code left, Code right);
  Code truncate(Code operand);
  Code checkedDivide(Code left, Code right);

  Printer& out_;
  const types::OperandRules& rules_;
  std::vector<BuiltinCall> builtins_;
  std::map<std::string, std::string> helpers_; // by name and operand kinds
};

} // namespace polyexpr::translate
