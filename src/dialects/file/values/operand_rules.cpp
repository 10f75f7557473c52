// Which operands each operator takes under a file's rules. The first rule that matches applies.

#include "dialects/file/parts.h"

namespace polyexpr::dialects::file {
namespace {

using ir::Kind;
using ir::KindSet;
using ir::Op;
using ir::OpSet;
using ir::scalarKinds;

class RuleMaker {
public:
  RuleMaker(const Description& description, const ir::OperatorTable& table)
      : rules_(description.rules), isPartial_(description.isPartial),
        joiner_(table.find(Op::Concatenate, ir::Form::Binary) != nullptr ? Op::Concatenate : Op::Add),
        integers_((rules_.counted - Kind::String) | Kind::Integer), numbers_(integers_ | Kind::Real) {}

  std::vector<types::Rule> make() {
    addComparisons();
    addBits();
    addArithmetic();
    addStrings();
    addLogic();
    return std::move(all_);
  }

private:
  using enum types::Domain;

  void add(OpSet ops, KindSet left, KindSet right, types::Domain domain) {
    if (!ops.empty() && !left.empty()) {
      all_.push_back({ops, left, right, domain});
    }
  }
  /// On either side.
  void addBoth(OpSet ops, KindSet one, KindSet other, types::Domain domain) {
    if (!one.empty() && !other.empty()) {
      add(ops, one, other, domain);
      add(ops, other, one, domain);
    }
  }
  static OpSet onlyIf(bool holds, OpSet ops) { return holds ? ops : OpSet{}; }

  void addComparisons() {
    const bool converts = rules_.comparison == Rules::Comparison::Converted;
    const KindSet compared = converts ? numbers_ : ir::numberKinds;
    constexpr KindSet ranked = scalarKinds - Kind::Null;
    add(ir::equalityOps, Kind::Bool, Kind::Bool, Bool);
    addBoth(ir::equalityOps, Kind::Null, scalarKinds, Any);
    add(ir::comparisonOps, compared - Kind::Real, compared - Kind::Real, Integer);
    add(ir::comparisonOps, compared, compared, Real);
    add(ir::comparisonOps, Kind::String, Kind::String, String);
    addBoth(onlyIf(converts, ir::comparisonOps), rules_.counted & Kind::String, compared, Text);
    add(onlyIf(rules_.comparison == Rules::Comparison::Ranked, ir::orderingOps), ranked, ranked, Own);
    add(ir::equalityOps, scalarKinds, scalarKinds, Any);
    add(ir::identityOps, scalarKinds, scalarKinds, Own);
  }

  void addBits() {
    const OpSet own = onlyIf(rules_.shiftsBack, ir::shiftOps) | Op::LogicalShift;
    const OpSet onTwo = ir::bitOps | ir::shiftOps | Op::LogicalShift;
    const bool takesReals = rules_.realBits != Rules::RealBits::None;
    add(onlyIf(rules_.hasBoolBits, ir::bitOps), Kind::Bool, Kind::Bool, Bool);
    add(onTwo - own, integers_, integers_, Integer);
    add(onTwo, takesReals ? numbers_ : integers_, takesReals ? numbers_ : integers_, Own);
    add(Op::BitNot, integers_, {}, Integer);
    add(onlyIf(takesReals, Op::BitNot), Kind::Real, {}, Own);
  }

  void addArithmetic() {
    const OpSet toReals = onlyIf(rules_.division != Rules::Division::Integer, Op::Divide) |
                          onlyIf(rules_.power == Rules::Power::Real, Op::Power);
    add(onlyIf(rules_.power == Rules::Power::Natural, Op::Power), integers_, integers_, Own);
    add(binary - toReals, integers_, integers_, Integer);
    add(binary - onlyIf(!rules_.hasRealRemainder, {Op::Remainder, Op::Modulo}), numbers_, numbers_, Real);
    add(onlyIf(rules_.plusKeepsOperand, Op::Plus), scalarKinds, {}, Own);
    add(signs, integers_, {}, Integer);
    add(ir::stepOps, Kind::Integer, {}, Integer);
    add(signs | ir::stepOps, Kind::Real, {}, Real);
    add(Op::Percent, numbers_, {}, Real);
    add(onlyIf(isPartial_, ir::stepOps), rules_.counted, {}, Text);
  }

  // The language of a partial table may have any operator for strings, except that the table says how they are joined.
  void addStrings() {
    const KindSet printable = rules_.joined.value_or(scalarKinds - Kind::Null) | Kind::String;
    const bool counts = rules_.counted.has(Kind::String);
    const OpSet others = (binary | onlyIf(rules_.hasTextBits, ir::bitOps | ir::shiftOps | Op::LogicalShift)) -
                         onlyIf(joiner_ == Op::Add, Op::Add);
    add(Op::Concatenate, printable, printable, String);
    addBoth(onlyIf(joiner_ == Op::Add, Op::Add), Kind::String, rules_.joined.value_or(KindSet{}) | Kind::String,
            String);
    add(Op::In, Kind::String, Kind::String, String);
    add(Op::Size, Kind::String, {}, String);
    addBoth(onlyIf(counts || isPartial_, others), Kind::String, numbers_ | Kind::String, Text);
    add(onlyIf(counts, signs | Op::Percent | onlyIf(rules_.hasTextBits, Op::BitNot)), Kind::String, {}, Text);
  }

  void addLogic() {
    const KindSet conditions = rules_.truthiness == types::Truthiness::BoolOnly ? Kind::Bool : scalarKinds;
    add(Op::Coalesce, scalarKinds, scalarKinds, Any);
    add(Op::Unwrap, scalarKinds, {}, Own);
    add(ir::logicalOps, conditions, conditions, rules_.logicGivesOperand ? Own : Bool);
    add(Op::Not, conditions, {}, Bool);
  }

  static constexpr OpSet binary = ir::arithmeticOps | ir::flooringOps | OpSet{Op::Power, Op::Quotient};
  static constexpr OpSet signs = ir::signOps | Op::Absolute;

  const Rules& rules_;
  bool isPartial_;
  Op joiner_;
  KindSet integers_, numbers_; // with what counts as one
  std::vector<types::Rule> all_;
};

} // namespace

std::vector<types::Rule> operandRules(const Description& description, const ir::OperatorTable& table) {
  return RuleMaker(description, table).make();
}

} // namespace polyexpr::dialects::file
