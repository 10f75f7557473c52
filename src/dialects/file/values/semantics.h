#pragma once

// The evaluator's side of a dialect file. semantics.cpp has what its rules do in both modes, machine_numbers.cpp the
// numbers of `--native`, and meanings.cpp and rounding.cpp its functions.

#include "dialects/file/description.h"
#include "runtime/eval/primitives.h"
#include "runtime/library/catalog.h"

namespace polyexpr::dialects::file {

using eval::Arguments;
using eval::Machine;
using eval::Value;

class TableSemantics final : public eval::Semantics {
public:
  TableSemantics(const Description& description, const ir::OperatorTable& table, const library::Catalog& library,
                 bool native);

  static const TableSemantics& of(const Machine& machine) {
    return static_cast<const TableSemantics&>(machine.semantics);
  }

  /// The operator, as a program's own use of it would run.
  Value compute(Machine& machine, ir::Op op, Value left, Value right = {}) const;
  /// Throws if the value does not count as a number.
  Value numberFrom(Machine& machine, Value value) const;
  /// For an argument that may be left out. Some functions of a real language take null for that, and some do not.
  void requireGiven(Value argument) const;

  std::string typeName(Value value) const override;
  std::string floatText(double value) const override;
  std::string longRealText(long double value) const override;
  std::string describe(Machine& machine, Value value) const override;
  Value convert(Machine& machine, Value value, ir::Kind kind) const override;
  Value apply(Machine& machine, ir::Op op, Value left, Value right) const override;
  Value applyOwn(Machine& machine, ir::Op op, Value left, Value right, bool isNarrow) const override;
  std::optional<Value> asNumber(Machine& machine, Value value) const override;
  Value global(Machine& machine, std::string_view name) const override;
  Value getMember(Machine& machine, Value object, Value name) const override;
  bool isUndefinedUpstream(ir::Op op, Value left, Value right) const override;

  const Rules& rules;

private:
  Value numeral(Machine& machine, std::string_view text) const;
  Value onText(Machine& machine, ir::Op op, Value left, Value right) const;
  bool areIdentical(Machine& machine, Value left, Value right) const;
  number::Number bitsOf(Machine& machine, ir::Op op, Value value) const;
  Value onBits(Machine& machine, ir::Op op, Value left, Value right) const;

  const Description& description_;
  const library::Catalog& library_;
};

} // namespace polyexpr::dialects::file
